// The one door to the solver. It is loaded only for a feed that must be solved.
import { max, sum } from "d3-array";
import { notCovered } from "../../errors.ts";
import { LIMITS, Meter, pastLimit } from "../../limits.ts";
import type { Complex } from "../../numeric/complex.ts";
import { cosineSeries, seriesAngles } from "../../numeric/cosine-series.ts";
import { clamp } from "../../numeric/search.ts";
import { type Radiation, solvedField } from "../../pattern/solved.ts";
import { multiply } from "../../pattern/sphere.ts";
import { costOf, type Problem, solve } from "../../solver/revolution/index.ts";
import { brief, SPEED_OF_LIGHT, TAU } from "../../units.ts";
import { type Dimensions, outerDiameterOf, outlineOf, sourceOf } from "./outline.ts";
import type { Solves, Solving } from "./solving.ts";

/** Coefficients are kept to this many decimals, far below the solver's own error. */
const DECIMALS = 7;

/** Sound solves keep the balance of power to a hundredth; one that is only noise misses by more. */
const MOST_IMBALANCE = 0.1;

/** As many as the longest sweep, and the named feeds beside it. They take about 2 kB each. */
const SOLVES_KEPT = LIMITS.frequencies.local + 500;

const rounded = (value: number): number => Number(value.toFixed(DECIMALS)) + 0;

const problemOf = (feed: Dimensions, wavenumber: number): Problem => ({
  outline: outlineOf(feed),
  source: sourceOf(feed, wavenumber),
  wavenumber,
});

function seriesOf(values: Complex[]): number[] {
  const series = Array.from(cosineSeries(values), rounded);
  const lastTerm = series.findLastIndex((part) => part !== 0) >> 1;
  return series.slice(0, 2 * lastTerm + 2);
}

/** The phase centre of the mean of the two cuts, in radians. */
function phaseCentreOf(radiation: Radiation): number {
  // This is small beside the solve, whose count covers it.
  const meter = new Meter("local");
  const circular = { polarization: { angle: 0, hand: 1 } as const, onAxis: { x: 0, y: 0 }, meter };
  const atUnitWavenumber = solvedField(radiation, SPEED_OF_LIGHT / TAU, circular);
  return atUnitWavenumber.planes().e.phaseCenter ?? 0;
}

function refuseNoise(feed: Dimensions, wavenumber: number): never {
  const across = brief((outerDiameterOf(feed) * wavenumber) / TAU, 3);
  throw notCovered(
    [feed.kind === "horn" ? "hornDiameterMm" : "groundSpacingMm", "frequencyGHz"],
    `At ${brief((wavenumber * SPEED_OF_LIGHT) / TAU / 1e9, 6)} GHz this feed, ${across} ` +
      "wavelengths across, lets next to no power out, so it has no pattern to speak of. Check " +
      "that its sizes are in mm and its frequency in GHz, and widen its narrowest gap.",
  );
}

export function radiationOf(feed: Dimensions, wavenumber: number): Radiation {
  const problem = problemOf(feed, wavenumber);
  const { farField, degree, radiatedPower, sourcePower } = solve(problem);
  if (!(Math.abs(radiatedPower / sourcePower - 1) < MOST_IMBALANCE)) refuseNoise(feed, wavenumber);
  const corners = [...problem.outline.flatMap(({ points }) => points), { rho: 0, z: 0 }];
  const back = wavenumber * Math.min(...corners.map(({ z }) => z));
  const front = wavenumber * Math.max(...corners.map(({ z }) => z));
  const centre = rounded((back + front) / 2);
  const scale = Math.sqrt((4 * Math.PI) / radiatedPower);
  const samples = seriesAngles(degree + 2).map((theta) => {
    const { e, h } = farField(theta);
    const both = [e.re, e.im, h.re, h.im];
    const phase = -centre * Math.cos(theta);
    multiply(both, 0, 2, scale * Math.cos(phase), scale * Math.sin(phase));
    return both;
  });
  const e = seriesOf(samples.map((both) => ({ re: both[0], im: both[1] })));
  const h = seriesOf(samples.map((both) => ({ re: both[2], im: both[3] })));
  const about = (origin: number): Radiation => {
    const reach = max(corners, ({ rho, z }) => Math.hypot(rho, z - origin / wavenumber)) ?? 0;
    return { e, h, centre, origin, radius: rounded(wavenumber * reach) };
  };
  return about(rounded(clamp(phaseCentreOf(about(0)), back, front)));
}

function refuseWork(feed: Dimensions, wavenumbers: readonly number[], meter: Meter): never {
  const size = max(outlineOf(feed), ({ points }) =>
    max(points, ({ rho, z }) => Math.max(2 * rho, -z)),
  );
  const wavelengths = ((size ?? 0) * Math.max(...wavenumbers)) / TAU;
  const count = wavenumbers.length > 1 ? ` at ${wavenumbers.length} frequencies` : "";
  const subject = `Solving a feed of ${brief(wavelengths, 3)} wavelengths${count}`;
  const slip = "Was the frequency typed in MHz for GHz? Sizes must be in mm.";
  const fewer = wavenumbers.length > 1 ? "Ask for fewer frequencies." : "Simplify its outline.";
  const advice = wavelengths > 100 ? slip : fewer;
  throw pastLimit("work", meter.tier, subject, advice, ["frequencyGHz", "sweep"]);
}

/** Solves feeds, and keeps the latest patterns in `solves`. */
export function solving(solves: Solves): Solving {
  const keysOf = (feed: Dimensions, wavenumbers: readonly number[]): string[] => {
    const shape = JSON.stringify(feed);
    return wavenumbers.map((wavenumber) => `${wavenumber} ${shape}`);
  };

  /** A kept solve counts as a new one, so that no refusal depends on what was asked before. */
  function stepsOf(feed: Dimensions, wavenumbers: readonly number[], most: number): number[] {
    const steps: number[] = [];
    for (const [n, key] of keysOf(feed, wavenumbers).entries()) {
      steps.push(solves.get(key)?.steps ?? costOf(problemOf(feed, wavenumbers[n])).steps);
      if (!(sum(steps) <= most)) return [Number.POSITIVE_INFINITY];
    }
    return steps;
  }

  function radiate(feed: Dimensions, wavenumbers: readonly number[], meter: Meter): Radiation[] {
    const keys = keysOf(feed, wavenumbers);
    const unpaid = wavenumbers.filter((_, n) => !solves.get(keys[n])?.paidBy.has(meter));
    const left = LIMITS.work[meter.tier] - meter.spent;
    const steps = stepsOf(feed, unpaid, left);
    if (sum(steps) > left) refuseWork(feed, unpaid, meter);
    meter.spend(sum(steps));
    const found = wavenumbers.map((wavenumber, n) => {
      const solved = solves.get(keys[n]) ?? {
        radiation: radiationOf(feed, wavenumber),
        steps: steps[unpaid.indexOf(wavenumber)],
        paidBy: new WeakSet(),
      };
      solved.paidBy.add(meter);
      solves.delete(keys[n]);
      solves.set(keys[n], solved);
      return solved.radiation;
    });
    for (const oldest of solves.keys()) {
      if (solves.size <= SOLVES_KEPT) break;
      solves.delete(oldest);
    }
    return found;
  }

  return {
    radiate,
    isWithin: (feed, wavenumbers, most) => sum(stepsOf(feed, wavenumbers, most)) <= most,
  };
}
