// The coarse part of the search for the best design: where to start climbing.
import { extent, max } from "d3-array";
import type { Steps } from "../../numeric/phasors.ts";
import {
  fraction,
  geomspace,
  highest,
  linspace,
  type Range,
  summits,
} from "../../numeric/search.ts";
import { type Aperture, type Dish, withFOverD } from "../geometry/dish.ts";
import { discShadow } from "../geometry/shadow.ts";
import {
  atOneFrequency,
  type Band,
  bestFocus,
  combine,
  focusings,
  focusSteps,
  rangeOf,
  scoreOf,
  scoreScale,
} from "./band.ts";
import { ripplesPerOctave, scoreMap } from "./design-map.ts";
import type { Focusing } from "./focusing.ts";

/** Values of f/D that show every ripple. The worst frequency's score has corners: it needs more. */
export function rowsFor(band: Band, aperture: Aperture, shapes: Range, focus: Range): number[] {
  const [low, high] = shapes;
  const ripples = ripplesPerOctave(band, withFOverD(aperture, low), focus);
  const perOctave = (band.objective === "worst" ? 20 : 8) + 2 * ripples;
  return geomspace(low, high, 2 + Math.ceil(Math.min(100, perOctave) * Math.log2(high / low)));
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

/** The trial dishes are compared at this many frequencies, spread over the band. */
const TRIAL_FREQUENCIES = 6;

function thinned(band: Band): Band {
  const last = band.fields.length - 1;
  if (last < 2 * TRIAL_FREQUENCIES) return band;
  const fields = linspace(0, last, TRIAL_FREQUENCIES).map((n) => band.fields[Math.round(n)]);
  return { ...band, fields, centredFields: fields };
}

/** The values of f/D and the positions that are mapped. */
interface Region {
  rows: number[];
  steps: Steps;
}

/**
 * Narrows the search by a few trial dishes. One whose bound is far under a score already reached is
 * dropped, and the others tell where the focus can lie. Null without phase.
 */
function regionOf(band: Band, aperture: Aperture, range: Range): Region | null {
  const few = thinned(band);
  const trials = geomspace(...range, 7).map((shape) => boundOn(few, withFOverD(aperture, shape)));
  const promising = highest(trials);
  const whole = few === band ? promising : boundOn(band, promising.dish);
  const own = focusSteps(whole.found, band.objective);
  if (!own) return null;
  // A few frequencies tell how near a mean comes to its bound, but not which one is the worst.
  const [scored, bound] = band.objective === "worst" ? [band, whole] : [few, promising];
  const shareReached = fraction(0.7 * bestFocus(scored, promising.dish, own).value, bound.value);
  const isKept = ({ value }: Bound): boolean => value >= shareReached * promising.value;
  const deepest = trials[Math.max(0, trials.findIndex(isKept) - 1)];
  const shallowest = trials[Math.min(trials.length - 1, trials.findLastIndex(isKept) + 1)];
  const found = [whole, ...trials.filter(isKept)].flatMap((trial) => trial.found);
  const { start, step, count } = focusSteps(found, band.objective) ?? own;
  const steps = { start, step: step / 2, count: 2 * count - 1 };
  const shapes: Range = [deepest.dish.fOverD, shallowest.dish.fOverD];
  return { rows: rowsFor(band, aperture, shapes, rangeOf(steps)), steps };
}

function mapOf(band: Band, aperture: Aperture, { rows, steps }: Region): Float64Array {
  const dishes = rows.map((fOverD) => withFOverD(aperture, fOverD));
  return scoreMap(band, dishes, steps);
}

/** The part of a region that holds every cell over `least` times the top. */
function cropped({ rows, steps }: Region, map: Float64Array, least: number): Region {
  const floor = least * (max(map) ?? 0);
  const high = [...map.keys()].filter((cell) => map[cell] >= floor);
  const [top = 0, bottom = 0] = extent(high, (cell) => Math.floor(cell / steps.count));
  const [left = 0, right = 0] = extent(high, (cell) => cell % steps.count);
  return {
    rows: rows.slice(Math.max(0, top - 1), bottom + 2),
    steps: { ...steps, start: steps.start + left * steps.step, count: right - left + 1 },
  };
}

/** The cells over `least` times the top that none of their neighbours beats, highest first. */
function mapPeaks(map: Float64Array, columns: number, least: number): number[] {
  const isBeaten = (cell: number): boolean =>
    [-columns, columns].some((up) =>
      [-1, 0, 1].some((across) => {
        const column = (cell % columns) + across;
        return column >= 0 && column < columns && map[cell + up + across] > map[cell];
      }),
    );
  let top = 0;
  for (let cell = 0; cell < map.length; cell++) top = Math.max(top, map[cell]);
  const cells: number[] = [];
  for (let start = 0; start < map.length; start += columns) {
    for (const column of summits(map.subarray(start, start + columns), least)) {
      const cell = start + column;
      if (map[cell] >= least * top && !isBeaten(cell)) cells.push(cell);
    }
  }
  return cells.sort((a, b) => map[b] - map[a]);
}

/** Strips that cover less of the aperture than this only bend the map of the score. */
const FEW_STRIPS = 0.12;

/**
 * A likeness of the antenna in which only the rings' means count, and which is quick to map:
 * without its thin strips, or with a round feed on an offset dish. Null if it has none, or needs
 * none.
 */
function likeness(band: Band, aperture: Aperture): [Band, Aperture] | null {
  const { shadow, diameter, kind } = aperture;
  if (kind === "offset" && band.fields.some(({ harmonics }) => harmonics > 2)) {
    const fields = band.fields.map((field) => ({ ...field, harmonics: 2 }));
    return [{ ...band, fields, centredFields: fields }, aperture];
  }
  const disc = discShadow(shadow.disc, diameter);
  if (shadow.strips.length === 0 || shadow.areaShare - disc.areaShare > FEW_STRIPS) return null;
  return [band, { ...aperture, shadow: disc, legs: null }];
}

/** The high peaks of a map, since the highest cell need not win, and the map's own spacing. */
export interface Starts {
  designs: { fOverD: number; z: number }[];
  logShapeStep: number;
  focusStep: number;
}

function startsOn({ rows, steps }: Region, map: Float64Array, least: number): Starts {
  const cells = mapPeaks(map, steps.count, least).slice(0, 6);
  const designs = cells.map((cell) => ({
    fOverD: rows[Math.floor(cell / steps.count)],
    z: steps.start + (cell % steps.count) * steps.step,
  }));
  return { designs, logShapeStep: Math.log(rows[1] / rows[0]), focusStep: steps.step };
}

/** Null without phase. */
export function survey(band: Band, aperture: Aperture, range: Range): Starts | null {
  const like = likeness(band, aperture);
  const mapped = like ?? [band, aperture];
  const region = regionOf(mapped[0], mapped[1], range);
  if (!region) return null;
  const map = mapOf(mapped[0], mapped[1], region);
  if (band.objective !== "worst") return startsOn(region, map, like ? 0.85 : 0.95);
  if (!like) return startsOn(region, map, 0.85);
  // The worst frequency's ridges are too flat for a likeness to tell where along them the peaks
  // are.
  const near = cropped(region, map, 0.75);
  return startsOn(near, mapOf(band, aperture, near), 0.85);
}
