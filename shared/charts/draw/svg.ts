import { sum } from "d3-array";
import { pathRound } from "d3-path";

/** SVG source. Only `element` makes it, so a plain string is always text and always escaped. */
export class Markup {
  readonly source: string;
  constructor(source: string) {
    this.source = source;
  }
}

export type Child = Markup | string | null | false | undefined | readonly Child[];
export type Attributes = Record<string, string | number | undefined>;

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

/** Escapes text for XML, and replaces the characters that XML cannot hold. */
export const escapeXml = (text: string): string =>
  text.replace(/[&<>"\p{Cc}\p{Cs}\ufffe\uffff]/gu, (character) => ENTITIES[character] ?? " ");

/** A tenth of a pixel is finer than any screen shows. */
export const pixel = (value: number): number => Math.round(value * 10) / 10 + 0;

function sourceOf(child: Child): string {
  if (!child) return "";
  if (typeof child === "string") return escapeXml(child);
  return child instanceof Markup ? `\n${child.source}` : child.map(sourceOf).join("");
}

export function element(name: string, attributes: Attributes, ...children: Child[]): Markup {
  let open = name;
  for (const key in attributes) {
    const value = attributes[key];
    if (value === undefined) continue;
    const written = typeof value === "number" ? pixel(value) : escapeXml(value);
    open += ` ${key}="${written}"`;
  }
  const inner = sourceOf(children);
  if (inner === "") return new Markup(`<${open}/>`);
  const lineEnd = inner.endsWith(">") ? "\n" : "";
  return new Markup(`<${open}>${inner}${lineEnd}</${name}>`);
}

export type Point = readonly [x: number, y: number];

/** A null leaves a gap. A point between two gaps is closed on itself, so that it is still drawn. */
export function pathThrough(points: readonly (Point | null)[]): string {
  const path = pathRound(1);
  for (const [n, point] of points.entries()) {
    if (!point) continue;
    if (points[n - 1]) path.lineTo(...point);
    else path.moveTo(...point);
    if (!points[n - 1] && !points[n + 1]) path.closePath();
  }
  return path.toString();
}

export const text = (x: number, y: number, content: string, attributes: Attributes = {}): Markup =>
  element("text", { x, y, ...attributes }, content);

export const segment = ([x1, y1]: Point, [x2, y2]: Point, attributes: Attributes): Markup =>
  element("line", { x1, y1, x2, y2, ...attributes });

function emsOf(character: string): number {
  if (" .,:;·'il1jtf/()|".includes(character)) return 0.38;
  if (/[MWmw%]|[^ -\u2e7f]/.test(character)) return 1;
  return character < "a" ? 0.68 : 0.6;
}

/** A generous guess at a text's width, since there is no DOM to measure it in. */
export const textWidth = (content: string, size: number): number => sum(content, emsOf) * size;

/** The spaces at which a line may break: all but that between a number and its unit. */
const BETWEEN_WORDS = /(?<!\d) | (?!(?:mm?|dBi?|GHz|K)\b)/;

/** Splits text into words, and a word that is longer than a line into parts. */
function wordsOf(content: string, width: number, size: number): string[] {
  const piece = new RegExp(`.{1,${Math.max(1, Math.floor(width / size))}}`, "gsu");
  const pieces = (word: string): string[] => word.match(piece) ?? [];
  return content
    .split(BETWEEN_WORDS)
    .flatMap((word) => (textWidth(word, size) > width ? pieces(word) : word));
}

/** Breaks text into at most `most` lines of this width, with an ellipsis if it does not fit. */
export function wrapText(content: string, width: number, size: number, most = 99): string[] {
  const lines: string[] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const word of wordsOf(content, width, size)) {
    const needed = textWidth(` ${word}`, size);
    if (used + needed <= width) {
      lines[lines.length - 1] += ` ${word}`;
      used += needed;
    } else if (lines.length < most) {
      lines.push(word);
      used = needed;
    } else {
      return lines.with(-1, `${lines[most - 1].slice(0, -1)}…`);
    }
  }
  return lines;
}
