// Warnings for antennas on which geometrical optics ("rays") can be more than 0.3 dB in error. The
// thresholds were found with full-wave solutions. The manual's table of rays against full wave has
// cases on both sides of each.

import { type Feed, isBuilt, isSampled } from "../../feed/feed.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { type Dimensions, sizeOf } from "../../feed/kinds/index.ts";
import { say } from "../../message.ts";
import { setting } from "../../parameters/mention.ts";
import { farFieldDistance } from "../../pattern/far-distance.ts";
import type { Field } from "../../pattern/field.ts";
import { type Antenna, type Dish, focusInBeam, shorterSideOf } from "../../reflector/index.ts";
import { brief } from "../../units.ts";
import { percent } from "../output/format.ts";
import type { Warning, WarningCode } from "./codes.ts";
import { warningsOf, wavelengthsIn } from "./doubt.ts";

/** The warnings that a full-wave solution makes unnecessary. */
export const RAY_DOUBTS: readonly WarningCode[] = [
  "small-dish",
  "large-feed",
  "near-feed",
  "small-subreflector",
  "subreflector-ripple",
];

/** The error in directivity that deserves a warning. */
const NOTABLE_DB = 0.3;

/**
 * In a reflector under this many wavelengths across, edge diffraction shapes much of the pattern.
 */
export const FEWEST_WAVELENGTHS = 10;

/** In a dish under this many wavelengths across, edge diffraction also changes the directivity. */
const TINY_DISH = 3;

/** A subreflector under this many wavelengths across scatters more than it reflects. */
export const TINY_SUBREFLECTOR = 4;

/**
 * Multiple reflections between the two reflectors matter if the subreflector is under this many
 * wavelengths across, or over this fraction of the dish's diameter.
 */
const RIPPLING = { wavelengths: 20, share: 1 / 8 };

/** The largest dish, in wavelengths, that can be solved. Larger ones have not been checked. */
const LARGEST_SOLVED = 500;

/**
 * A feed wider than this fraction of the dish's shorter side reflects a notable wave back to the
 * dish. An offset dish focuses its echo on the feed as well, but less of it than a centred dish,
 * unless the feed stands in the beam.
 */
const LARGE_FEED = {
  plainHorn: 1 / 8,
  withPlateOrRings: 1 / 15,
  besideBeam: 1 / 8,
  inBeam: 1 / 15,
};

/**
 * A dish under this many wavelengths across is in the feed's near field if the far-field distance
 * is over this fraction of the focal length. The fraction is larger for a smooth pattern (a model
 * or a solved feed), which has one phase centre and so loses less.
 */
const NEAR_FEED = { wavelengths: 30, sampled: 0.25, smooth: 0.7 };

const CHECK = "Check it with a full-wave solution.";

const under = (least: number, diameter: number, fields: readonly Field[]): Field[] =>
  fields.filter((field) => wavelengthsIn(diameter, field) < least * (1 - 1e-9));

/**
 * A sentence on the (rising) frequencies at which a reflector is under `least` wavelengths across.
 */
function sizeText(name: string, diameter: number, small: Field[], least: number): string {
  const across = `${brief(wavelengthsIn(diameter, small[0]), 2)} wavelengths across`;
  const highest = listGHz([small[small.length - 1].frequencyHz]);
  const upTo = small.length > 1 ? `, and under ${least} up to ${highest}` : "";
  return `The ${name} is only ${across} at ${listGHz([small[0].frequencyHz])}${upTo}.`;
}

function dishWarnings({ dish, fields }: Antenna): Warning[] {
  const small = under(FEWEST_WAVELENGTHS, shorterSideOf(dish), fields);
  if (small.length === 0) return [];
  const noticed = sizeText(
    dish.outline ? "dish's shorter side" : "dish",
    shorterSideOf(dish),
    small,
    FEWEST_WAVELENGTHS,
  );
  const isTiny = under(TINY_DISH, shorterSideOf(dish), small).length > 0;
  const effect = isTiny
    ? `Under ${TINY_DISH} wavelengths, diffraction at its rim can change the directivity by ` +
      `${NOTABLE_DB} dB to over 1 dB, either way.`
    : "Diffraction at its rim usually changes the directivity by 0.1 dB or less. It does shape " +
      "the far sidelobes and the back lobe, which geometrical optics does not predict.";
  return [{ code: "small-dish", message: `${noticed} ${effect} ${CHECK}` }];
}

function largeShareFor(feed: Dimensions, dish: Dish): number {
  if (dish.kind === "offset")
    return focusInBeam(dish) > 0 ? LARGE_FEED.inBeam : LARGE_FEED.besideBeam;
  return sizeOf(feed).reflectsEcho ? LARGE_FEED.withPlateOrRings : LARGE_FEED.plainHorn;
}

function largeFeedWarnings(feed: Feed, dish: Dish): Warning[] {
  if (!isBuilt(feed)) return [];
  const share = sizeOf(feed.dimensions).width / shorterSideOf(dish);
  if (share <= largeShareFor(feed.dimensions, dish)) return [];
  const side = dish.outline ? "shorter side" : "diameter";
  const message =
    `The feed is ${percent(share)} of the dish's ${side}. Waves reflect back and forth between ` +
    "the feed and the dish, which geometrical optics leaves out. That can raise or lower the " +
    `directivity by over ${NOTABLE_DB} dB, in a cycle that repeats with each half wavelength of ` +
    `focal length. ${CHECK}`;
  return [{ code: "large-feed", message }];
}

function nearFeedWarnings(feed: Feed, { dish, fields, meter }: Antenna): Warning[] {
  const most = isSampled(feed) ? NEAR_FEED.sampled : NEAR_FEED.smooth;
  const holds = (field: Field): boolean =>
    wavelengthsIn(dish.diameter, field) < NEAR_FEED.wavelengths &&
    farFieldDistance(field, meter) > most * dish.focalLength;
  const message =
    "The dish is in the feed's near field, but the calculation uses the feed's far-field " +
    `pattern. The directivity can be ${NOTABLE_DB} to 1 dB higher or lower. ${CHECK}`;
  return warningsOf([{ code: "near-feed", holds, say: () => ({ message }) }], fields);
}

function rippleWarnings(dish: Dish, fields: readonly Field[]): Warning[] {
  const diameter = 2 * dish.shadow.disc;
  const share = diameter / dish.diameter;
  const isWide = share > RIPPLING.share && under(LARGEST_SOLVED, dish.diameter, fields).length > 0;
  const small = under(RIPPLING.wavelengths, diameter, fields);
  if (!isWide && small.length === 0) return [];
  const noticed = isWide
    ? `The subreflector is ${percent(share)} of the dish's diameter.`
    : sizeText("subreflector", diameter, small, RIPPLING.wavelengths);
  const message =
    `${noticed} Waves reflect back and forth between the two reflectors, which geometrical ` +
    `optics leaves out. That can raise or lower the directivity by ${NOTABLE_DB} to 1 dB, and ` +
    `adds ground noise. ${CHECK}`;
  return [{ code: "subreflector-ripple", message }];
}

function subreflectorWarnings({ dish, fields }: Antenna): Warning[] {
  const diameter = 2 * dish.shadow.disc;
  if (diameter === 0) return [];
  const small = under(FEWEST_WAVELENGTHS, diameter, fields);
  if (small.length === 0) return rippleWarnings(dish, fields);
  const noticed = sizeText("subreflector", diameter, small, FEWEST_WAVELENGTHS);
  const diffraction = dish.subreflector ? "only estimated" : "left out";
  const isTiny = under(TINY_SUBREFLECTOR, diameter, small).length > 0;
  const error = isTiny ? "1 to 3 dB or more" : "about 1 dB";
  const message =
    `${noticed} The diffraction at its edge is ${diffraction}, and the waves that reflect back ` +
    "and forth between the two reflectors are not modelled. The directivity can therefore be in " +
    `error by ${error}. ${CHECK}`;
  return [{ code: "small-subreflector", message }];
}

/** From this many wavelengths across, physical optics gives a subreflector's ground noise well. */
const LARGE_SUBREFLECTOR = 30;

function groundNoiseWarnings({ surroundings, dish, fields }: Antenna): Warning[] {
  if (!surroundings) return [];
  const code = "dual-ground-noise";
  if (!dish.subreflector) {
    const message = say`The ground noise leaves out the power that the subreflector diffracts past
      the dish's rim, which typically adds 3 to 25 K. To include it, give the subreflector's
      diameter, and ${setting("subreflector", "cassegrain")} or
      ${setting("subreflector", "gregorian")}.`;
    return [{ code, ...message }];
  }
  const { kind, diameter } = dish.subreflector;
  const error = kind === "cassegrain" ? "5 K in error" : "20 K too low";
  const message =
    `The subreflector is under ${LARGE_SUBREFLECTOR} wavelengths across, so the ground noise ` +
    `from its diffraction is an estimate, by physical optics. At 6 to 12 wavelengths it can be ` +
    `${error}. ${CHECK}`;
  const small = under(LARGE_SUBREFLECTOR, diameter, fields);
  const holds = (field: Field): boolean => small.includes(field);
  return warningsOf([{ code, holds, say: () => ({ message }) }], fields);
}

export function rayWarnings(feed: Feed, antenna: Antenna): Warning[] {
  const { dish } = antenna;
  const ofRim = dishWarnings(antenna);
  if (dish.kind === "dual") {
    return [...ofRim, ...subreflectorWarnings(antenna), ...groundNoiseWarnings(antenna)];
  }
  const ofSize = largeFeedWarnings(feed, dish);
  return [...ofRim, ...(ofSize.length > 0 ? ofSize : nearFeedWarnings(feed, antenna))];
}
