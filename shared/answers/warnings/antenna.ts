import { listGHz } from "../../feed/frequencies.ts";
import { say, type Wording } from "../../message.ts";
import { nameOf } from "../../parameters/mention.ts";
import type { Field } from "../../pattern/field.ts";
import type { Antenna } from "../../reflector/index.ts";
import { brief } from "../../units.ts";
import type { LossesRow } from "../losses/schema.ts";
import type { Request } from "../request/request.ts";
import { extrapolationWarnings } from "./built.ts";
import type { Warning } from "./codes.ts";
import { wavelengthsIn } from "./doubt.ts";
import { feedWarnings } from "./feed.ts";
import { rayWarnings } from "./rays.ts";
import { bulkyWarnings, shadowWarnings } from "./shadow.ts";
import { hardwareWarnings } from "./station.ts";
import { tapeWarnings } from "./tape.ts";

/** No real surface is so accurate that a dish of more wavelengths can ignore its error. */
const MOST_WAVELENGTHS = 3000;

function unitSlipWarnings({ dish, fields }: Antenna): Warning[] {
  const warn = (field: Field, advice: Wording): Warning[] => {
    const across = brief(wavelengthsIn(dish.diameter, field), 3);
    const dishAt = `A dish of ${brief(dish.diameter)} m at ${listGHz([field.frequencyHz])}`;
    return [{ code: "unit-slip", ...say`${dishAt} is ${across} wavelengths across${advice}` }];
  };
  const highest = fields[fields.length - 1];
  if (wavelengthsIn(dish.diameter, highest) > MOST_WAVELENGTHS && dish.surfaceRms === 0) {
    return warn(
      highest,
      say`, and few real surfaces are accurate enough for that. Was the frequency typed in MHz
        for GHz, or the dish's size in cm or mm for m? If both are right, give
        ${nameOf("surfaceRmsMm")}.`,
    );
  }
  if (wavelengthsIn(dish.diameter, fields[0]) >= 1) return [];
  return warn(
    fields[0],
    ", too small to work as a reflector. Check that the frequency is in GHz and the dish's size " +
      "in m: a value may have been converted twice, from MHz or from cm.",
  );
}

/** If the diameter is typed in inches or cm and the depth in m, any usual dish exceeds this f/D. */
const FLATTEST = 10;

function flatDishWarnings({ dish }: Antenna): Warning[] {
  if (dish.fOverD <= FLATTEST) return [];
  const message =
    `A dish of ${brief(dish.diameter)} m with an f/D of ${brief(dish.fOverD, 3)} is almost ` +
    "flat. Was one of its lengths typed in cm, mm or inches for m?";
  return [{ code: "unit-slip", message }];
}

function noSubreflectorWarnings({ dish }: Antenna): Warning[] {
  if (dish.kind !== "dual" || dish.shadow.disc > 0) return [];
  const message = say`The subreflector's size is not given, so its shadow is left out and the
    efficiency is too high. Give its diameter as ${nameOf("blockageDiameterMm")}.`;
  return [{ code: "no-subreflector", ...message }];
}

/** The warnings about the request's feed on this antenna. */
export function antennaWarnings(request: Request, antenna: Antenna): Warning[] {
  const flat = request.parameters.fOverD === undefined ? flatDishWarnings(antenna) : [];
  return [
    ...(flat.length > 0 ? flat : unitSlipWarnings(antenna)),
    ...tapeWarnings(request.parameters, antenna.dish),
    ...feedWarnings(request),
    ...extrapolationWarnings(request.parameters, antenna),
    ...bulkyWarnings(request.feed(), antenna),
    ...rayWarnings(request.feed(), antenna),
    ...shadowWarnings(request.feed(), antenna),
    ...noSubreflectorWarnings(antenna),
    ...hardwareWarnings(antenna),
  ];
}

export function darkPlaneWarnings(results: readonly LossesRow[]): Warning[] {
  if (results.every(({ planes }) => !planes || (planes.e && planes.h))) return [];
  const message = say`In one plane no co-polar power reaches the unshadowed aperture, so that
    plane has no figures. Those for the whole pattern are still valid. Check the shadow's size
    and ${nameOf("polarization")}.`;
  return [{ code: "dark-plane", ...message }];
}
