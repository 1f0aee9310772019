// The shadow that a solved feed casts, which follows from its dimensions.
import { notCovered } from "../../errors.ts";
import { dimensionsOf } from "../../feed/built/dimensions.ts";
import { sizeOf } from "../../feed/kinds/index.ts";
import { say } from "../../message.ts";
import { ALL_DIMENSIONS } from "../../parameters/built.ts";
import { isFeedName } from "../../parameters/feed-names.ts";
import { givenOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf, setting } from "../../parameters/mention.ts";
import { type Aperture, parseBareAperture, shorterSideOf } from "../../reflector/index.ts";
import { brief } from "../../units.ts";

/** A feed wider than this share of its dish would leave no aperture to integrate over. */
const WIDEST_SHARE = 0.999;

/** On other dishes the feed is outside the beam, or hidden behind the subreflector. */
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
  const widths = givenOf(parameters, ALL_DIMENSIONS).filter((name) => name.includes("Diameter"));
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

/** The parameters, with a solved feed's outer diameter as the shadow where none is given. */
export function withOwnShadow(parameters: Parameters): Parameters {
  const dimensions = dimensionsOf(parameters);
  if (!dimensions) return parameters;
  const aperture = parseBareAperture(parameters);
  const { width } = sizeOf(dimensions);
  if (width > WIDEST_SHARE * shorterSideOf(aperture)) refuseLarger(parameters, width, aperture);
  if (!isInTheBeam(aperture) || parameters.blockageDiameterMm !== undefined) return parameters;
  checkStrutFoot(parameters, width);
  return { ...parameters, blockageDiameterMm: width * 1e3 };
}
