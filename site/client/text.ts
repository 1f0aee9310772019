// Converts between what a person types in a field and a parameter's text in the API.
import { HERTZ } from "../../shared/units.ts";

const INCH_M = 0.0254;
const LENGTHS = {
  m: 1,
  cm: 0.01,
  mm: 1e-3,
  "µm|μm|um": 1e-6,
  'in|inch|inches|"|″|”': INCH_M,
  "ft|foot|feet|'|′|’": 12 * INCH_M,
};
const ANGLES = { "°|º|deg|degree|degrees": 1, rad: 180 / Math.PI };
const LEVELS = { "db|dbi|dbic": 1 };

/** Groups of units that convert into each other. Each group maps every spelling to its size. */
const FAMILIES = [LENGTHS, HERTZ, ANGLES, LEVELS].map(
  (family) =>
    new Map(
      Object.entries(family).flatMap(([spellings, size]) =>
        spellings.split("|").map((spelling) => [spelling, size]),
      ),
    ),
);

/** How many `wanted` there are in one `typed`, if they measure the same thing. */
function factorOf(typed: string, wanted: string): number | undefined {
  const from = typed.toLowerCase().replace(/\.$/, "");
  const to = wanted.toLowerCase();
  if (from === "" || from === to) return 1;
  const family = FAMILIES.find((units) => units.has(from) && units.has(to));
  return family && Number(family.get(from)) / Number(family.get(to));
}

/** Rewrites a fraction, or feet with inches, as one decimal number. */
function withoutFractions(text: string): string {
  const mixed = /(?<![\d.,])(?:(\d+)[ -])?(\d+)\/([1-9]\d*)/g;
  const feetAndInches = /(\d+)\s*(?:ft|feet|['′’])\s*([\d.]+)\s*(?:inch(?:es)?|in|["″”])/gi;
  return text
    .replace(mixed, (_, whole = 0, over, under) => String(Number(whole) + over / under))
    .replace(feetAndInches, (_, feet, inches) => `${12 * feet + Number(inches)} in`);
}

/** Takes a comma as a decimal comma, except in "10,368 MHz", which means 10368 MHz. */
const withDecimalPoint = (piece: string): string =>
  piece
    .replace(/^([1-9]\d?),(\d{3}(?:\.\d+)?mhz)$/i, "$1$2")
    .replace(/^([+-]?\d*),(\d+[^\d,.]*)$/, "$1.$2")
    .replace(/,$/, "");

/** A list is separated by spaces or semicolons, or by commas where they cannot be decimal. */
function piecesOf(typed: string, list: boolean): string[] {
  const text = withoutFractions(typed.replaceAll("−", "-"))
    .replace(/(?<=[\dz])\s*(?:\bto\b|–)\s*(?=\d)/gi, ";")
    .replace(/(?<=\d)\s+(?=[^\d\s;,.+-])/g, "");
  if (!list) return [withDecimalPoint(text)];
  return text
    .split(/\s*;\s*|,?\s+/)
    .filter(Boolean)
    .flatMap((piece) => withDecimalPoint(piece).split(","));
}

const QUANTITY = /^([+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?)(\D*|:1)$/i;

/**
 * What was typed, in `unit`. In a list, a number without a unit takes the next one that is named.
 * Text that is not such a quantity is left unchanged, so that the core's error can quote it.
 */
export function fromTyped(typed: string, list: boolean, unit = ""): string {
  const values: string[] = [];
  let named = "";
  for (const piece of piecesOf(typed.trim(), list).reverse()) {
    const [, number, suffix] = QUANTITY.exec(piece) ?? [];
    if (suffix && suffix !== ":1") named = suffix;
    const factor = factorOf(named, unit);
    if (number === undefined || factor === undefined) return typed.trim();
    values.unshift(factor === 1 ? number : String(Number((+number * factor).toPrecision(10))));
  }
  return values.join(",");
}

export const toTyped = (value: string, list: boolean): string =>
  list ? value.replaceAll(",", "; ") : value;

export const withUnit = (value: string, unit: string): string =>
  unit === "°" ? value + unit : `${value} ${unit}`.trim();

/** The converted value to show under a field. It is empty if it is the same as the typed text. */
export function understood(typed: string, list: boolean, unit = ""): string {
  const value = fromTyped(typed, list, unit);
  const numbers = value.split(",");
  if (value === "" || numbers.some((number) => Number.isNaN(Number(number)))) return "";
  const asTyped = typed.match(/[+-]?[\d.]+(,\d+)*/g) ?? [];
  return asTyped.join(" ") === numbers.join(" ") ? "" : withUnit(toTyped(value, true), unit);
}
