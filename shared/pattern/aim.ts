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
function strongestSample(field: Float64Array): number {
  let top = 0;
  let most = 0;
  for (let p = 0; p < field.length; p += 4) {
    const power = samplePower(field, p);
    if (power <= most) continue;
    top = p;
    most = power;
  }
  return top >> 2;
}

export function findAim({ theta, phi0, count, field }: Sphere): Aim {
  const top = strongestSample(field);
  const power = samplePower(field, 4 * top);
  const i = Math.floor(top / count);
  const j = top % count;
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
