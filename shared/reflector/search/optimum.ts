import { climb, highest, type Peak, type Range, summits } from "../../numeric/search.ts";
import type { Placement } from "../antenna.ts";
import { type Aperture, withFOverD } from "../geometry/dish.ts";
import { forManyShapes } from "../noise/surroundings.ts";
import { type Band, bandTerms, centred, peakNear, scoreOf } from "./band.ts";
import { MOST_RIVALS, RIVAL_SHARE } from "./focusing.ts";
import { rowsFor, survey } from "./survey.ts";

/** An f/D and a position, with their score. */
export interface Design {
  fOverD: number;
  z: number;
  value: number;
}

/** Climbs from `start` to the nearest peak of `score`, in steps of log f/D. */
function climbShapes(
  score: (fOverD: number) => number,
  start: number,
  logStep: number,
  [low, high]: Range,
): Peak {
  const logs: Range = [Math.log(low), Math.log(high)];
  const shapeAt = (log: number): number => {
    if (log <= logs[0]) return low;
    return log >= logs[1] ? high : Math.exp(log);
  };
  const peak = climb((log) => score(shapeAt(log)), Math.log(start), logStep, logs, 1e-4);
  return { at: shapeAt(peak.at), value: peak.value };
}

/** The best f/D within `range`, with the feed's position on each dish given by `placement`. */
function bestShape(band: Band, aperture: Aperture, range: Range, placement: Placement): Design {
  const score = (fOverD: number): number => {
    const dish = withFOverD(aperture, fOverD);
    return scoreOf(band, dish, placement(dish));
  };
  const z = placement(withFOverD(aperture, range[0]));
  const rows = rowsFor(band, aperture, range, [z, z]);
  // The shallowest dish takes the least work, so it goes first. The meter's forecast of the rest
  // then never refuses a request that would fit.
  const scores = band.meter.map(rows.toReversed(), score).reverse();
  const rivals = summits(scores, RIVAL_SHARE).slice(0, MOST_RIVALS);
  const logStep = Math.log(rows[1] / rows[0]);
  const { at, value } = highest(rivals.map((row) => climbShapes(score, rows[row], logStep, range)));
  return { fOverD: at, z: placement(withFOverD(aperture, at)), value };
}

function bestShapeAndFocus(band: Band, aperture: Aperture, range: Range): Design {
  const starts = survey(band, aperture, range);
  if (!starts) return bestShape(band, aperture, range, () => 0);
  const step = 2 * starts.focusStep;
  const peaks = starts.designs.map((start) => {
    let best: Design = { ...start, value: -1 };
    const score = (fOverD: number): number => {
      const terms = bandTerms(band, withFOverD(aperture, fOverD), [best.z - step, best.z + step]);
      const { at, value } = peakNear(band, terms, best.z, step);
      if (value > best.value) best = { fOverD, z: at, value };
      return value;
    };
    climbShapes(score, start.fOverD, starts.logShapeStep, range);
    return best;
  });
  return highest(peaks);
}

/** The best f/D within `range`, and the best position too unless `placement` gives it. */
export function bestDesign(
  band: Band,
  aperture: Aperture,
  range: Range,
  placement: Placement | null,
): Design {
  if (placement) return bestShape(forManyShapes(centred(band)), aperture, range, placement);
  return bestShapeAndFocus(forManyShapes(centred(band)), aperture, range);
}
