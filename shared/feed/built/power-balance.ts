// The check that tells a sound solution from numerical noise.
import { notCovered } from "../../errors.ts";
import { say } from "../../message.ts";
import { brief, SPEED_OF_LIGHT, TAU } from "../../units.ts";
import { type Dimensions, feedKindOf, probeOf, sizeOf } from "../kinds/index.ts";

/**
 * In a sound solution the radiated power equals the power fed in to about 1 %. One that misses by
 * more than this share is only numerical noise.
 */
const MOST_POWER_IMBALANCE = 0.1;

export function checkPowerBalance(
  { radiatedPower, sourcePower }: { radiatedPower: number; sourcePower: number },
  feed: Dimensions,
  wavenumber: number,
): void {
  if (Math.abs(radiatedPower / sourcePower - 1) < MOST_POWER_IMBALANCE) return;
  const across = brief((sizeOf(feed).width * wavenumber) / TAU, 3);
  const frequencyGHz = brief((wavenumber * SPEED_OF_LIGHT) / TAU / 1e9, 6);
  const hasProbe = probeOf(feed) !== undefined;
  const fix = hasProbe ? "check the probe's length and position" : "widen its narrowest gap";
  throw notCovered(
    [hasProbe ? "probeLengthMm" : feedKindOf(feed).narrowestGap, "frequencyGHz"],
    say`At ${frequencyGHz} GHz this feed, which is ${across} wavelengths across, radiates too little
      power to be calculated. Check that its sizes are in mm and its frequency is in GHz, and
      ${fix}.`,
  );
}
