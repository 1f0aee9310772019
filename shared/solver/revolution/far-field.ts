// The far field of the currents.
import { bessel, lastOrder } from "../../numeric/bessel.ts";
import type { Complex } from "../../numeric/complex.ts";
import { phasor, squaredSize, times } from "../../numeric/complex.ts";
import { cosineSeries, cosineSum, seriesAngles } from "../../numeric/cosine-series.ts";
import { addSmooth, type Nodes } from "../../numeric/quadrature.ts";
import { AROUND, AXIAL, type Basis, RADIAL, RINGS } from "./basis.ts";
import { sphereAround } from "./geometry.ts";
import type { FarField, Point } from "./problem.ts";

/** A ring's share of ∫ ρ·J dt, along ρ, z and φ. */
export interface Ring extends Point {
  radial: Complex;
  axial: Complex;
  around: Complex;
}

export function ringsOf({ elements }: Basis, amplitudes: Float64Array): Ring[] {
  return elements.flatMap(({ rings, terms }) =>
    rings.map(({ rho, z }, ring) => {
      const sumOf = (part: number): Complex => {
        const sum = { re: 0, im: 0 };
        for (const { unknown, values } of terms) {
          sum.re += RINGS.weight[ring] * values[part + ring] * amplitudes[2 * unknown];
          sum.im += RINGS.weight[ring] * values[part + ring] * amplitudes[2 * unknown + 1];
        }
        return sum;
      };
      return { rho, z, radial: sumOf(RADIAL), axial: sumOf(AXIAL), around: sumOf(AROUND) };
    }),
  );
}

/** The radiation integral, with its phase taken from the point `centre` of the axis. */
function radiate(rings: Ring[], centre: number, theta: number): FarField {
  const sin = Math.sin(theta);
  const cos = Math.cos(theta);
  const j = new Float64Array(3);
  const e = { re: 0, im: 0 };
  const h = { re: 0, im: 0 };
  for (const { rho, z, radial, axial, around } of rings) {
    bessel(rho * sin, j);
    const difference = j[0] - j[2];
    const total = j[0] + j[2];
    const eRe = cos * (radial.re * difference - around.re * total) + 2 * sin * j[1] * axial.im;
    const eIm = cos * (radial.im * difference - around.im * total) - 2 * sin * j[1] * axial.re;
    const hRe = radial.re * total - around.re * difference;
    const hIm = radial.im * total - around.im * difference;
    const phase = phasor((z - centre) * cos);
    e.re += eRe * phase.re - eIm * phase.im;
    e.im += eRe * phase.im + eIm * phase.re;
    h.re += hRe * phase.re - hIm * phase.im;
    h.im += hRe * phase.im + hIm * phase.re;
  }
  const factor = { re: 0, im: -1 / 4 };
  return { e: times(e, factor), h: times(h, factor) };
}

/** The far field of the rings: a short cosine series in θ, fitted to one direction per term. */
export function scatteredField(rings: Ring[]): (theta: number) => FarField {
  const { centre, radius } = sphereAround(rings);
  const samples = seriesAngles(lastOrder(radius)).map((theta) => radiate(rings, centre, theta));
  const eSeries = cosineSeries(samples.map(({ e }) => e));
  const hSeries = cosineSeries(samples.map(({ h }) => h));
  return (theta) => {
    const cos = Math.cos(theta);
    const shift = phasor(centre * cos);
    return { e: times(shift, cosineSum(eSeries, cos)), h: times(shift, cosineSum(hSeries, cos)) };
  };
}

/** π·∫(|e|² + |h|²) sin θ dθ, for a field of at most this degree. */
export function powerOf(field: (theta: number) => FarField, degree: number): number {
  const nodes: Nodes = { at: [], weight: [] };
  addSmooth(nodes, 0, Math.PI, Math.PI * (2 * degree + 1));
  return nodes.at.reduce((sum, theta, i) => {
    const { e, h } = field(theta);
    return sum + Math.PI * nodes.weight[i] * Math.sin(theta) * (squaredSize(e) + squaredSize(h));
  }, 0);
}
