import { checkTurns, type Meter } from "../limits.ts";
import type { Phasors } from "../numeric/phasors.ts";
import { type Nodes, quadrature } from "../numeric/quadrature.ts";
import { CHANNELS, type Field, IM, POWER, RE, type Rings, SIZE } from "../pattern/field.ts";
import { zeros } from "../pattern/rings.ts";
import { TAU } from "../units.ts";
import { type Arc, apertureCircle, shadowArcs, wholeArcs } from "./arcs.ts";
import { angleAt, type Dish } from "./dish.ts";

/** One frequency of a feed on a dish. `rings` are the whole pattern's, or one plane's. */
export interface Scene {
  field: Field;
  rings: Rings;
  dish: Dish;
  meter: Meter;
}

export const sceneOf = (field: Field, dish: Dish, meter: Meter): Scene => ({
  field,
  rings: field.rings,
  dish,
  meter,
});

/** The integrals of the paper's equations over the lit aperture, each divided by 2π. */
export interface Sums {
  /** ∬ E tan(ψ/2), against the z that is put at the focus. */
  field: Phasors;
  /** ∬ |E| tan(ψ/2). */
  size: number;
  /** ∬ |E|² sin ψ. */
  power: number;
  /** ∫ |field|² dz over all z, by Parseval's theorem, leaving out the strips. */
  energy: number;
}

/** What one value of a ring's means, and of the field at a point, cost in steps of work. */
export const [RING_STEPS, POINT_STEPS] = [40, 60];

/** The ψ out to which the dish is lit. */
export const litRim = ({ rings: { mesh }, dish }: Scene): number =>
  Math.min(dish.rim, mesh.edges[mesh.edges.length - 1]);

/** How fast the phase turns with ψ when the focus is `reach` from the field's origin. */
export function defocusRate(scene: Scene, reach: number): number {
  if (!scene.field.knows.phase) return 0;
  const rim = litRim(scene);
  const phase = scene.field.k * reach;
  checkTurns(
    (phase * (1 - Math.cos(rim))) / TAU,
    "The distance from the feed's phase centre to the focus (focusAtMm)",
    ["focusAtMm"],
  );
  return phase * Math.sin(Math.min(rim, Math.PI / 2));
}

/**
 * Sums the rings at these nodes, whose arrays it takes over. Without `levels`, only `field` and `energy` are summed,
 * which is quicker. `mean` is asked for each ring in turn.
 */
export function sumRings(
  { field, rings, meter }: Scene,
  { at, weight }: Nodes,
  levels: boolean,
  mean = rings.mean,
): Sums {
  meter.spend(RING_STEPS * at.length);
  const { k, origin } = field;
  const { phase } = field.knows;
  const ring = zeros(levels || !phase ? CHANNELS : 2);
  const im = weight.slice();
  let size = 0;
  let power = 0;
  let energy = 0;
  for (let n = 0; n < at.length; n++) {
    mean(at[n], ring);
    const halfSin = Math.sin(at[n] / 2);
    const halfCos = Math.sqrt((1 - halfSin) * (1 + halfSin));
    const tanWeight = (weight[n] * halfSin) / halfCos;
    energy +=
      (weight[n] * halfSin * (ring[RE] * ring[RE] + ring[IM] * ring[IM])) /
      (halfCos * halfCos * halfCos);
    if (levels) {
      size += tanWeight * ring[SIZE];
      power += weight[n] * 2 * halfSin * halfCos * ring[POWER];
    }
    // Putting z at the focus multiplies the field by e^{−jkz cos ψ}, which is e^{jkz(1 − cos ψ)} but for a constant.
    at[n] = phase ? 2 * k * halfSin * halfSin : 0;
    weight[n] = tanWeight * (phase ? ring[RE] : ring[SIZE]);
    im[n] = phase ? tanWeight * ring[IM] : 0;
  }
  return {
    field: { origin, rate: at, re: weight, im },
    size,
    power,
    energy: (Math.PI * energy) / k,
  };
}

function sumArcs(scene: Scene, arcs: Arc[], levels: boolean): Sums {
  const { field, dish, meter } = scene;
  const value = zeros(4);
  let next = 0;
  const mean = (psi: number, ring: number[]): void => {
    const { at, weight } = arcs[next++];
    meter.spend(POINT_STEPS * at.length);
    const circle = apertureCircle(field, dish, psi);
    let re = 0;
    let im = 0;
    let size = 0;
    let power = 0;
    for (let j = 0; j < at.length; j++) {
      circle(at[j], value);
      const square = value[0] * value[0] + value[1] * value[1];
      re += weight[j] * value[0];
      im += weight[j] * value[1];
      size += weight[j] * Math.sqrt(square);
      power += weight[j] * square;
    }
    ring[RE] = re;
    ring[IM] = im;
    ring[SIZE] = size;
    ring[POWER] = power;
  };
  return sumRings(
    scene,
    { at: arcs.map(({ psi }) => psi), weight: arcs.map(({ width }) => width) },
    levels,
    mean,
  );
}

/** Sums over the lit aperture, finely enough for any focus within `reach` of the field's origin. */
export function sumAperture(scene: Scene, reach: number, levels: boolean): Sums {
  const { field, rings, dish } = scene;
  const rate = defocusRate(scene, reach);
  if (dish.tilt > 0) {
    const sums = sumArcs(scene, wholeArcs(field, dish, rate), levels);
    // Spillover stays the share of the feed's own co-polar power in its cone.
    return levels
      ? { ...sums, power: sumRings(scene, quadrature(rings.mesh, 0, dish.rim), true).power }
      : sums;
  }
  const lit = sumRings(
    scene,
    quadrature(rings.mesh, angleAt(dish.shadow.disc, dish.focalLength), dish.rim, rate),
    levels,
  );
  if (dish.shadow.corners.length === 0) return lit;
  const shaded = sumArcs(scene, shadowArcs(field, dish, rate), levels);
  for (const part of ["rate", "re", "im"] as const)
    lit.field[part] = lit.field[part].concat(shaded.field[part]);
  return { ...lit, size: lit.size + shaded.size, power: lit.power + shaded.power };
}
