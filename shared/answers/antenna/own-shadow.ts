// A solved feed has a size, so it casts a shadow that nobody need type.
import { notCovered } from "../../errors.ts";
import { ALL_DIMENSIONS, dimensionsOf } from "../../feed/built/dimensions.ts";
import { outerDiameterOf } from "../../feed/built/outline.ts";
import { isFeedName } from "../../parameters/feed-names.ts";
import { givenOf, type Parameters } from "../../parameters/index.ts";
import { type Aperture, parseBareAperture } from "../../reflector/index.ts";
import { brief } from "../../units.ts";

/** Elsewhere the feed is out of the beam, or hidden behind the subreflector. */
export const isInTheBeam = ({ kind }: Aperture): boolean => kind === "primeFocus";

function refuseLarger(parameters: Parameters, outer: number, { diameter }: Aperture): never {
  const sizes = givenOf(parameters, ALL_DIMENSIONS).filter((name) => name.includes("Diameter"));
  const isNamed = isFeedName(parameters.feed);
  const what = isNamed ? `feed=${parameters.feed} is` : `${sizes.join(" and ")}: the feed is`;
  const fix = isNamed ? "the frequency is in GHz" : "the feed's sizes are in mm";
  throw notCovered(
    [...(isNamed ? ["feed", "frequencyGHz"] : sizes.reverse()), "diameterM"],
    `${what} ${brief(outer * 1e3)} mm across, but must be smaller than its dish, which is ` +
      `${brief(diameter * 1e3)} mm. Check that ${fix}, and the dish's size in m.`,
  );
}

function checkStrutFoot({ feed, struts, strutFootM }: Parameters, outer: number): void {
  if (!struts || strutFootM === undefined || strutFootM > outer / 2) return;
  throw notCovered(
    ["strutFootM", "feed"],
    `strutFootM (${strutFootM}) is inside the shadow of feed=${feed}, whose radius is ` +
      `${brief(outer / 2)} m. Give the distance from the axis to where the struts meet the dish.`,
  );
}

/** The parameters, with a solved feed's outer diameter as the shadow where none is given. */
export function withOwnShadow(parameters: Parameters): Parameters {
  const dimensions = dimensionsOf(parameters);
  if (!dimensions) return parameters;
  const aperture = parseBareAperture(parameters);
  const outer = outerDiameterOf(dimensions);
  if (outer > 0.999 * aperture.diameter) refuseLarger(parameters, outer, aperture);
  if (!isInTheBeam(aperture) || parameters.blockageDiameterMm !== undefined) return parameters;
  checkStrutFoot(parameters, outer);
  return { ...parameters, blockageDiameterMm: outer * 1e3 };
}
