import { greatest } from "d3-array";
import { quote } from "../../errors.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { type Antenna, unnamedDiffractionAt } from "../../reflector/index.ts";
import { decibels } from "../../units.ts";
import { fixed } from "../output/format.ts";
import type { Request } from "../request/request.ts";
import { reflectionsOf } from "../station/front-end.ts";
import type { Warning } from "./codes.ts";

const LEAST_DIFFRACTION_DB = 0.1;

/** That of a VSWR of 1.5. */
const NOTABLE_REFLECTION = 0.2;

function diffractionWarnings(antenna: Antenna): Warning[] {
  const costs = antenna.fields.map(({ frequencyHz }, n) => ({
    frequencyHz,
    lossDb: -decibels(unnamedDiffractionAt(antenna, n)),
  }));
  const worst = greatest(costs, ({ lossDb }) => lossDb);
  if (!worst || worst.lossDb < LEAST_DIFFRACTION_DB) return [];
  const message =
    `Diffraction at the subreflector's edge would cost ${fixed(worst.lossDb, 2)} dB at ` +
    `${listGHz([worst.frequencyHz])}, and is left out. To count it, give subreflector=cassegrain ` +
    "or subreflector=gregorian.";
  return [{ code: "subreflector-diffraction", message }];
}

function barWarnings({ dish, fields }: Antenna): Warning[] {
  if (!dish.mesh?.bars || fields[0].polarization.hand === 0) return [];
  const message =
    "Bars reflect only the field along them, so half of a circular feed's power goes through, " +
    "and 6 dB of its gain is lost. A linear feed along the bars would do better, even for a " +
    "circular signal.";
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
    `${quote(match.file, 120)} gives S11 against ${ohms}, so the mismatch is that to a receiver ` +
    `of ${ohms}. For one of 50 Ω, renormalise the file before saving it.`;
  return [{ code: "reference-impedance", message }];
}

function amplifierWarnings(request: Request, { fields, surroundings }: Antenna): Warning[] {
  if (!surroundings) return [];
  const reflections = reflectionsOf(request);
  const poor = fields.filter((field) => reflections(field.frequencyHz) > NOTABLE_REFLECTION + 1e-9);
  if (poor.length === 0) return [];
  const where = listGHz(poor.map(({ frequencyHz }) => frequencyHz));
  const message =
    `The VSWR is over 1.5 at ${where}. The amplifier's noise is taken as the same for any ` +
    "source, but a real one's changes with the match, and usually rises. " +
    "Give its noise on this feed.";
  return [{ code: "amplifier-mismatch", message }];
}

function sunWarnings({ parameters }: Request): Warning[] {
  if (parameters.measuredSunDb === undefined || parameters.solarFluxSfu !== undefined) return [];
  const message =
    "The reading is compared with the quiet Sun, but the day's flux decides the result: below " +
    "3 GHz an active Sun is several times brighter, which flatters the measured G/T. Give " +
    "solarFluxSfu for that day and your frequency.";
  return [{ code: "quiet-sun", message }];
}

/** For an answer with gains or noise. */
export const stationWarnings = (request: Request, antenna: Antenna): Warning[] => [
  ...impedanceWarnings(request),
  ...amplifierWarnings(request, antenna),
  ...sunWarnings(request),
];
