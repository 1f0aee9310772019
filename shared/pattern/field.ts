import type { Mesh } from "../numeric/quadrature.ts";

/**
 * A pattern summed over φ, as a function of ψ: all that a centred dish needs of it.
 * The phase is referred to the point z = `origin`, near the phase centre, where it changes slowest.
 */
export interface Rings {
  mesh: Mesh;
  /** Writes the first `out.length` of the means below. */
  mean(psi: number, out: number[]): void;
  /** ∫ mean·sin ψ dψ over the sphere, of `POWER`, `TOTAL` and `BOR1`. */
  sphere: { power: number; total: number; bor1: number };
}

/** The means over φ: of E, the co-polar field (Re and Im); of |E|²; of |E|; of |E|² + |Eₓ|²; of the BOR1 power. */
export const [RE, IM, POWER, SIZE, TOTAL, BOR1] = [0, 1, 2, 3, 4, 5];
export const CHANNELS = 6;

/** Writes Re and Im of the co-polar field at φ on one ring, then those of the cross-polar field. */
export type Circle = (phi: number, out: number[]) => void;

export const PLANES = ["e", "h"] as const;

/** The E- or the H-plane. */
export interface Plane {
  /** This cut, standing for the whole pattern. */
  rings: Rings;
  /** The co-polar field (Re and Im) at a signed ψ, referred to the field's `origin`. */
  cut(psi: number, out: number[]): void;
  /** The full 10 dB width. */
  beamwidth: number | null;
  /** Along the axis, and beside it in this plane, from the point that is put on the dish's axis. */
  phaseCenter: { along: number; beside: number } | null;
}

/** A linear polarisation at `angle` from +x (`hand` 0), or a circular one (right +1, left −1, `angle` 0). */
export interface Polarization {
  angle: number;
  hand: 0 | 1 | -1;
}

/** A feed at one frequency, modelled or sampled, in SI units and radians. */
export interface Field {
  frequencyHz: number;
  k: number;
  polarization: Polarization;
  origin: number;
  /** How far from `origin` a phase centre is known to lie. */
  spread: number;
  rings: Rings;
  /** Made when first asked for. */
  planes(): { e: Plane; h: Plane };
  circle(psi: number): Circle;
  /** The highest harmonic of φ that matters on any ring. */
  harmonics: number;
  /** The φ of a sampled pattern's own samples, where it needs no interpolation. */
  meridians?: number[];
  /** The pattern is whole out to this ψ. */
  covered: number;
  knows: { phase: boolean; crossPolar: boolean; bor1: boolean };
}

/** Runs `make` once, when its result is first wanted. */
export function lazy<Value>(make: () => Value): () => Value {
  let made: Value | undefined;
  return () => {
    made ??= make();
    return made;
  };
}
