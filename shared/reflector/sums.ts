import { checkTurns, type Meter } from "../limits.ts";
import { noPhasors, type Phasors } from "../numeric/phasors.ts";
import { quadrature } from "../numeric/quadrature.ts";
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

export const sceneOf = (field: Field, dish: Dish, meter: Meter): Scene => ({ field, rings: field.rings, dish, meter });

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
export const [RING_STEPS, POINT_STEPS] = [60, 100];

/** The ψ out to which the dish is lit. */
export const litRim = ({ rings: { mesh }, dish }: Scene): number =>
  Math.min(dish.rim, mesh.edges[mesh.edges.length - 1]);

/** How fast the phase turns with ψ when the focus is `reach` from the field's origin. */
export function defocusRate(scene: Scene, reach: number): number {
  if (!scene.field.knows.phase) return 0;
  const [rim, phase] = [litRim(scene), scene.field.k * reach];
  checkTurns(
    (phase * (1 - Math.cos(rim))) / TAU,
    "The distance from the feed's phase centre to the focus (focusAtMm)",
    ["focusAtMm"],
  );
  return phase * Math.sin(Math.min(rim, Math.PI / 2));
}

export const noSums = (field: Field): Sums => ({ field: noPhasors(field.origin), size: 0, power: 0, energy: 0 });

/** Adds one ring, of weight `width`, whose means over φ are `ring`. */
function addRing(sums: Sums, { k, knows }: Field, psi: number, width: number, ring: number[], lit: boolean): void {
  const tan = Math.tan(psi / 2);
  const sin = (2 * tan) / (1 + tan * tan);
  const weight = width * tan;
  // Putting z at the focus multiplies the field by e^{−jkz cos ψ}, which is e^{jkz(1 − cos ψ)} but for a constant.
  sums.field.rate.push(knows.phase ? k * tan * sin : 0);
  sums.field.re.push(weight * ring[knows.phase ? RE : SIZE]);
  sums.field.im.push(knows.phase ? weight * ring[IM] : 0);
  if (lit) sums.energy += (TAU * weight * tan * (ring[RE] * ring[RE] + ring[IM] * ring[IM])) / (k * sin);
  if (ring.length < CHANNELS) return;
  sums.size += weight * ring[SIZE];
  sums.power += width * sin * ring[POWER];
}

/** Adds the whole rings between two angles. Without `levels`, only `field` and `energy` are summed, which is quicker. */
export function addRings(
  sums: Sums,
  { field, rings, meter }: Scene,
  from: number,
  to: number,
  rate: number,
  levels: boolean,
): void {
  const { at, weight } = quadrature(rings.mesh, from, to, rate);
  meter.spend(RING_STEPS * at.length);
  const ring = zeros(levels || !field.knows.phase ? CHANNELS : 2);
  for (let n = 0; n < at.length; n++) {
    rings.mean(at[n], ring);
    addRing(sums, field, at[n], weight[n], ring, true);
  }
}

function addArcs(sums: Sums, { field, dish, meter }: Scene, arcs: Arc[], lit: boolean): void {
  const [ring, value] = [zeros(CHANNELS), zeros(4)];
  for (const { psi, width, at, weight } of arcs) {
    meter.spend(POINT_STEPS * (at.length + 4));
    const circle = apertureCircle(field, dish, psi);
    ring.fill(0);
    for (let j = 0; j < at.length; j++) {
      circle(at[j], value);
      const power = value[0] * value[0] + value[1] * value[1];
      ring[RE] += weight[j] * value[0];
      ring[IM] += weight[j] * value[1];
      ring[SIZE] += weight[j] * Math.sqrt(power);
      ring[POWER] += weight[j] * power;
    }
    addRing(sums, field, psi, width, ring, lit);
  }
}

/** Sums over the lit aperture, finely enough for any focus within `reach` of the field's origin. */
export function sumAperture(scene: Scene, reach: number, levels: boolean): Sums {
  const { field, dish } = scene;
  const rate = defocusRate(scene, reach);
  const sums = noSums(field);
  if (dish.tilt === 0) {
    addRings(sums, scene, angleAt(dish.shadow.disc, dish.focalLength), dish.rim, rate, levels);
    if (dish.shadow.corners.length > 0) addArcs(sums, scene, shadowArcs(field, dish, rate), false);
    return sums;
  }
  addArcs(sums, scene, wholeArcs(field, dish, rate), true);
  // Spillover stays the share of the feed's own co-polar power in its cone.
  const cone = noSums(field);
  if (levels) addRings(cone, scene, 0, dish.rim, 0, true);
  return { ...sums, power: cone.power };
}
