import { max } from "d3-array";
import { accumulate, type Phasors, type Steps } from "../numeric/phasors.ts";
import { type Nodes, quadrature } from "../numeric/quadrature.ts";
import { geomspace, type Range } from "../numeric/search.ts";
import { Spline } from "../numeric/spline.ts";
import { zeros } from "../pattern/rings.ts";
import { TAU } from "../units.ts";
import { integrateRings } from "./aperture.ts";
import { type Band, rangeOf, scoreScale } from "./band.ts";
import { type Aperture, type Dish, withFOverD } from "./dish.ts";
import { defocusRate, type Illumination, litRim, reachOf } from "./illumination.ts";
import { fieldPastWedges } from "./wedges.ts";

/** One dish's phasors, from `first` to before `end`. Past 0, they add to the last dish's sums. */
interface Annulus {
  phasors: Phasors;
  first: number;
  end: number;
}

/** A bare centred dish is the next shallower one plus a thin annulus, so each costs only that. */
function nestedAnnuli(deepening: readonly Illumination[], reach: number): Annulus[] {
  const deepest = deepening[deepening.length - 1];
  const rate = defocusRate(deepest, reach);
  const nodes: Nodes = { at: [], weight: [] };
  const spans = deepening.map(({ field, dish }, n) => {
    const first = nodes.at.length;
    quadrature(field.rings.mesh, deepening[n - 1]?.dish.rim ?? 0, dish.rim, rate, nodes);
    return { first, end: nodes.at.length };
  });
  const phasors = integrateRings(deepest, nodes, "field").field;
  return spans.map(({ first, end }) => ({ phasors, first, end }));
}

function wholeAperture(lit: Illumination, focus: Range): Annulus {
  const phasors = fieldPastWedges(lit, focus);
  return { phasors, first: 0, end: phasors.rate.length };
}

/** The band's score for each of `dishes` (rows, by rising f/D) and each focus of `steps`. */
export function scoreMap(band: Band, dishes: readonly Dish[], steps: Steps): Float64Array {
  const { fields, meter } = band;
  const { count } = steps;
  meter.spend(2 * fields.length * dishes.length * count);
  const isWorst = band.objective === "worst";
  const isBare = dishes[0].offset === 0 && dishes[0].shadow.areaShare === 0;
  const map = new Float64Array(dishes.length * count).fill(isWorst ? Number.POSITIVE_INFINITY : 0);
  const rows = dishes.map((_, row) => map.subarray(row * count, (row + 1) * count)).reverse();
  const running = new Float64Array(2 * count);
  const part = new Float64Array(count);
  for (const field of fields) {
    const reach = reachOf(field, rangeOf(steps));
    const deepening = dishes.map((dish) => ({ field, dish, meter })).reverse();
    const annuli = isBare ? nestedAnnuli(deepening, reach) : null;
    for (let n = 0; n < deepening.length; n++) {
      const { phasors, first, end } = annuli?.[n] ?? wholeAperture(deepening[n], rangeOf(steps));
      const row = rows[n];
      if (first === 0) running.fill(0);
      meter.spend(count * (end - first));
      const scale = scoreScale(deepening[n], band);
      if (isWorst) {
        accumulate(phasors, first, end, steps, running, part.fill(0), scale);
        for (let i = 0; i < count; i++) row[i] = Math.min(row[i], part[i]);
      } else {
        accumulate(phasors, first, end, steps, running, row, scale / fields.length);
      }
    }
  }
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
 * The same map for many values of f/D. A mean is smooth in log f/D, so where fewer rows hold all of
 * its ripples, a spline through those gives the rest, to 1e-4 of the peak.
 */
export function fineMap(
  band: Band,
  aperture: Aperture,
  shapes: readonly number[],
  steps: Steps,
): Float64Array {
  const low = shapes[0];
  const high = shapes[shapes.length - 1];
  const dishOf = (fOverD: number): Dish => withFOverD(aperture, fOverD);
  const perOctave = Math.max(16, 4 * ripplesPerOctave(band, dishOf(low), rangeOf(steps)));
  const knots = geomspace(low, high, 4 + Math.ceil(perOctave * Math.log2(high / low)));
  if (band.objective === "worst" || knots.length >= shapes.length) {
    return scoreMap(band, shapes.map(dishOf), steps);
  }
  const coarse = scoreMap(band, knots.map(dishOf), steps);
  const spline = new Spline(Float64Array.from(knots, Math.log), coarse);
  const map = new Float64Array(shapes.length * steps.count);
  const row = zeros(steps.count);
  shapes.forEach((fOverD, n) => {
    spline.evaluate(Math.log(fOverD), row);
    for (let i = 0; i < row.length; i++) map[n * row.length + i] = Math.max(0, row[i]);
  });
  return map;
}
