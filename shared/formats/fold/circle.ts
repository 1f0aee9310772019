import { type Cluster, clusterRound, SAME } from "./angles.ts";

/** How to get the field at one angle: from the samples there, or between two to four others. */
export type Stencil = readonly Cluster[];

/** +1 is the half of a cut at its own φ, −1 the half at φ + 180°. */
export type Side = 1 | -1;

/** A cut's θ as points round its great circle, so that interpolation runs through the poles. */
export class Circle {
  /** Rising from −180°, with two more from the far end before and after. */
  private readonly points: Cluster[];

  constructor(theta: Float64Array) {
    const once = clusterRound(theta, -180);
    this.points = Array.from({ length: once.length + 4 }, (_, i) => {
      const turns = Math.floor((i - 2) / once.length);
      const { angle, members } = once[i - 2 - turns * once.length];
      return { angle: angle + 360 * turns, members };
    });
  }

  /** The sides that were swept. A reading or two that overshoot a pole are not a side. */
  sides(): Side[] {
    const inner = this.points
      .slice(2, -2)
      .filter(({ angle }) => Math.abs(Math.abs(angle) - 90) < 90 - SAME);
    const count = (side: Side): number => inner.filter(({ angle }) => side * angle > 0).length;
    return ([1, -1] as const).filter((side) => count(side) > Math.min(2, count(-side as Side) / 4));
  }

  /** Each sample's angle from the axis on one side, and the step to its nearer neighbour. */
  samples(side: Side): { angle: number; step: number }[] {
    return this.points.slice(1, -1).flatMap(({ angle }, i) => {
      const step = Math.min(this.gap(i), this.gap(i + 1));
      return side * angle > SAME && side * angle <= 180 ? [{ angle: side * angle, step }] : [];
    });
  }

  /** One for each of the rising `angles`; null where the cut has no data. */
  stencils(side: Side, angles: readonly number[]): (Stencil | null)[] {
    const { points } = this;
    let i = side > 0 ? 1 : points.length - 3;
    return angles.map((angle) => {
      const target = side * angle;
      while (i < points.length - 3 && points[i + 1].angle <= target) i++;
      while (i > 1 && points[i].angle > target) i--;
      const nearest = target - points[i].angle < points[i + 1].angle - target ? i : i + 1;
      if (Math.abs(points[nearest].angle - target) < SAME) return [points[nearest]];
      if (this.isHole(i)) return this.pastEnd(nearest, nearest === i ? -1 : 1, target);
      return points.slice(this.isHole(i - 1) ? i : i - 1, this.isHole(i + 1) ? i + 2 : i + 3);
    });
  }

  /** From point i to the next, round the circle. */
  private gap(i: number): number {
    const count = this.points.length - 4;
    const at = (i + count) % count;
    return this.points[at + 1].angle - this.points[at].angle;
  }

  private isHole(i: number): boolean {
    return this.gap(i) > Math.min(90, Math.max(15, 3 * this.gap(i - 1), 3 * this.gap(i + 1)));
  }

  /** Just past a sweep's end. The field is taken as even about a pole within one step. */
  private pastEnd(end: number, inward: Side, target: number): Stencil | null {
    const last = this.points[end];
    const before = this.points[end + inward];
    const step = Math.abs(before.angle - last.angle);
    const reach = Math.abs(target - last.angle);
    if (step > 90) return null;
    if (target % 180 !== 0)
      return reach <= step / 4 ? [last, before].sort((a, b) => a.angle - b.angle) : null;
    if (reach > step + SAME) return null;
    const mirrored = [last, before].map(({ angle, members }) => ({
      angle: 2 * target - angle,
      members,
    }));
    return [last, before, ...mirrored].sort((a, b) => a.angle - b.angle);
  }
}
