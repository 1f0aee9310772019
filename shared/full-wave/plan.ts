// An antenna at one frequency, as the solver's problem.
import { type Dimensions, roundMetalOf, sizeOf } from "../feed/kinds/index.ts";
import type { Field } from "../pattern/field.ts";
import type { Antenna, Dish } from "../reflector/index.ts";
import { type Cost, costOf, type FieldSource, type Problem } from "../solver/revolution/index.ts";
import { TAU } from "../units.ts";
import { degreeLeaving, neededDegree, shareLeftOut, soundAt, wavesOf } from "./feed-waves.ts";
import {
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

/** What became of a model's or a file's pattern on its way to the near field. */
export interface Expansion {
  /** Of the sphere kr = N, outside which the waves are the feed's field. */
  radius: number;
  /** From that sphere's centre to the nearest metal, before any hole is cut. */
  nearest: number;
  /** The share of the orders m = ±1 that could not be followed so near, and is left out. */
  leftOut: number;
  /** The power of those orders, as the solver measures it. */
  power: number;
}

export interface Plan {
  problem: Problem;
  /** The feed's part in the opposite polarisation, if it has one. */
  others: FieldSource[];
  /** The radius of the central shadow that is metal here. */
  disc: number;
  /** The radius of the hole in a dual reflector's dish, or 0. */
  hole: number;
  /** Null for a feed that is metal itself. */
  expansion: Expansion | null;
}

/** The gap that a feed keeps from a mirror, in wavelengths. */
const CLEARANCE = 0.02;

/** Rather than leave out more of a feed than this share, a dish behind it gets a hole. */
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
    shareLeftOut(soundAt(all, k * distance)) - shareLeftOut(all);

  const { behind } = whole;
  const isPierced = behind && leftOutAt(Math.max(centre - behind.zAt(0), 1e-9)) > MOST_LEFT_OUT;
  // A step in the pattern has waves without end, which say nothing of the feed's size.
  const size = Math.ceil(degreeLeaving(all, MOST_LEFT_OUT)) / k;
  const mirrors = withHole(whole, isPierced ? holeForSphere(behind, centre, size) : 0, centre);
  const sound = soundAt(all, k * nearestMetal(mirrors, centre));
  const [source, ...others] = sound.parts.map((part) => sourceOfWaves(part, k));
  const nearest = nearestMetal(whole, centre);
  return {
    problem: { outline: pathsOf(mirrors), source, wavenumber: k },
    others,
    disc: behind ? whole.ahead.rim : 0,
    hole: holeOf(mirrors),
    expansion: { radius, nearest, leftOut: shareLeftOut(sound), power },
  };
}

/** At the antenna's nth frequency. `built` is the feed's metal, where it has any. */
export function planOf(antenna: Antenna, n: number, built: Dimensions | null): Plan {
  const field = antenna.fields[n];
  // Without phase, a pattern is taken to be in focus.
  const mirrors = mirrorsOf(antenna.dish, field.knows.phase ? antenna.z : field.origin);
  return built ? builtPlan(mirrors, built, field) : patternPlan(mirrors, field, antenna);
}

/** What the mirrors alone take, which is known before the feed is. */
export function mirrorsCost(dish: Dish, wavenumber: number): Cost {
  const outline = pathsOf(mirrorsOf(dish, 0));
  return costOf({ outline, source: { kind: "plane" }, wavenumber });
}
