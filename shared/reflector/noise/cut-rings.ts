// The feed's power that falls on a dish beyond its last whole ring.
import { zeros } from "../../numeric/zeros.ts";
import { rimArcs } from "../geometry/rim-arcs.ts";
import { type Illumination, POINT_STEPS } from "../losses/illumination.ts";

/** Higher harmonics of a pattern's power along a ring change the noise by under 0.1 K. */
const MOST_HARMONICS = 12;

/**
 * The share of all power, in both polarisations, that falls on the dish in the rings that its rim
 * cuts. Of each ring only the part `counted` is taken, which has corners at the angles `corners`.
 * It is 0 where the rim is itself a ring.
 */
export function shareInCutRings(
  lit: Illumination,
  counted: (psi: number) => number = () => 1,
  corners: readonly number[] = [],
): number {
  const { field, meter } = lit;
  const value = zeros(4);
  const harmonics = Math.min(2 * field.harmonics, MOST_HARMONICS);
  let power = 0;
  for (const arc of rimArcs(lit, { rate: 0, harmonics, corners })) {
    const { psi, width, at, weight } = arc;
    const ringWeight = width * Math.sin(psi) * counted(psi);
    if (ringWeight === 0) continue;
    meter.spend(POINT_STEPS * at.length);
    const circle = field.circle(psi);
    for (let j = 0; j < at.length; j++) {
      circle(at[j], value);
      const square = value[0] ** 2 + value[1] ** 2 + value[2] ** 2 + value[3] ** 2;
      power += ringWeight * weight[j] * square;
    }
  }
  return power / field.rings.sphere.total;
}
