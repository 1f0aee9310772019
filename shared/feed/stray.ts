// A datasheet's gain tells how much of a feed's power lies outside its modelled beam.

import { badParameter } from "../errors.ts";
import { lazy } from "../lazy.ts";
import { say } from "../message.ts";
import { nameOf } from "../parameters/mention.ts";
import type { Field, Rings } from "../pattern/field.ts";
import { perPlane } from "../planes.ts";
import { decibels } from "../units.ts";
import { listGHz } from "./frequencies.ts";

/** Datasheets are rounded and a model's shape is a guess, so this much excess gain is accepted. */
const LENIENCY_DB = 1;

/** A model's directivity on its axis, where its field is 1, without any stray power. */
export const beamDirectivity = ({ rings, stray = 0 }: Field): number =>
  2 / (rings.sphere.total * (1 - stray));

/** The model with stray power (sidelobes) added, until its directivity falls to the given one. */
export function withStray<Model extends Field>(field: Model, directivityDbi: number): Model {
  const ownDbi = decibels(beamDirectivity(field));
  if (directivityDbi > ownDbi + LENIENCY_DB) {
    throw badParameter(
      ["feedDirectivityDbi", "beamwidthLevelDb"],
      say`${nameOf("feedDirectivityDbi")} is ${Number(directivityDbi.toFixed(2))} at
        ${listGHz([field.frequencyHz])}, but a beam of this width has at most ${ownDbi.toFixed(1)}
        dBi. Check that the beamwidths are full widths, and that ${nameOf("beamwidthLevelDb")} is
        the level at which they were measured.`,
    );
  }
  const share = 10 ** ((directivityDbi - ownDbi) / 10);
  if (share >= 1) return field;
  const diluted = (rings: Rings): Rings => {
    const { power, total, bor1 } = rings.sphere;
    return { ...rings, sphere: { power: power / share, total: total / share, bor1: bor1 / share } };
  };
  const planes = lazy(() =>
    perPlane((name) => ({ ...field.planes()[name], rings: diluted(field.planes()[name].rings) })),
  );
  return { ...field, rings: diluted(field.rings), planes, stray: 1 - share };
}
