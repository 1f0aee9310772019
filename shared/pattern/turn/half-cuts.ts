import type { Grid } from "../pattern.ts";
import { isVector, Resampler } from "./resample.ts";
import type { Axes } from "./vector.ts";

/** The cosine and the sine of each θ of the rotated grid. */
export interface Rings {
  cosines: Float64Array;
  sines: Float64Array;
}

/** Samples one grid along the half-cuts of a rotated frame. */
export class HalfCuts {
  private readonly resampler: Resampler;
  private readonly axes: Axes;
  private readonly rings: Rings;
  private readonly isVector: boolean;
  private readonly hasPhase: boolean;

  /**
   * `axes` are the rotated frame's axes in the grid's coordinates. The grid's field is overwritten.
   */
  constructor(grid: Grid, axes: Axes, rings: Rings) {
    this.resampler = new Resampler(grid, axes[2]);
    this.axes = axes;
    this.rings = rings;
    this.isVector = isVector(grid);
    this.hasPhase = grid.hasPhase;
  }

  /**
   * Writes the half-cut at φ, and returns how many of its samples, counted from the axis, the file
   * has data for.
   */
  write(phi: number, out: Float64Array): number {
    const { resampler } = this;
    const { value } = resampler;
    const { cosines, sines } = this.rings;
    const [xAxis, yAxis, [zx, zy, zz]] = this.axes;
    const cos = Math.cos(phi);
    const sin = Math.sin(phi);
    const [outX, outY, outZ] = xAxis.map((part, k) => cos * part + sin * yAxis[k]);
    const [roundX, roundY, roundZ] = xAxis.map((part, k) => cos * yAxis[k] - sin * part);
    let reach = 0;
    out.fill(0);
    for (let i = 0; i < cosines.length; i++) {
      const x = sines[i] * outX + cosines[i] * zx;
      const y = sines[i] * outY + cosines[i] * zy;
      const z = sines[i] * outZ + cosines[i] * zz;
      if (!resampler.moveTo(x, y, z)) continue;
      if (reach === i) reach++;
      if (!this.isVector) {
        for (let k = 0; k < 4; k++) out[4 * i + k] = this.hasPhase ? value[k] : Math.abs(value[k]);
        continue;
      }
      // The unit vectors of both frames are at right angles to the direction, so one rotation
      // converts Eθ and Eφ to Ludwig-3.
      const { cosPhi, sinPhi } = resampler;
      const alongPhi = roundY * cosPhi - roundX * sinPhi;
      const offAxis = x * cosPhi + y * sinPhi;
      const alongTheta = z * (roundX * cosPhi + roundY * sinPhi) - offAxis * roundZ;
      const turnCos = alongPhi * cos - alongTheta * sin;
      const turnSin = alongPhi * sin + alongTheta * cos;
      for (let part = 0; part < 2; part++) {
        out[4 * i + part] = value[part] * turnCos - value[part + 2] * turnSin;
        out[4 * i + part + 2] = value[part] * turnSin + value[part + 2] * turnCos;
      }
    }
    return reach;
  }
}
