// What sky=clear adds to `losses`, against the same request under a sky of one temperature.
import { losses } from "../../dist/lib/index.js";
import { printTable, timed } from "./timing.ts";

const STATION = { diameterM: 3, fOverD: 0.4, feed: "cosHalf", beamwidthDeg: 130, receiverK: 40 };

async function compared(count, band) {
  const plain = { ...STATION, ...band, elevationDeg: 30 };
  const { best: without } = await timed(() => losses(plain), 200);
  const { best: clear } = await timed(() => losses({ ...plain, sky: "clear" }), 200);
  return [count, without, clear, clear / without, (clear - without) / count];
}

export async function sky() {
  printTable(
    ["Frequencies", "skyK (ms)", "sky=clear (ms)", "Ratio", "Added a frequency (target: 1 ms)"],
    [
      await compared(1, { frequencyGHz: 10 }),
      await compared(21, { frequencyGHz: [2, 50], sweep: 21 }),
    ],
  );
}
