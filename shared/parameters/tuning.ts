import { ALL_DIMENSIONS } from "./built.ts";
import { choiceList, number } from "./kinds.ts";

/** What tuning may change, and the space that the feed must fit in. */
export const TUNING = {
  vary: choiceList(ALL_DIMENSIONS, {
    label: "Dimensions to vary",
    help:
      "The dimensions that tuning may change. By default these are all of the feed's, except the " +
      "thickness of walls, wires and probes. Naming a probe that the feed lacks adds one.",
    hasDistinctItems: true,
  }),
  maxFeedDiameterMm: number([0.001, 1e5], {
    label: "Widest feed",
    unit: "mm",
    help: "The diameter of a circle that the tuned feed must fit in, seen along its axis.",
  }),
  maxFeedLengthMm: number([0.001, 1e5], {
    label: "Longest feed",
    unit: "mm",
    help: "The greatest overall length that the tuned feed may have.",
  }),
};
