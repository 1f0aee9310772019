// What a full-wave solution covers, and what it will take. All is counted before a dish is solved.
import { max, sum } from "d3-array";
import { notCovered } from "../../errors.ts";
import { isBuilt, isSampled, pointOnAxis } from "../../feed/feed.ts";
import { costOfPlan, cutSteps, mirrorsCost, type Plan, planOf } from "../../full-wave/index.ts";
import { remembered } from "../../lazy.ts";
import { checkLimit, LIMITS, type Meter, pastLimit } from "../../limits.ts";
import { asList, givenOf, type Parameters } from "../../parameters/index.ts";
import { PLANES } from "../../planes.ts";
import { type Dish, parseDish } from "../../reflector/index.ts";
import { brief, TAU, wavenumber } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import { withOwnShadow } from "../antenna/own-shadow.ts";
import { perRequest, type Request } from "../request/request.ts";
import { offCentreWarnings } from "../warnings/mounting.ts";

export interface FullWaveWork {
  steps: number;
  /** On the machine of the manual's benchmark. */
  seconds: number;
  /** The most that is held at once. */
  bytes: number;
}

const ROUND = "A full-wave solution needs an antenna that is round about one axis";

function checkCentred({ kind }: Dish, parameters: Parameters): void {
  if (kind !== "offset") return;
  const names = givenOf(parameters, ["offsetM", "rimHeightM"]);
  const came = `${names[0]} makes this an offset dish`;
  throw notCovered(names, `${ROUND}, and ${came}. Use losses, whose rays cover it.`);
}

/** A file's feed may lie anywhere in its model, so there its phase centre tells. */
function checkOnAxis({ parameters, feed }: Request): void {
  const names = ["focusAtXMm", "focusAtYMm"] as const;
  if (!isSampled(feed())) {
    const { x, y } = pointOnAxis(parameters);
    if (x === 0 && y === 0) return;
    const came = `${givenOf(parameters, names).join(" and ")} would put the feed beside it`;
    throw notCovered(names, `${ROUND}, and ${came}. Leave that out, or use beam for the squint.`);
  }
  const change = offCentreWarnings(feed())[0]?.change;
  if (!change) return;
  const [x, y] = names.map((name) => String(change[name]));
  throw notCovered(
    names,
    `${ROUND}, and this feed's phase centre is beside the axis. To centre it, set ` +
      `focusAtXMm=${x} and focusAtYMm=${y}.`,
    { change: { focusAtXMm: x, focusAtYMm: y } },
  );
}

/** From this size on, the manual's table has the rays within a tenth of a dB for every feed. */
const LARGE_WAVELENGTHS = 50;

/** `wavenumbers` are all that were asked for, and `isAlone` says that the highest is too much. */
function refuseWork(dish: Dish, wavenumbers: number[], isAlone: boolean, { tier }: Meter): never {
  const across = (dish.diameter * Math.max(...wavenumbers)) / TAU;
  const count = isAlone ? "" : ` at ${wavenumbers.length} frequencies`;
  const subject = `Solving a dish of ${brief(across, 3)} wavelengths${count}`;
  const advice = isAlone ? [] : ["Ask for fewer frequencies (frequencyGHz or sweep)."];
  if (across >= LARGE_WAVELENGTHS) {
    const rays = "On so large a prime-focus dish the rays are good to a few hundredths of a dB";
    const isDual = dish.kind === "dual";
    advice.push(isDual ? `${rays}; a subreflector adds its own error.` : `${rays}: use losses.`);
  } else if (isAlone) advice.push("Its feed takes most of that.");
  const names = isAlone ? ["diameterM", "frequencyGHz"] : ["frequencyGHz", "sweep"];
  throw pastLimit("work", tier, subject, advice.join(" "), names);
}

/** Counts from the highest frequency down, and stops as soon as the meter would be passed. */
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

/** Refuses what the dish and the listed frequencies show, before any work goes into the feed. */
export function checkDish({ parameters, meter }: Request, isWholeBand: boolean): void {
  const dish = parseDish(withOwnShadow(parameters));
  checkCentred(dish, parameters);
  const highest = max(asList(parameters.frequencyGHz ?? []));
  if (isWholeBand && highest) checkMirrors(dish, [wavenumber(highest * 1e9)], meter);
}

interface Costed extends Plan {
  steps: number;
  bytes: number;
}

/** By the frequency's index. */
export const plansOf = perRequest((request): ((n: number) => Costed) => {
  const antenna = antennaOf(request);
  const feed = request.feed();
  return remembered((n) => {
    const plan = planOf(antenna, n, isBuilt(feed) ? feed.dimensions : null);
    const { steps, bytes } = costOfPlan(antenna, n, plan);
    return { ...plan, steps, bytes };
  });
});

/** For the frequencies with these indices, which rise. It refuses all that the solution would. */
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
