import type { Block } from "../format.ts";
import { decimal, inHertz } from "../frequency.ts";
import type { LineParser, Listing, Rows } from "./listing.ts";

const FREQUENCY = /^FREQUENCY \(MHZ\) ?:? ?(\d*[.,]?\d+(?:E[-+]?\d+)?)/i;
const DIRECTIONS: Pick<Rows, "theta" | "phi" | "basis"> = {
  theta: (row) => row[0],
  phi: (row) => row[1],
  basis: "thetaPhi",
};

function createParser(): LineParser {
  let frequencyHz: number | null = null;
  return (text) => {
    const frequency = FREQUENCY.exec(text)?.[1];
    if (frequency) frequencyHz = inHertz(decimal(frequency), "MHz");
    if (/^ANGLE ANGLE PAT(TERN)? ?\(DB\)/i.test(text)) {
      const readAs = "Vertical as Eθ and horizontal as Eφ, in dB, by zenith angle and azimuth";
      return { frequencyHz, ...DIRECTIONS, levels: [2, 3], phases: [], unit: "dB", readAs };
    }
    if (!/^ANGLE ANGLE MAG ?\(V\/M\)/i.test(text)) return undefined;
    const readAs = "Eθ and Eφ, magnitude and phase, by zenith angle and azimuth";
    return { frequencyHz, ...DIRECTIONS, levels: [2, 4], phases: [3, 5], unit: "field", readAs };
  };
}

/**
 * Where a run prints one frequency both in dB and as fields, keeps the fields, which have phase.
 */
function preferFields(blocks: Block[]): Block[] {
  const withPhase = new Set(blocks.filter((b) => b.hasPhase).map(({ frequencyHz }) => frequencyHz));
  return blocks.filter(({ hasPhase, frequencyHz }) => hasPhase || !withPhase.has(frequencyHz));
}

export const mininec: Listing = {
  format: "MININEC",
  recognises: ({ head }) =>
    /^MINI-NUMERICAL\W+ELECTROMAGNETICS|^\*+\W+PATTERN\W+DATA\W/im.test(head),
  createParser,
  isSliced: false,
  advice: "Compute the far field, and give the whole printout.",
  finish: preferFields,
};
