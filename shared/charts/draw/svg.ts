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

/** Also drops the characters that XML cannot hold. */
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
    if (value !== undefined)
      open += ` ${key}="${typeof value === "number" ? pixel(value) : escapeXml(value)}"`;
  }
  const inner = sourceOf(children);
  return new Markup(
    inner === "" ? `<${open}/>` : `<${open}>${inner}${inner.endsWith(">") ? "\n" : ""}</${name}>`,
  );
}

export type Point = readonly [x: number, y: number];

export const pathThrough = (points: readonly Point[]): string =>
  `M${points.map(([x, y]) => `${pixel(x)},${pixel(y)}`).join("L")}`;

export const text = (x: number, y: number, content: string, attributes: Attributes = {}): Markup =>
  element("text", { x, y, ...attributes }, content);

export const segment = ([x1, y1]: Point, [x2, y2]: Point, attributes: Attributes): Markup =>
  element("line", { x1, y1, x2, y2, ...attributes });

/** A generous guess at a text's width, since there is no DOM to measure it in. */
export function textWidth(content: string, size: number): number {
  let ems = 0;
  for (const character of content)
    ems += " .,:;·'il1jtf/()|".includes(character)
      ? 0.38
      : /[MWmw%]|[^ -\u2e7f]/.test(character)
        ? 1
        : character < "a"
          ? 0.68
          : 0.6;
  return ems * size;
}

/** Breaks text into at most `most` lines of this width, with an ellipsis if it does not fit. */
export function wrapText(content: string, width: number, size: number, most = 99): string[] {
  const longest = Math.max(1, Math.floor(width / size));
  const words = content
    .split(" ")
    .flatMap((word) =>
      textWidth(word, size) > width
        ? (word.match(new RegExp(`.{1,${longest}}`, "gsu")) ?? [])
        : word,
    );
  const lines: string[] = [];
  let used = Number.POSITIVE_INFINITY;
  for (const word of words) {
    const needed = textWidth(` ${word}`, size);
    if (used + needed <= width) lines[lines.length - 1] += ` ${word}`;
    else if (lines.length < most) [lines[lines.length], used] = [word, 0];
    else return lines.map((line, n) => (n === most - 1 ? `${line.slice(0, -1)}…` : line));
    used += needed;
  }
  return lines;
}
