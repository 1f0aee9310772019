import { greatestIndex } from "d3-array";
import type { Boresight } from "../../pattern/pattern.ts";
import { samplePower } from "../../pattern/pattern.ts";
import { radians } from "../../units.ts";
import type { Block, Cut } from "../format.ts";
import { wrap } from "./angles.ts";
import type { Ring } from "./rings.ts";

/** Degrees. A positioner that is set to 90° may report an angle this far from it. */
const HORIZON_TOLERANCE = 0.5;

/** Whether θ is 90° or 270°, which is the horizon of the file's coordinates. */
export const isOnHorizon = (theta: number): boolean =>
  Math.abs(wrap(2 * theta, 0) - 180) < 2 * HORIZON_TOLERANCE;

const isFarSide = (theta: number): boolean => wrap(theta, 0) > 180;

/** Eθ and Eφ of one sample on the horizon, for its direction written with θ = +90°. */
function onEquator(block: Block, sample: Float64Array, theta: number, phi: number): number[] {
  const [re1, im1, re2, im2] = sample;
  if (block.basis === "thetaPhi") {
    const sign = isFarSide(theta) && block.hasPhase && !block.flipsAtPoles ? -1 : 1;
    return [sign * re1, sign * im1, sign * re2, sign * im2];
  }
  const azimuth = radians(isFarSide(theta) ? phi + 180 : phi);
  const cos = Math.cos(azimuth);
  const sin = Math.sin(azimuth);
  return [
    re1 * cos + re2 * sin,
    im1 * cos + im2 * sin,
    re2 * cos - re1 * sin,
    im2 * cos - im1 * sin,
  ];
}

/**
 * Whether a cut along the horizon can be converted to E_θ and E_φ. That fails for circular
 * components with phase, whose reference axis is unknown, and for Ludwig-3 components without
 * phase, which cannot be combined.
 */
const canBeTurned = ({ basis, hasPhase }: Block): boolean =>
  !(basis === "circular" && hasPhase) && !(basis === "ludwig3" && !hasPhase);

/**
 * Converts a sweep of φ at θ = 90° to the cut at φ = 0 of a frame whose z is the file's +x. The old
 * φ becomes θ, Eφ becomes Eθ, and −Eθ becomes Eφ. Samples where the `sweeps` of θ cross the horizon
 * are added.
 */
export function horizonOf(block: Block, ring: Ring, sweeps: readonly Cut[]): Block | undefined {
  if (!canBeTurned(block)) return undefined;
  const hasAxes = block.basis === "thetaPhi" || block.basis === "ludwig3";
  const angles: number[] = [];
  const values: number[] = [];
  const add = (theta: number, phi: number, field: Float64Array, at: number): void => {
    angles.push(wrap(isFarSide(theta) ? phi + 180 : phi, -180));
    const sample = field.subarray(at, at + 4);
    if (!hasAxes) {
      values.push(...sample);
      return;
    }
    const [thetaRe, thetaIm, phiRe, phiIm] = onEquator(block, sample, theta, phi);
    const sign = block.hasPhase ? -1 : 1;
    values.push(phiRe, phiIm, sign * thetaRe, sign * thetaIm);
  };
  ring.phi.forEach((phi, n) => {
    add(ring.theta, phi, ring.fields[n], ring.places[n]);
  });
  for (const { phi, theta, field, stride } of sweeps) {
    theta.forEach((angle, i) => {
      const azimuth = isFarSide(angle) ? phi + 180 : phi;
      const isNear = (other: number): boolean =>
        Math.abs(wrap(other - azimuth, -180)) < HORIZON_TOLERANCE;
      if (isOnHorizon(angle) && !angles.some(isNear)) add(angle, phi, field, i * stride);
    });
  }
  const cut = { phi: 0, theta: Float64Array.from(angles), field: Float64Array.from(values) };
  const { frequencyHz, hasPhase } = block;
  const basis = hasAxes ? "thetaPhi" : block.basis;
  return { frequencyHz, hasPhase, basis, cuts: [{ ...cut, stride: 4 }] };
}

/** The axis of the file that is nearest to the peak of a horizon cut. */
export function strongestAxis({ cuts: [{ theta, field }] }: Block): Boresight {
  const peak = greatestIndex(Array.from(theta, (_, i) => samplePower(field, 4 * i))) ?? 0;
  const quarter = Math.round(wrap(theta[peak], 0) / 90) % 4;
  return (["+x", "+y", "-x", "-y"] as const)[quarter];
}
