import { greatest, max } from "d3-array";
import { checkLimit } from "../../limits.ts";
import { accumulate, type Phasors, type Steps, scanSteps } from "../../numeric/phasors.ts";
import { type Mesh, type Nodes, quadrature } from "../../numeric/quadrature.ts";
import { geomspace, type Range } from "../../numeric/search.ts";
import { Spline } from "../../numeric/spline.ts";
import type { Field } from "../../pattern/field.ts";
import { zeros } from "../../pattern/rings.ts";
import { TAU } from "../../units.ts";
import { type Aperture, angleAt, type Dish, withFOverD } from "../geometry/dish.ts";
import { integrateRings, tiltGain } from "../losses/aperture.ts";
import { defocusRate, type Illumination, litRim, reachOf } from "../losses/illumination.ts";
import { fieldPastWedges } from "../losses/wedges.ts";
import { forManyShapes } from "../noise/surroundings.ts";
import { type Band, rangeOf, scoreScale } from "./band.ts";

/**
 * One dish's phasors, from `first` to before `end`. If `first` is above 0, they are added to the
 * previous dish's sums.
 */
interface Annulus {
  phasors: Phasors;
  first: number;
  end: number;
  /** The factor by which the sum is multiplied. */
  gain: number;
}

/** Adds nodes for the integral from one angle to another, which is negative if that is smaller. */
function addSigned(nodes: Nodes, mesh: Mesh, from: number, to: number, rate: number): void {
  if (from === to) return;
  const first = nodes.at.length;
  quadrature(mesh, Math.min(from, to), Math.max(from, to), rate, nodes);
  if (to < from) for (let n = first; n < nodes.at.length; n++) nodes.weight[n] *= -1;
}

/**
 * If the integral needs only the rings' means, each dish is the previous one with a thin annulus
 * added at its rim and one removed at its central disc. Each then costs only those annuli. Null if
 * the integral needs more than the means.
 */
function nestedAnnuli(deepening: readonly Illumination[], reach: number): Annulus[] | null {
  const widest = greatest(deepening, ({ dish }) => dish.rim);
  if (!widest || widest.dish.unevenRim) return null;
  if (widest.dish.shadow.strips.length > 0 || tiltGain(widest) === null) return null;
  const { mesh } = widest.field.rings;
  const rate = defocusRate(widest, reach);
  const discEdge = ({ shadow, focalLength }: Dish): number => angleAt(shadow.disc, focalLength);
  const nodes: Nodes = { at: [], weight: [] };
  const spans = deepening.map((lit, n) => {
    const { dish } = lit;
    const last = deepening[n - 1]?.dish;
    const first = nodes.at.length;
    addSigned(nodes, mesh, last?.rim ?? discEdge(dish), dish.rim, rate);
    if (last) addSigned(nodes, mesh, discEdge(dish), discEdge(last), rate);
    return { first, end: nodes.at.length, gain: tiltGain(lit) ?? 1 };
  });
  const phasors = integrateRings(widest, nodes, "field").field;
  return spans.map(({ first, end, gain }) => ({ phasors, first, end, gain }));
}

function wholeAperture(lit: Illumination, focus: Range): Annulus {
  const phasors = fieldPastWedges(lit, focus);
  return { phasors, first: 0, end: phasors.rate.length, gain: 1 };
}

/** The steps of work in one row of one frequency's map, before its phasors. */
const ROW_STEPS = 400;

/** The band's score for each of `dishes` (rows, by rising f/D) and each focus of `steps`. */
export function scoreMap(band: Band, dishes: readonly Dish[], steps: Steps): Float64Array {
  const { fields, meter } = band;
  const { count } = steps;
  meter.spend(fields.length * dishes.length * (ROW_STEPS + 3 * count));
  checkLimit("cells", meter.tier, dishes.length * count, "The search for the best design");
  const isWorst = band.objective === "worst";
  const map = new Float64Array(dishes.length * count).fill(isWorst ? Number.POSITIVE_INFINITY : 0);
  const rows = dishes.map((_, row) => map.subarray(row * count, (row + 1) * count)).reverse();
  const scored = forManyShapes(band);
  const running = new Float64Array(2 * count);
  const part = new Float64Array(count);

  function addFrequency(field: Field): void {
    const deepening = dishes.map((dish) => ({ field, dish, meter })).reverse();
    const annuli = nestedAnnuli(deepening, reachOf(field, rangeOf(steps)));
    for (let n = 0; n < deepening.length; n++) {
      const row = rows[n];
      const { phasors, first, end, gain } =
        annuli?.[n] ?? wholeAperture(deepening[n], rangeOf(steps));
      if (first === 0) running.fill(0);
      meter.spend(scanSteps(end - first, count));
      const scale = gain * gain * scoreScale(deepening[n], scored);
      if (isWorst) {
        accumulate(phasors, first, end, steps, running, part.fill(0), scale);
        for (let i = 0; i < count; i++) row[i] = Math.min(row[i], part[i]);
      } else {
        accumulate(phasors, first, end, steps, running, row, scale / fields.length);
      }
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
  const spline = new Spline(Float64Array.from(knots, Math.log), coarse);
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
