// The named feeds at their design frequency. Import this as "#presolved". In a bundle that name
// stands for a table that bin/tasks/presolve.mjs makes by calling this, so no solver is bundled.
import { lazy } from "../../lazy.ts";
import { FEED_NAMES, type FeedName } from "../../parameters/feed-names.ts";
import type { Radiation } from "../../pattern/solved.ts";
import { TAU } from "../../units.ts";
import { NAMED_FEEDS } from "./named.ts";
import { roundRadiation } from "./round.ts";

const RADIATIONS = Object.fromEntries(
  FEED_NAMES.map((name) => [name, lazy(() => roundRadiation(NAMED_FEEDS[name], TAU))]),
);

export const presolved = (name: FeedName): Radiation => RADIATIONS[name]();
