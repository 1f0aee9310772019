// The helices and septum feeds at their design frequency. Import this as "#presolved-circular": see
// presolved.ts.
import { lazy } from "../../lazy.ts";
import { FEED_NAMES, type FeedName, isCircularName } from "../../parameters/feed-names.ts";
import type { SphereSeries } from "../../pattern/whole-sphere.ts";
import { TAU } from "../../units.ts";
import { NAMED_FEEDS } from "./named.ts";
import { solveSurface } from "./surface.ts";

export const NAMES = FEED_NAMES.filter(isCircularName);

const SERIES = Object.fromEntries(
  NAMES.map((name) => [name, lazy(() => solveSurface(NAMED_FEEDS[name], TAU).series)]),
);

export const presolved = (name: FeedName): SphereSeries => SERIES[name]();
