import type { Mesh } from "../numeric/quadrature.ts";
import type { PerPlane } from "../planes.ts";

/**
 * A pattern's means over φ as functions of ψ, the angle from the feed's axis. A "ring" is all the
 * directions at one ψ, and a centred dish needs only these means. The phase is referred to the
 * point z = `origin`, near the phase centre, so that it changes slowly.
 */
export interface Rings {
  mesh: Mesh;
  /** Writes the first `out.length` of the means below. */
  mean(psi: number, out: number[]): void;
  /** The first `count` of those means at each of `angles` in turn. */
  meansAt(angles: readonly number[], count: number): number[];
  /** The cost on the work meter of one call of `mean` for Re and Im alone. */
  steps: number;
  /** ∫ mean·sin ψ dψ over the sphere, of `POWER`, `TOTAL` and `BOR1`. */
  sphere: { power: number; total: number; bor1: number };
}

// The indices of a ring's means over φ. E is the co-polar field, and Eₓ the cross-polar field.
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
/** |E|. It comes last because it can take the longest to calculate. */
export const AMPLITUDE = 5;
export const CHANNELS = 6;

/** Writes Re and Im of the co-polar field at φ on one ring, then those of the cross-polar field. */
export type Circle = (phi: number, out: number[]) => void;

/** The E- or the H-plane. */
export interface Plane {
  /** The rings of a pattern that has this cut at every φ. */
  rings: Rings;
  /** The co-polar field (Re and Im) at a signed ψ, referred to the field's `origin`. */
  cut(psi: number, out: number[]): void;
  /** The full 10 dB width. */
  beamwidth: number | null;
  /** The z of the phase centre in this plane. */
  phaseCenter: number | null;
  /**
   * The phase centre's lateral offset from the dish's axis, in this plane. It is 0 if the phase is
   * unknown.
   */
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

/** A lateral position, at right angles to the feed's axis. */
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
  /** The largest distance from `origin` at which a phase centre is expected. */
  spread: number;
  rings: Rings;
  /** The E- and H-planes, calculated on the first call. */
  planes(): PerPlane<Plane>;
  circle(psi: number): Circle;
  /** The highest significant harmonic of φ on any ring. */
  harmonics: number;
  /** The φ of a sampled pattern's own samples, where it needs no interpolation. */
  meridians?: number[];
  /** The pattern has data at every φ out to this ψ. */
  covered: number;
  /**
   * The share of the total power that is radiated evenly in all directions. It is not included in
   * the rings' means.
   */
  stray?: number;
  knows: { phase: boolean; crossPolar: boolean; bor1: boolean };
}

/** Where a pattern is strongest, and its power there in both polarisations. */
export interface Peak {
  theta: number;
  power: number;
}

/** A feed that was solved from its dimensions, at one frequency. */
export interface SolvedField extends Field {
  /** Found when first asked for. */
  peak(): Peak;
}
