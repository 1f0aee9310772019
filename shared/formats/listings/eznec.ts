import { quote } from "../../errors.ts";
import { decimal, frequencyIn } from "../frequency.ts";
import type { Scanner } from "../text/scanner.ts";
import type { LineParser, Listing, Rows } from "./listing.ts";

const SLICE = /^(azimuth|elevation) pattern (?:azimuth|elevation) angle ?= ?(-?\d+(?:[.,]\d+)?)/i;
const TITLES = /^deg( \w+ (db|pha|fld))+$/i;

/**
 * Finds EZNEC's columns. V is Eθ and H is Eφ. With any other pair of components, only the total is
 * used.
 */
function columnsOf(text: string): Omit<Rows, "frequencyHz" | "theta" | "phi"> | undefined {
  const titles = ["deg", ...(text.toLowerCase().match(/\w+ (db|pha|fld)/g) ?? [])];
  const find = (...names: string[]): number[] =>
    names.every((name) => titles.includes(name)) ? names.map((name) => titles.indexOf(name)) : [];
  const phases = find("v pha", "h pha");
  const withPhase = phases.length > 0 ? " and phase" : "";
  for (const [suffix, unit] of [["db", "dB"] as const, ["fld", "field"] as const]) {
    const levels = find(`v ${suffix}`, `h ${suffix}`);
    const readAs = `V as Eθ and H as Eφ, in ${unit}${withPhase}; θ is 90° minus the elevation`;
    if (levels.length > 0) return { basis: "thetaPhi", levels, phases, unit, readAs };
  }
  const levels = find("tot db");
  const readAs = "The total gain in dB; θ is 90° minus the elevation";
  return levels.length > 0
    ? { basis: "single", levels, phases: [], unit: "dB", readAs }
    : undefined;
}

function createParser(scanner: Scanner): LineParser {
  let frequencyHz: number | null = null;
  let slice: { sweepsAzimuth: boolean; angle: number } | undefined;
  return (text) => {
    if (/^frequency ?=/i.test(text)) frequencyHz = frequencyIn(text);
    const [, swept, angle] = SLICE.exec(text) ?? [];
    if (swept) slice = { sweepsAzimuth: /^a/i.test(swept), angle: decimal(angle) };
    if (!TITLES.test(text) && !/^\w+ v db h db/i.test(text)) return undefined;
    const columns = TITLES.test(text) ? columnsOf(text) : undefined;
    if (!slice || !columns) {
      throw scanner.refusal(
        `${quote(text)} is not a slice in azimuth or elevation. In EZNEC, count azimuth ` +
          "from the x axis, and save the table in dBi with vertical and horizontal polarisation.",
      );
    }
    const { sweepsAzimuth, angle: fixed } = slice;
    slice = undefined;
    return {
      frequencyHz,
      theta: (row) => 90 - (sweepsAzimuth ? fixed : row[0]),
      phi: (row) => (sweepsAzimuth ? row[0] : fixed),
      ...columns,
    };
  };
}

/** EZNEC's far-field table, which 4nec2 also writes. */
export const eznec: Listing = {
  format: "EZNEC",
  recognises: ({ head }) =>
    /^EZNEC\b.*\bver\b|^\w+\W+V\W+dB\W+H\W+dB\W+Tot\W+dB/im.test(head) &&
    /FAR\W+FIELD\W+PATTERN\W+DATA|^(azimuth|elevation)\W+pattern|^EZNEC/im.test(head),
  createParser,
  isSliced: true,
  advice: "Save the far-field table, FF Tab.",
};
