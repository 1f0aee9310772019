import { greatest } from "d3-array";
import { quote } from "../../errors.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { listOf, say } from "../../message.ts";
import { USUAL_SKY_K } from "../../parameters/dish.ts";
import { nameOf, setting } from "../../parameters/mention.ts";
import type { Field } from "../../pattern/field.ts";
import { type Antenna, ROUGHEST_SURFACE, unnamedDiffractionAt } from "../../reflector/index.ts";
import { HIGHEST_SKY_HZ } from "../../station/sky.ts";
import { brief, decibels, radians } from "../../units.ts";
import type { LossesRow } from "../losses/schema.ts";
import { fixed } from "../output/format.ts";
import type { Request } from "../request/request.ts";
import { reflectionsOf } from "../station/front-end.ts";
import type { Warning } from "./codes.ts";
import { warningsOf, wavelengthsIn } from "./doubt.ts";
import { sunWarnings } from "./sun.ts";

/** A smaller loss is within the error of the other factors. */
const LEAST_DIFFRACTION_DB = 0.1;

/** |Γ| at a VSWR of 1.5. With a worse match, an amplifier's noise differs from its rated value. */
const NOTABLE_REFLECTION = 0.2;

function diffractionWarnings(antenna: Antenna): Warning[] {
  const costs = antenna.fields.map(({ frequencyHz }, n) => ({
    frequencyHz,
    lossDb: -decibels(unnamedDiffractionAt(antenna, n)),
  }));
  const worst = greatest(costs, ({ lossDb }) => lossDb);
  if (!worst || worst.lossDb < LEAST_DIFFRACTION_DB) return [];
  const message = say`Diffraction at the subreflector's edge would cost ${fixed(worst.lossDb, 2)} dB
    at ${listGHz([worst.frequencyHz])}, and is not included. To include it, give
    ${setting("subreflector", "cassegrain")} or ${setting("subreflector", "gregorian")}.`;
  return [{ code: "subreflector-diffraction", ...message }];
}

function barWarnings({ dish, fields }: Antenna): Warning[] {
  if (!dish.mesh?.bars || fields[0].polarization.hand === 0) return [];
  const message =
    "Bars reflect only the field that is parallel to them. Half of a circularly polarised feed's " +
    "power therefore passes through, and 6 dB of gain is lost. A linearly polarised feed, " +
    "aligned with the bars, would do better, even for a circularly polarised signal.";
  return [{ code: "circular-on-bars", message }];
}

function surfaceWarnings({ dish, fields }: Antenna): Warning[] {
  const holds = (field: Field): boolean => wavelengthsIn(dish.surfaceRms, field) > ROUGHEST_SURFACE;
  const message =
    `The rms surface error of ${brief(1e3 * dish.surfaceRms)} mm is over a twelfth of the ` +
    "wavelength, where Ruze's formula no longer holds. The real loss depends on the shape of the " +
    "errors, and is usually less than the one given.";
  return warningsOf([{ code: "rough-surface", holds, say: () => ({ message }) }], fields);
}

export const hardwareWarnings = (antenna: Antenna): Warning[] => [
  ...diffractionWarnings(antenna),
  ...barWarnings(antenna),
  ...surfaceWarnings(antenna),
];

function impedanceWarnings({ resources: { match } }: Request): Warning[] {
  if (!match || Math.abs(match.referenceOhms - 50) < 0.5) return [];
  const ohms = `${match.referenceOhms} Ω`;
  const message =
    `${quote(match.file, 120)} has a reference impedance of ${ohms}, so the mismatch is computed ` +
    `for a ${ohms} receiver. For a 50 Ω receiver, renormalise the file to 50 Ω before saving it.`;
  return [{ code: "reference-impedance", message }];
}

function amplifierWarnings(request: Request, { fields, surroundings }: Antenna): Warning[] {
  if (!surroundings) return [];
  const reflections = reflectionsOf(request);
  const poor = fields.filter((field) => reflections(field.frequencyHz) > NOTABLE_REFLECTION + 1e-9);
  if (poor.length === 0) return [];
  const where = listGHz(poor.map(({ frequencyHz }) => frequencyHz));
  const message =
    `The VSWR is over 1.5 at ${where}. The calculation assumes that the amplifier's noise does ` +
    "not depend on the match, but a real amplifier is usually noisier with a poor match. If you " +
    "can, give the noise that the amplifier has when connected to this feed.";
  return [{ code: "amplifier-mismatch", message }];
}

/** The default sky is far from the real one outside these frequencies, and below this elevation. */
const DEFAULT_SKY_HOLDS = { fromHz: 0.7e9, toHz: 15e9, elevation: radians(10) };

/** Warns if the default sky temperature is used where it is far from the real one. */
export function skyWarnings({ parameters }: Request, { fields, surroundings }: Antenna): Warning[] {
  if (!surroundings || (parameters.skyK ?? parameters.sky) !== undefined) return [];
  const { fromHz, toHz, elevation } = DEFAULT_SKY_HOLDS;
  const highestHz = fields[fields.length - 1].frequencyHz;
  const reasons = [
    fields[0].frequencyHz < fromHz && `below ${listGHz([fromHz])} the Galaxy is much brighter`,
    highestHz > toHz && `above ${listGHz([toHz])} the atmosphere adds noise and attenuation`,
    surroundings.elevation < elevation && "near the horizon the path through the air is long",
  ].filter((reason) => reason !== false);
  if (reasons.length === 0) return [];
  const noticed = say`The sky is taken as ${USUAL_SKY_K} K, but ${listOf(reasons, "and")}. G/T and
    the Sun noise can be several dB too high.`;
  const code = "default-sky";
  if (highestHz > HIGHEST_SKY_HZ) return [{ code, ...say`${noticed} Give ${nameOf("skyK")}.` }];
  const message = say`${noticed} Set ${setting("sky", "clear")}, or give ${nameOf("skyK")}.`;
  return [{ code, ...message, change: { sky: "clear" } }];
}

/** The warnings about the station, for an answer that reports gain or noise. */
export const stationWarnings = (
  request: Request,
  antenna: Antenna,
  results: readonly LossesRow[],
): Warning[] => [
  ...impedanceWarnings(request),
  ...amplifierWarnings(request, antenna),
  ...skyWarnings(request, antenna),
  ...sunWarnings(request.parameters, results),
];
