// The coordinates in which an antenna without rotational symmetry is solved. z is parallel to the
// paraboloid's axis and x is along the dish's height. The origin is in the focal plane, in line
// with the aperture's centre. A single reflector's beam is along −z, and a dual one's along +z.

import type { Field } from "../../pattern/field.ts";
import type { Antenna } from "../../reflector/index.ts";
import type { Vector } from "../../solver/surface/index.ts";

/** From the feed's own coordinates to those of the solution. */
export interface Frame {
  point(own: Vector): Vector;
  direction(own: Vector): Vector;
  /** The reverse of `direction`. */
  ownDirection(direction: Vector): Vector;
}

const tilted = ([x, y, z]: Vector, cos: number, sin: number): Vector => [
  x * cos + z * sin,
  y,
  z * cos - x * sin,
];

export function frameOf({ dish, z }: Antenna, { knows, origin, onAxis }: Field): Frame {
  // Without phase, a pattern is taken to be in focus.
  const atFocus = knows.phase ? z : origin;
  const cos = Math.cos(dish.tilt);
  const sin = Math.sin(dish.tilt);
  return {
    point(own) {
      const [x, y, along] = tilted(
        [own[0] - onAxis.x, own[1] - onAxis.y, own[2] - atFocus],
        cos,
        sin,
      );
      return [x - dish.offset, y, along];
    },
    direction: (own) => tilted(own, cos, sin),
    ownDirection: (direction) => tilted(direction, cos, -sin),
  };
}
