// The fields of the sources, and the right-hand side that they give.

import { phasor, plus, scaled, times, ZERO } from "../../numeric/complex.ts";
import { gaussRule } from "../../numeric/quadrature.ts";
import { AROUND, AXIAL, type Basis, lagrangeAt, RADIAL } from "./basis.ts";
import { between } from "./geometry.ts";
import type { Dipole, FarField, FieldSource, Point, RingField, Source } from "./problem.ts";

/** Jackson, Classical Electrodynamics, 9.18, at the distance r = kR and the angle θ from +z. */
function electricDipole(r: number, sin: number, cos: number): RingField {
  const wave = scaled(phasor(-r), 1 / r);
  const alongX = times(wave, { re: 1 - 1 / (r * r), im: -1 / r });
  const outward = times(wave, { re: 3 / (r * r) - 1, im: 3 / r });
  return {
    rho: plus(alongX, scaled(outward, sin * sin)),
    phi: scaled(alongX, -1),
    z: scaled(outward, sin * cos),
  };
}

/** Jackson, 9.36: the field is along ŷ × r̂. */
function magneticDipole(r: number, sin: number, cos: number): RingField {
  const wave = times(phasor(-r), { re: 1 / r, im: -1 / (r * r) });
  return { rho: scaled(wave, cos), phi: scaled(wave, -cos), z: scaled(wave, -sin) };
}

function dipoleField({ kind, z }: Dipole, wavenumber: number): FieldSource {
  const fieldAt = kind === "electric" ? electricDipole : magneticDipole;
  return {
    kind: "field",
    z,
    degree: 1,
    near(point: Point): RingField {
      const range = Math.hypot(point.rho, point.z - z);
      return fieldAt(wavenumber * range, point.rho / range, (point.z - z) / range);
    },
    far(theta: number): FarField {
      const whole = phasor(wavenumber * z * Math.cos(theta));
      const slanted = scaled(whole, Math.cos(theta));
      return kind === "electric" ? { e: slanted, h: whole } : { e: whole, h: slanted };
    },
  };
}

/** The fields of any source in free space. */
export function fieldOf(source: Source, wavenumber: number): FieldSource {
  if (source.kind === "field") return source;
  if (source.kind !== "plane") return dipoleField(source, wavenumber);
  return {
    kind: "field",
    z: 0,
    degree: 0,
    near({ z }: Point): RingField {
      const wave = phasor(-wavenumber * z);
      return { rho: wave, phi: scaled(wave, -1), z: ZERO };
    },
    far: (): FarField => ({ e: ZERO, h: ZERO }),
  };
}

/** More nodes than a segment's three rings, because the field of a nearby source changes fast. */
const RULE = gaussRule(5);

/** ∬ J·E dS / π for each unknown's current J, as real and imaginary parts. */
export function drive(basis: Basis, source: FieldSource, wavenumber: number): Float64Array {
  const voltages = new Float64Array(2 * basis.unknowns);
  for (const { from, to, terms } of basis.elements) {
    for (const [n, u] of RULE.at.entries()) {
      const { rho, z } = between(from, to, u);
      const field = source.near({ rho: rho / wavenumber, z: z / wavenumber });
      for (let ring = 0; ring < 3; ring++) {
        const weight = RULE.weight[n] * lagrangeAt(ring, u);
        for (const { unknown, values } of terms) {
          const radial = weight * values[RADIAL + ring];
          const around = weight * values[AROUND + ring];
          const axial = weight * values[AXIAL + ring];
          voltages[2 * unknown] +=
            radial * field.rho.re + around * field.phi.re + axial * field.z.re;
          voltages[2 * unknown + 1] +=
            radial * field.rho.im + around * field.phi.im + axial * field.z.im;
        }
      }
    }
  }
  return voltages;
}
