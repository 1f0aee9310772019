import { TAU } from "../../units.ts";
import { type Grid, samplePower } from "../pattern.ts";
import { beamCentre } from "./centre.ts";
import { COINCIDENT, Stencil } from "./stencil.ts";
import type { Vector } from "./vector.ts";

export const isVector = ({ basis, hasPhase }: Grid): boolean => basis === "ludwig3" && hasPhase;

/**
 * Converts Ludwig-3 components to Eθ and Eφ in place, because those interpolate best in θ and φ.
 */
function toThetaPhi({ phi }: Grid, values: Float64Array): void {
  const cosines = phi.map(Math.cos);
  const sines = phi.map(Math.sin);
  for (let at = 0, j = 0; at < values.length; at += 4, j = j + 1 < phi.length ? j + 1 : 0) {
    for (let re = at; re < at + 2; re++) {
      const x = values[re];
      const y = values[re + 2];
      values[re] = x * cosines[j] + y * sines[j];
      values[re + 2] = y * cosines[j] - x * sines[j];
    }
  }
}

function turnPhase(values: Float64Array, at: number, phase: number): void {
  const cos = Math.cos(phase);
  const sin = Math.sin(phase);
  for (let re = at; re < at + 4; re += 2) {
    const real = values[re];
    values[re] = real * cos - values[re + 1] * sin;
    values[re + 1] = real * sin + values[re + 1] * cos;
  }
}

function referTo({ theta, phi }: Grid, values: Float64Array, centre: Vector): void {
  const across = phi.map((angle) => centre[0] * Math.cos(angle) + centre[1] * Math.sin(angle));
  for (let i = 0, at = 0; i < theta.length; i++) {
    const sin = Math.sin(theta[i]);
    const along = centre[2] * Math.cos(theta[i]);
    for (let j = 0; j < phi.length; j++, at += 4) turnPhase(values, at, -along - sin * across[j]);
  }
}

/** A cut with more than this weight in the interpolation is one of the one or two nearest. */
const NEAREST_WEIGHT = 0.4;

/**
 * Interpolates a grid's field in any direction. The phase due to the phase centre's position is
 * removed first and restored afterwards.
 */
export class Resampler {
  /**
   * Re₁, Im₁, Re₂ and Im₂ in the latest direction. For a field with both components and phase,
   * these are Eθ and Eφ.
   */
  readonly value = new Float64Array(4);
  /**
   * The cosine and the sine of the latest direction's φ. At a pole, φ is that of the grid's first
   * cut.
   */
  cosPhi = 1;
  sinPhi = 0;
  private readonly phi: Float64Array;
  private readonly values: Float64Array;
  /** The phase centre times k, if its phase is removed for the interpolation. */
  private readonly centre: Vector | undefined;
  private readonly along: Stencil;
  private readonly across: Stencil;
  /** For each φ that is interpolated between, the offset of its sample within a ring. */
  private readonly places: Int32Array;

  /** `axis` is the direction of the beam. The grid's field is overwritten. */
  constructor(grid: Grid, axis: Vector) {
    const { theta, phi, field, covered } = grid;
    this.phi = phi;
    this.values = field;
    if (isVector(grid)) toThetaPhi(grid, field);
    // A rotation to −z needs only the grid's own samples, so no phase centre is fitted for it.
    if (grid.hasPhase && (axis[2] === 0 || phi.length <= 2)) this.centre = beamCentre(grid, axis);
    if (this.centre) referTo(grid, field, this.centre);
    // φ is repeated over three turns, so that a stencil never has to wrap round.
    const around = Float64Array.from({ length: 3 * phi.length }, (_, j) => {
      return phi[j % phi.length] + TAU * (Math.floor(j / phi.length) - 1);
    });
    this.places = Int32Array.from(around, (_, j) => 4 * (j % phi.length));
    this.across = new Stencil(around);
    this.along = new Stencil(theta);
    if (covered === theta[theta.length - 1]) return;
    this.along.usable = (i) => (theta[i] <= covered && covered > 0) || this.hasField(i);
  }

  /**
   * Sets `value` for the direction of a unit vector, and returns whether the file has data there.
   */
  moveTo(x: number, y: number, z: number): boolean {
    const { along, across, centre } = this;
    const offAxis = Math.sqrt(x * x + y * y);
    const isPole = offAxis < COINCIDENT;
    const azimuth = isPole ? this.phi[0] : Math.atan2(y, x);
    if (!across.moveTo(azimuth < 0 ? azimuth + TAU : azimuth)) return false;
    if (!along.moveTo(Math.atan2(offAxis, z))) return false;
    this.cosPhi = isPole ? Math.cos(azimuth) : x / offAxis;
    this.sinPhi = isPole ? Math.sin(azimuth) : y / offAxis;
    this.sum();
    if (centre) turnPhase(this.value, 0, centre[0] * x + centre[1] * y + centre[2] * z);
    return true;
  }

  private sum(): void {
    const { along, across, values, places, value } = this;
    const { weights, first, count } = across;
    const ringLength = 4 * this.phi.length;
    let re1 = 0;
    let im1 = 0;
    let re2 = 0;
    let im2 = 0;
    for (let l = 0; l < along.count; l++) {
      const ring = (along.first + l) * ringLength;
      const outer = along.weights[l];
      for (let m = 0; m < count; m++) {
        const at = ring + places[first + m];
        const weight = outer * weights[m];
        re1 += weight * values[at];
        im1 += weight * values[at + 1];
        re2 += weight * values[at + 2];
        im2 += weight * values[at + 3];
      }
    }
    value[0] = re1;
    value[1] = im1;
    value[2] = re2;
    value[3] = im2;
  }

  /**
   * Whether ring i has data at the current φ. Beyond `covered` a missing sample is stored as zero,
   * so this tests whether the nearest cuts are zero there.
   */
  private hasField(i: number): boolean {
    const { weights, first, count } = this.across;
    const ring = 4 * i * this.phi.length;
    for (let m = 0; m < count; m++) {
      if (
        weights[m] > NEAREST_WEIGHT &&
        samplePower(this.values, ring + this.places[first + m]) > 0
      ) {
        return true;
      }
    }
    return false;
  }
}
