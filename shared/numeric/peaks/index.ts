// A deterministic global search for the highest of several peaks, with few evaluations. It first
// samples the whole unit cube. It then climbs from the best samples, each time by fitting a radial
// basis function (the surrogate) within a trust region. Each later round keeps fewer climbs.
import {
  axesOf,
  distance,
  evenPoints,
  type Landscape,
  lastAllowed,
  moved,
  type Point,
  type Sample,
  topWithin,
} from "./space.ts";
import { surrogateAround, unexplored } from "./surrogate.ts";

export { evenPoints, type Landscape, lastAllowed, type Point, type Sample, topWithin };

/** The function to maximise, and its samples so far. They stay valid if the search is stopped. */
export interface Survey extends Landscape {
  samples: Sample[];
}

/** The number of first samples, and of climbs. A function of more variables has more peaks. */
const sampleCount = (dimensions: number): number => dimensions * (10 + 3 * dimensions);
const climbCount = (dimensions: number): number => 2 + Math.ceil(dimensions ** 2 / 2);

/** This many candidate points are made for each first sample, since some are not allowed. */
const POINTS_PER_SAMPLE = 12;

/** The half-width of the trust region at the start of a climb, and at most. */
const FIRST_RADIUS = 0.16;

/**
 * A round continues the climbs that are within `behindDb` of the best, until their trust regions
 * have shrunk to `radius`. A step must be predicted to gain at least `leastRiseDb`.
 */
const ROUNDS = [
  { radius: 0.1, behindDb: Number.POSITIVE_INFINITY, leastRiseDb: 0.02 },
  { radius: 0.05, behindDb: 0.4, leastRiseDb: 0.005 },
  { radius: 0.015, behindDb: 0.1, leastRiseDb: 0.001 },
];

type Round = (typeof ROUNDS)[number];

/** A step that achieves this share of its predicted gain widens the trust region. */
const GOOD_PROMISE = 0.6;

/** Samples that are nearer together than this are taken to be on the same peak. */
const SAME_PEAK = 0.15;

/** For reporting progress: the share of a search that the first samples take. */
const FIRST_LOOK_SHARE = 0.25;

interface Climb {
  top: Sample;
  radius: number;
}

function sampleAt(survey: Survey, point: Point): Sample {
  const sample = { point, height: survey.height(point) };
  survey.samples.push(sample);
  return sample;
}

/** The samples from the highest down, without any that is nearer than `apart` to a higher one. */
export function highestApart(samples: readonly Sample[], apart = SAME_PEAK): Sample[] {
  const kept: Sample[] = [];
  for (const sample of samples.toSorted((a, b) => b.height - a.height)) {
    const isNew = kept.every(({ point }) => distance(point, sample.point) >= apart);
    if (isNew && Number.isFinite(sample.height)) kept.push(sample);
  }
  return kept;
}

/**
 * Evaluates the function where the surrogate predicts its maximum in the trust region. Returns true
 * if that gained enough for the climb to continue from there.
 */
function stepUp(survey: Survey, climb: Climb, leastRiseDb: number): boolean {
  const { top, radius } = climb;
  const height = surrogateAround(top, survey.samples);
  const aim = topWithin({ height, allows: survey.allows }, top.point, radius);
  const promised = aim.height - height(top.point);
  if (!(promised >= leastRiseDb)) return false;
  const known = survey.samples.find(({ point }) => distance(point, aim.point) < radius / 50);
  const found = known ?? sampleAt(survey, aim.point);
  const rise = found.height - top.height;
  if (rise > 0) climb.top = found;
  const isAtEdge = distance(found.point, top.point) > 0.9 * radius;
  if (isAtEdge && rise > GOOD_PROMISE * promised) climb.radius = Math.min(FIRST_RADIUS, 2 * radius);
  return rise > leastRiseDb / 2;
}

/** Samples a direction in which the slope is not yet known, or else narrows the trust region. */
function lookAround(survey: Survey, climb: Climb): void {
  const { top, radius } = climb;
  const around = axesOf(top.point.length)
    .flatMap((axis) => [moved(top.point, axis, radius), moved(top.point, axis, -radius)])
    .filter(survey.allows);
  const point = unexplored(top.point, radius, survey.samples, around);
  const found = point && sampleAt(survey, point);
  if (!found) climb.radius /= 2;
  else if (found.height > top.height) climb.top = found;
}

function* climbing(survey: Survey, climb: Climb, round: Round, share: number): Generator<number> {
  while (climb.radius > round.radius) {
    if (!stepUp(survey, climb, round.leastRiseDb)) lookAround(survey, climb);
    yield share;
  }
}

/** A narrow trust region can stall on a ridge, so the best climb starts anew while that gains. */
function* alongRidges(survey: Survey): Generator<number> {
  const round = ROUNDS[ROUNDS.length - 1];
  const share = 1 - (1 - FIRST_LOOK_SHARE) / (ROUNDS.length + 1);
  let [top] = highestApart(survey.samples);
  while (top) {
    const climb = { top, radius: FIRST_RADIUS };
    yield* climbing(survey, climb, round, share);
    if (climb.top.height - top.height < round.leastRiseDb) return;
    top = climb.top;
  }
}

/**
 * Evenly spread points that are allowed. If there are too few, forbidden ones are moved toward the
 * allowed point `inside` until they are allowed.
 */
function firstLook({ allows }: Survey, inside: Point): Point[] {
  const count = sampleCount(inside.length);
  const points = evenPoints(inside.length, POINTS_PER_SAMPLE * count);
  const allowed: Point[] = [];
  for (const point of points) if (allowed.length < count && allows(point)) allowed.push(point);
  const others = points.filter((point) => !allowed.includes(point));
  const pulled = others.slice(0, count - allowed.length);
  return [...allowed, ...pulled.map((point) => lastAllowed(allows, inside, point))];
}

/** A local search from the allowed point `start`. It yields after every one or two evaluations. */
export function* climbFrom(survey: Survey, start: Point): Generator<number> {
  const climb = { top: sampleAt(survey, start), radius: FIRST_RADIUS };
  if (Number.isFinite(climb.top.height)) yield* climbing(survey, climb, ROUNDS[1], 0);
}

/** Searches the whole cube. `start` must be allowed. It yields the share of the search done. */
export function* searchPeaks(survey: Survey, start: Point): Generator<number> {
  const points = [start, ...firstLook(survey, start)];
  for (const [n, point] of points.entries()) {
    sampleAt(survey, point);
    yield (FIRST_LOOK_SHARE * n) / points.length;
  }
  const dimensions = start.length;
  const best = highestApart(survey.samples, SAME_PEAK * Math.sqrt(dimensions));
  const given = highestApart(survey.samples.slice(0, 1));
  const tops = new Set([...best.slice(0, climbCount(dimensions)), ...given]);
  let climbs = [...tops].map((top) => ({ top, radius: FIRST_RADIUS }));
  for (const [stage, round] of ROUNDS.entries()) {
    const peaks = highestApart(climbs.map(({ top }) => top));
    const kept = peaks.filter(({ height }) => peaks[0].height - height <= round.behindDb);
    climbs = kept.flatMap((peak) => climbs.find(({ top }) => top === peak) ?? []);
    for (const [n, climb] of climbs.entries()) {
      const done = (stage + n / climbs.length) / (ROUNDS.length + 1);
      yield* climbing(survey, climb, round, FIRST_LOOK_SHARE + (1 - FIRST_LOOK_SHARE) * done);
    }
  }
  yield* alongRidges(survey);
}
