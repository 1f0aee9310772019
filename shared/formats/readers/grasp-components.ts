import type { Basis } from "../../pattern/pattern.ts";
import { radians } from "../../units.ts";
import { SAME_ANGLE } from "../fold/angles.ts";
import { eachSample, keepTotal } from "../fold/components.ts";
import type { Block, Cut } from "../format.ts";
import type { Scanner } from "../text/scanner.ts";

export interface Components {
  basis: Basis;
  readAs: string;
  /** How many numbers a row has. */
  width: number;
  code: number;
}

/** The basis and its description, for each value of GRASP's ICOMP. */
const KINDS: Record<number, [Basis, string]> = {
  1: ["thetaPhi", "Eθ and Eφ, real and imaginary"],
  2: ["circular", "Right- and left-hand circular, real and imaginary"],
  3: ["ludwig3", "Ludwig-3 x and y, real and imaginary"],
  4: ["single", "The total field, from the axes of its ellipse"],
  9: ["single", "The total field's magnitude"],
};

const EXPORT_FIELDS = "Export with the polarisation linear, circular or theta_phi.";

export function componentsOf(scanner: Scanner, icomp: number, ncomp: number): Components {
  if (ncomp !== 2 && ncomp !== 3)
    throw scanner.refusal(`NCOMP is ${ncomp}, but must be 2 or 3. ${EXPORT_FIELDS}`);
  if (icomp in KINDS) {
    const [basis, readAs] = KINDS[icomp];
    return { basis, readAs, width: 2 * ncomp, code: icomp };
  }
  let meaning = "an unknown kind of component";
  if (icomp >= 5 && icomp <= 8) meaning = "ratios in place of fields";
  if (icomp < 0) meaning = "components in another frame";
  throw scanner.refusal(`ICOMP is ${icomp}, which stands for ${meaning}. ${EXPORT_FIELDS}`);
}

/** A radial field above this share of the transverse field is refused as a near field. */
const NEAR_FIELD_RADIAL = 0.03;

/**
 * A radial field above this share of the transverse field is more than rounding, and gets a
 * warning.
 */
const ROUNDING_RADIAL = 1e-5;

/**
 * A far field has no radial component, so this refuses or warns if the third component is more than
 * rounding.
 */
export function checkFarField(scanner: Scanner, rows: Float64Array, { width }: Components): void {
  if (width < 6) return;
  let across = 0;
  let radial = 0;
  for (let i = 0; i < rows.length; i++) {
    if (i % 6 < 4) across = Math.max(across, Math.abs(rows[i]));
    else radial = Math.max(radial, Math.abs(rows[i]));
  }
  if (radial > NEAR_FIELD_RADIAL * across) {
    throw scanner.refusal(
      "these rows have a radial component, so they are a near field. Export the far field.",
    );
  }
  if (radial > ROUNDING_RADIAL * across) scanner.source.note({ kind: "near-field" });
}

/**
 * Rebuilds Eθ and Eφ at the poles from the sample at φ = 0. In grids and conical cuts GRASP loses φ
 * at a pole, so most of its samples there just repeat that one.
 */
export function repairPoles(cuts: Cut[], { basis }: Components): Cut[] {
  const prime = cuts.find(({ phi }) => Math.abs(phi) < SAME_ANGLE);
  if (basis !== "thetaPhi" || !prime) return cuts;
  for (const pole of [-180, 0, 180, 360]) {
    const placeIn = ({ theta, stride }: Cut): number =>
      stride * theta.findIndex((angle) => Math.abs(angle - pole) < SAME_ANGLE);
    const from = placeIn(prime);
    for (const cut of from < 0 ? [] : cuts) {
      const at = placeIn(cut);
      const turn = radians(pole % 360 === 0 ? cut.phi : -cut.phi);
      for (const part of at < 0 ? [] : [0, 1]) {
        const alongTheta = prime.field[from + part];
        const alongPhi = prime.field[from + part + 2];
        cut.field[at + part] = alongTheta * Math.cos(turn) + alongPhi * Math.sin(turn);
        cut.field[at + part + 2] = alongPhi * Math.cos(turn) - alongTheta * Math.sin(turn);
      }
    }
  }
  return cuts;
}

export function graspBlock(
  frequencyHz: number | null,
  cuts: Cut[],
  { basis, code }: Components,
): Block {
  // With ICOMP = 9, GRASP's second component is a ratio and not a field, so it is discarded.
  if (code === 9) eachSample(cuts, (field, at) => field.fill(0, at + 2, at + 4));
  if (basis === "single") keepTotal(cuts);
  return { frequencyHz, basis, hasPhase: basis !== "single", cuts };
}
