// The dish and the feed as they were used, in the public units.
import type { Polarization } from "../pattern/field.ts";
import { polarizationName } from "../pattern/polarization.ts";
import { type Antenna, type Dish, distanceToFocus, mainFocalLength } from "../reflector/index.ts";
import { degrees, millimetres } from "../units.ts";
import type { LossesAnswer } from "./schema.ts";

function describeDish(dish: Dish): LossesAnswer["dish"] {
  const { diameter, offset } = dish;
  return {
    diameterM: diameter,
    fOverD: dish.fOverD,
    focalLengthM: mainFocalLength(dish),
    halfAngleDeg: degrees(dish.rim),
    feedTiltDeg: degrees(dish.tilt),
    offsetM: offset,
    magnification: dish.magnification,
    focusToTopRimM: distanceToFocus(dish, offset + diameter / 2),
    focusToBottomRimM: distanceToFocus(dish, offset - diameter / 2),
  };
}

/** Each reflection reverses a circular hand. */
function onSky(polarization: Polarization, { magnification }: Dish): Polarization {
  if (polarization.hand === 0 || magnification > 1) return polarization;
  return { ...polarization, hand: polarization.hand > 0 ? -1 : 1 };
}

export function describe({ dish, fields, z }: Antenna): Pick<LossesAnswer, "dish" | "feed"> {
  const { polarization } = fields[0];
  return {
    dish: describeDish(dish),
    feed: {
      polarization: polarizationName(polarization),
      beamPolarization: polarizationName(onSky(polarization, dish)),
      focusAtMm: fields.some(({ knows }) => knows.phase) ? millimetres(z) : null,
    },
  };
}
