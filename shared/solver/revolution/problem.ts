// The round solver's input and output. Lengths are in metres, and time goes as e^{+jωt}.
// Everything has the azimuthal order m = 1, as excited by a source polarised along x.
import type { Complex } from "../../numeric/complex.ts";

/** A ring about the z axis. */
export interface Point {
  rho: number;
  z: number;
}

/** A thin sheet of perfect conductor: this line, turned about the z axis. */
export interface Path {
  points: readonly Point[];
  /** The points sample a smooth curve, as finely as you like: only its two ends are corners. */
  curved?: boolean;
}

/** Paths are joined where they share a corner exactly, and must not touch anywhere else. */
export type Outline = readonly Path[];

/** The electric field on a ring: ρ̂·rho·cos φ + φ̂·phi·sin φ + ẑ·z·cos φ. So x̂ is (1, −1, 0). */
export interface RingField {
  rho: Complex;
  phi: Complex;
  z: Complex;
}

/**
 * The electric field far away, (θ̂·e·cos φ − φ̂·h·sin φ)·e^{−jkr}/(kr), with r from the origin.
 * These are the co-polar fields of the E-plane and the H-plane, and they are equal at θ = 0.
 */
export interface FarField {
  e: Complex;
  h: Complex;
}

/** Any field that radiates from around the point `z` of the axis. */
export interface FieldSource {
  kind: "field";
  z: number;
  /** The highest degree of its spherical waves about that point. */
  degree: number;
  near(point: Point): RingField;
  far(theta: number): FarField;
}

/**
 * A short dipole on the axis: electric along x, or magnetic along y. In free space its |e| is 1 at
 * θ = 0.
 */
export interface Dipole {
  kind: "electric" | "magnetic";
  z: number;
}

/** x̂·e^{−jkz}, which has no far field of its own: the answer is what the metal scatters. */
export interface PlaneWave {
  kind: "plane";
}

export type Source = Dipole | FieldSource | PlaneWave;

export interface Problem {
  outline: Outline;
  source: Source;
  /** k, in radians a metre. */
  wavenumber: number;
  /** 1 by default; 2 halves the segments. */
  fineness?: number;
}

/** The surface current on a ring, times the impedance of free space. */
export interface RingCurrent extends Point {
  /** In the direction of its path, times cos φ. */
  along: Complex;
  /** In the direction of φ, times sin φ. */
  around: Complex;
}

export interface Solution {
  /** On rings along each path in turn. */
  currents: RingCurrent[];
  /** The source's field and the metal's together, at θ from +z. */
  farField(theta: number): FarField;
  /** |farField|² changes no faster than e^{2j·degree·θ}. */
  degree: number;
  /** π·∫(|e|² + |h|²) sin θ dθ, so that the directivity is 4π·|e|² over this. */
  radiatedPower: number;
  /** The same power, found from the work that the source does on the currents. */
  sourcePower: number;
}

/** The work and the memory that a solve will need. */
export interface Cost {
  /** An upper bound, at most a few too high. */
  unknowns: number;
  /** In the steps of `Meter`, about a nanosecond each. */
  steps: number;
  bytes: number;
}
