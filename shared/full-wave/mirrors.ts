// The mirrors as thin metal, in the feed's own frame: the feed looks along +z.
import { max, min, pairs } from "d3-array";
import { notCovered } from "../errors.ts";
import { linspace } from "../numeric/search.ts";
import {
  type Dish,
  dualOf,
  isBuildable,
  mirrorOf,
  withAssumedSubreflector,
} from "../reflector/index.ts";
import type { Outline, Path, Point } from "../solver/revolution/index.ts";
import { brief } from "../units.ts";

/** From the radius `hole` to the radius `rim`. */
export interface Surface {
  hole: number;
  rim: number;
  zAt(rho: number): number;
}

export interface Mirrors {
  /** What the feed looks at: the dish, or a dual reflector's subreflector. */
  ahead: Surface;
  /** A dual reflector's dish. */
  behind: Surface | null;
}

const CURVE_POINTS = 2000;

function dualMirrors(dish: Dish, focus: number): Mirrors {
  const rim = dish.shadow.disc;
  const dual = dualOf(withAssumedSubreflector(dish));
  if (!dual || rim === 0) {
    throw notCovered(
      ["blockageDiameterMm", "magnification"],
      "A full-wave solution has the subreflector as metal, and so needs its diameter. Give that " +
        "as blockageDiameterMm.",
    );
  }
  if (!isBuildable(dual)) {
    throw notCovered(
      ["magnification", "fOverD"],
      `No subreflector has the magnification ${dish.magnification} on a dish as deep as f/D ` +
        `${brief(dish.fOverD, 3)}. Give a larger one.`,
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

/** With the feed's point z = `focus` at the focus. */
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

/** From the point z of the axis to the nearest metal. */
export const nearestMetal = (mirrors: Mirrors, z: number): number =>
  Math.min(...surfacesOf(mirrors).map((surface) => distanceFrom(surface, z)));

/** How far a point is on the +z side of a surface, or of its rim's plane beyond the rim. */
const heightOver = ({ rim, zAt }: Surface, { rho, z }: Point): number =>
  z - zAt(Math.min(rho, rim));

/** A feed's sides, cut so short that a mirror cannot pass between two points unseen. */
function shortSides(outline: Outline): [Point, Point][] {
  const along = ([from, to]: [Point, Point]): Point[] =>
    linspace(0, 1, 65).map((share) => ({
      rho: from.rho + share * (to.rho - from.rho),
      z: from.z + share * (to.z - from.z),
    }));
  return outline.flatMap(({ points }) => pairs(points).flatMap((side) => pairs(along(side))));
}

/** Refuses a feed that reaches the mirror it looks at, with its source at z or with its metal. */
export function checkClear(mirrors: Mirrors, z: number, metal: Outline, clearance: number): void {
  const points = [{ rho: 0, z }, ...shortSides(metal).flat()];
  if (points.every((point) => heightOver(mirrors.ahead, point) < -clearance)) return;
  const mirror = mirrors.behind ? "subreflector" : "dish";
  throw notCovered(
    ["focusAtMm", mirrors.behind ? "blockageDiameterMm" : "fOverD"],
    `With this point at the focus (focusAtMm), the feed runs into the ${mirror}. Check that the ` +
      "feed's sizes and position are in mm, and the dish's in m.",
  );
}

/** The radius of the hole that lets a feed's metal through a dual reflector's dish, or 0. */
export function holeForMetal(dish: Surface, metal: Outline, clearance: number): number {
  const through = shortSides(metal).filter((side) =>
    side.some((point) => heightOver(dish, point) < clearance),
  );
  return max(through.flat(), ({ rho }) => rho + clearance) ?? 0;
}

/** The same for a sphere about the point z of the axis. */
export function holeForSphere(dish: Surface, z: number, radius: number): number {
  const inside = pointsOf(dish).filter((point) => Math.hypot(point.rho, point.z - z) < radius);
  return max(inside, ({ rho }) => rho) ?? 0;
}

/**
 * With a hole of at least this radius in a dual reflector's dish. A feed whose `front` is behind
 * the dish looks through one as wide as the subreflector, whose shadow that is.
 */
export function withHole(mirrors: Mirrors, least: number, front: number): Mirrors {
  const { ahead, behind } = mirrors;
  if (!behind) return mirrors;
  const hole = front <= behind.zAt(0) ? Math.max(least, ahead.rim) : least;
  if (hole < 0.99 * behind.rim) return { ahead, behind: { ...behind, hole } };
  throw notCovered(
    ["diameterM", "blockageDiameterMm"],
    "The feed must pass through the dish to reach the subreflector's focus, and is as wide as " +
      "the dish. Check diameterM, or move that focus forward with a smaller subreflector.",
  );
}
