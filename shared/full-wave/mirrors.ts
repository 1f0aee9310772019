// The reflectors as thin metal, in the feed's own coordinates: the feed points along +z.

import { max, min, pairs } from "d3-array";
import { notCovered } from "../errors.ts";
import { say } from "../message.ts";
import { linspace } from "../numeric/search.ts";
import { nameOf } from "../parameters/mention.ts";
import {
  type Dish,
  dualOf,
  isBuildable,
  mirrorOf,
  withAssumedSubreflector,
} from "../reflector/index.ts";
import type { Outline, Path, Point } from "../solver/revolution/index.ts";
import { brief } from "../units.ts";

/** A surface of revolution, from the radius `hole` to the radius `rim`. */
export interface Surface {
  hole: number;
  rim: number;
  zAt(rho: number): number;
}

export interface Mirrors {
  /** The reflector that the feed illuminates: the dish, or a dual reflector's subreflector. */
  ahead: Surface;
  /** A dual reflector's main reflector. */
  behind: Surface | null;
}

/** The least gap between a feed and a reflector, in wavelengths. */
export const CLEARANCE = 0.02;

/** The points on a reflector's profile. The solver chooses its own segments along them. */
const CURVE_POINTS = 2000;

/** The points at which each side of a feed's outline is checked for touching a reflector. */
const SIDE_POINTS = 65;

/** A hole of this fraction of the main reflector's radius leaves no reflector to solve. */
const WIDEST_HOLE = 0.99;

function dualMirrors(dish: Dish, focus: number): Mirrors {
  const rim = dish.shadow.disc;
  const dual = dualOf(withAssumedSubreflector(dish));
  if (!dual || rim === 0) {
    throw notCovered(
      ["blockageDiameterMm", "magnification"],
      say`The full-wave solution needs the diameter of the subreflector. Give it as
        ${nameOf("blockageDiameterMm")}.`,
    );
  }
  if (!isBuildable(dual)) {
    throw notCovered(
      ["magnification", "fOverD"],
      say`No subreflector can give a magnification of ${dish.magnification} on a dish as deep as f/D
        ${brief(dish.fOverD, 3)}. Give a larger ${nameOf("magnification")}.`,
    );
  }
  const { heightAt, fociApart } = mirrorOf(dual);
  const vertex = focus + fociApart - dual.focalLength;
  const zAt = (rho: number): number => vertex + rho ** 2 / (4 * dual.focalLength);
  return {
    ahead: { hole: 0, rim, zAt: (rho) => focus + heightAt(rho) },
    behind: { hole: 0, rim: dish.diameter / 2, zAt },
  };
}

/** The reflectors, placed so that the point z = `focus` of the feed is at the focus. */
export function mirrorsOf(dish: Dish, focus: number): Mirrors {
  if (dish.kind === "dual") return dualMirrors(dish, focus);
  const zAt = (rho: number): number => focus + dish.focalLength - rho ** 2 / (4 * dish.focalLength);
  return { ahead: { hole: 0, rim: dish.diameter / 2, zAt }, behind: null };
}

const pointsOf = ({ hole, rim, zAt }: Surface): Point[] =>
  linspace(hole, rim, CURVE_POINTS).map((rho) => ({ rho, z: zAt(rho) }));

const surfacesOf = ({ ahead, behind }: Mirrors): Surface[] => (behind ? [ahead, behind] : [ahead]);

export const pathsOf = (mirrors: Mirrors): Path[] =>
  surfacesOf(mirrors).map((surface) => ({ points: pointsOf(surface), curved: true }));

const distanceFrom = (surface: Surface, z: number): number =>
  min(pointsOf(surface), (point) => Math.hypot(point.rho, point.z - z)) ?? 0;

/** The distance from the point z on the axis to the nearest reflector. */
export const nearestMetal = (mirrors: Mirrors, z: number): number =>
  Math.min(...surfacesOf(mirrors).map((surface) => distanceFrom(surface, z)));

/** How far a point is on the +z side of a surface, or of its rim's plane beyond the rim. */
const heightOver = ({ rim, zAt }: Surface, { rho, z }: Point): number =>
  z - zAt(Math.min(rho, rim));

/** The feed's outline in pieces so short that a reflector cannot cross one undetected. */
function shortSides(outline: Outline): [Point, Point][] {
  const along = ([from, to]: [Point, Point]): Point[] =>
    linspace(0, 1, SIDE_POINTS).map((share) => ({
      rho: from.rho + share * (to.rho - from.rho),
      z: from.z + share * (to.z - from.z),
    }));
  return outline.flatMap(({ points }) => pairs(points).flatMap((side) => pairs(along(side))));
}

/** Refuses a feed whose source (at z) or whose metal touches the reflector that it illuminates. */
export function checkClear(mirrors: Mirrors, z: number, metal: Outline, clearance: number): void {
  const points = [{ rho: 0, z }, ...shortSides(metal).flat()];
  if (points.every((point) => heightOver(mirrors.ahead, point) < -clearance)) return;
  const mirror = mirrors.behind ? "subreflector" : "dish";
  throw notCovered(
    ["focusAtMm", mirrors.behind ? "blockageDiameterMm" : "fOverD"],
    say`At this position (${nameOf("focusAtMm")}) the feed touches the ${mirror}. Check that the
      feed's dimensions and position are in mm, and the dish's dimensions in m.`,
  );
}

/** The radius of the hole that the feed needs in the main reflector, or 0 if it needs none. */
export function holeForMetal(dish: Surface, metal: Outline, clearance: number): number {
  const through = shortSides(metal).filter((side) =>
    side.some((point) => heightOver(dish, point) < clearance),
  );
  return max(through.flat(), ({ rho }) => rho + clearance) ?? 0;
}

/**
 * The radius of the hole that a sphere about the point z on the axis cuts in the main reflector.
 */
export function holeForSphere(dish: Surface, z: number, radius: number): number {
  const inside = pointsOf(dish).filter((point) => Math.hypot(point.rho, point.z - z) < radius);
  return max(inside, ({ rho }) => rho) ?? 0;
}

/**
 * The reflectors with a hole of at least the radius `least` in the main reflector. If the feed's
 * `front` is behind the main reflector, the hole is as wide as the subreflector, which shadows that
 * area anyway.
 */
export function withHole(mirrors: Mirrors, least: number, front: number): Mirrors {
  const { ahead, behind } = mirrors;
  if (!behind) return mirrors;
  const hole = front <= behind.zAt(0) ? Math.max(least, ahead.rim) : least;
  if (hole < WIDEST_HOLE * behind.rim) return { ahead, behind: { ...behind, hole } };
  throw notCovered(
    ["diameterM", "blockageDiameterMm"],
    say`The feed must pass through the dish to reach the subreflector's focus, but it is as wide as
      the dish. Check ${nameOf("diameterM")}, or use a smaller subreflector, which moves that focus
      forward.`,
  );
}
