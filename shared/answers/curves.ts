// Sweeps that only the charts show.
import { scan } from "../numeric/phasors.ts";
import { geomspace, linspace } from "../numeric/search.ts";
import { F_OVER_D } from "../parameters/dish.ts";
import { reachOf, scoreOf } from "../reflector/band.ts";
import { shaped } from "../reflector/dish.ts";
import { efficiency, idealDirectivity, share } from "../reflector/efficiency.ts";
import type { Surroundings } from "../reflector/noise.ts";
import { type Scene, sceneOf, sumAperture } from "../reflector/sums.ts";
import { decibels, degrees, gigahertz, millimetres, TAU } from "../units.ts";
import { blockageLossDb, noiseOf, perPlane, planeScene } from "./losses.ts";
import { coveredShapes } from "./optimum.ts";
import type { LossesRow } from "./schema.ts";
import type { Setup } from "./setup.ts";

export interface DefocusCurve {
  frequencyGHz: number;
  wavelengthMm: number;
  bestMm: number;
  focusAtMm: number;
  /** The phase loss in dB, whole and per plane. */
  points: {
    focusAtMm: number;
    wavelengths: number;
    whole: number;
    e: number | null;
    h: number | null;
  }[];
}

/** The phase loss at the band's nth frequency as the feed moves along its axis. Null without phase. */
export function defocusCurve({ band, dish, z, focusings }: Setup, n: number): DefocusCurve | null {
  const [field, focusing] = [band.fields[n], focusings[n]];
  if (!focusing) return null;
  const { best, depth } = focusing;
  const reach = 0.75 * depth + field.spread;
  const positions = linspace(
    Math.min(best - reach, z - depth / 10),
    Math.max(best + reach, z + depth / 10),
    121,
  );
  const steps = { start: positions[0], step: positions[1] - positions[0], count: positions.length };
  const lossOf = (scene: Scene): number[] => {
    const sums = sumAperture(
      scene,
      reachOf(field, [positions[0], positions[steps.count - 1]]),
      true,
    );
    return Array.from(
      scan(sums.field, steps).power,
      (power) => 0 - decibels(share(power, sums.size ** 2)),
    );
  };
  const scene = sceneOf(field, dish, band.meter);
  const whole = lossOf(scene);
  const planes =
    dish.tilt === 0 ? perPlane(field, (_, name) => lossOf(planeScene(scene, name))) : null;
  const wavelength = TAU / field.k;
  return {
    frequencyGHz: gigahertz(field.frequencyHz),
    wavelengthMm: millimetres(wavelength),
    bestMm: millimetres(best),
    focusAtMm: millimetres(z),
    points: positions.map((at, i) => ({
      focusAtMm: millimetres(at),
      wavelengths: (at - best) / wavelength,
      whole: whole[i],
      e: planes?.e[i] ?? null,
      h: planes?.h[i] ?? null,
    })),
  };
}

export type NoisePoint = {
  fOverD: number;
  elevationDeg: number;
  directivityDbi: number;
} & NonNullable<LossesRow["noise"]>;

export interface NoiseCurve {
  frequencyGHz: number;
  against: "fOverD" | "elevationDeg";
  own: NoisePoint;
  points: NoisePoint[];
}

/** Noise at the band's nth frequency as f/D or the elevation varies, with the feed and its position held. */
export function noiseCurve(
  { feed, band, dish, z }: Setup,
  n: number,
  surroundings: Surroundings,
  against: NoiseCurve["against"],
): NoiseCurve {
  const field = band.fields[n];
  const pointAt = (fOverD: number, elevation: number): NoisePoint => {
    const scene = sceneOf(field, shaped(dish, fOverD), band.meter);
    const directivityDbi = decibels(
      idealDirectivity(scene) * scoreOf({ ...band, fields: [field] }, scene.dish, z),
    );
    return {
      fOverD,
      elevationDeg: degrees(elevation),
      directivityDbi,
      ...noiseOf(scene, { ...surroundings, elevation }, directivityDbi),
    };
  };
  const shapes = (): number[] =>
    geomspace(
      ...coveredShapes(feed, dish, [Math.max(F_OVER_D[0], dish.fOverD / 2), dish.fOverD * 2]),
      61,
    );
  return {
    frequencyGHz: gigahertz(field.frequencyHz),
    against,
    own: pointAt(dish.fOverD, surroundings.elevation),
    points:
      against === "fOverD"
        ? shapes().map((fOverD) => pointAt(fOverD, surroundings.elevation))
        : linspace(0, Math.PI / 2, 46).map((elevation) => pointAt(dish.fOverD, elevation)),
  };
}

export type BlockagePoint = {
  frequencyGHz: number;
  whole: number | null;
  e: number | null;
  h: number | null;
};

/** What the shadows cost at each frequency in dB, whole and per plane. */
export function blockageCurve({ band, dish, z }: Setup): BlockagePoint[] {
  const costOf = (scene: Scene): number | null => {
    const factors = efficiency(scene, z);
    return factors && blockageLossDb(scene, z, factors.aperture);
  };
  return band.fields.map((field) => {
    const scene = sceneOf(field, dish, band.meter);
    const planes = perPlane(field, (_, name) =>
      dish.tilt === 0 ? costOf(planeScene(scene, name)) : null,
    );
    return { frequencyGHz: gigahertz(field.frequencyHz), whole: costOf(scene), ...planes };
  });
}
