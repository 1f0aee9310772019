// Whether an antenna is rotationally symmetric, which decides the solver that it goes to.
import { type Feed, isBuilt, isSampled, pointOnAxis } from "../../feed/feed.ts";
import { isRound } from "../../feed/kinds/index.ts";
import { type Message, say } from "../../message.ts";
import { givenOf, type Parameters } from "../../parameters/index.ts";
import { namesOf, setting } from "../../parameters/mention.ts";
import { isRoundAndCentred } from "../../reflector/index.ts";
import { antennaOf } from "../antenna/antenna.ts";
import { perRequest } from "../request/request.ts";
import { offCentreWarnings } from "../warnings/mounting.ts";

/** Why an antenna is not symmetric, for the refusal of a solution that is too much work. */
export interface Asymmetry extends Message {
  /** The parameters that would centre the feed. */
  change?: Record<string, string>;
}

const BESIDE = ["focusAtXMm", "focusAtYMm"] as const;

const MORE_WORK = "takes far more work than a rotationally symmetric antenna";

/** The origin of a pattern file is arbitrary, so for a file the phase centre is checked instead. */
function displacementOf(feed: Feed, parameters: Parameters): Asymmetry | null {
  if (!isSampled(feed)) {
    const { x, y } = pointOnAxis(parameters);
    if (x === 0 && y === 0) return null;
    return say`A feed beside the axis ${MORE_WORK}. Leave out
      ${namesOf(givenOf(parameters, BESIDE), "and")}, or use the beam calculation for the squint.`;
  }
  const centring = offCentreWarnings(feed)[0]?.change;
  if (!centring) return null;
  const [x, y] = BESIDE.map((name) => String(centring[name]));
  const said = say`This feed's phase centre is beside the axis, which ${MORE_WORK}. To centre it,
    set ${setting("focusAtXMm", x)} and ${setting("focusAtYMm", y)}.`;
  return { ...said, change: { focusAtXMm: x, focusAtYMm: y } };
}

/** Null for a symmetric antenna. */
export const asymmetryOf = perRequest((request): Asymmetry | null => {
  const feed = request.feed();
  const useLosses = "The losses calculation covers it by geometrical optics.";
  if (!isRoundAndCentred(antennaOf(request).dish))
    return say`A dish that is offset or not round ${MORE_WORK}. ${useLosses}`;
  if (isBuilt(feed) && !isRound(feed.dimensions))
    return say`A dish with a feed that is not round ${MORE_WORK}. ${useLosses}`;
  return displacementOf(feed, request.parameters);
});
