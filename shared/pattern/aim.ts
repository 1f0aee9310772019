import { maxIndex } from "d3-array";
import { radians, TAU } from "../units.ts";
import { type Grid, samplePower } from "./pattern.ts";
import type { Sphere } from "./sphere.ts";

/** The direction of a pattern's strongest sample. */
export interface Aim {
  theta: number;
  phi: number;
  /** The power there, in both polarisations together. */
  power: number;
  /**
   * Whether the beam really points away from the axis, and does not just have a ripple or a small
   * dip there.
   */
  offAxis: boolean;
}

/** The index of the sample with most power. */
function strongestSample(field: Float64Array): number {
  let strongest = 0;
  for (let at = 4; at < field.length; at += 4) {
    if (samplePower(field, at) > samplePower(field, strongest)) strongest = at;
  }
  return strongest / 4;
}

/**
 * A beam squints if its peak is over 10° from the axis, the axis is 1 dB below the peak, and the
 * opposite side is 3 dB below it. A ripple on a wide beam is the same on both sides.
 */
const SQUINT_ANGLE = radians(10);
const ONE_DB_DOWN = 0.8;
const HALF_POWER = 0.5;

/** A dip on the axis that is deeper than this (6 dB) means that the beam points elsewhere. */
const DEEPEST_DIP = 0.25;

/** Finds where the beam points. `ringPeaks` holds the power of each ring's strongest sample. */
export function findAim({ theta, phi0, count, field }: Sphere, ringPeaks: number[]): Aim {
  const i = maxIndex(ringPeaks);
  const j = strongestSample(field.subarray(4 * i * count, 4 * (i + 1) * count));
  const power = ringPeaks[i];
  const onAxis = samplePower(field, 4 * j) / power;
  const opposite = samplePower(field, 4 * (i * count + ((j + (count >> 1)) % count))) / power;
  const squints = theta[i] > SQUINT_ANGLE && onAxis < ONE_DB_DOWN && opposite < HALF_POWER;
  return {
    theta: theta[i],
    phi: (phi0 + (TAU * j) / count) % TAU,
    power,
    offAxis: squints || onAxis < DEEPEST_DIP || (theta[i] > Math.PI / 2 && onAxis < HALF_POWER),
  };
}

/**
 * Moves the direction of an off-axis beam to the strongest sample of the cuts, since the field
 * between them is only interpolated.
 */
export function placedOnCuts(aim: Aim, { theta, phi, field }: Grid): Aim {
  if (!aim.offAxis) return aim;
  const top = strongestSample(field);
  return { ...aim, theta: theta[Math.floor(top / phi.length)], phi: phi[top % phi.length] };
}
