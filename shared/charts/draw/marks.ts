import { type Child, element, type Markup, text, wrapText } from "./svg.ts";
import type { Palette } from "./theme.ts";

/** The part of the picture that a figure draws in, and its colours. */
export interface Canvas {
  left: number;
  top: number;
  width: number;
  height: number;
  colors: Palette;
}

/** Values to show when the pointer is near. Without `y`, the nearest in x is taken. */
export interface Probe {
  x: number;
  y?: number;
  /** Without `y`, the top and bottom of the line that marks it. */
  span?: [number, number];
  lines: string[];
  /** The f/D that dragging to here sets. */
  fOverD?: number;
}

export interface Drawn {
  marks: Child;
  probes: Probe[];
}

export function dot(x: number, y: number, color: string, paper: string, hollow = false): Markup {
  return element("circle", {
    cx: x,
    cy: y,
    r: hollow ? 4.5 : 5,
    fill: hollow ? paper : color,
    stroke: hollow ? color : paper,
    "stroke-width": hollow ? 2 : 1.5,
  });
}

/** A small dot, for the many points that matter less than a marked one. */
export const speck = (x: number, y: number, color: string): Markup =>
  element("circle", { cx: x, cy: y, r: 2.4, fill: color });

/** Text that stays legible over lines. */
export function label(
  x: number,
  y: number,
  content: string,
  { ink, paper }: Palette,
  anchor = "middle",
): Markup {
  return text(x, y, content, {
    fill: ink,
    stroke: paper,
    "stroke-width": 3,
    "paint-order": "stroke",
    "text-anchor": anchor,
    "font-size": 11,
  });
}

/** A notice that explains why there is no plot. */
export function notice({ left, top, width, height, colors }: Canvas, message: string): Drawn {
  const lines = wrapText(message, width - 32, 12);
  const first = top + height / 2 - 8 * lines.length + 12;
  const marks = [
    element("rect", { x: left, y: top, width, height, rx: 6, fill: "none", stroke: colors.grid }),
    lines.map((line, n) =>
      text(left + width / 2, first + 16 * n, line, { fill: colors.muted, "text-anchor": "middle" }),
    ),
  ];
  return { marks, probes: [] };
}
