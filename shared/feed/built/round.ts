// A round feed's pattern, by the solver for bodies of revolution.
import { max } from "d3-array";
import { notCovered } from "../../errors.ts";
import { Meter } from "../../limits.ts";
import { say } from "../../message.ts";
import type { Complex } from "../../numeric/complex.ts";
import { cosineSeries, seriesAngles } from "../../numeric/cosine-series.ts";
import { clamp } from "../../numeric/search.ts";
import { type Radiation, solvedField } from "../../pattern/solved.ts";
import { multiply } from "../../pattern/sphere.ts";
import { costOf, type Problem, solve } from "../../solver/revolution/index.ts";
import { brief, SPEED_OF_LIGHT, TAU } from "../../units.ts";
import { type Dimensions, feedKindOf, roundMetalOf, sizeOf } from "../kinds/index.ts";

/** Coefficients are kept to this many decimals, far below the solver's own error. */
const DECIMALS = 7;

/**
 * In a sound solution the radiated power equals the power fed in to about 1 %. One that misses by
 * more than this share is only numerical noise.
 */
const MOST_POWER_IMBALANCE = 0.1;

const rounded = (value: number): number => Number(value.toFixed(DECIMALS)) + 0;

function problemOf(feed: Dimensions, wavenumber: number): Problem {
  const { outline, sourceAt } = roundMetalOf(feed);
  return { outline, source: sourceAt(wavenumber), wavenumber };
}

function seriesOf(values: Complex[]): number[] {
  const series = Array.from(cosineSeries(values), rounded);
  const lastTerm = series.findLastIndex((part) => part !== 0) >> 1;
  return series.slice(0, 2 * lastTerm + 2);
}

/** k·z of the phase centre of the mean of the two cuts. */
function phaseCentreOf(radiation: Radiation): number {
  // This work is small beside the solution's, whose count covers it.
  const meter = new Meter("local");
  const circular = { polarization: { angle: 0, hand: 1 } as const, onAxis: { x: 0, y: 0 }, meter };
  const atUnitWavenumber = solvedField(radiation, SPEED_OF_LIGHT / TAU, circular);
  return atUnitWavenumber.planes().e.phaseCenter ?? 0;
}

function refuseNoRadiation(feed: Dimensions, wavenumber: number): never {
  const across = brief((sizeOf(feed).width * wavenumber) / TAU, 3);
  const frequencyGHz = brief((wavenumber * SPEED_OF_LIGHT) / TAU / 1e9, 6);
  throw notCovered(
    [feedKindOf(feed).narrowestGap, "frequencyGHz"],
    say`At ${frequencyGHz} GHz this feed, which is ${across} wavelengths across, radiates too little
      power for its pattern to be calculated. Check that its sizes are in mm and its frequency is
      in GHz, and widen its narrowest gap.`,
  );
}

export const roundSteps = (feed: Dimensions, wavenumber: number): number =>
  costOf(problemOf(feed, wavenumber)).steps;

export function roundRadiation(feed: Dimensions, wavenumber: number): Radiation {
  const problem = problemOf(feed, wavenumber);
  const { farField, degree, radiatedPower, sourcePower } = solve(problem);
  const imbalance = Math.abs(radiatedPower / sourcePower - 1);
  if (!(imbalance < MOST_POWER_IMBALANCE)) refuseNoRadiation(feed, wavenumber);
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
