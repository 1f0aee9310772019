// The magnification and the size of a subreflector that suit a feed on a dish.
import { greatest } from "d3-array";
import { InputError } from "../../errors.ts";
import { climb, geomspace, type Range } from "../../numeric/search.ts";
import type { Parameters } from "../../parameters/index.ts";
import {
  givesDish,
  mount,
  parseAngles,
  parseDish,
  scoreOf,
  uncountedShare,
} from "../../reflector/index.ts";
import { millimetres, TAU } from "../../units.ts";
import { type Request, requestOf } from "../request/request.ts";
import { TINY_SUBREFLECTOR } from "../warnings/rays.ts";
import { bandOf } from "./antenna.ts";

export type SubreflectorProposal = Pick<Parameters, "magnification" | "blockageDiameterMm">;

/** Below this range a subreflector is nearly flat. Above it, its feed is longer than the dish. */
const MAGNIFICATIONS: Range = [1.2, 30];

/** The diameters that are tried, as shares of the dish's, and how many of them. */
const SHARES: Range = [1 / 50, 1 / 3];
const SIZE_COUNT = 16;

/** The search's first step and its tolerance, in the logarithm of the magnification. */
const LOG_STEP = 0.35;
const LOG_TOLERANCE = 0.01;

/** Where the search starts: the magnification of a usual Cassegrain. */
const USUAL_MAGNIFICATION = 3;

interface Trial {
  magnification: number;
  blockageDiameterMm: number;
  /** The mean aperture efficiency, less an estimate for any shadow of the feed itself. */
  score: number;
  /** Whether the subreflector's shadow covers that of the feed. */
  hidesFeed: boolean;
}

const rounded = (value: number, digits: number): number => Number(value.toPrecision(digits));

function trialsOn(request: Request): (magnification: number, diameterMm: number) => Trial {
  const band = bandOf(request, "mean");
  return (magnification, blockageDiameterMm) => {
    const sizes = { magnification, blockageDiameterMm };
    try {
      const antenna = mount(band, parseDish({ ...request.parameters, ...sizes }), null);
      const hidden = uncountedShare(request.feed(), antenna);
      const score = scoreOf(antenna, antenna.dish, antenna.z) * (1 - hidden) ** 2;
      return { ...sizes, score, hidesFeed: hidden === 0 };
    } catch (error) {
      // No such mirror exists, or the feed's pattern does not reach its rim.
      if (error instanceof InputError) return { ...sizes, score: 0, hidesFeed: false };
      throw error;
    }
  };
}

/** The smallest is still a mirror at the longest wavelength, if the dish has room for that. */
function diametersToTry(request: Request): number[] {
  const { diameter } = parseDish(request.parameters);
  const wavelength = TAU / request.feed().fields[0].k;
  const most = SHARES[1] * diameter;
  const least = Math.min(most, Math.max(SHARES[0] * diameter, TINY_SUBREFLECTOR * wavelength));
  const sizes = geomspace(least, most, SIZE_COUNT).map((size) => rounded(millimetres(size), 2));
  return [...new Set(sizes)];
}

/**
 * Values for those of the subreflector's two parameters that are left out. They give the highest
 * mean efficiency, counting shadow and diffraction, among the mirrors that hide the feed. Nothing
 * is proposed without a dish and a feed, or for an edge taper, which suits any magnification.
 */
export function proposeSubreflector({
  parameters,
  resources,
  meter,
}: Request): SubreflectorProposal {
  const { subreflector, magnification, blockageDiameterMm } = parameters;
  const isComplete = magnification !== undefined && blockageDiameterMm !== undefined;
  const hasFeed = parameters.feed !== undefined || resources.pattern !== undefined;
  if (!subreflector || isComplete || !hasFeed || !givesDish(parameters)) return {};
  if (magnification === undefined && parameters.edgeTaperDb !== undefined) return {};

  const start = { magnification: USUAL_MAGNIFICATION, blockageDiameterMm: 1, ...parameters };
  const request = requestOf(start, resources, meter);
  const tried = trialsOn(request);
  // On a very deep dish, only a subreflector of a high magnification exists.
  const leastOnDish = 1 / (4 * parseAngles(start).fOverD) ** 2;
  const from = Math.log(Math.max(USUAL_MAGNIFICATION, 2 * leastOnDish));
  const logRange: Range = [Math.log(MAGNIFICATIONS[0]), Math.log(MAGNIFICATIONS[1])];

  function bestOfSize(diameterMm: number): Trial {
    if (magnification !== undefined) return tried(magnification, diameterMm);
    const scoreAt = (log: number): number => tried(Math.exp(log), diameterMm).score;
    const { at } = climb(scoreAt, from, LOG_STEP, logRange, LOG_TOLERANCE);
    return tried(rounded(Math.exp(at), 2), diameterMm);
  }

  const sizes = blockageDiameterMm === undefined ? diametersToTry(request) : [blockageDiameterMm];
  const trials = sizes.map(bestOfSize);
  const hiding = trials.filter(({ hidesFeed }) => hidesFeed);
  const best = greatest(hiding.length > 0 ? hiding : trials, ({ score }) => score) ?? trials[0];
  return {
    ...(magnification === undefined && { magnification: best.magnification }),
    ...(blockageDiameterMm === undefined && { blockageDiameterMm: best.blockageDiameterMm }),
  };
}
