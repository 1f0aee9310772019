import { max } from "d3-array";
import type { Steps } from "../numeric/phasors.ts";
import { climb, geomspace, highest, type Peak, type Range, summits } from "../numeric/search.ts";
import type { Placement } from "./antenna.ts";
import {
  atOneFrequency,
  type Band,
  bandTerms,
  bestFocus,
  centred,
  combine,
  focusings,
  focusSteps,
  peakNear,
  rangeOf,
  scoreOf,
  scoreScale,
} from "./band.ts";
import { ripplesPerOctave, scoreMap } from "./design-map.ts";
import { type Aperture, type Dish, withFOverD } from "./dish.ts";
import type { Focusing } from "./focusing.ts";

/** An f/D and a position, with their score. */
export interface Design {
  fOverD: number;
  z: number;
  value: number;
}

/** The f/D that the optimum looks through. */
export const SEARCHED: Range = [0.2, 3];

/** The same, widened to take in a dish that someone has. */
export const shapesAbout = ({ fOverD }: Dish): Range => [
  Math.min(SEARCHED[0], fOverD),
  Math.max(SEARCHED[1], fOverD),
];

/** Values of f/D that show every ripple. The worst frequency's score has corners, and needs more. */
function rowsFor(band: Band, aperture: Aperture, [low, high]: Range, focus: Range): number[] {
  const ripples = ripplesPerOctave(band, withFOverD(aperture, low), focus);
  const perOctave = (band.objective === "worst" ? 20 : 8) + 2 * ripples;
  return geomspace(low, high, 2 + Math.ceil(Math.min(100, perOctave) * Math.log2(high / low)));
}

/** Climbs in log f/D from one of `rows`. */
function climbRows(
  score: (fOverD: number) => number,
  rows: number[],
  row: number,
  [low, high]: Range,
): Peak {
  const logs: Range = [Math.log(low), Math.log(high)];
  const shapeAt = (log: number): number => {
    if (log <= logs[0]) return low;
    return log >= logs[1] ? high : Math.exp(log);
  };
  const step = Math.log(rows[1] / rows[0]);
  const peak = climb((log) => score(shapeAt(log)), Math.log(rows[row]), step, logs, 1e-4);
  return { at: shapeAt(peak.at), value: peak.value };
}

/** The best f/D within `range` when the focus is given, though it may depend on the dish. */
function bestShape(band: Band, aperture: Aperture, range: Range, placement: Placement): Design {
  const score = (fOverD: number): number => {
    const dish = withFOverD(aperture, fOverD);
    return scoreOf(band, dish, placement(dish));
  };
  const z = placement(withFOverD(aperture, range[0]));
  const rows = rowsFor(band, aperture, range, [z, z]);
  const rivals = summits(rows.map(score), 0.8).slice(0, 6);
  const { at, value } = highest(rivals.map((row) => climbRows(score, rows, row, range)));
  return { fOverD: at, z: placement(withFOverD(aperture, at)), value };
}

/** A dish, and its score if every frequency were in focus at once, which no position can beat. */
interface Bound {
  dish: Dish;
  found: (Focusing | null)[];
  value: number;
}

function boundOn(band: Band, dish: Dish): Bound {
  const found = focusings(band, dish);
  const peaks = band.fields.map((field, n) => {
    const focused = found[n];
    if (!focused) return scoreOf(atOneFrequency(band, n), dish, 0);
    return focused.peak * scoreScale({ field, dish, meter: band.meter }, band);
  });
  return { dish, found, value: combine(band.objective, peaks) };
}

/**
 * Narrows the search by a few trial dishes. One whose bound is far under a score already reached is
 * dropped, and the others tell where the focus can lie. Null without phase.
 */
function survey(band: Band, aperture: Aperture, range: Range): [Range, Steps] | null {
  const trials = geomspace(...range, 7).map((shape) => boundOn(band, withFOverD(aperture, shape)));
  const promising = highest(trials);
  const steps = focusSteps(promising.found, band.objective);
  if (!steps) return null;
  const reached = bestFocus(band, promising.dish, steps).value;
  const isKept = ({ value }: Bound): boolean => value >= Math.min(0.7 * reached, promising.value);
  const deepest = trials[Math.max(0, trials.findIndex(isKept) - 1)];
  const shallowest = trials[Math.min(trials.length - 1, trials.findLastIndex(isKept) + 1)];
  const found = trials.filter(isKept).flatMap((trial) => trial.found);
  const shapes: Range = [deepest.dish.fOverD, shallowest.dish.fOverD];
  return [shapes, focusSteps(found, band.objective) ?? steps];
}

/** The cells over `least` times the top that none of their eight neighbours beats, highest first. */
function mapPeaks(map: Float64Array, columns: number, least: number): number[] {
  const isBeaten = (cell: number): boolean =>
    [-columns, columns].some((up) =>
      [-1, 0, 1].some((across) => {
        const column = (cell % columns) + across;
        return column >= 0 && column < columns && map[cell + up + across] > map[cell];
      }),
    );
  const floor = least * (max(map) ?? 0);
  const cells: number[] = [];
  for (let start = 0; start < map.length; start += columns) {
    for (const column of summits(map.subarray(start, start + columns), least)) {
      const cell = start + column;
      if (map[cell] >= floor && !isBeaten(cell)) cells.push(cell);
    }
  }
  return cells.sort((a, b) => map[b] - map[a]);
}

/** Both together: every high peak of a map is climbed, since the highest cell need not win. */
function bestShapeAndFocus(band: Band, aperture: Aperture, range: Range): Design {
  const surveyed = survey(band, aperture, range);
  if (!surveyed) return bestShape(band, aperture, range, () => 0);
  const [shapes, { start, step, count }] = surveyed;
  const fine = { start, step: step / 2, count: 2 * count - 1 };
  const rows = rowsFor(band, aperture, shapes, rangeOf(fine));
  const dishes = rows.map((fOverD) => withFOverD(aperture, fOverD));
  const map = scoreMap(band, dishes, fine);

  function climbFrom(cell: number): Design {
    let best: Design = { fOverD: rows[0], z: start + (cell % fine.count) * fine.step, value: -1 };
    const score = (fOverD: number): number => {
      const terms = bandTerms(band, withFOverD(aperture, fOverD), [best.z - step, best.z + step]);
      const { at, value } = peakNear(band, terms, best.z, step);
      if (value > best.value) best = { fOverD, z: at, value };
      return value;
    };
    climbRows(score, rows, Math.floor(cell / fine.count), range);
    return best;
  }

  const cells = mapPeaks(map, fine.count, band.objective === "worst" ? 0.85 : 0.95);
  return highest(cells.slice(0, 6).map(climbFrom));
}

/** The best f/D within `range`, and the best position too unless `placement` gives it. */
export function bestDesign(
  band: Band,
  aperture: Aperture,
  range: Range,
  placement: Placement | null,
): Design {
  if (placement) return bestShape(centred(band), aperture, range, placement);
  return bestShapeAndFocus(centred(band), aperture, range);
}
