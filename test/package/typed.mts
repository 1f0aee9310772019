// Compiled by .ci/package, where the package is installed.
import { advice, designMap, losses, readPattern } from "dishloss";

const pattern = await readPattern([{ name: "feed.ffd", bytes: new Uint8Array() }], {
  boresight: "+y",
});
export const taper: number = losses({ pattern, diameterM: 3, fOverD: 0.8 }).results[0].efficiency
  .taper;

// @ts-expect-error: a misspelt name
losses({ diamterM: 3 });
// @ts-expect-error: phase may be unknown
export const phase: number = losses({ feed: "lpda" }).results[0].efficiency.phase;

// What an answer gives can be sent back, and lists may be readonly.
const input = { feed: "lpda", frequencyGHz: [2, 3], diameterM: 3, fOverD: 0.8 } as const;
export const tried = advice(input).advice.map(({ change }) => losses({ ...input, ...change }));
export const placed = losses({ ...input, focusAtMm: losses(input).feed.focusAtMm });
export const map = designMap(input, { fOverD: [0.3, 1], size: [5, 5] } as const);
