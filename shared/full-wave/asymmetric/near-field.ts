// What a point source's near field has beyond its far field. A far field that is simply divided by
// the distance does not obey Maxwell's equations, and would leak past a small dish: 15 K of false
// ground noise at 3 wavelengths. Spherical waves give the missing terms for the orders m = ±1.
import { type Complex, phasor, plus, scaled, times } from "../../numeric/complex.ts";
import type { Polarization } from "../../pattern/field.ts";
import { type Axis, coPolarAxis, crossPolarAxis } from "../../pattern/polarization.ts";
import type { FieldSource, RingField } from "../../solver/revolution/index.ts";
import type { Vector } from "../../solver/surface/index.ts";
import type { FeedWaves } from "../feed-waves.ts";
import { sourceOfWaves } from "../spherical-waves.ts";

/** The near field of waves about the origin, minus their far field times e^{−jkr}/(kr). */
function excessOf({ near, far }: FieldSource, k: number, rho: number, z: number): RingField {
  const range = Math.hypot(rho, z);
  const wave = scaled(phasor(-k * range), 1 / (k * range));
  const { e, h } = far(Math.atan2(rho, z));
  const whole = near({ rho, z });
  return {
    rho: plus(whole.rho, scaled(times(e, wave), -z / range)),
    phi: plus(whole.phi, times(h, wave)),
    z: plus(whole.z, scaled(times(e, wave), rho / range)),
  };
}

/** The x, y and z at φ of a ring's field, for a source of this polarisation in place of x. */
function polarised(ring: RingField, { x, yRe, yIm }: Axis, phi: number): Complex[] {
  const [cos, sin] = [Math.cos(phi), Math.sin(phi)];
  const outward = { re: x * cos + yRe * sin, im: -yIm * sin };
  const backward = { re: x * sin - yRe * cos, im: yIm * cos };
  const radial = times(ring.rho, outward);
  const around = times(ring.phi, backward);
  return [
    plus(scaled(radial, cos), scaled(around, -sin)),
    plus(scaled(radial, sin), scaled(around, cos)),
    times(ring.z, outward),
  ];
}

/** The real and the imaginary part of that excess, at a point from the waves' centre. */
export function nearFieldExcess(
  { parts }: FeedWaves,
  polarization: Polarization,
  k: number,
): (point: Vector) => [re: Vector, im: Vector] {
  const sources = parts.map(({ waves }) => sourceOfWaves({ centre: 0, waves }, k));
  const axes = [coPolarAxis(polarization), crossPolarAxis(polarization)];
  return ([x, y, z]) => {
    const [ex, ey, ez] = sources
      .map((source, n) =>
        polarised(excessOf(source, k, Math.hypot(x, y), z), axes[n], Math.atan2(y, x)),
      )
      .reduce((total, part) => total.map((value, axis) => plus(value, part[axis])));
    return [
      [ex.re, ey.re, ez.re],
      [ex.im, ey.im, ez.im],
    ];
  };
}
