// Problems for the solver's tests and benchmark. Lengths are in wavelengths unless a frequency says
// otherwise.
import { roundMetalOf } from "../../../shared/feed/kinds/index.ts";
import { directivityAt } from "../../../shared/solver/revolution/index.ts";
import { decibels, radians, TAU, wavenumber } from "../../../shared/units.ts";

export const problemOf = (feed, k = TAU) => ({
  outline: roundMetalOf(feed).outline,
  source: roundMetalOf(feed).sourceAt(k),
  wavenumber: k,
});

export const can = (diameter, length, wall = 0, choke = undefined) => ({
  kind: "horn",
  diameters: [diameter, diameter],
  lengths: [length],
  wall,
  choke,
});

/** The can of test/reference/can.nec. */
export const NEC_CAN = problemOf(can(0.16, 0.275), wavenumber(1.42e9));

export const LARGE_HORN = problemOf({
  kind: "horn",
  diameters: [0.76, 0.76, 10],
  lengths: [1.3, 25],
  wall: 0.03,
});

const curve = (pointAt) => ({
  curved: true,
  points: Array.from({ length: 2001 }, (_, i) => pointAt(i / 2000)),
});

export const sphere = (radius) =>
  curve((t) => ({ rho: radius * Math.sin(Math.PI * t), z: radius * Math.cos(Math.PI * t) }));

export const inPlaneWave = (...outline) => ({
  outline,
  source: { kind: "plane" },
  wavenumber: TAU,
});

/** A can at the focus of a dish of f/D 0.4, whose beam is at θ = 180°. */
export function dishWithCan(diameter) {
  const focal = 0.4 * diameter;
  const dish = curve((t) => {
    const rho = (t * diameter) / 2;
    return { rho, z: focal - rho ** 2 / (4 * focal) };
  });
  const feed = problemOf(can(0.76, 1.3));
  return { ...feed, outline: [...feed.outline, dish] };
}

export const dbi = (solution, thetaDeg = 0, plane = "e") =>
  decibels(directivityAt(solution, radians(thetaDeg))[plane]);
