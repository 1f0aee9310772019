// Compiled by .ci/package, where the package is installed.
import { losses, readPattern } from "dishloss";

const pattern = await readPattern([{ name: "feed.ffd", bytes: new Uint8Array() }], {
  boresight: "+y",
});
export const taper: number = losses({ pattern, diameterM: 3, fOverD: 0.8 }).results[0].efficiency
  .taper;

// @ts-expect-error: a misspelt name
losses({ diamterM: 3 });
// @ts-expect-error: phase may be unknown
export const phase: number = losses({ feed: "lpda" }).results[0].efficiency.phase;
