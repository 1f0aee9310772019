import { type Cluster, clusterRound, SAME_ANGLE } from "./angles.ts";

/**
 * The samples from which the field at one angle is found: those at that angle, or two to four
 * neighbours to interpolate between.
 */
export type Stencil = readonly Cluster[];

/** One half of a cut: +1 for the half at the cut's own φ, and −1 for the half at φ + 180°. */
export type Side = 1 | -1;

/**
 * A gap in a sweep is missing data if it is over 90°, or over both 15° and three times the steps
 * beside it. A narrower gap is interpolated.
 */
const ALWAYS_A_HOLE_DEG = 90;
const NEVER_A_HOLE_DEG = 15;
const HOLE_IN_STEPS = 3;

/**
 * A sweep is extrapolated by at most this share of its last step, which covers a positioner that
 * stopped just short.
 */
const MOST_EXTRAPOLATION = 1 / 4;

/**
 * A sweep may overshoot a pole by this many samples without counting as a sweep of the far side.
 */
const MOST_OVERSHOOT = 2;

/**
 * A cut's values of θ as points on a great circle, so that interpolation continues through the
 * poles.
 */
export class GreatCircle {
  /** The points in rising order from −180°, with two repeated from the other end at each end. */
  private readonly points: Cluster[];

  constructor(theta: Float64Array) {
    const once = clusterRound(theta, -180);
    this.points = Array.from({ length: once.length + 4 }, (_, i) => {
      const turns = Math.floor((i - 2) / once.length);
      const { angle, members } = once[i - 2 - turns * once.length];
      return { angle: angle + 360 * turns, members };
    });
  }

  /**
   * The halves of the cut that were swept. A sample or two beyond a pole do not count as a half.
   */
  sides(): Side[] {
    const inner = this.points
      .slice(2, -2)
      .filter(({ angle }) => Math.abs(Math.abs(angle) - 90) < 90 - SAME_ANGLE);
    const count = (side: Side): number => inner.filter(({ angle }) => side * angle > 0).length;
    return ([1, -1] as const).filter(
      (side) => count(side) > Math.min(MOST_OVERSHOOT, count(-side as Side) / 4),
    );
  }

  /** For each sample in one half: its angle from the axis, and the step to its nearer neighbour. */
  samples(side: Side): { angle: number; step: number }[] {
    return this.points.slice(1, -1).flatMap(({ angle }, i) => {
      const step = Math.min(this.gap(i), this.gap(i + 1));
      return side * angle > SAME_ANGLE && side * angle <= 180
        ? [{ angle: side * angle, step }]
        : [];
    });
  }

  /** The stencil for each of `angles`, which must rise. Null where the cut has no data. */
  stencils(side: Side, angles: readonly number[]): (Stencil | null)[] {
    const { points } = this;
    let i = side > 0 ? 1 : points.length - 3;
    return angles.map((angle) => {
      const target = side * angle;
      while (i < points.length - 3 && points[i + 1].angle <= target) i++;
      while (i > 1 && points[i].angle > target) i--;
      const nearest = target - points[i].angle < points[i + 1].angle - target ? i : i + 1;
      if (Math.abs(points[nearest].angle - target) < SAME_ANGLE) return [points[nearest]];
      if (this.isHole(i)) return this.pastEnd(nearest, nearest === i ? -1 : 1, target);
      return points.slice(this.isHole(i - 1) ? i : i - 1, this.isHole(i + 1) ? i + 2 : i + 3);
    });
  }

  /** The angle from point i to the next point. */
  private gap(i: number): number {
    const count = this.points.length - 4;
    const at = (i + count) % count;
    return this.points[at + 1].angle - this.points[at].angle;
  }

  private isHole(i: number): boolean {
    const unusual = HOLE_IN_STEPS * Math.max(this.gap(i - 1), this.gap(i + 1));
    return this.gap(i) > Math.min(ALWAYS_A_HOLE_DEG, Math.max(NEVER_A_HOLE_DEG, unusual));
  }

  /**
   * The stencil for an angle just beyond the end of a sweep. A pole within one step is reached by
   * taking the field as symmetric about it.
   */
  private pastEnd(end: number, inward: Side, target: number): Stencil | null {
    const last = this.points[end];
    const before = this.points[end + inward];
    const step = Math.abs(before.angle - last.angle);
    const reach = Math.abs(target - last.angle);
    if (step > ALWAYS_A_HOLE_DEG) return null;
    if (target % 180 !== 0)
      return reach <= MOST_EXTRAPOLATION * step
        ? [last, before].sort((a, b) => a.angle - b.angle)
        : null;
    if (reach > step + SAME_ANGLE) return null;
    const mirrored = [last, before].map(({ angle, members }) => ({
      angle: 2 * target - angle,
      members,
    }));
    return [last, before, ...mirrored].sort((a, b) => a.angle - b.angle);
  }
}
