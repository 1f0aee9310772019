// What a tape measure finds on the main reflector, in the plane of its symmetry.
import type { Dish } from "./dish.ts";

/** From the vertex: `out` along the paraboloid's axis, and `up` from that axis. */
export interface Point {
  out: number;
  up: number;
}

export interface DishMeasures {
  focalLength: number;
  focusToTop: number;
  focusToBottom: number;
  /** The greatest, square to the rim's plane. */
  depth: number;
  /** Of the centred, single dish that has the same rim angle, and so wants the same feed. */
  equivalentFOverD: number;
  /** In a straight line, to the point of the surface that the feed looks at. */
  bottomToAim: number;
  /** How far the beam is above the normal of the rim's plane. */
  rimTilt: number;
}

const distance = (a: Point, b: Point): number => Math.hypot(a.out - b.out, a.up - b.up);

export const onParaboloid = (focalLength: number, up: number): Point => ({
  out: (up * up) / (4 * focalLength),
  up,
});

export function landmarks(dish: Dish): Record<"focus" | "top" | "bottom" | "aim", Point> {
  // Free of the rounding in f/D times D.
  const focalLength = Number((dish.fOverD * dish.diameter).toPrecision(15));
  const onDish = (up: number): Point => onParaboloid(focalLength, up);
  return {
    focus: { out: focalLength, up: 0 },
    top: onDish(dish.offset + dish.diameter / 2),
    bottom: onDish(dish.offset - dish.diameter / 2),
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

/** From the origin of a feed whose point z is at the prime focus. */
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
