import { type Canvas, dot, speck } from "./marks.ts";
import { type Child, element, type Markup, segment, text, textWidth, wrapText } from "./svg.ts";
import { type ColorName, DASHES, type Palette } from "./theme.ts";

export interface Key {
  name: string;
  color: ColorName;
  dash?: string | undefined;
  shape?: "line" | "area" | "dot" | "ring" | "speck";
}

export const PLANE_KEYS = {
  whole: { name: "Whole pattern", color: "ink", dash: DASHES.whole },
  e: { name: "E-plane", color: "e", dash: DASHES.e },
  h: { name: "H-plane", color: "h", dash: DASHES.h },
} as const satisfies Record<string, Key>;

export interface Legend {
  marks: Child;
  height: number;
}

const SIZE = 11.5;

function swatch(
  { color, dash, shape = "line" }: Key,
  x: number,
  y: number,
  colors: Palette,
): Markup {
  const paint = colors[color];
  if (shape === "area") {
    const box = { x: x + 2, y: y - 5, width: 16, height: 10, rx: 2 };
    return element("rect", { ...box, fill: paint, opacity: 0.4 });
  }
  if (shape === "speck") return speck(x + 12, y, paint);
  if (shape !== "line") return dot(x + 12, y, paint, colors.paper, shape === "ring");
  const stroke = { stroke: paint, "stroke-width": 2, "stroke-dasharray": dash };
  return segment([x + 1, y], [x + 19, y], stroke);
}

/** The keys in rows, as many to a row as fit. */
export function legendOf(
  keys: readonly Key[],
  { left, top, width, colors }: Omit<Canvas, "height">,
): Legend {
  let x = left;
  let y = top + 10;
  const marks = keys.map((key) => {
    const needed = 24 + textWidth(key.name, SIZE);
    if (x > left && x + needed > left + width) {
      x = left;
      y += 17;
    }
    const lines = wrapText(key.name, width - 20, SIZE);
    const words = lines.map((line, n) => text(x + 24, y + 4 + 14 * n, line, { "font-size": SIZE }));
    const entry = [swatch(key, x, y, colors), words];
    y += 14 * (lines.length - 1);
    x += needed + 10;
    return entry;
  });
  return { marks, height: keys.length > 0 ? y - top + 12 : 0 };
}
