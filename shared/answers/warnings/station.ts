import { greatest } from "d3-array";
import { quote } from "../../errors.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { say } from "../../message.ts";
import { nameOf, setting } from "../../parameters/mention.ts";
import { type Antenna, unnamedDiffractionAt } from "../../reflector/index.ts";
import { decibels } from "../../units.ts";
import { fixed } from "../output/format.ts";
import type { Request } from "../request/request.ts";
import { reflectionsOf } from "../station/front-end.ts";
import type { Warning } from "./codes.ts";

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

export const hardwareWarnings = (antenna: Antenna): Warning[] => [
  ...diffractionWarnings(antenna),
  ...barWarnings(antenna),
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

function sunWarnings({ parameters }: Request): Warning[] {
  if (parameters.measuredSunDb === undefined || parameters.solarFluxSfu !== undefined) return [];
  const message = say`The reading is compared with the quiet Sun, but the result depends on the
    solar flux of that day. Below 3 GHz an active Sun is several times brighter, which makes the
    station seem better than it is. Give ${nameOf("solarFluxSfu")} for that day and frequency.`;
  return [{ code: "quiet-sun", ...message }];
}

/** The warnings about the station, for an answer that reports gain or noise. */
export const stationWarnings = (request: Request, antenna: Antenna): Warning[] => [
  ...impedanceWarnings(request),
  ...amplifierWarnings(request, antenna),
  ...sunWarnings(request),
];
