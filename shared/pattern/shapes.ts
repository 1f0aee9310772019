import { sin } from "../numeric/trig.ts";
import type { ModelName } from "../parameters/feed.ts";

/**
 * A model's field in one plane is exp(−steepness·fall(ψ)), so its level in dB is in proportion to
 * `fall`.
 */
export interface Shape {
  fall(psi: number): number;
  /** The inverse of `fall`. Its result may be beyond `end`. */
  angle(fall: number): number;
  /** The field is zero beyond this angle, and may not be smooth at it. */
  end: number;
}

/** Radians. Beyond this angle 1 − sin² x loses digits, so the tangent is used instead. */
const NEAR_RIGHT_ANGLE = 1.4;

/**
 * −ln cos x, calculated without rounding cos x near 1. A narrow beam's large exponent would magnify
 * that error.
 */
function logSecant(x: number): number {
  if (Math.abs(x) > NEAR_RIGHT_ANGLE) return Math.log1p(Math.tan(x) ** 2) / 2;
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
