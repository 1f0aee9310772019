// The paper's rule: for one frequency, the dish subtends the 10 dB beamwidth and the focus is at the best phase centre.
import { clamp } from "../numeric/search.ts";
import { lagrange } from "../numeric/spline.ts";
import { F_OVER_D } from "../parameters/dish.ts";
import type { Field } from "../pattern/field.ts";
import { zeros } from "../pattern/rings.ts";
import type { Band } from "./band.ts";
import { scoreMap } from "./design-map.ts";
import { type Aperture, type Dish, fOverDFor, shaped } from "./dish.ts";
import { focusing } from "./phase-center.ts";
import { litRim, sceneOf } from "./sums.ts";

export interface RuleDesign {
  dish: Dish;
  /** Null without phase. */
  z: number | null;
}

/** Null where the beam has no such width, or no dish within `covered` subtends it. */
export function ruleDesign(
  { fields, meter }: Band,
  aperture: Aperture,
  field: Field,
  covered: number,
): RuleDesign | null {
  const { e, h } = field.planes();
  const rim = e.beamwidth === null || h.beamwidth === null ? null : (e.beamwidth + h.beamwidth) / 4;
  const fOverD = rim === null || rim > covered ? null : fOverDFor(aperture, rim);
  if (fOverD === null || fOverD < F_OVER_D[0]) return null;
  const dish = shaped(aperture, fOverD);
  const z = focusing(sceneOf(field, dish, meter))?.best ?? null;
  return z === null && fields.some(({ knows }) => knows.phase) ? null : { dish, z };
}

/** Efficiency is band-limited in z, so these neighbours, 0.4 rad of its fastest ripple apart, give it to 1e-7. */
const NEIGHBOURS = [-3, -2, -1, 0, 1, 2, 3, 4];
const STEP_RADIANS = 0.4;

/**
 * One frequency's aperture efficiency on each of `designs`, which rise in f/D. Every design is scored at every
 * frequency, so this reads them off one map rather than summing each afresh.
 */
export function efficienciesOn(band: Band, field: Field, designs: readonly RuleDesign[]): number[] {
  const positions = designs.map(({ z }) => z ?? 0);
  const [low, high] = [Math.min(...positions), Math.max(...positions)];
  const step =
    STEP_RADIANS /
    (2 * field.k * Math.sin(litRim(sceneOf(field, designs[0].dish, band.meter)) / 2) ** 2);
  const count = Math.floor((high - low) / step) + NEIGHBOURS.length;
  const dishes = designs.map(({ dish }) => dish);
  const map = scoreMap({ ...band, objective: "mean", fields: [field] }, dishes, {
    start: low + NEIGHBOURS[0] * step,
    step,
    count,
  });
  const weights = zeros(NEIGHBOURS.length);
  return positions.map((z, row) => {
    const column = Math.floor((z - low) / step);
    lagrange(NEIGHBOURS, 0, (z - low) / step - column, weights);
    const value = weights.reduce(
      (sum, weight, n) => sum + weight * map[row * count + column + n],
      0,
    );
    return clamp(value, 0, 1);
  });
}
