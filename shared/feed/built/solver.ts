// Solves feeds: counts the work, and keeps the results. It is loaded only when it is needed.
import { sum } from "d3-array";
import { LIMITS, type Meter, pastLimit } from "../../limits.ts";
import type { Radiation } from "../../pattern/solved.ts";
import { brief, TAU } from "../../units.ts";
import { type Dimensions, sizeOf } from "../kinds/index.ts";
import { roundRadiation, roundSteps } from "./round.ts";
import type { FeedSolver, SolutionCache } from "./solver-interface.ts";

/** Enough for the longest sweep, and for the named feeds beside it. Each takes about 2 kB. */
const SOLUTIONS_KEPT = LIMITS.frequencies.local + 500;

/** A feed of more wavelengths than this most likely has its frequency or sizes in a wrong unit. */
const IMPLAUSIBLE_WAVELENGTHS = 100;

function refuseWork(feed: Dimensions, wavenumbers: readonly number[], meter: Meter): never {
  const { width, length } = sizeOf(feed);
  const wavelengths = (Math.max(width, length) * Math.max(...wavenumbers)) / TAU;
  const count = wavenumbers.length > 1 ? ` at ${wavenumbers.length} frequencies` : "";
  const subject = `Solving a feed of ${brief(wavelengths, 3)} wavelengths${count}`;
  const checkUnits = "Was the frequency typed in MHz for GHz? Sizes must be in mm.";
  const askLess = wavenumbers.length > 1 ? "Ask for fewer frequencies." : "Simplify its shape.";
  const advice = wavelengths > IMPLAUSIBLE_WAVELENGTHS ? checkUnits : askLess;
  throw pastLimit("work", meter.tier, subject, advice, ["frequencyGHz", "sweep"]);
}

function keysOf(feed: Dimensions, wavenumbers: readonly number[]): string[] {
  const shape = JSON.stringify(feed);
  return wavenumbers.map((wavenumber) => `${wavenumber} ${shape}`);
}

export function feedSolver(cache: SolutionCache): FeedSolver {
  /** A cached solution counts as a new one, so that no refusal depends on earlier requests. */
  function stepsOf(feed: Dimensions, wavenumbers: readonly number[], most: number): number[] {
    const steps: number[] = [];
    for (const [n, key] of keysOf(feed, wavenumbers).entries()) {
      steps.push(cache.get(key)?.steps ?? roundSteps(feed, wavenumbers[n]));
      if (!(sum(steps) <= most)) return [Number.POSITIVE_INFINITY];
    }
    return steps;
  }

  function radiate(feed: Dimensions, wavenumbers: readonly number[], meter: Meter): Radiation[] {
    const keys = keysOf(feed, wavenumbers);
    const uncounted = wavenumbers.filter((_, n) => !cache.get(keys[n])?.countedBy.has(meter));
    const left = LIMITS.work[meter.tier] - meter.spent;
    const steps = stepsOf(feed, uncounted, left);
    if (sum(steps) > left) refuseWork(feed, uncounted, meter);
    meter.spend(sum(steps));
    const found = wavenumbers.map((wavenumber, n) => {
      const solution = cache.get(keys[n]) ?? {
        radiation: roundRadiation(feed, wavenumber),
        steps: steps[uncounted.indexOf(wavenumber)],
        countedBy: new WeakSet(),
      };
      solution.countedBy.add(meter);
      cache.delete(keys[n]);
      cache.set(keys[n], solution);
      return solution.radiation;
    });
    for (const oldest of cache.keys()) {
      if (cache.size <= SOLUTIONS_KEPT) break;
      cache.delete(oldest);
    }
    return found;
  }

  return {
    radiate,
    isWithin: (feed, wavenumbers, most) => sum(stepsOf(feed, wavenumbers, most)) <= most,
  };
}
