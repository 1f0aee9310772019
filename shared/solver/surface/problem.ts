// The surface solver's input and output. Lengths are in metres, and time goes as e^{+jωt}.
import type { Complex } from "../../numeric/complex.ts";

export type Vector = readonly [x: number, y: number, z: number];

/**
 * A smooth, thin sheet of perfect conductor, of any size. Patches are joined where they share a
 * whole side, point for point in either direction, and must not touch anywhere else. Any number of
 * them may share one side, and a side may shrink to a point.
 */
export interface Patch {
  /** For u and v from 0 to 1. */
  at(u: number, v: number): Vector;
  /** The side u = 0 is part of the circle where the nearest end of a wire stands on the sheet. */
  holdsWire?: boolean;
  /** Whether the sides u = 0 and u = 1 are sharp folds with strong currents, to be graded. */
  sharp?: readonly [boolean, boolean];
  /** Below 1, the current changes more slowly than a free wave, and needs fewer unknowns. */
  density?: number;
}

/** A smooth, thin-walled tube that carries current along its axis. Wires join at their ends. */
export interface Wire {
  /** The axis, for u from 0 to 1. */
  at(u: number): Vector;
  radius: number;
  /** The number of times that it winds round, if that is more than one. */
  turns?: number;
}

/** One volt, spread evenly along one short wire, which is given by its index. */
export interface Gap {
  kind: "gap";
  wire: number;
}

/** A short electric dipole along x. In free space its far field along z is x̂·e^{−jkr}/(kr). */
export interface Dipole {
  kind: "dipole";
  at: Vector;
}

/** x̂·e^{−jkz}, which has no far field of its own: the answer is what the metal scatters. */
export interface PlaneWave {
  kind: "plane";
}

/**
 * A field written as E = a − ∇Φ/k, which near a dipole is less singular than E itself. These are
 * the real and the imaginary part of each of a_x, a_y, a_z and Φ.
 */
export type Potentials = readonly number[];

/**
 * Any field that radiates from around one point. As with a plane wave, the answer is only what the
 * metal scatters. The field need not have the symmetry of the mirrors: its part that does is taken.
 */
export interface IncidentField {
  kind: "field";
  at: Vector;
  potentialsAt(point: Vector): Potentials;
}

export type Source = Gap | Dipole | PlaneWave | IncidentField;

/** Current crosses an electric wall at right angles, and flows along a magnetic wall. */
export type Wall = "electric" | "magnetic";

/**
 * Which of the planes x = 0 and y = 0 are planes of symmetry, of both the metal and the source.
 * Only the metal on one side is then given, with any wire that lies in a magnetic wall.
 */
export interface Mirrors {
  x?: Wall;
  y?: Wall;
}

/** Metal and its source, at any frequency. */
export interface Model {
  patches: readonly Patch[];
  wires: readonly Wire[];
  source: Source;
  mirrors?: Mirrors;
}

export interface Problem extends Model {
  /** k, in radians a metre. */
  wavenumber: number;
  /** 1 by default. The number of unknowns along each side is about proportional to it. */
  fineness?: number;
}

/** The current near one point, as a short dipole. */
export interface CurrentElement {
  at: Vector;
  /** ∬ J dS or ∫ I dl, times the impedance of free space and k². */
  moment: readonly [Complex, Complex, Complex];
}

export interface Solution {
  /** On all the metal, mirror images included. */
  currents: CurrentElement[];
  /**
   * The field of the source and the metal together is this times e^{−jkr}/(kr), with r from the
   * origin. For `thetas[i]` and `phis[j]`, the real and imaginary parts of E_θ and then of E_φ
   * start at 4·(i·phis.length + j).
   */
  farField(thetas: ArrayLike<number>, phis: ArrayLike<number>): Float64Array;
  /** The highest harmonic of θ or φ in the far field, if its phase is referred to `centre`. */
  degree: number;
  /** The z of the point on the axis that is in the middle of the metal. */
  centre: number;
  /** ∮(|E_θ|² + |E_φ|²) dΩ, so that the directivity is 4π·(|E_θ|² + |E_φ|²) over this. */
  radiatedPower: number;
  /** The same power, found from the work that the source does on the currents. */
  sourcePower: number;
  /** In ohms, at the gap. Null for any other source. */
  impedance: Complex | null;
}

/** The work and the memory that a solve will need. */
export interface Cost {
  unknowns: number;
  /** In the steps of `Meter`, about a nanosecond each. */
  steps: number;
  bytes: number;
}

/** A problem whose mesh is chosen and whose cost is known. */
export interface Plan {
  cost: Cost;
  /** Spend the cost first: nothing here refuses a problem. `onProgress` runs from 0 to 1. */
  solve(onProgress?: (share: number) => void): Solution;
}
