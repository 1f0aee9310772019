// Where the rays can be more than 0.3 dB out. The bounds were mapped with full-wave solutions, and
// the method page's table of rays against full wave is made at both sides of them.
import { max } from "d3-array";
import { type Dimensions, outerDiameterOf } from "../../feed/built/outline.ts";
import { type Feed, isBuilt } from "../../feed/feed.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { CHANNELS, type Field, TOTAL } from "../../pattern/field.ts";
import { zeros } from "../../pattern/rings.ts";
import { type Antenna, atOneFrequency, type Dish, scoreOf } from "../../reflector/index.ts";
import { brief, decibels } from "../../units.ts";
import { fixed, percent } from "../format.ts";
import type { Warning, WarningCode } from "./codes.ts";
import { warningsOf, wavelengthsIn } from "./doubt.ts";

/** The doubts that a full-wave solution settles. */
export const RAY_DOUBTS: readonly WarningCode[] = [
  "small-dish",
  "large-feed",
  "back-lobe",
  "small-subreflector",
  "subreflector-ripple",
];

const NOTABLE_DB = 0.3;

/** Under this many wavelengths, a mirror's edge shapes much of its pattern. */
export const FEWEST_WAVELENGTHS = 10;

/** Under this many, a dish's rim changes its directivity notably too. */
const TINY_DISH = 3;

/** Under this many, so do the waves that go to and fro between a subreflector and its dish. */
const RIPPLING_SUBREFLECTOR = 20;

/** The share of the dish's diameter past which a feed sends a notable wave back to it. */
const LARGE_FEED = { plainHorn: 1 / 8, withPlateOrRings: 1 / 12 };

const CHECK = "Check it with a full-wave solution (full-wave).";

const under = (least: number, diameter: number, fields: readonly Field[]): Field[] =>
  fields.filter((field) => wavelengthsIn(diameter, field) < least * (1 - 1e-9));

/** A sentence on the frequencies, which rise, at which a mirror is under `least` wavelengths. */
function sizeText(name: string, diameter: number, small: Field[], least: number): string {
  const across = `${brief(wavelengthsIn(diameter, small[0]), 2)} wavelengths across`;
  const highest = listGHz([small[small.length - 1].frequencyHz]);
  const upTo = small.length > 1 ? `, and under ${least} up to ${highest}` : "";
  return `The ${name} is only ${across} at ${listGHz([small[0].frequencyHz])}${upTo}.`;
}

function dishWarnings({ dish, fields }: Antenna): Warning[] {
  const small = under(FEWEST_WAVELENGTHS, dish.diameter, fields);
  if (small.length === 0) return [];
  const noticed = sizeText("dish", dish.diameter, small, FEWEST_WAVELENGTHS);
  const isTiny = under(TINY_DISH, dish.diameter, small).length > 0;
  const effect = isTiny
    ? `Under ${TINY_DISH} wavelengths, diffraction at its rim can change the directivity by ` +
      `${NOTABLE_DB} dB to over 1 dB, either way.`
    : "Diffraction at its rim hardly changes the directivity, usually by 0.1 dB or less, but it " +
      "shapes the far sidelobes and the back of the pattern, which rays do not give.";
  const check = dish.offset > 0 ? "" : ` ${CHECK}`;
  return [{ code: "small-dish", message: `${noticed} ${effect}${check}` }];
}

const largeShareFor = (feed: Dimensions): number =>
  feed.kind === "horn" && !feed.choke ? LARGE_FEED.plainHorn : LARGE_FEED.withPlateOrRings;

function largeFeedWarnings(feed: Feed, { diameter }: Dish): Warning[] {
  if (!isBuilt(feed)) return [];
  const share = outerDiameterOf(feed.dimensions) / diameter;
  if (share <= largeShareFor(feed.dimensions)) return [];
  const message =
    `The feed is ${percent(share)} of the dish's diameter. Waves go to and fro between the two, ` +
    `which rays cannot see. That can change the directivity by over ${NOTABLE_DB} dB either way, ` +
    `and it swings as the focal length changes by half a wavelength. ${CHECK}`;
  return [{ code: "large-feed", message }];
}

/** No usual antenna is worse, so a back lobe that is harmless even then needs no more thought. */
const POOR_EFFICIENCY = 0.1;

/** The most that the feed's own field toward the sky can take from the beam, or 0 if little. */
function backLobeDb(antenna: Antenna, n: number): number {
  const { dish, z } = antenna;
  const { rings, covered, k } = antenna.fields[n];
  if (covered < Math.PI - 1e-9) return 0;
  const ring = zeros(CHANNELS);
  rings.mean(Math.PI, ring);
  const overIdeal = (2 * ring[TOTAL]) / rings.sphere.total / ((k * dish.diameter) / 2) ** 2;
  const lossAt = (efficiency: number): number =>
    -2 * decibels(1 - Math.sqrt(Math.max(overIdeal, 0) / efficiency));
  if (lossAt(POOR_EFFICIENCY) <= NOTABLE_DB) return 0;
  const efficiency = scoreOf({ ...atOneFrequency(antenna, n), objective: "mean" }, dish, z);
  return efficiency < POOR_EFFICIENCY ? 0 : lossAt(efficiency);
}

function backLobeWarnings(antenna: Antenna): Warning[] {
  const costs = new Map(antenna.fields.map((field, n) => [field, backLobeDb(antenna, n)]));
  const holds = (field: Field): boolean => (costs.get(field) ?? 0) > NOTABLE_DB;
  const most = Math.min(max(costs.values()) ?? 0, 10);
  const message =
    "The feed's own back lobe points along the dish's beam, and rays leave it out. By its phase " +
    `it adds to the directivity or takes from it, by up to ${fixed(most, 1)} dB. ${CHECK}`;
  return warningsOf([{ code: "back-lobe", holds, say: () => ({ message }) }], antenna.fields);
}

function subreflectorWarnings({ dish, fields }: Antenna): Warning[] {
  const diameter = 2 * dish.shadow.disc;
  if (diameter === 0) return [];
  const small = under(FEWEST_WAVELENGTHS, diameter, fields);
  if (small.length > 0) {
    const noticed = sizeText("subreflector", diameter, small, FEWEST_WAVELENGTHS);
    const diffraction = dish.subreflector ? "only estimate" : "leave out";
    const message =
      `${noticed} Rays ${diffraction} the diffraction at its edge, and cannot see the waves that ` +
      `go to and fro between the mirrors, so they can be out by about 1 dB there. ${CHECK}`;
    return [{ code: "small-subreflector", message }];
  }
  const rippling = under(RIPPLING_SUBREFLECTOR, diameter, fields);
  if (rippling.length === 0) return [];
  const message =
    `${sizeText("subreflector", diameter, rippling, RIPPLING_SUBREFLECTOR)} Waves that go to and ` +
    `fro between the mirrors can change the directivity by about 0.5 dB either way. ${CHECK}`;
  return [{ code: "subreflector-ripple", message }];
}

export function rayWarnings(feed: Feed, antenna: Antenna): Warning[] {
  const { dish } = antenna;
  const ofRim = dishWarnings(antenna);
  if (dish.magnification > 1) return [...ofRim, ...subreflectorWarnings(antenna)];
  if (dish.offset > 0) return ofRim;
  const ofSize = largeFeedWarnings(feed, dish);
  return [...ofRim, ...(ofSize.length > 0 ? ofSize : backLobeWarnings(antenna))];
}
