// The shadow that a solved feed casts, which follows from its dimensions.
import { notCovered } from "../../errors.ts";
import { dimensionsOf } from "../../feed/built/dimensions.ts";
import {
  type Dimensions,
  enclosingDiameterOf,
  equivalentDiameterOf,
  frontOutlineOf,
} from "../../feed/kinds/index.ts";
import { say } from "../../message.ts";
import { isFeedName } from "../../parameters/feed-names.ts";
import { allOf, givenOf, numberOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf, setting } from "../../parameters/mention.ts";

import { type Aperture, parseBareAperture, shorterSideOf } from "../../reflector/index.ts";
import { brief, millimetres } from "../../units.ts";

/** A feed wider than this share of its dish would leave no aperture to integrate over. */
const WIDEST_SHARE = 0.999;

/** The parameters that can make a feed wide. */
const WIDTHS = [
  "hornDiameterMm",
  "hornWidthMm",
  "hornHeightMm",
  "chokeDiameterMm",
  "patchDiameterMm",
  "groundDiameterMm",
] as const;

const RECTANGLE = ["blockageWidthMm", "blockageThicknessMm"] as const;

/** Only a centred prime-focus feed shades the dish. Others are offset, or behind a subreflector. */
export const isInTheBeam = ({ kind }: Aperture): boolean => kind === "primeFocus";

function refuseLarger(parameters: Parameters, width: number, aperture: Aperture): never {
  const { feed } = parameters;
  const diameter = shorterSideOf(aperture);
  const size = givenOf(parameters, ["diameterM", "apertureHeightM", "apertureWidthM", "rimWidthM"]);
  const tooWide = `${brief(width * 1e3)} mm across, but it must be smaller than the dish`;
  const sizes = `${tooWide}, which is ${brief(diameter * 1e3)} mm across`;
  if (isFeedName(feed)) {
    throw notCovered(
      ["feed", "frequencyGHz", ...size],
      say`At this frequency ${setting("feed", feed)} is ${sizes}. Check that the frequency is in
        GHz, and the dish's size in m.`,
    );
  }
  const widths = givenOf(parameters, WIDTHS);
  throw notCovered(
    [...widths.toReversed(), ...size],
    say`With this ${namesOf(widths, "and")} the feed is ${sizes}. Check that the feed's sizes are in
      mm, and the dish's size in m.`,
  );
}

function checkStrutFoot({ feed, struts, strutFootM }: Parameters, width: number): void {
  if (!struts || strutFootM === undefined || strutFootM > width / 2) return;
  throw notCovered(
    ["strutFootM", "feed"],
    say`${nameOf("strutFootM")} (${strutFootM}) is inside the shadow of
      ${setting("feed", String(feed))}, whose radius is ${brief(width / 2)} m. Give the distance
      from the axis to where the struts meet the dish.`,
  );
}

/**
 * The feed's outline as parameters. They hold only one rectangle, so where a given one does not
 * cover the feed's, the feed's shadow is taken as a disc of the same area.
 */
function shadowOf(parameters: Parameters, dimensions: Dimensions): Parameters {
  const { diameter, rectangle } = frontOutlineOf(dimensions);
  const disc = diameter > 0 ? { blockageDiameterMm: diameter * 1e3 } : {};
  if (!rectangle) return disc;
  const own = {
    blockageWidthMm: millimetres(rectangle.alongX),
    blockageThicknessMm: millimetres(rectangle.alongY),
  };
  if (!allOf(parameters, ...RECTANGLE)) return { ...disc, ...own };
  const isCovered = RECTANGLE.every((side) => numberOf(parameters, side) >= own[side]);
  return isCovered ? disc : { blockageDiameterMm: equivalentDiameterOf(dimensions) * 1e3 };
}

/** The parameters, with a solved feed's outline as the shadow where no disc is given. */
export function withOwnShadow(parameters: Parameters): Parameters {
  const dimensions = dimensionsOf(parameters);
  if (!dimensions) return parameters;
  const aperture = parseBareAperture(parameters);
  const across = enclosingDiameterOf(dimensions);
  if (across > WIDEST_SHARE * shorterSideOf(aperture)) refuseLarger(parameters, across, aperture);
  if (!isInTheBeam(aperture) || parameters.blockageDiameterMm !== undefined) return parameters;
  checkStrutFoot(parameters, across);
  return { ...parameters, ...shadowOf(parameters, dimensions) };
}
