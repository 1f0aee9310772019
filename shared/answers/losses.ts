import { notCovered } from "../errors.ts";
import { listGHz } from "../feed/frequencies.ts";
import { powerAt } from "../numeric/phasors.ts";
import type { Field, Plane } from "../pattern/field.ts";
import { combine } from "../reflector/band.ts";
import { edgeTaperDb, spaceLossDb } from "../reflector/edge.ts";
import { apertureScale, efficiency, idealDirectivity } from "../reflector/efficiency.ts";
import { kildal } from "../reflector/kildal.ts";
import { type Surroundings, temperatures } from "../reflector/noise.ts";
import { discShadow } from "../reflector/shadow.ts";
import { type Scene, sceneOf, sumAperture } from "../reflector/sums.ts";
import type { Request } from "../request.ts";
import { decibels, degrees, gigahertz, millimetres } from "../units.ts";
import type { Ledger, LossesAnswer, LossesRow } from "./schema.ts";
import { describe, type Setup, setupOf, warningsOf } from "./setup.ts";

type PerPlane<Value> = { e: Value; h: Value };

export function perPlane<Value>(
  field: Field,
  of: (plane: Plane, name: "e" | "h") => Value,
): PerPlane<Value> {
  const { e, h } = field.planes();
  return { e: of(e, "e"), h: of(h, "h") };
}

export const beamwidthsDeg = (field: Field): PerPlane<number | null> =>
  perPlane(field, ({ beamwidth }) => (beamwidth === null ? null : degrees(beamwidth)));

export const phaseCentersMm = (field: Field): PerPlane<number | null> =>
  perPlane(field, ({ phaseCenter }) => phaseCenter && millimetres(phaseCenter.along));

const lossDb = (ratio: number): number => 0 - decibels(ratio);

function ledger(scene: Scene, z: number): Ledger | null {
  const factors = efficiency(scene, z);
  if (!factors) return null;
  const { unblockedArea, spillover, taper, phase, crossPolar, surface, aperture } = factors;
  return {
    directivityDbi: decibels(idealDirectivity(scene)) + decibels(aperture),
    efficiency: factors,
    lossDb: {
      unblockedArea: lossDb(unblockedArea),
      spillover: lossDb(spillover),
      taper: lossDb(taper),
      phase: phase === null ? null : lossDb(phase),
      crossPolar: crossPolar === null ? null : lossDb(crossPolar),
      surface: lossDb(surface),
      aperture: lossDb(aperture),
    },
  };
}

const withDisc = (scene: Scene, radius: number): Scene => ({
  ...scene,
  dish: { ...scene.dish, shadow: discShadow(radius, scene.dish.diameter) },
});

/** One cut standing for the whole pattern, with that plane's own shadow. */
export const planeScene = (scene: Scene, name: "e" | "h"): Scene => ({
  ...withDisc(scene, scene.dish.shadow.planes[name]),
  rings: scene.field.planes()[name].rings,
});

export function blockageLossDb(scene: Scene, z: number, aperture: number): number {
  if (scene.dish.shadow.share === 0) return 0;
  const bare = withDisc(scene, 0);
  const { field } = sumAperture(bare, Math.abs(z - scene.field.origin), false);
  return decibels(apertureScale(bare) * powerAt(field, z)) - decibels(aperture);
}

export function noiseOf(
  scene: Scene,
  surroundings: Surroundings,
  directivityDbi: number,
): NonNullable<LossesRow["noise"]> {
  const noise = temperatures(scene, surroundings);
  return { ...noise, gOverTDbK: directivityDbi - decibels(noise.systemK) };
}

function row({ band, dish, z, focusings }: Setup, field: Field, n: number): LossesRow {
  const scene = sceneOf(field, dish, band.meter);
  const whole = ledger(scene, z);
  if (!whole) {
    const dark = `At ${listGHz([field.frequencyHz])} none of the feed's co-polar power reaches the lit part of the dish`;
    throw notCovered(
      ["blockageDiameterMm", "boresight"],
      `${dark}. Check the beamwidth, the shadows and boresight.`,
    );
  }
  const centred = dish.tilt === 0;
  const best = focusings[n]?.best;
  return {
    frequencyGHz: gigahertz(field.frequencyHz),
    directivityDbi: whole.directivityDbi,
    idealDirectivityDbi: decibels(idealDirectivity(scene)),
    efficiency: whole.efficiency,
    lossDb: whole.lossDb,
    blockageLossDb: blockageLossDb(scene, z, whole.efficiency.aperture),
    edgeTaperDb: {
      ...perPlane(field, ({ rings }) => edgeTaperDb(rings, dish.rim)),
      spaceLoss: spaceLossDb(dish),
    },
    beamwidthDeg: beamwidthsDeg(field),
    phaseCenterMm: {
      ...phaseCentersMm(field),
      best: best === undefined ? null : millimetres(best),
    },
    planes: centred ? perPlane(field, (_, name) => ledger(planeScene(scene, name), z)) : null,
    kildal: centred ? kildal(scene, z) : null,
    noise: band.surroundings && noiseOf(scene, band.surroundings, whole.directivityDbi),
  };
}

export function lossesOf(setup: Setup): LossesAnswer {
  const results = setup.feed.fields.map((field, n) => row(setup, field, n));
  const apertures = results.map((result) => result.efficiency.aperture);
  const warnings = warningsOf(setup);
  if (results.some(({ planes }) => planes && !(planes.e && planes.h))) {
    const message =
      "In one plane no co-polar power reaches the lit aperture, so that plane's figures are null. The whole pattern's hold. Check the shadow's size and polarization.";
    warnings.push({ code: "dark-plane", message });
  }
  const band = {
    meanEfficiency: combine("mean", apertures),
    worstEfficiency: combine("worst", apertures),
  };
  return { ...describe(setup), band, results, warnings };
}

export const losses = (request: Request): LossesAnswer => lossesOf(setupOf(request));
