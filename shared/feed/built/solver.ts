// Solves feeds: counts the work, and keeps the results. It is loaded only when it is needed.
import { sum } from "d3-array";
import { LIMITS, type Meter, pastLimit } from "../../limits.ts";
import { brief, TAU } from "../../units.ts";
import { type Dimensions, isRound, sizeOf, withoutProbe } from "../kinds/index.ts";
import { roundMethod } from "./round.ts";
import type {
  FeedSolution,
  FeedSolver,
  Method,
  OnProgress,
  SolutionCache,
} from "./solver-interface.ts";

/**
 * The cache holds the longest sweep of a round feed and the named feeds beside it. The limit on
 * numbers, about 8 MB, bounds it when it holds the larger patterns of other feeds.
 */
const KEPT = { solutions: LIMITS.frequencies.local + 500, numbers: 1e6 };

/** A feed of more wavelengths than this most likely has its frequency or sizes in a wrong unit. */
const IMPLAUSIBLE_WAVELENGTHS = 100;

/** One feed, and the method to solve it by. */
interface Task {
  feed: Dimensions;
  method: Method;
}

function refuseWork(feed: Dimensions, wavenumbers: readonly number[], meter: Meter): never {
  const { width, length } = sizeOf(feed);
  const wavelengths = (Math.max(width, length) * Math.max(...wavenumbers)) / TAU;
  const count = wavenumbers.length > 1 ? ` at ${wavenumbers.length} frequencies` : "";
  const subject = `Solving a feed of ${brief(wavelengths, 3)} wavelengths${count}`;
  const checkUnits = "Was the frequency typed in MHz for GHz? Sizes must be in mm.";
  const askLess =
    wavenumbers.length > 1 ? "Ask for fewer frequencies." : "Try a smaller or simpler feed.";
  const advice = wavelengths > IMPLAUSIBLE_WAVELENGTHS ? checkUnits : askLess;
  throw pastLimit("work", meter.tier, subject, advice, ["frequencyGHz", "sweep"]);
}

function keysOf({ feed, method }: Task, wavenumbers: readonly number[]): string[] {
  const shape = JSON.stringify(feed);
  return wavenumbers.map((wavenumber) => `${method.name} ${wavenumber} ${shape}`);
}

function dropOldest(cache: SolutionCache): void {
  let numbers = sum(cache.values(), ({ radiation }) => radiation.size);
  for (const [key, { radiation }] of cache) {
    if (cache.size <= KEPT.solutions && numbers <= KEPT.numbers) return;
    cache.delete(key);
    numbers -= radiation.size;
  }
}

interface Settings {
  /** Needed only for a feed that is not round, and for a probe. */
  surfaceMethod?: Method | undefined;
  onProgress?: OnProgress | undefined;
  fineness?: number;
  /** A solution's work is counted only once for each such object. By default it is the meter. */
  payer?: object;
}

export function feedSolver(cache: SolutionCache, settings: Settings = {}): FeedSolver {
  function bySurface(feed: Dimensions): Task {
    const method = settings.surfaceMethod;
    if (!method) throw new Error("The surface solver was not loaded: see loadResources.");
    return { feed, method };
  }

  /** A probe in a single-mode tube changes the dish's gain by under 0.01 dB, so it is left out. */
  const patternTask = (feed: Dimensions): Task =>
    isRound(feed) ? { feed: withoutProbe(feed), method: roundMethod } : bySurface(feed);

  /** A cached solution counts as a new one, so that no refusal depends on earlier requests. */
  function stepsOf(task: Task, wavenumbers: readonly number[], most: number): number[] {
    const steps: number[] = [];
    for (const [n, key] of keysOf(task, wavenumbers).entries()) {
      steps.push(
        cache.get(key)?.steps ?? task.method.steps(task.feed, wavenumbers[n], settings.fineness),
      );
      if (!(sum(steps) <= most)) return [Number.POSITIVE_INFINITY];
    }
    return steps;
  }

  /** Counts the solutions that this request has not counted yet, and returns their steps. */
  function count(task: Task, wavenumbers: readonly number[], meter: Meter): Map<number, number> {
    const keys = keysOf(task, wavenumbers);
    const uncounted = wavenumbers.filter(
      (_, n) => !cache.get(keys[n])?.countedBy.has(settings.payer ?? meter),
    );
    const { left } = meter;
    const steps = stepsOf(task, uncounted, left);
    if (sum(steps) > left) refuseWork(task.feed, uncounted, meter);
    meter.spend(sum(steps));
    return new Map(uncounted.map((wavenumber, n) => [wavenumber, steps[n]]));
  }

  function solveAll(task: Task, wavenumbers: readonly number[], meter: Meter): FeedSolution[] {
    const counted = count(task, wavenumbers, meter);
    const keys = keysOf(task, wavenumbers);
    const stepsAt = (n: number): number => counted.get(wavenumbers[n]) ?? 0;
    const toDo = sum(keys, (key, n) => (cache.has(key) ? 0 : stepsAt(n)));
    let done = 0;

    function solveAt(n: number): FeedSolution {
      const report: OnProgress = (share) =>
        settings.onProgress?.((done + share * stepsAt(n)) / toDo);
      const solution = task.method.solve(task.feed, wavenumbers[n], report, settings.fineness);
      report(1);
      done += stepsAt(n);
      return solution;
    }

    const solutions = keys.map((key, n) => {
      const cached = cache.get(key) ?? {
        ...solveAt(n),
        steps: stepsAt(n),
        countedBy: new WeakSet(),
      };
      cached.countedBy.add(settings.payer ?? meter);
      // A map keeps its keys in the order in which they were set, so this one becomes the newest.
      cache.delete(key);
      cache.set(key, cached);
      return cached;
    });
    if (toDo > 0) dropOldest(cache);
    return solutions;
  }

  return {
    radiate: (feed, wavenumbers, meter) =>
      solveAll(patternTask(feed), wavenumbers, meter).map(({ radiation }) => radiation),
    impedances: (feed, wavenumbers, meter) =>
      solveAll(bySurface(feed), wavenumbers, meter).flatMap(({ impedance }) => impedance ?? []),
    isWithin: (feed, wavenumbers, most) =>
      sum(stepsOf(patternTask(feed), wavenumbers, most)) <= most,
    areImpedancesWithin: (feed, wavenumbers, most) =>
      sum(stepsOf(bySurface(feed), wavenumbers, most)) <= most,
    forSearch: (fineness) =>
      feedSolver(new Map(), { surfaceMethod: settings.surfaceMethod, fineness, payer: {} }),
  };
}
