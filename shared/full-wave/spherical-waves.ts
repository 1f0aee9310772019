// A far field as a sum of spherical waves, which then give the field at any distance.

import {
  type Complex,
  phasor,
  plus,
  scaled,
  squaredSize,
  times,
  ZERO,
} from "../numeric/complex.ts";
import type { Nodes } from "../numeric/quadrature.ts";
import type { FarField, FieldSource, Point, RingField } from "../solver/revolution/index.ts";
import { AngularFunctions, outgoingWaves } from "./wave-functions.ts";

/**
 * The amplitudes of one degree's two modes. In the far field they add electric·τ + magnetic·π to
 * the E-plane pattern e, and electric·π + magnetic·τ to the H-plane pattern h.
 */
export interface Wave {
  electric: Complex;
  magnetic: Complex;
}

/** An expansion about the point z = `centre` on the axis. The degrees rise from 1. */
export interface Waves {
  centre: number;
  waves: Wave[];
}

/** A far field at the nodes of a quadrature rule in θ, with its phase referred to z = `origin`. */
export interface Sampled {
  nodes: Nodes;
  fields: FarField[];
  origin: number;
  k: number;
}

/** The power of one degree, in the units of the solver's `radiatedPower`. */
export const wavePower = ({ electric, magnetic }: Wave): number =>
  Math.PI * (squaredSize(electric) + squaredSize(magnetic));

export function sampledPower({ nodes, fields }: Sampled): number {
  let power = 0;
  for (const [i, { e, h }] of fields.entries())
    power += nodes.weight[i] * Math.sin(nodes.at[i]) * (squaredSize(e) + squaredSize(h));
  return Math.PI * power;
}

/** The waves are orthogonal over the sphere, so each amplitude is one integral. */
export function expand(far: Sampled, centre: number, degree: number): Waves {
  const angular = new AngularFunctions(degree);
  const { pi, tau } = angular;
  const sums = new Float64Array(4 * (degree + 1));
  for (const [i, theta] of far.nodes.at.entries()) {
    const cos = Math.cos(theta);
    const shift = phasor(far.k * (far.origin - centre) * cos);
    const weight = scaled(shift, far.nodes.weight[i] * Math.sin(theta));
    const e = times(far.fields[i].e, weight);
    const h = times(far.fields[i].h, weight);
    angular.aim(cos);
    for (let n = 1; n <= degree; n++) {
      sums[4 * n] += e.re * tau[n] + h.re * pi[n];
      sums[4 * n + 1] += e.im * tau[n] + h.im * pi[n];
      sums[4 * n + 2] += e.re * pi[n] + h.re * tau[n];
      sums[4 * n + 3] += e.im * pi[n] + h.im * tau[n];
    }
  }
  const waves = Array.from({ length: degree }, (_, i) => ({
    electric: { re: sums[4 * i + 4], im: sums[4 * i + 5] },
    magnetic: { re: sums[4 * i + 6], im: sums[4 * i + 7] },
  }));
  return { centre, waves };
}

/** The transverse field of all the modes, in the direction to which `angular` has been set. */
function transverse(waves: readonly Wave[], { pi, tau }: AngularFunctions): FarField {
  const e = { re: 0, im: 0 };
  const h = { re: 0, im: 0 };
  for (let n = 1; n <= waves.length; n++) {
    const { electric, magnetic } = waves[n - 1];
    e.re += electric.re * tau[n] + magnetic.re * pi[n];
    e.im += electric.im * tau[n] + magnetic.im * pi[n];
    h.re += electric.re * pi[n] + magnetic.re * tau[n];
    h.im += electric.im * pi[n] + magnetic.im * tau[n];
  }
  return { e, h };
}

/** The waves as a source for the solver. Their near field holds outside kr = their degree. */
export function sourceOfWaves({ centre, waves }: Waves, k: number): FieldSource {
  const degree = waves.length;
  const angular = new AngularFunctions(degree);

  function far(theta: number): FarField {
    angular.aim(Math.cos(theta));
    const { e, h } = transverse(waves, angular);
    const shift = phasor(k * centre * Math.cos(theta));
    return { e: times(e, shift), h: times(h, shift) };
  }

  /** The near field, by Bohren and Huffman's equation (4.50). */
  function near({ rho, z }: Point): RingField {
    const range = Math.hypot(rho, z - centre);
    const sin = rho / range;
    const cos = (z - centre) / range;
    const x = k * range;
    const outgoing = outgoingWaves(x, degree);
    angular.aim(cos);
    let outward = ZERO;
    const here = waves.map(({ electric, magnetic }, i): Wave => {
      const n = i + 1;
      const radial = times(outgoing[n], { re: 0, im: n / x });
      const slope = plus(outgoing[n - 1], scaled(radial, -1));
      outward = plus(outward, scaled(times(electric, radial), (n + 1) * sin * angular.pi[n]));
      return { electric: times(electric, slope), magnetic: times(magnetic, outgoing[n]) };
    });
    const { e, h } = transverse(here, angular);
    return {
      rho: plus(scaled(outward, sin / x), scaled(e, cos / x)),
      phi: scaled(h, -1 / x),
      z: plus(scaled(outward, cos / x), scaled(e, -sin / x)),
    };
  }

  return { kind: "field", z: centre, degree, near, far };
}
