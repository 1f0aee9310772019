import type { Row } from "../../answers/csv.ts";
import type { Warning } from "../../answers/warnings/codes.ts";
import { clamp } from "../../numeric/search.ts";
import { type Child, element, type Markup, segment, text, textWidth, wrapText } from "./svg.ts";
import { AUTO_STYLE, type ColorName, FONT, type Palette, paletteOf, type Theme } from "./theme.ts";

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

export interface Key {
  name: string;
  color: ColorName;
  dash?: string | undefined;
  shape?: "line" | "area" | "dot" | "ring";
}

/** A chart's content, at any size and in any theme. */
export interface Figure {
  title: string;
  /** What it shows, for a screen reader. */
  description: string;
  legend: Key[];
  warnings: readonly Warning[];
  /** Its numbers, for the CSV download. */
  rows: Row[];
  /** The canvas height that suits a width. */
  height?(width: number): number;
  draw(canvas: Canvas): Drawn;
}

export interface Frame {
  width: number;
  height?: number | undefined;
  theme: Theme;
  title?: string | undefined;
  /** The inputs, in words. Without it warnings are only named, for a page that spells them out. */
  caption?: string | undefined;
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
  probes: Probe[];
}

const MARGIN = 14;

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

/** Says, in place of a plot, why there is none. */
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

function swatch(
  { color, dash, shape = "line" }: Key,
  x: number,
  y: number,
  colors: Palette,
): Markup {
  if (shape === "area")
    return element("rect", {
      x: x + 2,
      y: y - 5,
      width: 16,
      height: 10,
      rx: 2,
      fill: colors[color],
      opacity: 0.4,
    });
  if (shape !== "line") return dot(x + 12, y, colors[color], colors.paper, shape === "ring");
  return segment([x + 1, y], [x + 19, y], {
    stroke: colors[color],
    "stroke-width": 2,
    "stroke-dasharray": dash,
  });
}

function legendOf(
  keys: readonly Key[],
  top: number,
  width: number,
  colors: Palette,
): { marks: Child; height: number } {
  let [x, y] = [MARGIN, top + 10];
  const marks = keys.map((key) => {
    const needed = 24 + textWidth(key.name, 11.5);
    if (x > MARGIN && x + needed > width - MARGIN) [x, y] = [MARGIN, y + 17];
    const entry = [swatch(key, x, y, colors), text(x + 24, y + 4, key.name, { "font-size": 11.5 })];
    x += needed + 10;
    return entry;
  });
  return { marks, height: keys.length > 0 ? y - top + 12 : 0 };
}

/** The caption's lines. Where `most` is too few, warnings shrink to their names before the inputs are cut. */
function captionLines(
  { warnings }: Figure,
  caption: string | undefined,
  width: number,
  most: number,
): [string, ColorName][] {
  const lines = (content: string, color: ColorName, limit: number): [string, ColorName][] =>
    wrapText(content, width, 10.5, limit).map((line) => [line, color]);
  const spelt = warnings.flatMap(({ message }) => lines(`Warning: ${message}`, "warning", 99));
  const codes = `Warning: ${warnings.map(({ code }) => code).join(", ")}`;
  if (caption === undefined)
    return warnings.length > 0 ? lines(`${codes} (explained above)`, "warning", 2) : [];
  const doubts = spelt.length < most || spelt.length === 0 ? spelt : lines(codes, "warning", 2);
  return [...lines(caption, "muted", Math.min(8, Math.max(1, most - doubts.length))), ...doubts];
}

/** Sets a figure in its frame of title, legend and caption, as an SVG that stands alone. */
export function render(
  figure: Figure,
  { width, height: fixedHeight, theme, title = figure.title, caption }: Frame,
): Picture {
  const colors = paletteOf(theme);
  const inner = width - 2 * MARGIN;
  const cramped = fixedHeight !== undefined && fixedHeight < 240;
  const titles = wrapText(title, inner, 14.5, cramped ? 1 : 3);
  const legendTop = MARGIN + 18 * titles.length + 2;
  const fullLegend = legendOf(figure.legend, legendTop, width, colors);
  const legend =
    fixedHeight && fullLegend.height > fixedHeight / 4
      ? legendOf([], legendTop, width, colors)
      : fullLegend;
  const top = legendTop + legend.height + 4;
  const notes = captionLines(
    figure,
    caption,
    inner,
    fixedHeight ? Math.floor((fixedHeight - top) / 3 / 14) : 99,
  );
  const below = 14 * notes.length + (notes.length > 0 ? 6 : 0) + MARGIN - 4;
  const suited = figure.height?.(inner) ?? clamp(0.46 * inner, 230, 330 + inner / 20);
  const height = fixedHeight ?? Math.round(top + suited + below);
  const { marks, probes } = figure.draw({
    left: MARGIN,
    top,
    width: inner,
    height: height - top - below,
    colors,
  });
  const root = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    role: "img",
    "aria-label": title,
  };
  const svg = element(
    "svg",
    { ...root, class: `dishloss-${theme}`, "font-family": FONT, "font-size": 12 },
    element("title", {}, title),
    element(
      "desc",
      {},
      [figure.description, caption, ...figure.warnings.map(({ message }) => message)]
        .filter(Boolean)
        .join(" "),
    ),
    theme === "auto" && element("style", {}, AUTO_STYLE),
    element("rect", { width, height, rx: 8, fill: colors.paper }),
    element(
      "g",
      { fill: colors.ink, "stroke-linecap": "round", "stroke-linejoin": "round" },
      titles.map((line, n) =>
        text(MARGIN, MARGIN + 12 + 18 * n, line, { "font-size": 14, "font-weight": 600 }),
      ),
      legend.marks,
      marks,
      notes.map(([line, color], n) =>
        text(MARGIN, height - below + 16 + 14 * n, line, {
          fill: colors[color],
          "font-size": 10.5,
        }),
      ),
    ),
  );
  return { svg: `${svg.source}\n`, width, height, probes };
}

/** A bad request as a picture, since an error document would show only as a broken image. */
export function renderError(message: string, frame: Frame): Picture {
  const figure: Figure = {
    title: "This chart cannot be drawn",
    description: message,
    legend: [],
    warnings: [],
    rows: [],
    height: (width) => 16 * wrapText(message, width - 32, 12).length + 40,
    draw: (canvas) => notice(canvas, message),
  };
  return render(figure, { ...frame, title: undefined, caption: undefined });
}
