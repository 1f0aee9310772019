import type { Grid, Pattern } from "../pattern/pattern.ts";
import { radians } from "../units.ts";

/**
 * A bundled pattern in Ludwig-3 components on an even grid, stored as 16-bit integers with one
 * scale factor for each ring.
 */
export interface Packed {
  about: string;
  thetaStepDeg: number;
  phiStepDeg: number;
  /** `samples` is in base 64, little-endian, and in the order of a `Grid`'s field. */
  grids: { frequencyHz: number; scales: number[]; samples: string }[];
}

export function unpack(name: string, { about, thetaStepDeg, phiStepDeg, grids }: Packed): Pattern {
  const theta = Float64Array.from({ length: 180 / thetaStepDeg + 1 }, (_, i) =>
    radians(i * thetaStepDeg),
  );
  const phi = Float64Array.from({ length: 360 / phiStepDeg }, (_, j) => radians(j * phiStepDeg));
  const gridOf = ({ frequencyHz, scales, samples }: Packed["grids"][number]): Grid => {
    const bytes = atob(samples);
    const field = new Float64Array(bytes.length / 2);
    for (let i = 0, p = 0; i < theta.length; i++) {
      for (const end = p + 4 * phi.length; p < end; p++) {
        field[p] =
          scales[i] * (((bytes.charCodeAt(2 * p + 1) << 24) >> 16) | bytes.charCodeAt(2 * p));
      }
    }
    return {
      frequencyHz,
      frequencyFrom: "file",
      theta,
      phi,
      field,
      basis: "ludwig3",
      hasPhase: true,
      covered: Math.PI,
    };
  };
  return {
    files: [{ name, format: "bundled simulation", readAs: about }],
    grids: grids.map(gridOf),
    boresight: "+z",
    warnings: [],
  };
}
