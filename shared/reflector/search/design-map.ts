import { max } from "d3-array";
import { checkLimit } from "../../limits.ts";
import { squaredSizeAt } from "../../numeric/complex.ts";
import { accumulate, type Steps, scanSteps } from "../../numeric/phasors.ts";
import { geomspace, type Range } from "../../numeric/search.ts";
import { knotsAt, Spline } from "../../numeric/spline.ts";
import { zeros } from "../../numeric/zeros.ts";
import type { Field } from "../../pattern/field.ts";
import { TAU } from "../../units.ts";
import { type Aperture, type Dish, withFOverD } from "../geometry/dish.ts";
import { type Illumination, litRim, reachOf } from "../losses/illumination.ts";
import { fieldPastWedges } from "../losses/wedges.ts";
import { forManyShapes } from "../noise/surroundings.ts";
import { annuliOn } from "./annuli.ts";
import { type Band, rangeOf, scoreScale } from "./band.ts";

/** The steps of work in one row of one frequency's map, before its phasors. */
const ROW_STEPS = 400;

/** Adds scale·|sum|² at each position to the row of the map that starts at `first`. */
function addToRow(map: Float64Array, first: number, sums: readonly number[], scale: number): void {
  for (let at = 0, cell = first; at < sums.length; at += 2, cell++) {
    map[cell] += scale * squaredSizeAt(sums, at);
  }
}

/** Lowers that row to scale·|sum|² wherever it is higher. */
function lowerRow(map: Float64Array, first: number, sums: readonly number[], scale: number): void {
  for (let at = 0, cell = first; at < sums.length; at += 2, cell++) {
    map[cell] = Math.min(map[cell], scale * squaredSizeAt(sums, at));
  }
}

/** The band's score for each of `dishes` (rows, by rising f/D) and each focus of `steps`. */
export function scoreMap(band: Band, dishes: readonly Dish[], steps: Steps): Float64Array {
  const { fields, meter } = band;
  const { count } = steps;
  meter.spend(fields.length * dishes.length * (ROW_STEPS + 3 * count));
  checkLimit("cells", meter.tier, dishes.length * count, "The search for the best design");
  const isWorst = band.objective === "worst";
  const map = new Float64Array(dishes.length * count).fill(isWorst ? Number.POSITIVE_INFINITY : 0);
  const deepening = dishes.toReversed();
  const annuliOf = annuliOn(deepening, meter);
  const focus = rangeOf(steps);
  const scored = forManyShapes(band);

  function scoreRow(lit: Illumination, n: number, sums: readonly number[], gain: number): void {
    const scale = gain * gain * scoreScale(lit, scored);
    const first = (dishes.length - 1 - n) * count;
    if (isWorst) lowerRow(map, first, sums, scale);
    else addToRow(map, first, sums, scale / fields.length);
  }

  function addFrequency(field: Field): void {
    const annuli = annuliOf(field, reachOf(field, focus));
    const sums = zeros(2 * count);
    for (let n = 0; n < deepening.length; n++) {
      const lit = { field, dish: deepening[n], meter };
      const phasors = annuli?.phasors ?? fieldPastWedges(lit, focus);
      const first = annuli && n > 0 ? annuli.ends[n - 1] : 0;
      const end = annuli ? annuli.ends[n] : phasors.rate.length;
      meter.spend(scanSteps(end - first, count));
      if (!annuli) sums.fill(0);
      accumulate(phasors, first, end, steps, sums);
      scoreRow(lit, n, sums, annuli?.gains[n] ?? 1);
    }
  }

  meter.map(fields, addFrequency);
  return map;
}

/** Out of focus, each turn of the phase at the rim makes one ripple in the score as f/D varies. */
export function ripplesPerOctave({ fields, meter }: Band, deepest: Dish, focus: Range): number {
  const ripples = fields.map((field) => {
    if (!field.knows.phase) return 0;
    const rim = Math.min(Math.PI / 2, litRim({ field, dish: deepest, meter }));
    return (Math.LN2 * field.k * reachOf(field, focus) * Math.sin(rim) ** 2) / TAU;
  });
  return max(ripples) ?? 0;
}

/**
 * The rows that `rowsOn` gives for each of the rising values of f/D in `shapes`. The rows must be
 * smooth in log f/D. If `perOctave` knots are fewer than the shapes, the rows are interpolated by a
 * spline through the knots.
 */
export function acrossShapes(
  aperture: Aperture,
  shapes: readonly number[],
  perOctave: number,
  rowsOn: (dishes: Dish[]) => Float64Array,
): Float64Array {
  const rowsAt = (some: readonly number[]): Float64Array =>
    rowsOn(some.map((fOverD) => withFOverD(aperture, fOverD)));
  const low = shapes[0];
  const high = Math.max(shapes[shapes.length - 1], 1.001 * low);
  const knotCount = 4 + Math.ceil(perOctave * Math.log2(high / low));
  if (knotCount >= shapes.length) return rowsAt(shapes);
  const knots = geomspace(low, high, knotCount);
  const coarse = rowsAt(knots);
  const spline = new Spline(knotsAt(knots.map(Math.log)), coarse);
  const row = zeros(coarse.length / knots.length);
  const rows = new Float64Array(shapes.length * row.length);
  shapes.forEach((fOverD, n) => {
    spline.evaluate(Math.log(fOverD), row);
    for (let i = 0; i < row.length; i++) rows[n * row.length + i] = Math.max(0, row[i]);
  });
  return rows;
}

/**
 * The map for many values of f/D, accurate to 1e-4 of its peak. The worst frequency's score has
 * corners, so it is never interpolated.
 */
export function fineMap(
  band: Band,
  aperture: Aperture,
  shapes: readonly number[],
  steps: Steps,
): Float64Array {
  const ripples = ripplesPerOctave(band, withFOverD(aperture, shapes[0]), rangeOf(steps));
  const rowsOn = (dishes: Dish[]): Float64Array => scoreMap(band, dishes, steps);
  if (band.objective !== "worst")
    return acrossShapes(aperture, shapes, Math.max(16, 4 * ripples), rowsOn);
  return rowsOn(shapes.map((fOverD) => withFOverD(aperture, fOverD)));
}
