// A feed's pattern and impedance, by the solver for metal of any shape. It is loaded on demand.
import { type SphereSeries, sphereRadiation, sphereSeriesOf } from "../../pattern/whole-sphere.ts";
import * as surface from "../../solver/surface/index.ts";
import { type Dimensions, feedKindOf, probeOf } from "../kinds/index.ts";
import { checkPowerBalance } from "./power-balance.ts";
import type { FeedSolution, Method, OnProgress } from "./solver-interface.ts";

function planOf(feed: Dimensions, wavenumber: number, fineness = 1): surface.Plan {
  const model = feedKindOf(feed).surface?.(feed, wavenumber, surface);
  if (!model) throw new Error(`The surface solver has no model of a ${feed.kind}.`);
  return surface.planOf({ ...model, wavenumber, fineness });
}

export function solveSurface(
  feed: Dimensions,
  wavenumber: number,
  onProgress?: OnProgress,
  fineness?: number,
): Pick<FeedSolution, "impedance"> & { series: SphereSeries } {
  const solution = planOf(feed, wavenumber, fineness).solve(onProgress);
  checkPowerBalance(solution, feed, wavenumber);
  const { degree, radiatedPower, impedance } = solution;
  const series = sphereSeriesOf({
    farField: (thetas, phis) => solution.farField(thetas, phis),
    degree,
    radiatedPower,
    centre: wavenumber * solution.centre,
    isCircular: feedKindOf(feed).isCircular === true,
  });
  return { series, impedance: probeOf(feed) ? impedance : null };
}

export const surfaceMethod: Method = {
  name: "surface",
  steps: (feed, wavenumber, fineness) => planOf(feed, wavenumber, fineness).cost.steps,
  solve(feed, wavenumber, onProgress, fineness) {
    const { series, impedance } = solveSurface(feed, wavenumber, onProgress, fineness);
    return { radiation: sphereRadiation(series), impedance };
  },
};
