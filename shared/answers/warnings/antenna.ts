import { listGHz } from "../../feed/frequencies.ts";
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
import { shadowWarnings } from "./shadow.ts";
import { hardwareWarnings } from "./station.ts";

/** No surface is true enough for more wavelengths than this to go without its error. */
const MOST_WAVELENGTHS = 3000;

function unitSlipWarnings({ dish, fields }: Antenna): Warning[] {
  const warn = (field: Field, advice: string): Warning[] => {
    const across = brief(wavelengthsIn(dish.diameter, field), 3);
    const dishAt = `A dish of ${brief(dish.diameter)} m at ${listGHz([field.frequencyHz])}`;
    return [{ code: "unit-slip", message: `${dishAt} is ${across} wavelengths across${advice}` }];
  };
  const highest = fields[fields.length - 1];
  if (wavelengthsIn(dish.diameter, highest) > MOST_WAVELENGTHS && dish.surfaceRms === 0) {
    return warn(
      highest,
      ", far more than a surface is true to. Was the frequency typed in MHz for GHz, or the " +
        "dish's size in cm or mm for m? If both are right, give surfaceRmsMm.",
    );
  }
  if (wavelengthsIn(dish.diameter, fields[0]) >= 1) return [];
  return warn(
    fields[0],
    ", too small to work as a mirror. Check that the frequency is in GHz and the dish's size in " +
      "m: a value may have been converted twice, from MHz or from cm.",
  );
}

/** A diameter in inches or cm, beside a depth in m, takes any usual dish past this f/D. */
const FLATTEST = 10;

function flatDishWarnings({ dish }: Antenna): Warning[] {
  if (dish.fOverD <= FLATTEST) return [];
  const message =
    `A dish of ${brief(dish.diameter)} m with an f/D of ${brief(dish.fOverD, 3)} is all but ` +
    "flat. Was one of its lengths typed in cm, mm or inches for m?";
  return [{ code: "unit-slip", message }];
}

function noSubreflectorWarnings({ dish }: Antenna): Warning[] {
  if (dish.kind !== "dual" || dish.shadow.disc > 0) return [];
  const message =
    "No subreflector is given, so its shadow is left out and the efficiency is too high. " +
    "Give it as blockageDiameterMm.";
  return [{ code: "no-subreflector", message }];
}

/** What to tell the user about an antenna that is made of the request's feed. */
export function antennaWarnings(request: Request, antenna: Antenna): Warning[] {
  const flat = request.parameters.fOverD === undefined ? flatDishWarnings(antenna) : [];
  return [
    ...(flat.length > 0 ? flat : unitSlipWarnings(antenna)),
    ...feedWarnings(request),
    ...extrapolationWarnings(request.parameters, antenna),
    ...rayWarnings(request.feed(), antenna),
    ...shadowWarnings(request.feed(), antenna),
    ...noSubreflectorWarnings(antenna),
    ...hardwareWarnings(antenna),
  ];
}

export function darkPlaneWarnings(results: readonly LossesRow[]): Warning[] {
  if (results.every(({ planes }) => !planes || (planes.e && planes.h))) return [];
  const message =
    "In one plane no co-polar power reaches the lit aperture, so that plane's figures are null. " +
    "The whole pattern's hold. Check the shadow's size and polarization.";
  return [{ code: "dark-plane", message }];
}
