// Tries one design on the request's dish, by the same calculation as `losses`.
import { InputError } from "../../../errors.ts";
import { enclosingDiameterOf, resized, sizeOf } from "../../../feed/kinds/index.ts";
import { givenOf } from "../../../parameters/index.ts";
import { polarizationName } from "../../../pattern/polarization.ts";
import {
  excessOf,
  mount,
  parseBareAperture,
  parseDish,
  scoreOf,
} from "../../../reflector/index.ts";
import { decibels } from "../../../units.ts";
import { changed, topGHz, without } from "../../advice/trial.ts";
import { bandOf } from "../../antenna/antenna.ts";
import { isInTheBeam, withOwnShadow } from "../../antenna/own-shadow.ts";
import { roundedMm } from "../../output/format.ts";
import type { Change } from "../../request/change.ts";
import { frequenciesGHz } from "../../request/given.ts";
import type { Request } from "../../request/request.ts";
import type { Task } from "./task.ts";
import { type Design, feedOf, hasProbe } from "./variables.ts";
import { metered } from "./work.ts";

export interface Trial {
  design: Design;
  /** The objective at the design's own best position. It is −∞ where the design is refused. */
  scoreDb: number;
  focusAtMm: number;
  /** The share by which the feed is too big for the dish at this position, or 0 if it fits. */
  bulk: number;
}

/** The steps in choosing a design and checking its limits. */
const TRIAL_STEPS = 1e6;

/** A position is given this many times more finely than it is printed, so that nothing is lost. */
const FINER_POSITION = 10;

/** Whether the user's shadow disc covered the starting feed, but is too small for this design. */
function outgrowsShadow({ request: { parameters }, limits }: Task, design: Design): boolean {
  const { blockageDiameterMm: shadow } = parameters;
  if (shadow === undefined || !isInTheBeam(parseBareAperture(parameters))) return false;
  const covers = (diameter: number): boolean => diameter <= shadow;
  return covers(enclosingDiameterOf(limits.given)) && !covers(enclosingDiameterOf(feedOf(design)));
}

/** The change from the request's feed to this design, with its position left to be found. */
export function changeTo(task: Task, design: Design): Change {
  const { request, isCircular } = task;
  const { parameters } = request;
  const lacksHand = isCircular && (parameters.polarization ?? "auto") === "auto";
  return {
    ...(design as Change),
    ...(lacksHand && { polarization: polarizationName(request.feed().polarization) }),
    ...(parameters.frequencyGHz === undefined && { frequencyGHz: frequenciesGHz(request) }),
    ...(outgrowsShadow(task, design) && { blockageDiameterMm: null }),
    ...without(request, "designGHz", "focusAtMm", "focusAtGHz"),
    ...(!hasProbe(design) &&
      without(request, "probeLengthMm", "probeDiameterMm", "probeFromBackMm")),
  };
}

/** The change with the feed's position, unless `losses` would find that same position itself. */
export function placedChange(task: Task, { design, focusAtMm }: Trial): Change {
  const { request, objective } = task;
  const feed = request.feed();
  const isGiven = givenOf(request.parameters, ["focusAtMm", "focusAtGHz"]).length > 0;
  const isFound = !isGiven && (objective === "mean" || feed.fields.length === 1);
  const position = isFound
    ? {}
    : { focusAtMm: roundedMm(focusAtMm, FINER_POSITION * topGHz(feed)) };
  return { ...changeTo(task, design), ...position };
}

/** What `measure` gives for the request with this design, or null if the design is refused. */
export function measured<Result>(
  task: Task,
  design: Design,
  measure: (request: Request) => Result,
): Result | null {
  try {
    return metered(task, (request) => {
      request.meter.spend(TRIAL_STEPS);
      return measure(changed(request, changeTo(task, design)));
    });
  } catch (error) {
    if (error instanceof InputError) return null;
    throw error;
  }
}

export function tryDesign(task: Task, design: Design): Trial {
  const trial = measured(task, design, (request): Trial => {
    const dish = parseDish(withOwnShadow(request.parameters));
    const antenna = mount(bandOf(request, task.objective), dish, null);
    // As in every search, the feed is taken to be on the dish's axis.
    const centred = { ...antenna, fields: antenna.centredFields };
    const feed = resized(feedOf(design), (length) => length / 1e3);
    const excess = excessOf(feed, antenna);
    return {
      design,
      scoreDb: decibels(scoreOf(centred, dish, antenna.z)),
      focusAtMm: 1e3 * antenna.z,
      bulk: excess ? 1 - excess.most / sizeOf(feed)[excess.measure] : 0,
    };
  });
  return trial ?? { design, scoreDb: Number.NEGATIVE_INFINITY, focusAtMm: 0, bulk: 0 };
}

export const isUsable = ({ scoreDb, bulk }: Trial): boolean =>
  Number.isFinite(scoreDb) && bulk === 0;
