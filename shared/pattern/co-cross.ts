import { notCovered } from "../errors.ts";
import { radians } from "../units.ts";
import type { Polarization } from "./field.ts";
import { apart } from "./meridians.ts";
import type { Grid } from "./pattern.ts";
import { coPolarAxis, crossPolarAxis, polarizationName, toCoCross } from "./polarization.ts";

function unknowable(polarization: Polarization, has: string, fix: string): never {
  const message =
    `The pattern has ${has} without phase, ` +
    `which cannot give the field of polarization ${polarizationName(polarization)}.`;
  throw notCovered(
    "polarization",
    `${message} Export it with phase, or set polarization to ${fix}.`,
  );
}

/**
 * Without phase, only the components that the file has are known. Returns whether the second is the
 * co-polar one.
 */
function secondIsCoPolar({ basis }: Grid, polarization: Polarization): boolean {
  const { angle, hand } = polarization;
  if (basis === "circular")
    return hand === 0 ? unknowable(polarization, "circular components", "rhcp or lhcp") : hand < 0;
  if (basis !== "ludwig3") return false;
  if (hand !== 0 || apart(angle, 0, Math.PI / 2) > radians(1))
    unknowable(polarization, "x and y components", "x or y");
  return apart(angle, 0, Math.PI) > radians(1);
}

/** A copy of the grid's field as co- and cross-polar components. */
export function coCross(grid: Grid, polarization: Polarization): Float64Array {
  const field = grid.field.slice();
  if (grid.basis === "ludwig3" && grid.hasPhase) {
    const co = coPolarAxis(polarization);
    const cross = crossPolarAxis(polarization);
    for (let p = 0; p < field.length; p += 4) toCoCross(co, cross, field, p);
  } else if (grid.basis === "thetaPhi") {
    if (polarization.hand !== 0) unknowable(polarization, "θ and φ components", "x, y or an angle");
    // E_θ and E_φ are taken to be in phase, as they are where the feed has one phase centre.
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
