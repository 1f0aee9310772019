import { sin } from "../numeric/trig.ts";
import type { ModelName } from "../parameters/feed.ts";

/**
 * A model's field in one plane is exp(−steepness·fall(ψ)), so its level in dB is in proportion to
 * `fall`.
 */
export interface Shape {
  fall(psi: number): number;
  /** The inverse of `fall`. It may pass `end`. */
  angle(fall: number): number;
  /** The field is zero past this angle, and may have a corner there. */
  end: number;
}

/** −ln cos x, without the rounding of cos x near 1 that a pencil beam's exponent would magnify. */
function logSecant(x: number): number {
  if (Math.abs(x) > 1.4) return Math.log1p(Math.tan(x) ** 2) / 2;
  const sine = sin(x);
  return -Math.log1p(-sine * sine) / 2;
}

const fromLogSecant = (fall: number): number => Math.atan(Math.sqrt(Math.expm1(2 * fall)));

export const SHAPES: Record<ModelName, Shape> = {
  cosHalf: {
    fall: (psi) => logSecant(psi / 2),
    angle: (fall) => 2 * fromLogSecant(fall),
    end: Math.PI,
  },
  gaussian: { fall: (psi) => psi * psi, angle: Math.sqrt, end: Math.PI },
  cos: { fall: logSecant, angle: fromLogSecant, end: Math.PI / 2 },
};

const NEPERS_PER_DB = Math.LN10 / 20;

/** The steepness that puts the field `levelDb` down at ψ. */
export const steepnessFor = (shape: Shape, psi: number, levelDb: number): number =>
  (levelDb * NEPERS_PER_DB) / shape.fall(psi);

/** The ψ at which the field is `levelDb` down. */
export const angleFor = (shape: Shape, steepness: number, levelDb: number): number =>
  shape.angle((levelDb * NEPERS_PER_DB) / steepness);
