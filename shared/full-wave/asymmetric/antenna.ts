// An antenna without rotational symmetry, by the solver for metal of any shape: an offset dish,
// another outline, a feed that is not round, or a feed beside the axis.
import { max, min, sum } from "d3-array";
import { type Dimensions, equivalentDiameterOf, frontOutlineOf } from "../../feed/kinds/index.ts";
import { linspace } from "../../numeric/search.ts";
import { perPlane } from "../../planes.ts";
import {
  type Antenna,
  apertureOutline,
  type Dish,
  discShadow,
  edgePoints,
  equalAreaDiameter,
  type Shadow,
  type Strip,
  shadowOf,
} from "../../reflector/index.ts";
import type { Outline } from "../../solver/revolution/index.ts";
import { minus, type Plan, planOf, type Vector } from "../../solver/surface/index.ts";
import { TAU } from "../../units.ts";
import {
  CLEARANCE,
  checkClear,
  holeForMetal,
  type Mirrors,
  mirrorsOf,
  withHole,
} from "../mirrors.ts";
import { cutSteps, type Solvable, type Solved } from "../solvable.ts";
import { type Placed, placeFeed } from "./feed-metal.ts";
import { frameOf } from "./frame.ts";
import { axialPower, cutPowers, powersOf } from "./pattern.ts";
import { type PointSource, pointSourceOf } from "./point-source.ts";
import { reflectorPatches } from "./reflectors.ts";
import { symmetricParts } from "./symmetry.ts";

/** For the work meter: the steps for the whole antenna's field in one direction. */
const DIRECTION_STEPS = { base: 500, perHarmonic: 15 };

/** The number of directions in the sum of power is about this times the field's degree squared. */
const DIRECTIONS = 25;

/** Where along each patch and wire the feed is checked for touching a reflector. */
const SHARES = linspace(0, 1, 5);

/** Sample lines on the feed, in cylindrical coordinates about the paraboloid's axis. */
function profileOf({ patches, wires, source }: Placed, offset: number): Outline {
  const lines: Vector[][] = [
    ...patches.flatMap(({ at }) => SHARES.map((v) => [at(0, v), at(1, v)])),
    ...wires.map(({ at }) => SHARES.map(at)),
    ...("at" in source ? [[source.at, source.at]] : []),
  ];
  return lines.map((line) => ({
    points: line.map(([x, y, z]) => ({ rho: Math.hypot(x + offset, y), z })),
  }));
}

/** The reflectors, with any hole that the feed needs. It refuses a feed that touches one. */
function mirrorsRound(feed: Placed, dish: Dish, k: number): Mirrors {
  const whole = mirrorsOf(dish, 0);
  const profile = profileOf(feed, dish.offset);
  const clearance = (CLEARANCE * TAU) / k;
  const edge = edgePoints(apertureOutline(dish), SHARES.length);
  const rim = max(edge, ({ x, y }) => Math.hypot(x + dish.offset, y)) ?? 0;
  checkClear(
    whole.behind ? whole : { ...whole, ahead: { ...whole.ahead, rim } },
    0,
    profile,
    clearance,
  );
  return withHole(whole, whole.behind ? holeForMetal(whole.behind, profile, clearance) : 0, 0);
}

/** The distance from a point to the nearest of many points on the reflectors. */
function rangeTo(dish: Dish): (point: Vector) => number {
  const shares = linspace(0, 1, 17);
  const places = reflectorPatches(dish, mirrorsOf(dish, 0)).flatMap(({ at }) =>
    shares.flatMap((u) => shares.map((v) => at(u, v))),
  );
  return (point) => min(places, (place) => Math.hypot(...minus(place, point))) ?? 0;
}

/** The shadow's sizes are rounded to this many metres on their way through the parameters. */
const ROUNDING = 1e-9;

/** The part of the geometrical-optics shadow that the full-wave model has as metal. */
function solvedShadow(dish: Dish, built: Dimensions | null): Shadow {
  const { kind, shadow } = dish;
  const diameter = equalAreaDiameter(dish);
  if (kind === "dual") return discShadow(shadow.disc, diameter);
  if (!built) return discShadow(0, diameter);
  const { diameter: disc, rectangle } = frontOutlineOf(built);
  const isOwn = ({ length, halfWidth }: Strip): boolean =>
    rectangle !== undefined &&
    Math.hypot(2 * length - rectangle.alongX, 2 * halfWidth - rectangle.alongY) < ROUNDING;
  const board = shadow.strips.filter(isOwn);
  const radius = (board.length > 0 ? disc : equivalentDiameterOf(built)) / 2;
  return shadowOf(Math.min(radius, shadow.disc), board, [], diameter);
}

function solveParts(
  { dish, fields, surroundings }: Antenna,
  n: number,
  { source }: Placed,
  plans: readonly Plan[],
  report: (steps: number) => void,
): Solved {
  const { k, polarization } = fields[n];
  let done = 0;
  const solutions = plans.map(({ cost, solve }) => {
    const { farField, degree } = solve((share) => report(done + share * cost.steps));
    done += cost.steps;
    return { farField, degree };
  });
  const radiator = source.kind === "gap" ? null : source;
  const whole = { solutions, radiator, k, beamTheta: dish.kind === "dual" ? 0 : Math.PI };
  const { total, onGround } = powersOf(whole, surroundings?.elevation, surroundings?.feedArm);
  const scale = (4 * Math.PI) / total;
  const cuts = cutPowers(whole, polarization.angle, cutSteps(dish.diameter, k));
  return {
    directivity: scale * axialPower(whole, polarization),
    cuts: perPlane((plane) => cuts[plane].map((power) => scale * power)),
    onGround: surroundings ? onGround / total : 0,
  };
}

/** The steps for the pattern, whose degree is about the antenna's size in radians. */
function patternSteps(dish: Dish, k: number, parts: number): number {
  const degree = k * Math.max(dish.diameter / Math.SQRT2, (dish.fOverD * dish.diameter) / 2) + 10;
  const perDirection = DIRECTION_STEPS.base + DIRECTION_STEPS.perHarmonic * degree * parts;
  return DIRECTIONS * degree ** 2 * perDirection;
}

const withoutMetal = (point: PointSource): Placed => ({
  patches: [],
  wires: [],
  source: point,
  point,
});

export function asymmetricAntenna(antenna: Antenna, n: number, built: Dimensions | null): Solvable {
  const { dish, fields, meter } = antenna;
  const field = fields[n];
  const frame = frameOf(antenna, field);
  const feed = built
    ? placeFeed(built, field, frame)
    : withoutMetal(pointSourceOf(field, frame, rangeTo(dish), meter));
  const { point } = feed;
  const mirrors = mirrorsRound(feed, dish, field.k);
  const whole = { ...feed, patches: [...feed.patches, ...reflectorPatches(dish, mirrors)] };
  const plans = symmetricParts(whole).map((model) => planOf({ ...model, wavenumber: field.k }));
  // The source is taken at about one node for each unknown, and at up to four images of it.
  const sourceSteps = 4 * (point?.steps ?? 0);
  const solveSteps = sum(
    plans,
    ({ cost }) => cost.steps + (sourceSteps && sourceSteps * cost.unknowns),
  );
  const steps = Math.ceil(solveSteps + patternSteps(dish, field.k, plans.length));
  return {
    steps,
    bytes: max(plans, ({ cost }) => cost.bytes) ?? 0,
    shadow: solvedShadow(dish, built),
    hole: mirrors.behind?.hole ?? 0,
    expansion: null,
    isPointTooClose: point?.isTooClose ?? false,
    solve(onProgress) {
      const solved = solveParts(antenna, n, feed, plans, (done) => onProgress?.(done / steps));
      onProgress?.(1);
      return solved;
    },
  };
}
