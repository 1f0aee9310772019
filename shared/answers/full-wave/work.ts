// Checks that an antenna can be solved, and estimates the work, before any reflector is solved.

import { max, sum } from "d3-array";
import { InputError } from "../../errors.ts";
import { isBuilt } from "../../feed/feed.ts";
import {
  asymmetricAntenna,
  cutSteps,
  mirrorsCost,
  type Solvable,
  symmetricAntenna,
} from "../../full-wave/index.ts";
import { remembered } from "../../lazy.ts";
import { checkLimit, type Meter, pastLimit } from "../../limits.ts";
import { joinMessages, say, type Wording } from "../../message.ts";
import { asList } from "../../parameters/index.ts";
import { namesOf } from "../../parameters/mention.ts";
import { PLANES } from "../../planes.ts";
import { type Dish, parseDish } from "../../reflector/index.ts";
import { brief, TAU, wavenumber } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import { withOwnShadow } from "../antenna/own-shadow.ts";
import { perRequest, type Request } from "../request/request.ts";
import { type Asymmetry, asymmetryOf } from "./symmetry.ts";

export interface FullWaveWork {
  steps: number;
  /** The estimated time on the machine that ran the manual's benchmark. */
  seconds: number;
  /** The peak memory use. */
  bytes: number;
}

/**
 * From this diameter on, geometrical optics is within 0.1 dB for every feed in the manual's table.
 */
const LARGE_WAVELENGTHS = 50;

/** What to do in place of solving a large dish. */
function sizeAdvice(dish: Dish, across: number): Wording[] {
  if (across < LARGE_WAVELENGTHS) return [];
  return [
    "On a prime-focus dish this large, geometrical optics is good to a few hundredths of a dB.",
    dish.kind === "dual" ? "A subreflector adds some error." : "Use the losses calculation.",
  ];
}

/** Work that is being added up, for a dish at these (rising) wavenumbers. */
interface Job {
  dish: Dish;
  wavenumbers: number[];
  asymmetry: Asymmetry | null;
}

/**
 * Refuses a request as too much work. `isAlone` says that the highest frequency alone is too much.
 */
function refuseWork(
  { dish, wavenumbers, asymmetry }: Job,
  isAlone: boolean,
  { tier }: Meter,
): never {
  const across = (dish.diameter * Math.max(...wavenumbers)) / TAU;
  const count = isAlone ? "" : ` at ${wavenumbers.length} frequencies`;
  const subject = `Solving a dish of ${brief(across, 3)} wavelengths${count}`;
  const fewer = say`Ask for fewer frequencies (${namesOf(["frequencyGHz", "sweep"], "or")}).`;
  const advice = [...(isAlone ? [] : [fewer]), ...sizeAdvice(dish, across)];
  if (isAlone && asymmetry) advice.unshift(asymmetry);
  if (advice.length === 0) advice.push("Most of that work is for the feed.");
  const size = dish.outline ? ["apertureHeightM", "apertureWidthM"] : ["diameterM"];
  const names = isAlone ? [...size, "frequencyGHz"] : ["frequencyGHz", "sweep"];
  const refusal = pastLimit("work", tier, subject, joinMessages(advice), names);
  if (!asymmetry?.change) throw refusal;
  throw new InputError(refusal.code, refusal, { parameters: names, change: asymmetry.change });
}

/** Adds up the work from the highest frequency down, and refuses as soon as it passes the limit. */
function checkSteps(job: Job, stepsAt: (i: number) => number, meter: Meter): void {
  const last = job.wavenumbers.length - 1;
  let steps = 0;
  for (let i = last; i >= 0; i--) {
    steps += stepsAt(i);
    if (!(steps <= meter.left)) refuseWork(job, i === last, meter);
  }
}

/** The round solver's work on the reflectors alone is a lower bound for any antenna. */
function checkMirrors(dish: Dish, wavenumbers: number[], meter: Meter): void {
  const stepsAt = (i: number): number => mirrorsCost(dish, wavenumbers[i]).steps;
  checkSteps({ dish, wavenumbers, asymmetry: null }, stepsAt, meter);
}

/** The cells in a row of the CSV table. JSON has only an angle and a level for each direction. */
const NUMBERS_IN_A_ROW = 14;

/** How many numbers the cuts will have, at the frequencies with these indices. */
export function numbersIn(request: Request, indices: readonly number[]): number {
  const { dish, fields } = antennaOf(request);
  const angles = sum(indices, (n) => 2 * cutSteps(dish.diameter, fields[n].k) + 1);
  return PLANES.length * angles * (request.parameters.format === "csv" ? NUMBERS_IN_A_ROW : 2);
}

/** Makes the checks that need only the dish and the frequencies, before the feed is computed. */
export function checkDish({ parameters, meter }: Request, isWholeBand: boolean): void {
  const dish = parseDish(withOwnShadow(parameters));
  const highest = max(asList(parameters.frequencyGHz ?? []));
  if (isWholeBand && highest) checkMirrors(dish, [wavenumber(highest * 1e9)], meter);
}

/** The antenna as a solver takes it, by the index of the frequency. */
export const plansOf = perRequest((request): ((n: number) => Solvable) => {
  const antenna = antennaOf(request);
  const feed = request.feed();
  const planOf = asymmetryOf(request) ? asymmetricAntenna : symmetricAntenna;
  return remembered((n) => planOf(antenna, n, isBuilt(feed) ? feed.dimensions : null));
});

/** The work for the frequencies with these (rising) indices. It refuses what cannot be solved. */
export function workFor(request: Request, indices: readonly number[]): FullWaveWork {
  const { meter } = request;
  const { dish, fields } = antennaOf(request);
  const wavenumbers = indices.map((n) => fields[n].k);
  checkMirrors(dish, wavenumbers, meter);
  checkLimit("numbers", meter.tier, numbersIn(request, indices), "The answer");
  const planAt = plansOf(request);
  const job = { dish, wavenumbers, asymmetry: asymmetryOf(request) };
  checkSteps(job, (i) => planAt(indices[i]).steps, meter);
  const plans = indices.map(planAt);
  const steps = sum(plans, (plan) => plan.steps);
  return { steps, seconds: steps / 1e9, bytes: max(plans, ({ bytes }) => bytes) ?? 0 };
}
