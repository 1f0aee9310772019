// Warnings about the solar flux that was given, and about readings of the Sun and the ground.
import { say } from "../../message.ts";
import { PARAMETERS, type Parameters } from "../../parameters/index.ts";
import { nameOf, setting } from "../../parameters/mention.ts";
import { LOWEST_INDEX_HZ, quietSunSfu } from "../../station/sun-and-moon.ts";
import { brief } from "../../units.ts";
import type { LossesRow } from "../losses/schema.ts";
import { inGHz } from "../output/format.ts";
import { implausibility } from "../station/plausibility.ts";
import { isQuietSun } from "../station/surroundings.ts";
import type { Warning } from "./codes.ts";

/** The real Sun is never fainter than this fraction of the quiet Sun's flux. */
const FAINTEST_SUN = 0.8;

const takesIndex = ([lowest]: readonly LossesRow[]): boolean =>
  1e9 * lowest.frequencyGHz >= LOWEST_INDEX_HZ;

function quietSunWarnings(parameters: Parameters, results: readonly LossesRow[]): Warning[] {
  if (parameters.measuredSunDb === undefined || !isQuietSun(parameters)) return [];
  const fix = takesIndex(results)
    ? say`Give that day's 10.7 cm index as ${nameOf("solarIndexSfu")}.`
    : say`Give that day's flux at your frequency as ${nameOf("solarFluxSfu")}.`;
  const message = say`The reading is compared with the quiet Sun, but the result depends on the
    solar flux of that day. Below 3 GHz an active Sun is several times brighter, which makes the
    station seem better than it is. ${fix}`;
  return [{ code: "quiet-sun", ...message }];
}

function lowFluxWarnings(parameters: Parameters, results: readonly LossesRow[]): Warning[] {
  if (parameters.solarFluxSfu === undefined) return [];
  const quietAt = (row: LossesRow): number => quietSunSfu(1e9 * row.frequencyGHz);
  const row = results.find(
    (each) => each.noise && each.noise.solarFluxSfu < FAINTEST_SUN * quietAt(each),
  );
  if (!row?.noise) return [];
  const given = Number(brief(row.noise.solarFluxSfu, 6));
  const code = "low-solar-flux";
  const noticed = say`${nameOf("solarFluxSfu")} is ${given}, but at ${inGHz(row.frequencyGHz)} even
    the quiet Sun has ${brief(quietAt(row), 3)} sfu.`;
  if (!takesIndex(results) || !PARAMETERS.solarIndexSfu.schema.safeParse(given).success) {
    return [{ code, ...say`${noticed} Give the flux at your own frequency, in sfu.` }];
  }
  const message = say`${noticed} If that number is the daily 10.7 cm index (SFI), give it as
    ${setting("solarIndexSfu", given)} instead.`;
  return [{ code, ...message, change: { solarFluxSfu: null, solarIndexSfu: given } }];
}

function implausibleWarnings(results: readonly LossesRow[]): Warning[] {
  for (const { noise, frequencyGHz } of results) {
    const doubt = noise && implausibility(noise);
    if (!doubt) continue;
    const message =
      `At ${inGHz(frequencyGHz)} ${doubt}. Check the solar index or flux, the dish's size, the ` +
      "receiver's noise and the elevation. Readings must be in dB, and taken with the " +
      "receiver's automatic gain control off.";
    return [{ code: "implausible-reading", message }];
  }
  return [];
}

export const sunWarnings = (parameters: Parameters, results: readonly LossesRow[]): Warning[] => [
  ...quietSunWarnings(parameters, results),
  ...lowFluxWarnings(parameters, results),
  ...implausibleWarnings(results),
];
