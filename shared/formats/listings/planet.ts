import { eachSample } from "../fold/components.ts";
import type { Block } from "../format.ts";
import { decimal, frequencyIn, inHertz } from "../frequency.ts";
import type { Scanner } from "../text/scanner.ts";
import type { LineParser, Listing } from "./listing.ts";

const CUT = /^(HORIZONTAL|VERTICAL) (\d+)$/i;

/** The frequency should be in MHz, but some programs write GHz, so a smaller number is ignored. */
const LOWEST_MHZ = 100;

/** A field this far above the peak (1 dB) cannot be a rounding error. */
const ABOVE_PEAK = 1.13;

function frequencyOf(text: string): number | null {
  const bare = decimal(/^FREQUENCY (\d+(?:[.,]\d+)?)$/i.exec(text)?.[1] ?? "0");
  return bare >= LOWEST_MHZ ? inHertz(bare, "MHz") : frequencyIn(text);
}

function createParser(): LineParser {
  let frequencyHz: number | null = null;
  let ePlane: string | undefined;
  return (text) => {
    if (/^FREQUENCY /i.test(text)) frequencyHz = frequencyOf(text);
    const polarization = /^POLARI[SZ]ATION (H|V|Horizontal|Vertical)$/i.exec(text)?.[1];
    if (polarization) ePlane = /^h/i.test(polarization) ? "horizontal" : "vertical";
    const [, orientation, count] = CUT.exec(text) ?? [];
    if (!orientation) return undefined;
    const phi = orientation.toLowerCase() === (ePlane ?? "horizontal") ? 0 : 90;
    const unless = ePlane ? "" : " unless the feed is polarised along y";
    return {
      frequencyHz,
      theta: (row) => row[0],
      phi: () => phi,
      basis: ePlane ? "planes" : "single",
      levels: [1],
      phases: [],
      unit: "dBBelow",
      count: Number(count),
      readAs: `dB below the peak, with the ${ePlane ?? "horizontal"} cut as the E-plane${unless}`,
    };
  };
}

function finish(blocks: Block[], { source }: Scanner): Block[] {
  eachSample(blocks[0].cuts, (field, at) => {
    if (field[at] <= ABOVE_PEAK) return;
    throw source.refusal(
      "has negative levels, but MSI Planet files give positive dB below the peak. Correct their " +
        "sign, or give the two cuts as a table.",
    );
  });
  return blocks;
}

/** MSI Planet's .msi or .pln: a horizontal and a vertical cut, both from the boresight. */
export const planet: Listing = {
  format: "MSI Planet",
  recognises: ({ head }) => /^(HORIZONTAL|VERTICAL)[\s,;"]+\d+\n[-+\d]/im.test(head),
  createParser,
  isSliced: true,
  advice: "It needs a line HORIZONTAL 360 above its rows.",
  finish,
};
