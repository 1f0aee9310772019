import type { Mesh } from "../numeric/quadrature.ts";
import type { PerPlane } from "../planes.ts";

/**
 * A pattern summed over φ, as a function of ψ: all that a centred dish needs of it.
 * The phase is referred to the point z = `origin`, near the phase centre, where it changes slowest.
 */
export interface Rings {
  mesh: Mesh;
  /** Writes the first `out.length` of the means below. */
  mean(psi: number, out: number[]): void;
  /** The steps of work in one call for Re and Im. All the means take twice as many. */
  steps: number;
  /** ∫ mean·sin ψ dψ over the sphere, of `POWER`, `TOTAL` and `BOR1`. */
  sphere: { power: number; total: number; bor1: number };
}

// The channels of a ring: its means over φ. E is the co-polar field, and Eₓ the cross-polar.
/** Re E. */
export const RE = 0;
/** Im E. */
export const IM = 1;
/** |E|². */
export const POWER = 2;
/** |E|² + |Eₓ|². */
export const TOTAL = 3;
/** The power in the harmonics |m| = 1 of E_θ and E_φ. */
export const BOR1 = 4;
/** |E|, which comes last because it can cost most. */
export const AMPLITUDE = 5;
export const CHANNELS = 6;

/** Writes Re and Im of the co-polar field at φ on one ring, then those of the cross-polar field. */
export type Circle = (phi: number, out: number[]) => void;

/** The E- or the H-plane. */
export interface Plane {
  /** This cut, standing for the whole pattern. */
  rings: Rings;
  /** The co-polar field (Re and Im) at a signed ψ, referred to the field's `origin`. */
  cut(psi: number, out: number[]): void;
  /** The full 10 dB width. */
  beamwidth: number | null;
  /** Its z. */
  phaseCenter: number | null;
  /** How far the phase centre is from the dish's axis, in this plane. 0 without phase. */
  beside: number;
}

/**
 * A linear polarisation at `angle` from +x (`hand` 0), or a circular one (right +1, left −1,
 * `angle` 0).
 */
export interface Polarization {
  angle: number;
  hand: 0 | 1 | -1;
}

/** A point across the feed's axis. */
export interface Across {
  x: number;
  y: number;
}

/** A feed at one frequency, modelled, solved or sampled, in SI units and radians. */
export interface Field {
  frequencyHz: number;
  k: number;
  polarization: Polarization;
  /** The point of the feed that is on the dish's axis. */
  onAxis: Across;
  origin: number;
  /** How far from `origin` a phase centre is known to lie. */
  spread: number;
  rings: Rings;
  /** Made when first asked for. */
  planes(): PerPlane<Plane>;
  circle(psi: number): Circle;
  /** The highest harmonic of φ that matters on any ring. */
  harmonics: number;
  /** The φ of a sampled pattern's own samples, where it needs no interpolation. */
  meridians?: number[];
  /** The pattern is whole out to this ψ. */
  covered: number;
  /** The share of all power that goes evenly to all sides. The rings' means leave it out. */
  stray?: number;
  knows: { phase: boolean; crossPolar: boolean; bor1: boolean };
}
