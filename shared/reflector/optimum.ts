import type { Steps } from "../numeric/phasors.ts";
import {
  climb,
  firstZero,
  geomspace,
  highest,
  type Peak,
  type Range,
  summits,
} from "../numeric/search.ts";
import {
  type Band,
  bandTerms,
  bestFocus,
  combine,
  focusings,
  focusSteps,
  peakNear,
  rangeOf,
  scoreAt,
  scoreOf,
  scoreScale,
} from "./band.ts";
import { ripplesPerOctave, scoreMap } from "./design-map.ts";
import { type Aperture, type Dish, shaped } from "./dish.ts";
import { sceneOf } from "./sums.ts";

export interface Design {
  fOverD: number;
  z: number;
  value: number;
}

/** The f/D that the optimum looks through. */
export const SEARCHED: Range = [0.2, 3];

/** How far a score may fall and still count as the same design: 0.1 dB. */
export const TOLERATED = 10 ** -0.01;

/** Values of f/D near enough together to show every ripple. The worst frequency's score has corners, and needs more. */
function rowsFor(band: Band, aperture: Aperture, [low, high]: Range, focus: Range): number[] {
  const perOctave =
    (band.objective === "worst" ? 20 : 8) +
    2 * ripplesPerOctave(band, shaped(aperture, low), focus);
  return geomspace(low, high, 2 + Math.ceil(Math.min(100, perOctave) * Math.log2(high / low)));
}

/** Climbs in log f/D from one of `rows`. */
function climbRows(
  score: (fOverD: number) => number,
  rows: number[],
  row: number,
  [low, high]: Range,
): Peak {
  const within = (log: number): number =>
    log <= Math.log(low) ? low : log >= Math.log(high) ? high : Math.exp(log);
  const step = Math.log(rows[1] / rows[0]);
  const { at, value } = climb(
    (log) => score(within(log)),
    Math.log(rows[row]),
    step,
    [Math.log(low), Math.log(high)],
    1e-4,
  );
  return { at: within(at), value };
}

/** The best f/D within `range` when the focus is given, though it may depend on the dish. */
export function bestShape(
  band: Band,
  aperture: Aperture,
  range: Range,
  focusOn: (dish: Dish) => number,
): Design {
  const score = (fOverD: number): number => {
    const dish = shaped(aperture, fOverD);
    return scoreOf(band, dish, focusOn(dish));
  };
  const z = focusOn(shaped(aperture, range[0]));
  const rows = rowsFor(band, aperture, range, [z, z]);
  const { at, value } = highest(
    summits(rows.map(score), 0.8)
      .slice(0, 6)
      .map((row) => climbRows(score, rows, row, range)),
  );
  return { fOverD: at, z: focusOn(shaped(aperture, at)), value };
}

/**
 * Narrows the search by a few trial dishes. No design can beat every frequency being in focus at once, so a trial
 * whose bound is far under a score already reached is dropped. The others tell where the focus can lie.
 */
function survey(
  band: Band,
  aperture: Aperture,
  range: Range,
): { shapes: Range; steps: Steps | null } {
  const trials = geomspace(...range, 7).map((fOverD) => {
    const dish = shaped(aperture, fOverD);
    const found = focusings(band, dish);
    const peaks = band.fields.map((field, n) => {
      const scene = sceneOf(field, dish, band.meter);
      return found[n]
        ? found[n].peak * scoreScale(scene, band)
        : scoreOf({ ...band, fields: [field] }, dish, 0);
    });
    return { dish, found, value: combine(band.objective, peaks) };
  });
  const promising = highest(trials);
  const steps = focusSteps(promising.found, band.objective);
  if (!steps) return { shapes: range, steps };
  const reached = bestFocus(band, promising.dish, steps).value;
  const kept = trials.flatMap(({ value }, n) =>
    value >= Math.min(0.7 * reached, promising.value) ? [n] : [],
  );
  const [first, last] = [
    Math.max(0, kept[0] - 1),
    Math.min(trials.length - 1, kept[kept.length - 1] + 1),
  ];
  const spread =
    focusSteps(
      kept.flatMap((n) => trials[n].found),
      band.objective,
    ) ?? steps;
  return { shapes: [trials[first].dish.fOverD, trials[last].dish.fOverD], steps: spread };
}

/** The cells of a map that none of their eight neighbours beats, highest first. */
function mapPeaks(map: Float64Array, columns: number, share: number): number[] {
  const beaten = (cell: number): boolean =>
    [-columns, columns].some((up) =>
      [-1, 0, 1].some((across) => {
        const column = (cell % columns) + across;
        return column >= 0 && column < columns && map[cell + up + across] > map[cell];
      }),
    );
  const floor = share * map.reduce((a, b) => Math.max(a, b));
  const cells: number[] = [];
  for (let start = 0; start < map.length; start += columns) {
    for (const column of summits(map.subarray(start, start + columns), share)) {
      if (map[start + column] >= floor && !beaten(start + column)) cells.push(start + column);
    }
  }
  return cells.sort((a, b) => map[b] - map[a]);
}

/** The best f/D and focus together: every high peak of a map is climbed, since the highest cell need not win. */
export function bestDesign(band: Band, aperture: Aperture, range: Range): Design {
  const { shapes, steps } = survey(band, aperture, range);
  if (!steps) return bestShape(band, aperture, range, () => 0);
  const fine = { start: steps.start, step: steps.step / 2, count: 2 * steps.count - 1 };
  const rows = rowsFor(band, aperture, shapes, rangeOf(fine));
  const map = scoreMap(
    band,
    rows.map((fOverD) => shaped(aperture, fOverD)),
    fine,
  );
  const cells = mapPeaks(map, fine.count, band.objective === "worst" ? 0.85 : 0.95).slice(0, 6);
  return highest(
    cells.map((cell) => {
      let best: Design = {
        fOverD: rows[0],
        z: fine.start + (cell % fine.count) * fine.step,
        value: -1,
      };
      const score = (fOverD: number): number => {
        const terms = bandTerms(band, shaped(aperture, fOverD), [
          best.z - steps.step,
          best.z + steps.step,
        ]);
        const { at, value } = peakNear(band, terms, best.z, steps.step);
        if (value > best.value) best = { fOverD, z: at, value };
        return value;
      };
      climbRows(score, rows, Math.floor(cell / fine.count), range);
      return best;
    }),
  );
}

/** How far f/D may be off, within `range`, with the focus held. */
export function shapeTolerance(
  band: Band,
  aperture: Aperture,
  { fOverD, z, value }: Design,
  range: Range,
): Range {
  const excess = (log: number): number =>
    scoreOf(band, shaped(aperture, Math.exp(log)), z) - TOLERATED * value;
  const [low, high] = range.map((end) =>
    Math.exp(firstZero(excess, Math.log(fOverD), 0.07, Math.log(end), 1e-5) ?? Math.log(end)),
  );
  return [low, high];
}

/** How far the focus may be off with the dish held. `depth` is the sharpest frequency's depth of focus. */
export function focusTolerance(
  band: Band,
  dish: Dish,
  { z, value }: Design,
  depth: number,
): Range | null {
  for (let reach = depth / 2; reach < 100 * depth; reach *= 4) {
    const range: Range = [z - reach, z + reach];
    const terms = bandTerms(band, dish, range);
    const excess = (at: number): number => scoreAt(band, terms, at) - TOLERATED * value;
    const [low, high] = range.map((end) =>
      firstZero(excess, z, Math.max(depth, reach / 4) / 12, end, 1e-6 * depth),
    );
    if (low !== null && high !== null) return [low, high];
  }
  return null;
}
