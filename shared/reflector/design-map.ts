import { accumulate, type Phasors, type Steps } from "../numeric/phasors.ts";
import { type Nodes, quadrature } from "../numeric/quadrature.ts";
import { geomspace, type Range } from "../numeric/search.ts";
import { Spline } from "../numeric/spline.ts";
import { zeros } from "../pattern/rings.ts";
import { TAU } from "../units.ts";
import { type Band, rangeOf, reachOf, scoreScale } from "./band.ts";
import { type Aperture, type Dish, shaped } from "./dish.ts";
import { defocusRate, litRim, type Scene, sceneOf, sumAperture, sumRings } from "./sums.ts";

/** The rings of nested dishes, the shallowest first, and for each dish how many of them it has. */
function nestedRings(
  scenes: readonly Scene[],
  reach: number,
): { phasors: Phasors; ends: number[] } {
  const deepest = scenes[scenes.length - 1];
  const rate = defocusRate(deepest, reach);
  const nodes: Nodes = { at: [], weight: [] };
  const ends = scenes.map(
    ({ rings, dish }, n) =>
      quadrature(rings.mesh, n > 0 ? scenes[n - 1].dish.rim : 0, dish.rim, rate, nodes).at.length,
  );
  return { phasors: sumRings(deepest, nodes, false).field, ends };
}

/**
 * The band's score for each of `dishes` (rows, by rising f/D) and each focus of `steps` (columns).
 * A bare centred dish is the next shallower one plus one thin annulus, so each row costs only that.
 */
export function scoreMap(band: Band, dishes: readonly Dish[], steps: Steps): Float64Array {
  const { fields, meter } = band;
  const { count } = steps;
  meter.spend(2 * fields.length * dishes.length * count);
  const worst = band.objective === "worst";
  const map = new Float64Array(dishes.length * count).fill(worst ? Number.POSITIVE_INFINITY : 0);
  const rows = dishes.map((_, row) => map.subarray(row * count, (row + 1) * count)).reverse();
  const [running, part] = [new Float64Array(2 * count), new Float64Array(count)];
  for (const field of fields) {
    const reach = reachOf(field, rangeOf(steps));
    const scenes = dishes.map((dish) => sceneOf(field, dish, meter)).reverse();
    const nested =
      dishes[0].offset === 0 && dishes[0].shadow.share === 0 ? nestedRings(scenes, reach) : null;
    for (let n = 0; n < scenes.length; n++) {
      const phasors = nested?.phasors ?? sumAperture(scenes[n], reach, false).field;
      const first = nested && n > 0 ? nested.ends[n - 1] : 0;
      const end = nested ? nested.ends[n] : phasors.rate.length;
      if (first === 0) running.fill(0);
      meter.spend(count * (end - first));
      const scale = scoreScale(scenes[n], band);
      accumulate(
        phasors,
        first,
        end,
        steps,
        running,
        worst ? part.fill(0) : rows[n],
        worst ? scale : scale / fields.length,
      );
      if (worst) for (let i = 0; i < count; i++) rows[n][i] = Math.min(rows[n][i], part[i]);
    }
  }
  return map;
}

/** Out of focus, each turn of the phase at the rim makes one ripple in the score as f/D varies. */
export function ripplesPerOctave({ fields, meter }: Band, deepest: Dish, focus: Range): number {
  const ripples = fields.map((field) => {
    const rim = Math.min(Math.PI / 2, litRim(sceneOf(field, deepest, meter)));
    return field.knows.phase
      ? (Math.LN2 * field.k * reachOf(field, focus) * Math.sin(rim) ** 2) / TAU
      : 0;
  });
  return Math.max(...ripples);
}

/**
 * The same map for many values of f/D. A mean is smooth in log f/D, so where fewer rows hold all of its ripples, a
 * spline through those gives the rest, to 1e-4 of the peak.
 */
export function fineMap(
  band: Band,
  aperture: Aperture,
  shapes: readonly number[],
  steps: Steps,
): Float64Array {
  const [low, high] = [shapes[0], shapes[shapes.length - 1]];
  const perOctave = Math.max(16, 4 * ripplesPerOctave(band, shaped(aperture, low), rangeOf(steps)));
  const knots = geomspace(low, high, 4 + Math.ceil(perOctave * Math.log2(high / low)));
  const mapOf = (rows: readonly number[]): Float64Array =>
    scoreMap(
      band,
      rows.map((fOverD) => shaped(aperture, fOverD)),
      steps,
    );
  if (band.objective === "worst" || knots.length >= shapes.length) return mapOf(shapes);
  const spline = new Spline(Float64Array.from(knots, Math.log), mapOf(knots));
  const [map, row] = [new Float64Array(shapes.length * steps.count), zeros(steps.count)];
  shapes.forEach((fOverD, n) => {
    spline.evaluate(Math.log(fOverD), row);
    for (let i = 0; i < row.length; i++) map[n * row.length + i] = Math.max(0, row[i]);
  });
  return map;
}
