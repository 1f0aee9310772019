import { notCovered, type Warning } from "../errors.ts";
import type { Feed } from "../feed/feed.ts";
import { listGHz } from "../feed/frequencies.ts";
import { oneOf } from "../parameters/index.ts";
import { polarizationName } from "../pattern/polarization.ts";
import { type Band, bestFocus, focusings, focusSteps } from "../reflector/band.ts";
import { type Dish, parseDish } from "../reflector/dish.ts";
import { parseSurroundings } from "../reflector/noise.ts";
import { type Focusing, focusing } from "../reflector/phase-center.ts";
import { sceneOf } from "../reflector/sums.ts";
import type { Request } from "../request.ts";
import { brief, degrees, millimetres, TAU } from "../units.ts";
import type { LossesAnswer } from "./schema.ts";

/** A feed on a dish, with its point z at the focus. */
export interface Setup {
  feed: Feed;
  band: Band;
  dish: Dish;
  z: number;
  /** For each frequency. */
  focusings: (Focusing | null)[];
}

export function bandOf({ parameters, meter }: Request, { fields }: Feed): Band {
  const { receiverK } = parameters;
  return {
    fields,
    objective: "mean",
    surroundings: receiverK === undefined ? null : parseSurroundings(parameters, receiverK),
    meter,
  };
}

/** The ψ out to which every frequency is known. */
export const coveredBy = ({ fields }: Feed): number =>
  fields.reduce((least, { covered }) => Math.min(least, covered), Math.PI);

export function checkCovered(feed: Feed, rim: number): void {
  const covered = coveredBy(feed);
  if (rim <= covered + 1e-9) return;
  const stops =
    covered > 0
      ? `stops ${brief(degrees(covered))}° from the axis`
      : "does not go all the way round the axis";
  const short = `The pattern ${stops}, short of the rim at ${brief(degrees(rim))}°`;
  throw notCovered(
    ["fOverD", "boresight"],
    `${short}. Export the whole sphere, or check boresight and the dish's shape.`,
  );
}

/** How the parameters fix the focus on any dish, or null if they leave it to be found. */
export function pinnedFocus(
  { parameters, meter }: Request,
  feed: Feed,
): ((dish: Dish) => number) | null {
  oneOf(parameters, "focusAtMm", "focusAtGHz");
  const { focusAtMm, focusAtGHz } = parameters;
  if (focusAtMm !== undefined) return () => focusAtMm / 1e3;
  if (focusAtGHz === undefined) return null;
  const field = feed.focusField(focusAtGHz);
  if (!field.knows.phase && feed.fields.some(({ knows }) => knows.phase)) {
    throw notCovered(
      "focusAtGHz",
      `The pattern has no phase at focusAtGHz (${focusAtGHz}). Choose a frequency that has.`,
    );
  }
  return (dish) => focusing(sceneOf(field, dish, meter))?.best ?? 0;
}

export function setupOn(
  feed: Feed,
  band: Band,
  dish: Dish,
  focusOn: ((dish: Dish) => number) | null,
): Setup {
  checkCovered(feed, dish.rim);
  const pinned = focusOn?.(dish);
  const found = focusings(band, dish);
  const steps = pinned === undefined ? focusSteps(found, band.objective) : null;
  return {
    feed,
    band,
    dish,
    z: pinned ?? (steps ? bestFocus(band, dish, steps).at : 0),
    focusings: found,
  };
}

export function setupOf(request: Request): Setup {
  const dish = parseDish(request.parameters);
  const feed = request.feed();
  return setupOn(feed, bandOf(request, feed), dish, pinnedFocus(request, feed));
}

/** The dish and the feed as they were used. */
export function describe({ dish, feed, z }: Setup): Pick<LossesAnswer, "dish" | "feed"> {
  const { diameter, fOverD, offset, magnification } = dish;
  const focalLength = Number((fOverD * diameter).toPrecision(15));
  const toRim = (height: number): number => focalLength + (height * height) / (4 * focalLength);
  const { angle, hand } = feed.polarization;
  const reflected = hand === 0 || magnification > 1 ? hand : hand > 0 ? -1 : 1;
  return {
    dish: {
      diameterM: diameter,
      fOverD,
      focalLengthM: focalLength,
      halfAngleDeg: degrees(dish.rim),
      feedTiltDeg: degrees(dish.tilt),
      offsetM: offset,
      magnification,
      focusToTopRimM: toRim(offset + diameter / 2),
      focusToBottomRimM: toRim(offset - diameter / 2),
    },
    feed: {
      polarization: polarizationName(feed.polarization),
      beamPolarization: polarizationName({ angle, hand: reflected }),
      focusAtMm: feed.fields.some(({ knows }) => knows.phase) ? millimetres(z) : null,
    },
  };
}

/** Geometrical optics needs a reflector at least this many wavelengths across. */
const FEWEST_WAVELENGTHS = 10;

export function warningsOf({ feed, dish }: Setup): Warning[] {
  const warnings = feed.warnings();
  const ifSmall = (code: string, what: string, size: number, advice: string): void => {
    const small = feed.fields.filter(({ k }) => (size * k) / TAU < FEWEST_WAVELENGTHS * (1 - 1e-9));
    if (small.length === 0) return;
    const across = `The ${what} is only ${brief((size * small[0].k) / TAU, 2)} wavelengths across at ${listGHz([small[0].frequencyHz])}`;
    const upTo =
      small.length > 1
        ? `, and under ${FEWEST_WAVELENGTHS} up to ${listGHz([small[small.length - 1].frequencyHz])}`
        : "";
    warnings.push({
      code,
      message: `${across}${upTo}. Diffraction at its edge is not modelled, so expect less than shown there. ${advice}`,
    });
  };
  ifSmall(
    "small-dish",
    "dish",
    dish.diameter,
    "Use a larger dish, or check with a full-wave solver.",
  );
  if (dish.magnification > 1 && dish.shadow.disc > 0) {
    ifSmall(
      "small-subreflector",
      "subreflector",
      2 * dish.shadow.disc,
      "Use a larger one, or feed the dish at its prime focus.",
    );
  } else if (dish.magnification > 1) {
    const message =
      "No subreflector is given, so its shadow is left out and the efficiency is too high. Give it as blockageDiameterMm.";
    warnings.push({ code: "no-subreflector", message });
  }
  return warnings;
}
