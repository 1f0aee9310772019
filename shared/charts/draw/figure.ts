import type { Row } from "../../answers/output/rows.ts";
import type { Warning } from "../../answers/warnings/codes.ts";
import { type Spelling, spell } from "../../message.ts";
import { clamp } from "../../numeric/search.ts";
import { isParameter, PARAMETERS } from "../../parameters/index.ts";
import { type Key, legendOf } from "./legend.ts";
import { type Canvas, type Drawn, notice, type Probe } from "./marks.ts";
import { element, text, wrapText } from "./svg.ts";
import { AUTO_STYLE, type ColorName, FONT, paletteOf, type Theme } from "./theme.ts";

export { dot, label, notice } from "./marks.ts";
export type { Canvas, Drawn, Key, Probe };

/** A chart's content, at any size and in any theme. */
export interface Figure {
  title: string;
  /** The chart's main result in a few words, shown under the title. */
  subtitle?: string | undefined;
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
  /**
   * The inputs, in words. Without a caption the warnings are only counted, since the page shows
   * them.
   */
  caption?: string | undefined;
}

export interface Picture {
  svg: string;
  width: number;
  height: number;
  probes: Probe[];
}

const MARGIN = 14;

interface Note {
  line: string;
  color: ColorName;
}

/** The reader of a picture does not see its URL, so parameters are called by their labels. */
const byLabel: Spelling = ({ parameter, value, valueOnly }) => {
  if (valueOnly) return String(value);
  const label = isParameter(parameter) ? `“${PARAMETERS[parameter].label}”` : parameter;
  return value === undefined ? label : `${label} = ${value}`;
};

const asSentence = (words: string): string => (/[.)]$/.test(words) ? words : `${words}.`);

/** The caption's lines. If they exceed `most`, the warnings are shortened before the inputs are. */
function notesOf(
  { warnings }: Figure,
  caption: string | undefined,
  width: number,
  most: number,
): Note[] {
  const notes = (content: string, color: ColorName, limit?: number): Note[] =>
    wrapText(content, width, 10.5, limit).map((line) => ({ line, color }));
  const count = warnings.length === 1 ? "warning" : `${warnings.length} warnings`;
  if (caption === undefined) {
    return warnings.length > 0 ? notes(`See the ${count} on this page.`, "warning") : [];
  }
  const messages = warnings.map((warning) => spell(warning, byLabel));
  const spelt = messages.flatMap((message) => notes(`Warning: ${message}`, "warning"));
  const fits = spelt.length < most || spelt.length === 0;
  const heading = warnings.length === 1 ? "Warning" : count;
  const doubts = fits
    ? spelt
    : notes(`${heading}: ${messages.join(" ")}`, "warning", Math.max(2, most - 1));
  return [...notes(caption, "muted", clamp(most - doubts.length, 1, 8)), ...doubts];
}

/** Draws a figure with its title, legend and caption, as a complete SVG document. */
export function render(figure: Figure, frame: Frame): Picture {
  const { width, theme, title = figure.title, caption } = frame;
  const room = frame.height ?? Number.POSITIVE_INFINITY;
  const colors = paletteOf(theme);
  const inner = width - 2 * MARGIN;
  const column = { left: MARGIN, width: inner, colors };
  const titles = wrapText(title, inner, 14.5, room < 240 ? 1 : 3);
  const subtitles = figure.subtitle && room >= 240 ? wrapText(figure.subtitle, inner, 12, 4) : [];
  const subtitleTop = MARGIN + 18 * titles.length + 2;
  const legendTop = subtitleTop + 16 * subtitles.length;
  const fullLegend = legendOf(figure.legend, { ...column, top: legendTop });
  const legend = fullLegend.height > room / 4 ? { marks: null, height: 0 } : fullLegend;
  const top = legendTop + legend.height + 4;
  const notes = notesOf(figure, caption, inner, Math.floor((room - top) / 3 / 14));
  const below = 14 * notes.length + (notes.length > 0 ? 6 : 0) + MARGIN - 4;
  const suited = figure.height?.(inner) ?? clamp(0.46 * inner, 230, 330 + inner / 20);
  const height = frame.height ?? Math.round(top + suited + below);
  const { marks, probes } = figure.draw({ ...column, top, height: height - top - below });
  const told = [
    figure.description,
    figure.subtitle,
    caption,
    ...figure.warnings.map((warning) => spell(warning, byLabel)),
  ];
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
    element("desc", {}, told.flatMap((words) => (words ? asSentence(words) : [])).join(" ")),
    theme === "auto" && element("style", {}, AUTO_STYLE),
    element("rect", { width, height, rx: 8, fill: colors.paper }),
    element(
      "g",
      { fill: colors.ink, "stroke-linecap": "round", "stroke-linejoin": "round" },
      titles.map((line, n) =>
        text(MARGIN, MARGIN + 12 + 18 * n, line, { "font-size": 14, "font-weight": 600 }),
      ),
      subtitles.map((line, n) =>
        text(MARGIN, subtitleTop + 11 + 16 * n, line, { fill: colors.muted }),
      ),
      legend.marks,
      marks,
      notes.map(({ line, color }, n) =>
        text(MARGIN, height - below + 16 + 14 * n, line, {
          fill: colors[color],
          "font-size": 10.5,
        }),
      ),
    ),
  );
  return { svg: `${svg.source}\n`, width, height, probes };
}

/** A figure with no data, which shows only a message that says why. */
export const noticeFigure = (title: string, message: string): Figure => ({
  title,
  description: message,
  legend: [],
  warnings: [],
  rows: [],
  height: () => 110,
  draw: (canvas) => notice(canvas, message),
});

/** A bad request as a picture, since an error document would show only as a broken image. */
export function renderError(message: string, frame: Frame): Picture {
  const figure: Figure = {
    ...noticeFigure("This chart cannot be drawn", message),
    height: (width) => 16 * wrapText(message, width - 32, 12).length + 40,
  };
  return render(figure, { ...frame, title: undefined, caption: undefined });
}
