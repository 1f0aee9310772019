// A round feed's pattern, by the solver for bodies of revolution.
import { max } from "d3-array";
import { Meter } from "../../limits.ts";
import { roundedSeries, seriesAngles } from "../../numeric/cosine-series.ts";
import { clamp } from "../../numeric/search.ts";
import { multiply } from "../../pattern/sphere.ts";
import { type RoundSeries, roundRadiation } from "../../pattern/two-cuts.ts";
import { costOf, type Problem, solve } from "../../solver/revolution/index.ts";
import { SPEED_OF_LIGHT, TAU } from "../../units.ts";
import { type Dimensions, roundMetalOf } from "../kinds/index.ts";
import { checkPowerBalance } from "./power-balance.ts";
import type { Method } from "./solver-interface.ts";

/** Coefficients are kept to this many decimals, far below the solver's own error. */
const DECIMALS = 7;

const rounded = (value: number): number => Number(value.toFixed(DECIMALS)) + 0;

function problemOf(feed: Dimensions, wavenumber: number, fineness = 1): Problem {
  const { outline, sourceAt } = roundMetalOf(feed);
  return { outline, source: sourceAt(wavenumber), wavenumber, fineness };
}

/** The phase centre of the mean of the E- and H-plane cuts, as k·z. */
function phaseCentreOf(series: RoundSeries): number {
  // This search has a meter of its own, because the solver's estimate of work already includes it.
  const meter = new Meter("local");
  const circular = { polarization: { angle: 0, hand: 1 } as const, onAxis: { x: 0, y: 0 }, meter };
  const atUnitWavenumber = roundRadiation(series).fieldAt(SPEED_OF_LIGHT / TAU, circular);
  return atUnitWavenumber.planes().e.phaseCenter ?? 0;
}

export function roundSeriesOf(
  feed: Dimensions,
  wavenumber: number,
  fineness?: number,
): RoundSeries {
  const problem = problemOf(feed, wavenumber, fineness);
  const solution = solve(problem);
  checkPowerBalance(solution, feed, wavenumber);
  const { farField, degree, radiatedPower } = solution;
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
  const e = roundedSeries(
    samples.map((both) => ({ re: both[0], im: both[1] })),
    DECIMALS,
  );
  const h = roundedSeries(
    samples.map((both) => ({ re: both[2], im: both[3] })),
    DECIMALS,
  );
  const about = (origin: number): RoundSeries => {
    const reach = max(corners, ({ rho, z }) => Math.hypot(rho, z - origin / wavenumber)) ?? 0;
    return { e, h, centre, origin, radius: rounded(wavenumber * reach) };
  };
  return about(rounded(clamp(phaseCentreOf(about(0)), back, front)));
}

export const roundMethod: Method = {
  name: "round",
  steps: (feed, wavenumber, fineness) => costOf(problemOf(feed, wavenumber, fineness)).steps,
  solve: (feed, wavenumber, _onProgress, fineness) => ({
    radiation: roundRadiation(roundSeriesOf(feed, wavenumber, fineness)),
    impedance: null,
  }),
};
