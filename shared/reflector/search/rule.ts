// The paper's rule: for one frequency, the dish subtends the 10 dB beamwidth and the focus is at
// the best phase centre.
import { extent } from "d3-array";
import { lagrange } from "../../numeric/interpolation.ts";
import { clamp } from "../../numeric/search.ts";
import { zeros } from "../../numeric/zeros.ts";
import { F_OVER_D, type Objective } from "../../parameters/dish.ts";
import type { Field } from "../../pattern/field.ts";
import { type Aperture, type Dish, fOverDFor, outerRim, withFOverD } from "../geometry/dish.ts";
import { litRim } from "../losses/illumination.ts";
import { temperatures } from "../noise/noise.ts";
import { forManyShapes, type Surroundings } from "../noise/surroundings.ts";
import type { Band } from "./band.ts";
import { acrossShapes, ripplesPerOctave, scoreMap } from "./design-map.ts";
import { focusing } from "./focusing.ts";
import { coveredBy } from "./shapes.ts";

export interface RuleDesign {
  dish: Dish;
  /** The feed's position, or null if the pattern has no phase. */
  z: number | null;
  /** The scores over the whole band. Sensitivity is computed only if it is the objective. */
  scores: Record<Objective, number>;
}

/**
 * The rule's design for one frequency. Null if the beam has no 10 dB width, or if the dish that
 * subtends it would reach past the angle `covered`.
 */
function designFor(
  band: Band,
  aperture: Aperture,
  field: Field,
  covered: number,
): RuleDesign | null {
  const { e, h } = field.planes();
  if (e.beamwidth === null || h.beamwidth === null) return null;
  const rim = (e.beamwidth + h.beamwidth) / 4;
  const fOverD = rim > covered ? null : fOverDFor(aperture, rim);
  if (fOverD === null || fOverD < F_OVER_D[0]) return null;
  const dish = withFOverD(aperture, fOverD);
  if (dish.unevenRim && outerRim(dish) > covered) return null;
  const z = focusing({ field, dish, meter: band.meter })?.best ?? null;
  if (z === null && band.fields.some(({ knows }) => knows.phase)) return null;
  return { dish, z, scores: { mean: 0, worst: 1, sensitivity: 0 } };
}

/**
 * Efficiency is a band-limited function of z. Interpolation through these eight neighbours, 0.4 rad
 * of its fastest ripple apart, gives it to 1e-7.
 */
const NEIGHBOURS = [-3, -2, -1, 0, 1, 2, 3, 4];
const STEP_RADIANS = 0.4;

/** Up to this many designs are each computed on their own dish. More are interpolated in f/D. */
const FEW_DESIGNS = 64;

/** The steps of work in reading one design off one frequency's map. */
const READING_STEPS = 200;

/** `rowsOn` for each design's dish, with a knot every `1 / perOctave` octaves if there are many. */
function onEach(
  designs: readonly RuleDesign[],
  perOctave: number,
  rowsOn: (dishes: Dish[]) => Float64Array,
): Float64Array {
  const dishes = designs.map(({ dish }) => dish);
  if (designs.length <= FEW_DESIGNS) return rowsOn(dishes);
  const shapes = dishes.map(({ fOverD }) => fOverD);
  return acrossShapes(dishes[0], shapes, perOctave, rowsOn);
}

/** The spline's knots for efficiency against f/D. */
const KNOTS = { perOctave: 16, perRipple: 6 };

/**
 * The efficiency of a band of one frequency on each of `designs`, which rise in f/D. Every design
 * is scored at every frequency, so this reads them off one map rather than summing each afresh.
 */
function efficienciesOn(band: Band, designs: readonly RuleDesign[]): number[] {
  const { fields, meter } = band;
  const positions = designs.map(({ z }) => z ?? 0);
  const [low = 0, high = 0] = extent(positions);
  const deepest = designs[0].dish;
  const rim = litRim({ field: fields[0], dish: deepest, meter });
  const step = STEP_RADIANS / (2 * fields[0].k * Math.sin(rim / 2) ** 2);
  const count = Math.floor((high - low) / step) + NEIGHBOURS.length;
  const steps = { start: low + NEIGHBOURS[0] * step, step, count };
  meter.spend(designs.length * (READING_STEPS + 4 * count));
  const perOctave =
    KNOTS.perOctave + KNOTS.perRipple * ripplesPerOctave(band, deepest, [low, high]);
  const map = onEach(designs, perOctave, (dishes) => scoreMap(band, dishes, steps));
  const weights = zeros(NEIGHBOURS.length);
  return positions.map((z, row) => {
    const column = Math.floor((z - low) / step);
    lagrange(NEIGHBOURS, 0, (z - low) / step - column, weights);
    const first = row * count + column;
    const value = weights.reduce((sum, weight, n) => sum + weight * map[first + n], 0);
    return clamp(value, 0, 1);
  });
}

/** The spline's knots for noise against f/D, which has no ripple. */
const NOISE_KNOTS_PER_OCTAVE = 24;

function systemKOn(band: Band, designs: readonly RuleDesign[], around: Surroundings): Float64Array {
  const { centredFields, meter } = band;
  const systemK = (dish: Dish): number =>
    temperatures({ field: centredFields[0], dish, meter }, around).systemK;
  return onEach(designs, NOISE_KNOTS_PER_OCTAVE, (dishes) => Float64Array.from(dishes, systemK));
}

/** The rule's design for each frequency, scored over the whole band. */
export function ruleDesigns(band: Band, aperture: Aperture): (RuleDesign | null)[] {
  const { fields, centredFields, objective, surroundings, meter } = forManyShapes(band);
  const covered = coveredBy(fields);
  const found = meter.map(centredFields, (field) => designFor(band, aperture, field, covered));
  const designs = found.filter((design) => design !== null);
  if (designs.length === 0) return found;
  designs.sort((a, b) => a.dish.fOverD - b.dish.fOverD);
  const around = objective === "sensitivity" ? surroundings : null;
  meter.map(fields, (field, f) => {
    const alone: Band = {
      fields: [field],
      centredFields: [centredFields[f]],
      objective: "mean",
      surroundings: null,
      meter,
    };
    const efficiencies = efficienciesOn(alone, designs);
    const systemK = around && systemKOn(alone, designs, around);
    designs.forEach(({ scores }, n) => {
      scores.mean += efficiencies[n] / fields.length;
      scores.worst = Math.min(scores.worst, efficiencies[n]);
      if (systemK) scores.sensitivity += efficiencies[n] / systemK[n] / fields.length;
    });
  });
  return found;
}
