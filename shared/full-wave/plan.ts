// Turns a rotationally symmetric antenna at one frequency into a problem for the round solver.
import { type Dimensions, roundMetalOf, sizeOf } from "../feed/kinds/index.ts";
import type { Field } from "../pattern/field.ts";
import type { Antenna, Dish } from "../reflector/index.ts";
import { type Cost, costOf, type FieldSource, type Problem } from "../solver/revolution/index.ts";
import { TAU } from "../units.ts";
import { degreeLeaving, neededDegree, shareLeftOut, validAt, wavesOf } from "./feed-waves.ts";
import {
  CLEARANCE,
  checkClear,
  holeForMetal,
  holeForSphere,
  type Mirrors,
  mirrorsOf,
  nearestMetal,
  pathsOf,
  withHole,
} from "./mirrors.ts";
import { sourceOfWaves } from "./spherical-waves.ts";

/** How well a feed pattern's spherical-wave expansion describes the field at the reflectors. */
export interface Expansion {
  /** The radius of the minimum sphere, kr = N. The expansion is valid outside it. */
  radius: number;
  /** The distance from that sphere's centre to the nearest reflector, before any hole is cut. */
  nearest: number;
  /**
   * The fraction of the power in m = ±1 whose modes are invalid at that distance, and are dropped.
   */
  leftOut: number;
  /** The power in the orders m = ±1, in the solver's units. */
  power: number;
}

export interface Plan {
  problem: Problem;
  /** The feed's cross-polar part, if it has one. */
  others: FieldSource[];
  /** The radius of the central blockage that the full-wave model includes. */
  disc: number;
  /** The radius of the hole in a dual reflector's dish, or 0. */
  hole: number;
  /** Null for a feed given by its dimensions, which is solved as metal. */
  expansion: Expansion | null;
}

/**
 * A hole is cut in the main reflector if more than this fraction of the feed's power would
 * otherwise be dropped.
 */
const MOST_LEFT_OUT = 1e-3;

const holeOf = ({ behind }: Mirrors): number => behind?.hole ?? 0;

function builtPlan(whole: Mirrors, feed: Dimensions, { k }: Field): Plan {
  const { outline: metal, sourceAt } = roundMetalOf(feed);
  const clearance = (CLEARANCE * TAU) / k;
  checkClear(whole, 0, metal, clearance);
  const least = whole.behind ? holeForMetal(whole.behind, metal, clearance) : 0;
  const mirrors = withHole(whole, least, 0);
  return {
    problem: { outline: [...metal, ...pathsOf(mirrors)], source: sourceAt(k), wavenumber: k },
    others: [],
    disc: whole.behind ? whole.ahead.rim : sizeOf(feed).width / 2,
    hole: holeOf(mirrors),
    expansion: null,
  };
}

function patternPlan(whole: Mirrors, field: Field, { meter }: Antenna): Plan {
  const { k } = field;
  const all = wavesOf(field, whole.ahead.zAt(0) - field.origin, meter);
  const { centre, power } = all;
  const radius = neededDegree(all) / k;
  checkClear(whole, centre, [], (CLEARANCE * TAU) / k);
  const leftOutAt = (distance: number): number =>
    shareLeftOut(validAt(all, k * distance)) - shareLeftOut(all);

  const { behind } = whole;
  const isPierced = behind && leftOutAt(Math.max(centre - behind.zAt(0), 1e-9)) > MOST_LEFT_OUT;
  // A discontinuous pattern has endless high modes, so the weakest are ignored in sizing the feed.
  const size = Math.ceil(degreeLeaving(all, MOST_LEFT_OUT)) / k;
  const mirrors = withHole(whole, isPierced ? holeForSphere(behind, centre, size) : 0, centre);
  const valid = validAt(all, k * nearestMetal(mirrors, centre));
  const [source, ...others] = valid.parts.map((part) => sourceOfWaves(part, k));
  const nearest = nearestMetal(whole, centre);
  return {
    problem: { outline: pathsOf(mirrors), source, wavenumber: k },
    others,
    disc: behind ? whole.ahead.rim : 0,
    hole: holeOf(mirrors),
    expansion: { radius, nearest, leftOut: shareLeftOut(valid), power },
  };
}

/** The problem at the antenna's nth frequency. `built` holds the feed's dimensions, if known. */
export function planOf(antenna: Antenna, n: number, built: Dimensions | null): Plan {
  const field = antenna.fields[n];
  // Without phase, a pattern is taken to be in focus.
  const mirrors = mirrorsOf(antenna.dish, field.knows.phase ? antenna.z : field.origin);
  return built ? builtPlan(mirrors, built, field) : patternPlan(mirrors, field, antenna);
}

/** The cost of solving the reflectors alone, which is known before the feed has been computed. */
export function mirrorsCost(dish: Dish, wavenumber: number): Cost {
  const outline = pathsOf(mirrorsOf(dish, 0));
  return costOf({ outline, source: { kind: "plane" }, wavenumber });
}
