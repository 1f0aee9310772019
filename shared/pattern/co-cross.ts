import { notCovered } from "../errors.ts";
import { listOf, say, type Wording } from "../message.ts";
import { nameOf, setting, valueFor } from "../parameters/mention.ts";
import { radians } from "../units.ts";
import type { Polarization } from "./field.ts";
import { apart } from "./meridians.ts";
import type { Grid } from "./pattern.ts";
import { coPolarAxis, crossPolarAxis, polarizationName, toCoCross } from "./polarization.ts";

/** Refuses a polarisation that cannot be calculated from magnitudes, and lists those that can. */
function refuseWithoutPhase(polarization: Polarization, has: string, choices: Wording[]): never {
  const asked = setting("polarization", polarizationName(polarization));
  throw notCovered(
    "polarization",
    say`The pattern has ${has} without phase, which cannot give the co-polar field for ${asked}.
      Export it with phase, or set ${nameOf("polarization")} to ${listOf(choices, "or")}.`,
  );
}

const LINEAR = ["x", "y"].map((name) => valueFor("polarization", name));
const CIRCULAR = ["rhcp", "lhcp"].map((name) => valueFor("polarization", name));

/** A polarisation within this angle of x or y counts as lying along it. */
const ALONG_AXIS = radians(1);

/**
 * Whether the grid's second component is the co-polar one. Without phase, no other component than
 * the file's two can be calculated.
 */
function secondIsCoPolar({ basis }: Grid, polarization: Polarization): boolean {
  const { angle, hand } = polarization;
  if (basis === "circular")
    return hand === 0
      ? refuseWithoutPhase(polarization, "circular components", CIRCULAR)
      : hand < 0;
  if (basis !== "ludwig3") return false;
  if (hand !== 0 || apart(angle, 0, Math.PI / 2) > ALONG_AXIS)
    refuseWithoutPhase(polarization, "x and y components", LINEAR);
  return apart(angle, 0, Math.PI) > ALONG_AXIS;
}

/** A copy of the grid's field as co- and cross-polar components. */
export function coCross(grid: Grid, polarization: Polarization): Float64Array {
  const field = grid.field.slice();
  if (grid.basis === "ludwig3" && grid.hasPhase) {
    const co = coPolarAxis(polarization);
    const cross = crossPolarAxis(polarization);
    for (let p = 0; p < field.length; p += 4) toCoCross(co, cross, field, p);
  } else if (grid.basis === "thetaPhi") {
    if (polarization.hand !== 0)
      refuseWithoutPhase(polarization, "θ and φ components", [...LINEAR, "an angle"]);
    // E_θ and E_φ are assumed to be in phase, which is true if the feed has a single phase centre.
    for (let p = 0; p < field.length; p += 4) {
      const slant = grid.phi[(p / 4) % grid.phi.length] - polarization.angle;
      const cos = Math.abs(Math.cos(slant));
      const sin = Math.abs(Math.sin(slant));
      [field[p], field[p + 2]] = [
        field[p] * cos + field[p + 2] * sin,
        field[p] * sin - field[p + 2] * cos,
      ];
    }
  } else if (secondIsCoPolar(grid, polarization)) {
    for (let p = 0; p < field.length; p += 4) [field[p], field[p + 2]] = [field[p + 2], field[p]];
  }
  return field;
}
