// The named feeds at their design frequency. Import this as "#presolved": in a bundle that name is
// the table that bin/tasks/presolve.mjs makes by calling this, and the solver stays out.
import { lazy } from "../../lazy.ts";
import { FEED_NAMES, type FeedName } from "../../parameters/feed-names.ts";
import type { Radiation } from "../../pattern/solved.ts";
import { TAU } from "../../units.ts";
import { NAMED_FEEDS } from "./named.ts";
import { radiationOf } from "./radiate.ts";

const RADIATIONS = Object.fromEntries(
  FEED_NAMES.map((name) => [name, lazy(() => radiationOf(NAMED_FEEDS[name], TAU))]),
);

export const presolved = (name: FeedName): Radiation => RADIATIONS[name]();
