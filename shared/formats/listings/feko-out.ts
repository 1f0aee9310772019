import { decimal } from "../frequency.ts";
import type { Scanner } from "../text/scanner.ts";
import type { LineParser, Listing } from "./listing.ts";

const FAR_FIELD_TITLES = ["LOCATION", "ETHETA"];
const FREQUENCY = /\bFREQ ?= ?(\d+(?:[.,]\d*)?(?:E[-+]?\d+)?)/i;

function createParser(scanner: Scanner): LineParser {
  let frequencyHz: number | null = null;
  let above = "";
  return (text) => {
    const isFarField = /^LOCATION ETHETA EPHI/i.test(above) && /^THETA PHI magn/i.test(text);
    const isScattering = /cross sect/i.test(above);
    above = text;
    const frequency = FREQUENCY.exec(text)?.[1];
    if (frequency) frequencyHz = decimal(frequency);
    if (!isFarField) return undefined;
    if (isScattering) {
      throw scanner.refusal("this is a radar cross-section. Excite the feed at its own port.");
    }
    return {
      frequencyHz,
      theta: (row) => row[0],
      phi: (row) => row[1],
      basis: "thetaPhi",
      levels: [2, 4],
      phases: [3, 5],
      unit: "field",
      readAs: "Eθ and Eφ, magnitude and phase, from the far-field tables",
    };
  };
}

/** A table may also name FEKO in a comment, so the name alone does not mark a solver's run. */
const isSolverRun = (scanner: Scanner): boolean =>
  /\bPREFEKO\b|\bFEKO\W+Solver\b.*\bVersion\b/i.test(scanner.head) ||
  scanner.includes("Frequency in Hz:") ||
  FAR_FIELD_TITLES.every((title) => scanner.includes(title));

/** FEKO's .out file. The far field may be megabytes below the banner, after the currents. */
export const fekoOut: Listing = {
  format: "FEKO .out",
  recognises: (scanner) =>
    /^LOCATION\W+ETHETA\W+EPHI/im.test(scanner.head) ||
    (/\b(PRE)?F ?E ?K ?O\b/i.test(scanner.head) && isSolverRun(scanner)),
  createParser,
  isSliced: false,
  advice: "Add a far-field request that is written to the .out file, or give its .ffe file.",
};
