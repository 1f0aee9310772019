// The example of /compare: one feed on two dishes. Each dish is better at one end of the band.
import { PAPER_FEED, WIDE_BAND } from "./calculators.ts";
import type { Design } from "./designs.ts";

export const EXAMPLE_DESIGNS = ["0.8", "1.2"].map(
  (fOverD): Design => ({ state: { ...WIDE_BAND, fOverD }, file: "" }),
);

export const hasExampleFeed = ({ state }: Design): boolean =>
  state.hBeamwidthDeg === PAPER_FEED.hBeamwidthDeg;
