// The distances that can be checked with a tape measure on the main reflector, in its plane of
// symmetry.
import type { Dish } from "./dish.ts";
import { heightOf } from "./outline.ts";

/**
 * A point in that plane. `out` is along the paraboloid's axis from the vertex, and `up` is across
 * it.
 */
export interface Point {
  out: number;
  up: number;
}

export interface DishMeasures {
  focalLength: number;
  focusToTop: number;
  focusToBottom: number;
  /** The greatest depth under a straight edge along the longer side, square to the rim. */
  depth: number;
  /** The f/D of the prime-focus dish that has the same rim angle, and so needs the same feed. */
  equivalentFOverD: number;
  /** The straight distance from the bottom of the rim to the point at which the feed is aimed. */
  bottomToAim: number;
  /** The angle of the beam above the normal to the plane of the rim. */
  rimTilt: number;
}

const distance = (a: Point, b: Point): number => Math.hypot(a.out - b.out, a.up - b.up);

export const onParaboloid = (focalLength: number, up: number): Point => ({
  out: (up * up) / (4 * focalLength),
  up,
});

export function landmarks(dish: Dish): Record<"focus" | "top" | "bottom" | "aim", Point> {
  // Fifteen digits remove the rounding error of f/D times D.
  const focalLength = Number((dish.fOverD * dish.diameter).toPrecision(15));
  const onDish = (up: number): Point => onParaboloid(focalLength, up);
  return {
    focus: { out: focalLength, up: 0 },
    top: onDish(dish.offset + heightOf(dish) / 2),
    bottom: onDish(dish.offset - heightOf(dish) / 2),
    aim: onDish(2 * focalLength * Math.tan(dish.tilt / 2)),
  };
}

export function dishMeasures(dish: Dish): DishMeasures {
  const { focus, top, bottom, aim } = landmarks(dish);
  const focalLength = focus.out;
  const rimTilt = Math.atan(dish.offset / (2 * focalLength));
  return {
    focalLength,
    // A point of a parabola is as far from the focus as from the directrix.
    focusToTop: focalLength + top.out,
    focusToBottom: focalLength + bottom.out,
    depth: (dish.diameter ** 2 * Math.cos(rimTilt)) / (16 * focalLength),
    equivalentFOverD: 1 / (4 * Math.tan(dish.rim / 2)),
    bottomToAim: distance(bottom, aim),
    rimTilt,
  };
}

/** Distances from the origin of a feed whose point z is at the prime focus. */
export function feedMeasures(
  dish: Dish,
  z: number,
): Record<"toAim" | "toTop" | "toBottom", number> {
  const { focus, top, bottom, aim } = landmarks(dish);
  const origin = { out: focus.out + z * Math.cos(dish.tilt), up: -z * Math.sin(dish.tilt) };
  return {
    toAim: distance(focus, aim) + z,
    toTop: distance(origin, top),
    toBottom: distance(origin, bottom),
  };
}
