import { eachSample } from "../fold/components.ts";
import type { Block } from "../format.ts";
import { decimal, frequencyIn, inHertz } from "../frequency.ts";
import type { Scanner } from "../text/scanner.ts";
import type { Listing, Watcher } from "./listing.ts";

const CUT = /^(HORIZONTAL|VERTICAL) (\d+)$/i;

/** MHz. Some writers put GHz here, so a smaller number tells nothing. */
const LOWEST = 100;

/** Of a field: a level this far above the peak is no rounding. */
const ABOVE_PEAK = 1.13;

function frequencyOf(text: string): number | null {
  const bare = decimal(/^FREQUENCY (\d+(?:[.,]\d+)?)$/i.exec(text)?.[1] ?? "0");
  return bare >= LOWEST ? inHertz(bare, "MHz") : frequencyIn(text);
}

function watch(): Watcher {
  let frequencyHz: number | null = null;
  let ePlane: string | undefined;
  return (text) => {
    if (/^FREQUENCY /i.test(text)) frequencyHz = frequencyOf(text);
    const polarization = /^POLARI[SZ]ATION (H|V|Horizontal|Vertical)$/i.exec(text)?.[1];
    if (polarization) ePlane = /^h/i.test(polarization) ? "horizontal" : "vertical";
    const [, stance, count] = CUT.exec(text) ?? [];
    if (!stance) return undefined;
    const phi = stance.toLowerCase() === (ePlane ?? "horizontal") ? 0 : 90;
    const unless = ePlane ? "" : " unless polarization is y";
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
      "has negative levels, but MSI Planet's are positive dB below the peak. Correct their " +
        "sign, or give the two cuts as a table.",
    );
  });
  return blocks;
}

/** MSI Planet's .msi or .pln: a horizontal and a vertical cut, both from the boresight. */
export const planet: Listing = {
  format: "MSI Planet",
  recognises: ({ head }) => /^(HORIZONTAL|VERTICAL)[\s,;"]+\d+\n[-+\d]/im.test(head),
  watch,
  isSliced: true,
  advice: "It needs a line HORIZONTAL 360 above its rows.",
  finish,
};
