// Advice that costs nothing, for a dish that is not round or a feed that the user has aimed.
import { isSampled } from "../../../feed/feed.ts";
import { climb } from "../../../numeric/search.ts";
import { centred, rimAngles, scoreOf, withFOverD } from "../../../reflector/index.ts";
import { degrees, radians } from "../../../units.ts";
import { antennaOf, bandOf } from "../../antenna/antenna.ts";
import { sideOfEPlane } from "../../antenna/describe.ts";
import { fixed } from "../../output/format.ts";
import type { Adviser, Idea } from "../trial.ts";

const TURNS_BEAM =
  "That also turns the beam's polarisation. To keep it, turn the dish and leave the feed as it is.";

/**
 * Tries the feed the other way round on the outline. A model or a solved feed turns with its
 * polarisation. A file's pattern is fixed in its own axes, so there the dish's sides are exchanged,
 * which is the same thing on a centred dish.
 */
export const quarterTurn: Adviser = (request) => {
  const { outline, kind, mesh } = antennaOf(request).dish;
  const feed = request.feed();
  // A feed across the bars of a grid is not reflected at all.
  if (!outline || mesh?.bars) return [];
  const side = sideOfEPlane(feed.polarization);
  const other = side === "height" ? "width" : "height";
  const result = side ? `, so that its E-plane lies along the dish's ${other},` : "";
  const idea: Omit<Idea, "change"> = {
    code: "quarter-turn",
    needs: "nothing",
    subject: `Turning the feed by 90° about its axis${result}`,
    detail: feed.polarization.hand === 0 && kind !== "offset" ? TURNS_BEAM : "",
  };
  if (side && !isSampled(feed)) {
    return [{ ...idea, change: { polarization: other === "width" ? "y" : null } }];
  }
  if (kind === "offset") return [];
  const change = { apertureHeightM: outline.width, apertureWidthM: outline.height };
  return [{ ...idea, change }];
};

/** A feed cannot be aimed more finely than this by hand. */
const TILT_PRECISION = radians(0.05);

/** Where the user has aimed an offset dish's feed, seeks the best aim. */
export const tiltFeed: Adviser = (request, objective) => {
  const { dish, z } = antennaOf(request);
  if (typeof dish.givenTilt !== "number") return [];
  const band = centred(bandOf(request, objective));
  const score = (givenTilt: number): number =>
    scoreOf(band, withFOverD({ ...dish, givenTilt }, dish.fOverD), z);
  const { near, far } = rimAngles(dish);
  const best = climb(score, (near + far) / 2, dish.rim / 8, [near, far], TILT_PRECISION).at;
  const feedTiltDeg = Number(degrees(best).toFixed(1));
  const subject =
    `Aiming the feed ${feedTiltDeg}° from the paraboloid's axis, ` +
    `in place of ${fixed(degrees(dish.tilt), 1)}°,`;
  return [{ code: "tilt-feed", needs: "nothing", change: { feedTiltDeg }, subject }];
};
