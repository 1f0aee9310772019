import type { Mesh } from "../numeric/quadrature.ts";
import { cos, sin } from "../numeric/trig.ts";
import type { PlaneName } from "../planes.ts";
import { TAU, wavenumber } from "../units.ts";
import { type Bor1Field, bor1Field, type Mounting, type PlaneShape } from "./bor1.ts";
import { COST } from "./costs.ts";
import { angleFor, type Shape } from "./shapes.ts";

export interface ModelPlane {
  steepness: number;
  phaseCenter: number;
}

/** A model's field counts as zero where it is this far below its peak. */
const NEGLIGIBLE_DB = 240;

/** The ψ past which this plane counts as zero. */
export const extentOf = (shape: Shape, { steepness }: ModelPlane): number =>
  Math.min(shape.end, angleFor(shape, steepness, NEGLIGIBLE_DB));

/**
 * Toward the angle at which a model's field ends, each integration panel is this many times
 * narrower.
 */
const PANEL_SHRINKAGE = 4;

/** Radians. The power in a narrower panel is negligible. */
const NARROWEST_PANEL = 1e-7;

/**
 * Near the axis every shape is a Gaussian, exp(−aψ²), whose a shows at this small angle. Its
 * spectrum is negligible beyond 6√a.
 */
const SMALL_ANGLE = 0.01;
const GAUSSIAN_RATE = 6 / SMALL_ANGLE;

/** The rate of change that every panel allows for the factors in the integrals, such as sin ψ. */
const BASE_RATE = 4;

/**
 * Divided by a panel's distance from where the field ends, this is the rate of change that the end
 * adds.
 */
const CORNER_RATE = 8;

/**
 * The panels for integrating a model. They end where a plane becomes negligible and at each of
 * `corners`, and they narrow toward the end of the shape, where it is not smooth.
 */
function modelMesh(shape: Shape, planes: ModelPlane[], rate: number, corners: number[] = []): Mesh {
  const ends = planes.map((plane) => extentOf(shape, plane));
  const last = Math.max(...ends);
  const inner = [...ends, ...corners];
  for (
    let gap = shape.end / PANEL_SHRINKAGE;
    gap > NARROWEST_PANEL && shape.end - gap < last;
    gap /= PANEL_SHRINKAGE
  )
    inner.push(shape.end - gap);
  const edges = [0, ...new Set(inner.sort((a, b) => a - b))];
  const narrowness = planes.map(
    ({ steepness }) => GAUSSIAN_RATE * Math.sqrt(steepness * shape.fall(SMALL_ANGLE)),
  );
  const rates = edges.slice(0, -1).map((edge) => {
    const narrowest = narrowness.reduce(
      (most, each, n) => (edge < ends[n] ? Math.max(most, each) : most),
      0,
    );
    return rate + BASE_RATE + narrowest + CORNER_RATE / (shape.end - edge);
  });
  return { edges, rates };
}

/** The field of a model with these E- and H-planes. */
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

  /** The origin is midway between the two phase centres, so the planes have opposite phases. */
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

  // Where the planes are 180° apart in phase, the ring has a null, and its mean amplitude is not
  // smooth.
  const turns = (astigmatism * (1 - Math.cos(Math.min(...extents)))) / TAU;
  const opposite = Array.from({ length: Math.floor(turns + 0.5) }, (_, n) =>
    Math.acos(Math.max(-1, 1 - (TAU * (n + 0.5)) / astigmatism)),
  );
  const mesh = modelMesh(shape, [e, h], astigmatism * steepest, opposite);
  const spread = astigmatism / (2 * k);
  const isRound = astigmatism === 0 && e.steepness === h.steepness;
  // A circular feed's cut is the mean of the two planes, so its closed form holds only if they are
  // equal.
  const known = mounting.polarization.hand === 0 || isRound ? planeShape : undefined;
  return bor1Field(
    { frequencyHz, origin, spread, cuts, steps: COST.modelCuts, mesh, planeShape: known },
    mounting,
  );
}
