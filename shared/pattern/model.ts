import type { Mesh } from "../numeric/quadrature.ts";
import { cos, sin } from "../numeric/trig.ts";
import type { PlaneName } from "../planes.ts";
import { TAU, wavenumber } from "../units.ts";
import { type Bor1Field, bor1Field, type Mounting, type PlaneShape } from "./bor1.ts";
import { angleFor, type Shape } from "./shapes.ts";

export interface ModelPlane {
  steepness: number;
  phaseCenter: number;
}

/** The steps of work in the two cuts at one angle. */
const CUTS_STEPS = 110;

/** Past this level a model counts as zero. */
const NEGLIGIBLE_DB = 240;

/** The ψ past which this plane counts as zero. */
export const extentOf = (shape: Shape, { steepness }: ModelPlane): number =>
  Math.min(shape.end, angleFor(shape, steepness, NEGLIGIBLE_DB));

/**
 * Panels end where a plane dies away, at each of `corners`, and ever nearer to the shape's own
 * corner.
 */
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

/** A model with these two planes. */
export function modelField(
  frequencyHz: number,
  shape: Shape,
  e: ModelPlane,
  h: ModelPlane,
  mounting: Mounting,
): Bor1Field {
  const k = wavenumber(frequencyHz);
  const origin = (e.phaseCenter + h.phaseCenter) / 2;
  const astigmatism = k * Math.abs(e.phaseCenter - h.phaseCenter);
  const extents = [extentOf(shape, e), extentOf(shape, h)];
  const steepest = Math.sin(Math.min(Math.PI / 2, Math.max(...extents)));

  /** The planes' phases about the origin are opposite. */
  function cuts(psi: number, out: number[]): void {
    const fall = shape.fall(psi);
    const a = psi > shape.end ? 0 : Math.exp(-e.steepness * fall);
    const b = psi > shape.end ? 0 : Math.exp(-h.steepness * fall);
    const phase = astigmatism === 0 ? 0 : k * (e.phaseCenter - origin) * (cos(psi) - 1);
    const turnRe = cos(phase);
    const turnIm = sin(phase);
    out[0] = a * turnRe;
    out[1] = a * turnIm;
    out[2] = b * turnRe;
    out[3] = -b * turnIm;
  }

  function planeShape(name: PlaneName): PlaneShape {
    const own = name === "e" ? e : h;
    const half = angleFor(shape, own.steepness, 10);
    return {
      mesh: modelMesh(shape, [own], (astigmatism * steepest) / 2),
      beamwidth: half <= shape.end ? 2 * half : null,
      phaseCenter: own.phaseCenter,
    };
  }

  // Where the planes are opposite in phase, a ring has a null, and its mean amplitude a corner.
  const turns = (astigmatism * (1 - Math.cos(Math.min(...extents)))) / TAU;
  const opposite = Array.from({ length: Math.floor(turns + 0.5) }, (_, n) =>
    Math.acos(Math.max(-1, 1 - (TAU * (n + 0.5)) / astigmatism)),
  );
  const mesh = modelMesh(shape, [e, h], astigmatism * steepest, opposite);
  const spread = astigmatism / (2 * k);
  const isRound = astigmatism === 0 && e.steepness === h.steepness;
  // A circular feed's cuts are the planes' mean, which has a closed form only if they agree.
  const known = mounting.polarization.hand === 0 || isRound ? planeShape : undefined;
  return bor1Field(
    { frequencyHz, origin, spread, cuts, steps: CUTS_STEPS, mesh, planeShape: known },
    mounting,
  );
}
