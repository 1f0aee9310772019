import { maxIndex, range } from "d3-array";
import { radians, TAU } from "../units.ts";
import { type Grid, samplePower } from "./pattern.ts";
import type { Sphere } from "./sphere.ts";

/** The strongest sample of a pattern. */
export interface Aim {
  theta: number;
  phi: number;
  /** Of both polarisations. */
  power: number;
  /** Whether the beam looks elsewhere, rather than having a ripple or a dimple on the axis. */
  offAxis: boolean;
}

/** The index of the sample with most power. */
const strongestSample = (field: Float64Array): number =>
  maxIndex(range(field.length / 4), (n) => samplePower(field, 4 * n));

/** `ringPeaks` holds the power of each ring's strongest sample. */
export function findAim({ theta, phi0, count, field }: Sphere, ringPeaks: number[]): Aim {
  const i = maxIndex(ringPeaks);
  const j = strongestSample(field.subarray(4 * i * count, 4 * (i + 1) * count));
  const power = ringPeaks[i];
  const onAxis = samplePower(field, 4 * j) / power;
  const opposite = samplePower(field, 4 * (i * count + ((j + (count >> 1)) % count))) / power;
  const leans = theta[i] > radians(10) && onAxis < 0.8 && opposite < 0.5;
  return {
    theta: theta[i],
    phi: (phi0 + (TAU * j) / count) % TAU,
    power,
    offAxis: leans || onAxis < 0.25 || (theta[i] > Math.PI / 2 && onAxis < 0.5),
  };
}

/** Between cuts the sphere is only filled in, so a beam that looks elsewhere is placed on them. */
export function placedOnCuts(aim: Aim, { theta, phi, field }: Grid): Aim {
  if (!aim.offAxis) return aim;
  const top = strongestSample(field);
  return { ...aim, theta: theta[Math.floor(top / phi.length)], phi: phi[top % phi.length] };
}
