// The named feeds at their design frequency. Import this as "#presolved". In a bundle that name
// stands for a table that bin/tasks/presolve.mjs makes by calling this, so no solver is bundled.
import { lazy } from "../../lazy.ts";
import { FEED_NAMES, type FeedName } from "../../parameters/feed-names.ts";
import type { Radiation } from "../../pattern/solved.ts";
import { TAU } from "../../units.ts";
import { isRound } from "../kinds/index.ts";
import { NAMED_FEEDS } from "./named.ts";
import { roundMethod } from "./round.ts";
import { surfaceMethod } from "./surface.ts";

function solveNamed(name: FeedName): Radiation {
  const feed = NAMED_FEEDS[name];
  const method = isRound(feed) ? roundMethod : surfaceMethod;
  return method.solve(feed, TAU).radiation;
}

const RADIATIONS = Object.fromEntries(
  FEED_NAMES.map((name) => [name, lazy(() => solveNamed(name))]),
);

export const presolved = (name: FeedName): Radiation => RADIATIONS[name]();
