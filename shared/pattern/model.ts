import { lazy } from "../lazy.ts";
import type { Mesh } from "../numeric/quadrature.ts";
import { TAU, wavenumber } from "../units.ts";
import {
  type Across,
  AMPLITUDE,
  BOR1,
  CHANNELS,
  type Circle,
  type Field,
  IM,
  type Plane,
  POWER,
  RE,
  type Rings,
  TOTAL,
} from "./field.ts";
import { makeRings, ringSummer, zeros } from "./rings.ts";
import { angleFor, type Shape } from "./shapes.ts";
import { evenAngles, harmonicsOf, isShifted, multiply, type Shift, shiftPhase } from "./sphere.ts";

export interface ModelPlane {
  steepness: number;
  phaseCenter: number;
}

const X_POLARIZED = { angle: 0, hand: 0 } as const;

/** Past this level a model counts as zero. */
const NEGLIGIBLE_DB = 240;

/** cos² φ at 2, 4, … 256 midpoints of a quadrant. */
const COS_SQUARED = Array.from({ length: 8 }, (_, level) =>
  Array.from({ length: 2 << level }, (_, j) => Math.cos(((j + 0.5) * Math.PI) / (4 << level)) ** 2),
);

/**
 * The mean over φ of |A cos² φ + B sin² φ|, from |A|², |B|² and Re A·B*, to 1e-7 of the field on the axis. The
 * midpoint rule's error falls by `decay` with each point, and the nearer the ring is to a null, the more it needs.
 */
function meanAmplitude(aa: number, bb: number, ab: number): number {
  const a = Math.sqrt(aa);
  const b = Math.sqrt(bb);
  const lesser = Math.min(a, b);
  if (lesser < 1e-8 || ab > a * b * (1 - 1e-12)) return (a + b) / 2;
  const overlap = Math.sqrt(2 * Math.abs(a * b + ab));
  let decay = ((a + b - overlap) / (a + b + overlap)) ** 2;
  let level = 0;
  for (; level < COS_SQUARED.length - 1 && lesser * decay > 1e-7 * (2 << level); level++)
    decay *= decay;
  const rule = COS_SQUARED[level];
  let sum = 0;
  for (let j = 0; j < rule.length; j++) {
    const c = rule[j];
    sum += Math.sqrt(Math.abs(aa * c * c + 2 * ab * c * (1 - c) + bb * (1 - c) * (1 - c)));
  }
  return sum / rule.length;
}

/** The ψ past which this plane counts as zero. */
export const extentOf = (shape: Shape, { steepness }: ModelPlane): number =>
  Math.min(shape.end, angleFor(shape, steepness, NEGLIGIBLE_DB));

/** Panels end where a plane dies away, at each of `corners`, and ever nearer to the shape's own corner. */
function modelMesh(shape: Shape, planes: ModelPlane[], rate: number, corners: number[] = []): Mesh {
  const ends = planes.map((plane) => extentOf(shape, plane));
  const last = Math.max(...ends);
  const inner = [...ends, ...corners];
  for (let gap = shape.end / 4; gap > 1e-7 && shape.end - gap < last; gap /= 4)
    inner.push(shape.end - gap);
  const edges = [0, ...new Set(inner.sort((a, b) => a - b))];
  // Near the axis every shape is a Gaussian, exp(−aψ²).
  const narrowness = planes.map(({ steepness }) => 600 * Math.sqrt(steepness * shape.fall(0.01)));
  const rates = edges.slice(0, -1).map((edge) => {
    const narrowest = narrowness.reduce(
      (most, each, n) => (edge < ends[n] ? Math.max(most, each) : most),
      0,
    );
    return rate + 4 + narrowest + 8 / (shape.end - edge);
  });
  return { edges, rates };
}

/** A BOR1 feed with the E-plane field A and the H-plane field B, and its point (x, y) on the dish's axis. */
export function modelField(
  frequencyHz: number,
  shape: Shape,
  e: ModelPlane,
  h: ModelPlane,
  onAxis: Across,
): Field {
  const { x, y } = onAxis;
  const k = wavenumber(frequencyHz);
  const origin = (e.phaseCenter + h.phaseCenter) / 2;
  const astigmatism = k * Math.abs(e.phaseCenter - h.phaseCenter);
  const shift: Shift = { kx: k * x, ky: k * y };
  const sideways = Math.hypot(shift.kx, shift.ky);
  const steepest = Math.sin(
    Math.min(Math.PI / 2, Math.max(extentOf(shape, e), extentOf(shape, h))),
  );
  const harmonics = 2 + harmonicsOf(sideways * steepest);

  /** Writes A, then B. Their phases about the origin are opposite. */
  function cuts(psi: number, out: number[]): void {
    const fall = shape.fall(psi);
    const a = psi > shape.end ? 0 : Math.exp(-e.steepness * fall);
    const b = psi > shape.end ? 0 : Math.exp(-h.steepness * fall);
    const phase = astigmatism === 0 ? 0 : k * (e.phaseCenter - origin) * (Math.cos(psi) - 1);
    const cos = Math.cos(phase);
    const sin = Math.sin(phase);
    out[0] = a * cos;
    out[1] = a * sin;
    out[2] = b * cos;
    out[3] = -b * sin;
  }

  function circle(psi: number): Circle {
    const ab = zeros(4);
    cuts(psi, ab);
    return (phi, out) => {
      const cos = Math.cos(2 * phi) / 2;
      const sin = Math.sin(2 * phi) / 2;
      for (let c = 0; c < 2; c++) {
        out[c] = ab[c] * (0.5 + cos) + ab[c + 2] * (0.5 - cos);
        out[c + 2] = (ab[c] - ab[c + 2]) * sin;
      }
      if (sideways === 0) return;
      const phase = shiftPhase(shift, psi, phi);
      multiply(out, 0, 2, Math.cos(phase), Math.sin(phase));
    };
  }

  const ab = zeros(4);
  function centredMean(psi: number, out: number[]): void {
    cuts(psi, ab);
    out[RE] = (ab[0] + ab[2]) / 2;
    out[IM] = (ab[1] + ab[3]) / 2;
    if (out.length <= POWER) return;
    const aa = ab[0] * ab[0] + ab[1] * ab[1];
    const bb = ab[2] * ab[2] + ab[3] * ab[3];
    const mixed = ab[0] * ab[2] + ab[1] * ab[3];
    out[POWER] = (3 * aa + 2 * mixed + 3 * bb) / 8;
    if (out.length <= AMPLITUDE) return;
    out[AMPLITUDE] = meanAmplitude(aa, bb, mixed);
    out[TOTAL] = out[BOR1] = (aa + bb) / 2;
  }

  /** Beside the axis the feed keeps its levels, but its phase must be summed round each ring. */
  function shiftedMean(): Rings["mean"] {
    const angles = evenAngles(0, harmonics + 4);
    const sumRing = ringSummer(angles.length, X_POLARIZED);
    const [samples, means, value] = [
      new Float64Array(4 * angles.length),
      new Float64Array(CHANNELS),
      zeros(4),
    ];
    return (psi, out) => {
      centredMean(psi, out);
      const ring = circle(psi);
      angles.forEach((phi, j) => {
        ring(phi, value);
        samples.set(value, 4 * j);
      });
      sumRing(samples, 0, means, 0);
      for (const channel of out.length > AMPLITUDE ? [RE, IM, BOR1] : [RE, IM])
        out[channel] = means[channel];
    };
  }

  function plane(own: ModelPlane, beside: number): Plane {
    const cut = (psi: number, out: number[], across = -k * beside * Math.sin(psi)): void => {
      const amplitude = Math.abs(psi) > shape.end ? 0 : Math.exp(-own.steepness * shape.fall(psi));
      const phase = k * (own.phaseCenter - origin) * (Math.cos(psi) - 1) + across;
      out[RE] = amplitude * Math.cos(phase);
      out[IM] = amplitude * Math.sin(phase);
    };
    const mean = (psi: number, out: number[]): void => {
      cut(psi, out, 0);
      const power = out[RE] * out[RE] + out[IM] * out[IM];
      if (beside !== 0) multiply(out, RE, 1, Math.cos(k * beside * Math.sin(psi)), 0);
      if (out.length <= POWER) return;
      out[AMPLITUDE] = Math.sqrt(power);
      out[POWER] = out[TOTAL] = out[BOR1] = power;
    };
    const half = angleFor(shape, own.steepness, 10);
    return {
      rings: makeRings(
        modelMesh(shape, [own], (astigmatism * steepest) / 2 + k * Math.abs(beside)),
        mean,
      ),
      cut,
      beamwidth: half <= shape.end ? 2 * half : null,
      phaseCenter: own.phaseCenter,
      beside: -beside,
    };
  }

  // Where A and B are opposite in phase, the field has a null on the ring, and its mean amplitude a corner.
  const turns =
    (astigmatism * (1 - Math.cos(Math.min(extentOf(shape, e), extentOf(shape, h))))) / TAU;
  const opposite = Array.from({ length: Math.floor(turns + 0.5) }, (_, n) =>
    Math.acos(Math.max(-1, 1 - (TAU * (n + 0.5)) / astigmatism)),
  );
  const mesh = modelMesh(shape, [e, h], astigmatism * steepest + sideways, opposite);
  return {
    frequencyHz,
    k,
    polarization: X_POLARIZED,
    onAxis,
    origin,
    spread: astigmatism / (2 * k),
    rings: makeRings(mesh, isShifted(shift) ? shiftedMean() : centredMean),
    planes: lazy(() => ({ e: plane(e, x), h: plane(h, y) })),
    circle,
    harmonics,
    covered: Math.PI,
    knows: { phase: true, crossPolar: true, bor1: true },
  };
}
