// The place on a curve that is nearest to the origin, where the kernel along it is nearly singular.
import { slopeAt, valueAt } from "../polynomials.ts";
import { CURVE_SIZE, X, Y, Z } from "../shape.ts";

/** The search stops when a step is under this fraction of the singularity's width. */
const SETTLED = 0.5;
const MOST_STEPS = 8;

/** The change of a curve's variable that covers this distance, given |r′| and |r″|. */
export const widthOf = (distance: number, speed: number, bend: number): number =>
  (2 * distance) / (speed + Math.sqrt(speed * speed + 2 * bend * distance));

/** Clamps a value to the range 0 to 1. Math.min and Math.max would take three times as long. */
export function within(t: number): number {
  if (t < 0) return 0;
  if (t > 1) return 1;
  return t;
}

export class Line {
  /** The curve, with the point of observation as its origin. */
  readonly curve = new Float64Array(CURVE_SIZE);
  /** What `approach` found: the variable at the nearest place, the distance, and |r′| there. */
  place = 0.5;
  distance = 0.5;
  speed = 0.5;

  /** The Gauss–Newton method. `bend`, about |r″|, keeps steps short where |r′| nears zero. */
  approach(start: number, bend: number): void {
    const { curve } = this;
    let place = start;
    for (let pass = 0; pass < MOST_STEPS; pass++) {
      const x = valueAt(curve, X, place);
      const y = valueAt(curve, Y, place);
      const z = valueAt(curve, Z, place);
      const dx = slopeAt(curve, X, place);
      const dy = slopeAt(curve, Y, place);
      const dz = slopeAt(curve, Z, place);
      const squared = x * x + y * y + z * z;
      const speedSquared = dx * dx + dy * dy + dz * dz;
      const along = x * dx + y * dy + z * dz;
      const wanted = place - along / (speedSquared + 0.5 * bend * Math.sqrt(squared) + 1e-300);
      const step = within(wanted) - place;
      const moved = step * step * speedSquared;
      const left = Math.max(0, squared + 2 * step * along + moved);
      place += step;
      if (moved > SETTLED * SETTLED * left && pass + 1 < MOST_STEPS) continue;
      this.place = place;
      this.distance = Math.sqrt(left);
      this.speed = Math.sqrt(speedSquared);
      return;
    }
  }
}
