// The kernel's singular part, integrated over two segments that touch or nearly do.
import { gaussRule, type Nodes } from "../../numeric/quadrature.ts";
import { LAGRANGE, lagrangeAt } from "./basis.ts";
import { between, clampShare, distanceTo, footOf, type Segment } from "./geometry.ts";
import { addSingularPart, COS, COS_SQUARED, KERNEL_SIZE } from "./kernel.ts";
import type { Point } from "./problem.ts";

const PLAIN = gaussRule(4);

/** A break in the outer integral closer than this to an end of the segment gains nothing. */
const LEAST_BREAK = 0.01;

/** Within this many segment lengths of the source's ends, the outer integrand is not smooth. */
const CLUSTER_WITHIN = 0.7;

/** Under u = 3s² − 2s³ the nodes cluster toward both ends, where the integrand goes as u·ln u. */
function clustered({ at, weight }: Nodes): Nodes {
  return {
    at: at.map((s) => s * s * (3 - 2 * s)),
    weight: at.map((s, i) => 6 * s * (1 - s) * weight[i]),
  };
}
const CLUSTERED = clustered(gaussRule(8));

/** Adds `sign` times the antiderivatives of xⁿ·ln(x² + height²) to `out[n]`, for n up to 2. */
function addLogIntegrals(x: number, height: number, sign: number, out: Float64Array): void {
  const squared = x * x + height * height;
  if (squared === 0) return;
  const log = Math.log(squared);
  const rest = x - height * Math.atan2(x, height);
  out[0] += sign * (x * log - 2 * rest);
  out[1] += (sign * (squared * log - x * x)) / 2;
  out[2] += (sign * (x * x * x * (log - 2 / 3) + 2 * height * height * rest)) / 3;
}

export class NearIntegrals {
  private readonly sample = new Float64Array(KERNEL_SIZE);
  /** The inner integrals, with each of the source's Lagrange polynomials. */
  private readonly inner = new Float64Array(3 * KERNEL_SIZE);
  /** The rule's error in each ∫ xⁿ·ln(gap²) dx, with x from the foot of the perpendicular. */
  private readonly ruleErrors = new Float64Array(3);

  /** Adds at 3i + j the integrals with Lagrange polynomials i of `tested` and j of `source`. */
  add(tested: Segment, source: Segment, out: Float64Array): void {
    const ends = [source.from, source.to];
    const breaks = ends
      .filter((end) => distanceTo(end, tested) < tested.length / 2)
      .map((end) => footOf(end, tested))
      .filter((u) => u > LEAST_BREAK && u < 1 - LEAST_BREAK)
      .sort((a, b) => a - b);
    const gap = Math.min(distanceTo(source.from, tested), distanceTo(source.to, tested));
    const rule = gap < CLUSTER_WITHIN * tested.length ? CLUSTERED : PLAIN;
    let start = 0;
    for (const end of [...breaks, 1]) {
      for (let n = 0; n < rule.at.length; n++) {
        const u = start + (end - start) * rule.at[n];
        this.integrateFrom(between(tested.from, tested.to, u), source);
        for (let i = 0; i < 3; i++) {
          const weight = (end - start) * rule.weight[n] * lagrangeAt(i, u);
          const row = 3 * KERNEL_SIZE * i;
          for (let j = 0; j < 3 * KERNEL_SIZE; j += 2) out[row + j] += weight * this.inner[j];
        }
      }
      start = end;
    }
  }

  /** The integrals along `source` from one ring, in panels that grow from the nearest place. */
  private integrateFrom(ring: Point, source: Segment): void {
    const { inner, ruleErrors } = this;
    const { from, tangent, length } = source;
    const foot = footOf(ring, source);
    const offset = (ring.rho - from.rho) * tangent.z - (ring.z - from.z) * tangent.rho;
    const height = Math.abs(offset) / length;
    const nearest = clampShare(foot);
    const gap = Math.sqrt((foot - nearest) ** 2 + height * height);
    // The kernel is a logarithm only within a distance that is small beside the ring's radius.
    const reach = ring.rho / length;
    const singular = gap < Math.min(1, reach);
    inner.fill(0);
    ruleErrors.fill(0);
    for (let side = -1; side <= 1; side += 2) {
      const span = side < 0 ? nearest : 1 - nearest;
      for (let start = 0; start < span; ) {
        const end = Math.min(span, start > 0 ? 3 * start : Math.max(reach, gap));
        const low = nearest - foot + (side < 0 ? -end : start);
        this.addPanel(ring, source, foot, height, low, end - start, singular && start === 0);
        start = end;
      }
    }
    if (!singular) return;
    // The kernel's logarithm is −ln(gap²)/(2·√(ρρ′)), whose factor is taken to first order in x.
    const footRho = from.rho + foot * length * tangent.rho;
    const factor = -(3 * ring.rho - footRho) / (4 * ring.rho * ring.rho);
    const factorSlope = (length * tangent.rho) / (4 * ring.rho * ring.rho);
    for (let j = 0; j < 3; j++) {
      const value = lagrangeAt(j, foot);
      const bend = LAGRANGE[j][2];
      const slope = LAGRANGE[j][1] + 2 * foot * bend;
      const correction =
        factor * (value * ruleErrors[0] + slope * ruleErrors[1] + bend * ruleErrors[2]) +
        factorSlope * (value * ruleErrors[1] + slope * ruleErrors[2]);
      inner[KERNEL_SIZE * j + COS] += correction;
      inner[KERNEL_SIZE * j + COS_SQUARED] += correction;
    }
  }

  private addPanel(
    ring: Point,
    { from, to, length }: Segment,
    foot: number,
    height: number,
    low: number,
    width: number,
    singular: boolean,
  ): void {
    const { inner, ruleErrors, sample } = this;
    for (let n = 0; n < PLAIN.at.length; n++) {
      const x = low + width * PLAIN.at[n];
      const weight = width * PLAIN.weight[n];
      const squared = x * x + height * height;
      const rho = from.rho + (foot + x) * (to.rho - from.rho);
      for (let part = 0; part < KERNEL_SIZE; part += 2) sample[part] = 0;
      addSingularPart(squared * length * length, ring.rho * rho, sample, 0);
      for (let j = 0; j < 3; j++) {
        const share = weight * lagrangeAt(j, foot + x);
        for (let part = 0; part < KERNEL_SIZE; part += 2)
          inner[KERNEL_SIZE * j + part] += share * sample[part];
      }
      if (!singular) continue;
      const log = weight * Math.log(squared);
      ruleErrors[0] -= log;
      ruleErrors[1] -= log * x;
      ruleErrors[2] -= log * x * x;
    }
    if (!singular) return;
    addLogIntegrals(low + width, height, 1, ruleErrors);
    addLogIntegrals(low, height, -1, ruleErrors);
  }
}
