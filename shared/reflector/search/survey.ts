// The coarse stage of the search for the best design. It finds the points to start climbing from.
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
import type { Field } from "../../pattern/field.ts";
import { radians, TAU } from "../../units.ts";
import { type Aperture, type Dish, isRoundAndCentred, withFOverD } from "../geometry/dish.ts";
import { equalAreaDiameter } from "../geometry/outline.ts";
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

/** Rows for each octave of f/D. The worst frequency's score has corners, so it needs more. */
const ROWS = { smooth: 8, withCorners: 20, most: 100 };

/** Values of f/D that are close enough to show every ripple of the score. */
export function rowsFor(band: Band, aperture: Aperture, shapes: Range, focus: Range): number[] {
  const [low, high] = shapes;
  const ripples = ripplesPerOctave(band, withFOverD(aperture, low), focus);
  const perOctave = (band.objective === "worst" ? ROWS.withCorners : ROWS.smooth) + 2 * ripples;
  return geomspace(
    low,
    high,
    2 + Math.ceil(Math.min(ROWS.most, perOctave) * Math.log2(high / low)),
  );
}

/** A dish, and an upper bound on its score: the score if every frequency were in focus at once. */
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

/**
 * The trial dishes need only two digits. So on them, a ripple in a file's pattern is resolved only
 * if it is longer than this many samples or this angle.
 */
const TRIAL_RIPPLE = { samples: 8, angle: radians(16) };

export function withTrialMesh(field: Field): Field {
  const { edges, rates } = field.rings.mesh;
  if (rates) return field;
  const end = edges[edges.length - 1];
  const ripple = Math.min((TRIAL_RIPPLE.samples * end) / (edges.length - 1), TRIAL_RIPPLE.angle);
  const mesh = { edges: [0, end], rates: [TAU / ripple] };
  return { ...field, rings: { ...field.rings, mesh } };
}

/** The noise is tabulated for each field as it is, so a band that is scored by it stays exact. */
function forTrials(band: Band): Band {
  if (band.objective === "sensitivity") return band;
  const fields = band.fields.map(withTrialMesh);
  return { ...band, fields, centredFields: fields };
}

/** The values of f/D and the positions that are mapped. */
interface Region {
  rows: number[];
  steps: Steps;
}

const TRIAL_DISHES = 7;
/** A dish between two trial dishes can beat both, so a trial is kept with this much margin. */
const BOUND_MARGIN = 0.7;

/**
 * Narrows the search with a few trial dishes. A dish whose bound is far below a score already
 * reached is dropped, and the others show where the best position can lie. Null without phase.
 */
function regionOf(band: Band, aperture: Aperture, range: Range): Region | null {
  const few = thinned(band);
  const trials = geomspace(...range, TRIAL_DISHES).map((shape) =>
    boundOn(few, withFOverD(aperture, shape)),
  );
  const promising = highest(trials);
  const whole = few === band ? promising : boundOn(band, promising.dish);
  const own = focusSteps(whole.found, band.objective);
  if (!own) return null;
  // A few frequencies show how near the mean comes to its bound, but not which one is the worst.
  const [scored, bound] = band.objective === "worst" ? [band, whole] : [few, promising];
  const shareReached = fraction(
    BOUND_MARGIN * bestFocus(scored, promising.dish, own).value,
    bound.value,
  );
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

/** Struts that shade less of the aperture than this hardly move the peaks of the score. */
const FEW_STRIPS = 0.12;

/**
 * A simplified antenna that needs only the rings' means, and so is quick to map: the antenna
 * without its thin struts, or with a round feed on a dish that is offset or not round. Null if no
 * simplification is possible or needed.
 */
function simplified(band: Band, aperture: Aperture): [Band, Aperture] | null {
  const { shadow } = aperture;
  if (!isRoundAndCentred(aperture) && band.fields.some(({ harmonics }) => harmonics > 2)) {
    const fields = band.fields.map((field) => ({ ...field, harmonics: 2 }));
    return [{ ...band, fields, centredFields: fields }, aperture];
  }
  const disc = discShadow(shadow.disc, equalAreaDiameter(aperture));
  if (shadow.strips.length === 0 || shadow.areaShare - disc.areaShare > FEW_STRIPS) return null;
  return [band, { ...aperture, shadow: disc, legs: null }];
}

/** The high peaks of a map, any of which may turn out to be the best, and the map's step sizes. */
export interface Starts {
  designs: { fOverD: number; z: number }[];
  logShapeStep: number;
  focusStep: number;
}

const MOST_STARTS = 6;

function startsOn({ rows, steps }: Region, map: Float64Array, least: number): Starts {
  const cells = mapPeaks(map, steps.count, least).slice(0, MOST_STARTS);
  const designs = cells.map((cell) => ({
    fOverD: rows[Math.floor(cell / steps.count)],
    z: steps.start + (cell % steps.count) * steps.step,
  }));
  return { designs, logShapeStep: Math.log(rows[1] / rows[0]), focusStep: steps.step };
}

/**
 * A peak of the map is climbed if it reaches this share of the highest. A map of a simplified
 * antenna, or of a score with corners, can understate a peak by more.
 */
const START_SHARE = { exactMap: 0.95, roughMap: 0.85 };
/** The exact map is computed wherever the simplified one reaches this share of its top. */
const CROP_SHARE = 0.75;

/** The designs to climb from. Null without phase. */
export function survey(band: Band, aperture: Aperture, range: Range): Starts | null {
  const simple = simplified(band, aperture);
  const mapped = simple ?? [band, aperture];
  const region = regionOf(forTrials(mapped[0]), mapped[1], range);
  if (!region) return null;
  const map = mapOf(mapped[0], mapped[1], region);
  if (band.objective !== "worst")
    return startsOn(region, map, simple ? START_SHARE.roughMap : START_SHARE.exactMap);
  if (!simple) return startsOn(region, map, START_SHARE.roughMap);
  // The worst frequency's score has long, flat ridges. A simplified map cannot show where along
  // them the peaks are, so that part is mapped again exactly.
  const near = cropped(region, map, CROP_SHARE);
  return startsOn(near, mapOf(band, aperture, near), START_SHARE.roughMap);
}
