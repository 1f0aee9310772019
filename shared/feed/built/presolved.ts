// The round named feeds at their design frequency. Import this as "#presolved". In a bundle that
// name stands for a table that bin/tasks/presolve.mjs makes by calling this, so no solver is
// bundled.
import { lazy } from "../../lazy.ts";
import { FEED_NAMES, type FeedName, isCircularName } from "../../parameters/feed-names.ts";
import type { RoundSeries } from "../../pattern/two-cuts.ts";
import { TAU } from "../../units.ts";
import { NAMED_FEEDS } from "./named.ts";
import { roundSeriesOf } from "./round.ts";

export const NAMES = FEED_NAMES.filter((name) => !isCircularName(name));

const SERIES = Object.fromEntries(
  NAMES.map((name) => [name, lazy(() => roundSeriesOf(NAMED_FEEDS[name], TAU))]),
);

export const presolved = (name: FeedName): RoundSeries => SERIES[name]();
