// The search for the feed's shape: all its dimensions but the probe's.
import { greatest } from "d3-array";
import { type InputError, notCovered } from "../../../errors.ts";
import { say } from "../../../message.ts";
import {
  evenPoints,
  highestApart,
  type Point,
  type Survey,
  topWithin,
} from "../../../numeric/peaks/index.ts";
import { nameOf } from "../../../parameters/mention.ts";
import { brief } from "../../../units.ts";
import { isAllowed, MEASURES, narrowed, oversize, roomNeeded } from "./limits.ts";
import type { Task } from "./task.ts";
import { isUsable, type Trial, tryDesign } from "./trial.ts";
import {
  type Design,
  designAt,
  feedOf,
  freeVariables,
  isOfProbe,
  pointOf,
  withoutProbe,
} from "./variables.ts";

export interface ShapeSurvey extends Survey {
  /** The starting feed, or the nearest design to it that keeps the limits. */
  start: Point;
  /** The best design so far that is not bulky. */
  best(): Trial | undefined;
  /** The best design on each peak, the highest first. */
  peaks(): Trial[];
}

/**
 * The penalty on a bulky design's score: a fixed part, and a part that grows with the excess. It
 * leads the search back to designs that fit.
 */
const BULKY_DB = { any: 0.5, perShare: 10 };

/** A start that is too big is first compared with this many designs, which need no solver. */
const SMALLER_CANDIDATES = 200;

const LIMIT_NAMES = { diameter: "maxFeedDiameterMm", length: "maxFeedLengthMm" } as const;

const OTHERWISE = say`Start from a smaller feed, or let more of its dimensions vary.`;

function tooBig({ limits: { room } }: Task, smallest: Design): InputError {
  const needed = roomNeeded(feedOf(smallest));
  const measure = MEASURES.find((each) => needed[each] > room[each]) ?? "width";
  const size = `${brief(needed[measure])} mm ${measure === "length" ? "long" : "across"}`;
  if (measure === "width") {
    return notCovered(
      ["feed", "diameterM"],
      say`The smallest feed that tuning can reach is ${size}, which is too big for this dish. A feed
        on it may be at most ${brief(room.width)} mm across. ${OTHERWISE}`,
    );
  }
  const name = LIMIT_NAMES[measure];
  return notCovered(
    name,
    say`${nameOf(name)} is ${room[measure]}, but the smallest feed that tuning can reach is
      ${size}. Raise the limit, start from a smaller feed, or let more of its dimensions vary.`,
  );
}

export const tooLong = (): InputError =>
  notCovered(
    ["feed", "diameterM"],
    say`Every feed that tuning tried is longer than its distance from the dish, which is too big to
      mount. ${OTHERWISE}`,
  );

/** The design as the search scores it. A probe counts only if it is fixed and affects the noise. */
function asScored({ names, objective }: Task, design: Design): Design {
  const isProbeFixed = !names.some(isOfProbe);
  return isProbeFixed && objective === "sensitivity" ? design : withoutProbe(design);
}

export const tryShape = (task: Task, design: Design): Trial => ({
  ...tryDesign(task, asScored(task, design)),
  design,
});

/** A starting point within the limits: `given` if it is within them, or else a smaller design. */
function startWithin(task: Task, given: Point, at: (point: Point) => Design): Point {
  const height = (point: Point): number => -oversize(at(point), task.limits);
  if (height(given) === 0) return given;
  const shrink = (from: Point): Point => topWithin({ height, allows: () => true }, from, 1).point;
  const nearest = shrink(given);
  if (height(nearest) === 0) return nearest;
  const other = greatest(evenPoints(given.length, SMALLER_CANDIDATES), height) ?? given;
  const smallest = greatest([nearest, shrink(other)], height) ?? nearest;
  if (height(smallest) === 0) return smallest;
  throw tooBig(task, at(smallest));
}

export function shapeSurvey(task: Task): ShapeSurvey {
  const { given, limits } = task;
  const names = task.names.filter((name) => !isOfProbe(name));
  const variables = freeVariables(task, names).map((each) => narrowed(given, each, limits));
  const at = (point: Point): Design => designAt(given, variables, point);
  const trials = new Map<Point, Trial>();
  const usable = (): [Point, Trial][] => [...trials].filter(([, trial]) => isUsable(trial));
  return {
    samples: [],
    start: startWithin(task, pointOf(given, variables), at),
    allows: (point) => isAllowed(at(point), limits),
    height(point) {
      const trial = tryShape(task, at(point));
      trials.set(point, trial);
      return trial.scoreDb - (trial.bulk > 0 ? BULKY_DB.any + BULKY_DB.perShare * trial.bulk : 0);
    },
    best: () => greatest(usable(), ([, { scoreDb }]) => scoreDb)?.[1],
    peaks() {
      const samples = usable().map(([point, { scoreDb }]) => ({ point, height: scoreDb }));
      return highestApart(samples).flatMap(({ point }) => trials.get(point) ?? []);
    },
  };
}
