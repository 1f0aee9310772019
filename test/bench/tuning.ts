// Tuning a ring's three dimensions, beside nec2c's time for one can and a plain global search.
import { join } from "node:path";
import { losses, tune } from "../../shared/index.ts";
import { evenPoints } from "../../shared/numeric/peaks/index.ts";
import { ensureNec2c, runNec2c } from "./nec2c.ts";
import { printTable, timed } from "./timing.ts";

const START = {
  diameterM: 3,
  fOverD: 0.42,
  frequencyGHz: 1.296,
  feed: "horn",
  hornDiameterMm: 178,
  hornLengthMm: 347,
  chokeDiameterMm: 414,
  chokeDepthMm: 116,
  chokeSetbackMm: 35,
};
const RING = ["chokeDiameterMm", "chokeDepthMm", "chokeSetbackMm"];
const WAVELENGTH = 299.792458 / START.frequencyGHz;
const SOLVES = 1000;
const ROUNDS = 3;

/** The best of 1,000 evenly spread rings within tuning's bounds that can be built. */
function plainSearchDbi() {
  const rings = evenPoints(3, 2 * SOLVES)
    .map(([diameter, depth, setback]) => ({
      chokeDiameterMm: (START.chokeDiameterMm / 2) * 4 ** diameter,
      chokeDepthMm: (START.chokeDepthMm / 2) * 4 ** depth,
      chokeSetbackMm: START.chokeSetbackMm + (setback - 0.5) * WAVELENGTH,
    }))
    .filter(({ chokeDepthMm, chokeSetbackMm }) => {
      const floor = chokeDepthMm + chokeSetbackMm;
      return floor >= 0 && floor <= START.hornLengthMm;
    })
    .slice(0, SOLVES);
  return Math.max(...rings.map((ring) => losses({ ...START, ...ring }).results[0].directivityDbi));
}

export async function tuning(folder) {
  ensureNec2c();
  const output = join(folder, "can.out");
  const nec2c = () => runNec2c("can", output);
  const tuned = () => tune({ ...START, vary: RING }).results[0].directivityDbi;
  const ourDbi = tuned();
  let theirs = Infinity;
  let ours = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    theirs = Math.min(theirs, (await timed(nec2c, 1, 0)).best);
    ours = Math.min(ours, (await timed(tuned, 1, 0)).best);
  }
  const plainDbi = plainSearchDbi();
  const target = ours / theirs > 2 ? "2, missed" : 2;
  printTable(
    [
      "Work",
      "nec2c's can (ms)",
      "dishloss (ms)",
      "Ratio",
      "At most",
      "Tuned (dBi)",
      "Best of 1,000 (dBi)",
    ],
    [
      [
        "A ring's three dimensions",
        theirs,
        ours,
        ours / theirs,
        target,
        ourDbi.toFixed(3),
        plainDbi.toFixed(3),
      ],
    ],
  );
  if (!(ourDbi > plainDbi - 0.05)) throw new Error("Tuning is over 0.05 dB below a plain search.");
}
