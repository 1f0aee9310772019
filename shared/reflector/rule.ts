// The paper's rule: for one frequency, the dish subtends the 10 dB beamwidth and the focus is at the
// best phase centre.
import { extent } from "d3-array";
import { clamp } from "../numeric/search.ts";
import { lagrange } from "../numeric/spline.ts";
import { F_OVER_D, type Objective } from "../parameters/dish.ts";
import type { Field } from "../pattern/field.ts";
import { zeros } from "../pattern/rings.ts";
import { coveredBy } from "./antenna.ts";
import type { Band } from "./band.ts";
import { scoreMap } from "./design-map.ts";
import { type Aperture, type Dish, fOverDFor, withFOverD } from "./dish.ts";
import { focusing } from "./focusing.ts";
import { litRim } from "./illumination.ts";
import { temperatures } from "./noise.ts";

export interface RuleDesign {
  dish: Dish;
  /** Null without phase. */
  z: number | null;
  /** Over the whole band. Sensitivity is summed only where it is the objective. */
  scores: Record<Objective, number>;
}

/** Null where the beam has no such width, or no dish within `covered` subtends it. */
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
  const z = focusing({ field, dish, meter: band.meter })?.best ?? null;
  if (z === null && band.fields.some(({ knows }) => knows.phase)) return null;
  return { dish, z, scores: { mean: 0, worst: 1, sensitivity: 0 } };
}

/** Efficiency is band-limited in z: neighbours 0.4 rad of its fastest ripple apart give it to 1e-7. */
const NEIGHBOURS = [-3, -2, -1, 0, 1, 2, 3, 4];
const STEP_RADIANS = 0.4;

/**
 * One frequency's aperture efficiency on each of `designs`, which rise in f/D. Every design is
 * scored at every frequency, so this reads them off one map rather than summing each afresh.
 */
function efficienciesOn(band: Band, field: Field, designs: readonly RuleDesign[]): number[] {
  const positions = designs.map(({ z }) => z ?? 0);
  const [low = 0, high = 0] = extent(positions);
  const dishes = designs.map(({ dish }) => dish);
  const rim = litRim({ field, dish: dishes[0], meter: band.meter });
  const step = STEP_RADIANS / (2 * field.k * Math.sin(rim / 2) ** 2);
  const count = Math.floor((high - low) / step) + NEIGHBOURS.length;
  const steps = { start: low + NEIGHBOURS[0] * step, step, count };
  const map = scoreMap({ ...band, objective: "mean", fields: [field] }, dishes, steps);
  const weights = zeros(NEIGHBOURS.length);
  return positions.map((z, row) => {
    const column = Math.floor((z - low) / step);
    lagrange(NEIGHBOURS, 0, (z - low) / step - column, weights);
    const first = row * count + column;
    const value = weights.reduce((sum, weight, n) => sum + weight * map[first + n], 0);
    return clamp(value, 0, 1);
  });
}

/** The rule's design for each frequency, scored over the whole band. */
export function ruleDesigns(band: Band, aperture: Aperture): (RuleDesign | null)[] {
  const { fields, centredFields, objective, surroundings, meter } = band;
  const covered = coveredBy(fields);
  const found = centredFields.map((field) => designFor(band, aperture, field, covered));
  const designs = found.filter((design) => design !== null);
  if (designs.length === 0) return found;
  designs.sort((a, b) => a.dish.fOverD - b.dish.fOverD);
  for (const [f, field] of fields.entries()) {
    efficienciesOn(band, field, designs).forEach((efficiency, n) => {
      const { dish, scores } = designs[n];
      scores.mean += efficiency / fields.length;
      scores.worst = Math.min(scores.worst, efficiency);
      if (objective !== "sensitivity" || !surroundings) return;
      const { systemK } = temperatures({ field: centredFields[f], dish, meter }, surroundings);
      scores.sensitivity += efficiency / systemK / fields.length;
    });
  }
  return found;
}
