// What a request asks to be tuned: the starting feed, what may vary, and within which limits.
import { badParameter } from "../../../errors.ts";
import type { FeedSolver } from "../../../feed/built/solver-interface.ts";
import { workshopNamed } from "../../../feed/kinds/index.ts";
import { say } from "../../../message.ts";
import { type DimensionName, dimensionNamesOf } from "../../../parameters/built.ts";
import type { Objective } from "../../../parameters/dish.ts";
import { hasDimensions } from "../../../parameters/feed-names.ts";
import { nameOf, namesOf, setting } from "../../../parameters/mention.ts";
import { shorterSideOf, WIDEST_FEED_SHARE } from "../../../reflector/index.ts";
import { adviceObjective } from "../../advice/trial.ts";
import { antennaOf } from "../../antenna/antenna.ts";
import { describeDimensions } from "../../antenna/describe.ts";
import { wavelengthMm } from "../../output/format.ts";
import { frequenciesGHz } from "../../request/given.ts";
import type { Request } from "../../request/request.ts";
import type { Limits } from "./limits.ts";
import { type Design, feedOf, isOfProbe, isPosition, type Start, valuesOf } from "./variables.ts";

export interface Task extends Start {
  request: Request;
  objective: Objective;
  /** A solver with a cache of its own, so that a search does not crowd out other solutions. */
  solver: FeedSolver;
  /** The parameters that may change. They may name a probe that `given` lacks. */
  names: DimensionName[];
  limits: Limits;
  /** The steps of the request's work that must be left for what comes later. */
  keptSteps: number;
}

/** A builder takes these from stock, so they vary only where that is asked for. */
const THICKNESSES: readonly DimensionName[] = ["wallMm", "wireDiameterMm", "probeDiameterMm"];

/** The dimensions that a design has. A wall or a rim of size 0 counts as absent. */
export const dimensionsIn = (design: Design): DimensionName[] =>
  dimensionNamesOf(design.feed).filter((name) =>
    valuesOf(design, name).some((value) => value > 0 || isPosition(name)),
  );

const usualNames = (design: Design): DimensionName[] =>
  dimensionsIn(design).filter((name) => !THICKNESSES.includes(name));

/**
 * The dimensions that are safe to tune: all but those that set a resonance, such as a patch's
 * diameter, since its match is not calculated.
 */
export function safeNames(design: Design): DimensionName[] {
  const { resonant = [] } = workshopNamed(design.feed);
  return usualNames(design).filter((name) => !resonant.includes(name));
}

function namesToVary({ parameters: { vary } }: Request, given: Design): DimensionName[] {
  if (!vary) return usualNames(given);
  const own = dimensionsIn(given);
  const possible = dimensionNamesOf(given.feed).filter(
    (name) => own.includes(name) || isOfProbe(name),
  );
  const lacking = [...new Set(vary)].filter((name) => !possible.includes(name));
  if (lacking.length === 0) return possible.filter((name) => vary.includes(name));
  throw badParameter(
    "vary",
    say`${nameOf("vary")} names ${namesOf(lacking, "and")}, but this feed has no such size to start
      from. Choose among ${namesOf(possible, "and")}.`,
  );
}

function checkHasDimensions({ parameters: { feed }, resources }: Request): void {
  if (hasDimensions(feed)) return;
  const fromFile = resources.pattern ? "A pattern file has none." : "No feed is given.";
  const cause = feed ? say`${setting("feed", feed)} has none.` : fromFile;
  throw badParameter(
    "feed",
    say`Tuning changes a feed's dimensions. ${cause} Start from a named feed, such as
      ${setting("feed", "can")}, or describe yours by its dimensions, as with
      ${setting("feed", "horn")}.`,
  );
}

export function taskOf(request: Request, held: readonly DimensionName[] = []): Task {
  checkHasDimensions(request);
  const { parameters, resources } = request;
  const { dimensions: given } = describeDimensions(parameters);
  if (!given || !resources.solver) throw new Error("The solver was not loaded: see loadResources.");
  const names = namesToVary(request, given);
  const band = frequenciesGHz(request);
  const lowestGHz = band[0];
  const highestGHz = band[band.length - 1];
  const room = {
    diameter: parameters.maxFeedDiameterMm ?? Number.POSITIVE_INFINITY,
    length: parameters.maxFeedLengthMm ?? Number.POSITIVE_INFINITY,
    width: 1e3 * WIDEST_FEED_SHARE * shorterSideOf(antennaOf(request).dish),
  };
  return {
    request,
    objective: adviceObjective(request),
    solver: resources.solver.forSearch(1),
    given,
    held,
    names,
    limits: {
      wavelengths: [wavelengthMm(highestGHz), wavelengthMm(lowestGHz)],
      room,
      given: feedOf(given),
    },
    wavelengthMm: wavelengthMm((lowestGHz + highestGHz) / 2),
    isCircular: request.feed().polarization.hand !== 0,
    keptSteps: 0,
  };
}

/** The task's request, with the solver that has the search's solutions. */
export const withSolver = ({ request, solver }: Task): Request => ({
  ...request,
  resources: { ...request.resources, solver },
});
