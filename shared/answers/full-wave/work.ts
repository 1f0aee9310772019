// Checks that an antenna can be solved, and estimates the work, before any reflector is solved.

import { max, sum } from "d3-array";
import { notCovered } from "../../errors.ts";
import { dimensionsOf } from "../../feed/built/dimensions.ts";
import { isBuilt, isSampled, pointOnAxis } from "../../feed/feed.ts";
import { isRound } from "../../feed/kinds/index.ts";
import { costOfPlan, cutSteps, mirrorsCost, type Plan, planOf } from "../../full-wave/index.ts";
import { remembered } from "../../lazy.ts";
import { checkLimit, LIMITS, type Meter, pastLimit } from "../../limits.ts";
import { joinMessages, say, type Wording } from "../../message.ts";
import { asList, givenOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf, setting } from "../../parameters/mention.ts";
import { PLANES } from "../../planes.ts";
import { type Dish, parseDish } from "../../reflector/index.ts";
import { brief, TAU, wavenumber } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import { withOwnShadow } from "../antenna/own-shadow.ts";
import { perRequest, type Request } from "../request/request.ts";
import { offCentreWarnings } from "../warnings/mounting.ts";

export interface FullWaveWork {
  steps: number;
  /** The estimated time on the machine that ran the manual's benchmark. */
  seconds: number;
  /** The peak memory use. */
  bytes: number;
}

const NEEDS_SYMMETRY = "A full-wave solution needs a rotationally symmetric antenna";

function checkRoundFeed(parameters: Parameters): void {
  const dimensions = dimensionsOf(parameters);
  if (!dimensions || isRound(dimensions)) return;
  throw notCovered(
    "feed",
    say`${NEEDS_SYMMETRY}, but ${setting("feed", String(parameters.feed))} is not round. Use the
      losses calculation, which covers this feed by geometrical optics.`,
  );
}

function checkCentred({ kind, outline }: Dish, parameters: Parameters): void {
  if (outline) {
    const sides = ["apertureHeightM", "apertureWidthM"] as const;
    throw notCovered(
      sides,
      say`${NEEDS_SYMMETRY}, but a dish given by ${namesOf(sides, "and")} is not round. Use the
        losses calculation, which covers it by geometrical optics.`,
    );
  }
  if (kind !== "offset") return;
  const names = givenOf(parameters, ["offsetM", "offsetAngleDeg", "rimHeightM"]);
  throw notCovered(
    names,
    say`${NEEDS_SYMMETRY}, but ${nameOf(names[0])} makes this an offset dish. Use the losses
      calculation, which covers offset dishes by geometrical optics.`,
  );
}

/** The origin of a pattern file is arbitrary, so for a file the phase centre is checked instead. */
function checkOnAxis({ parameters, feed }: Request): void {
  const names = ["focusAtXMm", "focusAtYMm"] as const;
  if (!isSampled(feed())) {
    const { x, y } = pointOnAxis(parameters);
    if (x === 0 && y === 0) return;
    throw notCovered(
      names,
      say`${NEEDS_SYMMETRY}, but the feed is moved off the axis by
        ${namesOf(givenOf(parameters, names), "and")}. Leave the displacement out, or use the beam
        calculation to see the squint.`,
    );
  }
  const change = offCentreWarnings(feed())[0]?.change;
  if (!change) return;
  const [x, y] = names.map((name) => String(change[name]));
  throw notCovered(
    names,
    say`${NEEDS_SYMMETRY}, but this feed's phase centre is off the axis. To centre it, set
      ${setting("focusAtXMm", x)} and ${setting("focusAtYMm", y)}.`,
    { change: { focusAtXMm: x, focusAtYMm: y } },
  );
}

/**
 * From this diameter on, geometrical optics is within 0.1 dB for every feed in the manual's table.
 */
const LARGE_WAVELENGTHS = 50;

/**
 * Refuses a request as too much work. `isAlone` says that the highest frequency alone is too much.
 */
function refuseWork(dish: Dish, wavenumbers: number[], isAlone: boolean, { tier }: Meter): never {
  const across = (dish.diameter * Math.max(...wavenumbers)) / TAU;
  const count = isAlone ? "" : ` at ${wavenumbers.length} frequencies`;
  const subject = `Solving a dish of ${brief(across, 3)} wavelengths${count}`;
  const fewer = say`Ask for fewer frequencies (${namesOf(["frequencyGHz", "sweep"], "or")}).`;
  const advice: Wording[] = isAlone ? [] : [fewer];
  if (across >= LARGE_WAVELENGTHS) {
    advice.push(
      "On a prime-focus dish this large, geometrical optics is good to a few hundredths of a dB.",
      dish.kind === "dual" ? "A subreflector adds some error." : "Use the losses calculation.",
    );
  } else if (isAlone) advice.push("Most of that work is for the feed.");
  const names = isAlone ? ["diameterM", "frequencyGHz"] : ["frequencyGHz", "sweep"];
  throw pastLimit("work", tier, subject, joinMessages(advice), names);
}

/** Adds up the work from the highest frequency down, and refuses as soon as it passes the limit. */
function checkSteps(
  dish: Dish,
  wavenumbers: number[],
  stepsAt: (i: number) => number,
  meter: Meter,
): void {
  let left = LIMITS.work[meter.tier] - meter.spent;
  for (let i = wavenumbers.length - 1; i >= 0; i--) {
    const steps = stepsAt(i);
    left -= steps;
    if (!(left >= 0)) refuseWork(dish, wavenumbers, i === wavenumbers.length - 1, meter);
  }
}

const checkMirrors = (dish: Dish, wavenumbers: number[], meter: Meter): void =>
  checkSteps(dish, wavenumbers, (i) => mirrorsCost(dish, wavenumbers[i]).steps, meter);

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
  checkCentred(dish, parameters);
  checkRoundFeed(parameters);
  const highest = max(asList(parameters.frequencyGHz ?? []));
  if (isWholeBand && highest) checkMirrors(dish, [wavenumber(highest * 1e9)], meter);
}

interface Costed extends Plan {
  steps: number;
  bytes: number;
}

/** The solver's problem and its cost, by the index of the frequency. */
export const plansOf = perRequest((request): ((n: number) => Costed) => {
  const antenna = antennaOf(request);
  const feed = request.feed();
  return remembered((n) => {
    const plan = planOf(antenna, n, isBuilt(feed) ? feed.dimensions : null);
    const { steps, bytes } = costOfPlan(antenna, n, plan);
    return { ...plan, steps, bytes };
  });
});

/** The work for the frequencies with these (rising) indices. It refuses what cannot be solved. */
export function workFor(request: Request, indices: readonly number[]): FullWaveWork {
  const { meter } = request;
  const { dish, fields } = antennaOf(request);
  checkOnAxis(request);
  const wavenumbers = indices.map((n) => fields[n].k);
  checkMirrors(dish, wavenumbers, meter);
  checkLimit("numbers", meter.tier, numbersIn(request, indices), "The answer");
  const plans = indices.map(plansOf(request));
  checkSteps(dish, wavenumbers, (i) => plans[i].steps, meter);
  const steps = sum(plans, (plan) => plan.steps);
  return { steps, seconds: steps / 1e9, bytes: max(plans, ({ bytes }) => bytes) ?? 0 };
}
