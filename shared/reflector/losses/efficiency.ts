import type { Field } from "../../pattern/field.ts";
import type { Dish } from "../geometry/dish.ts";
import { integrateAperture } from "./aperture.ts";
import {
  crossPolar,
  phase,
  spillover,
  tanHalfRimSquared,
  taper,
  unblockedArea,
} from "./equations.ts";
import { diffraction, meshOf } from "./hardware.ts";
import type { Illumination } from "./illumination.ts";
import { strutWedges } from "./wedges.ts";

/**
 * The efficiency factors, each from 0 to 1. A factor is null if the pattern lacks the data for it.
 */
export interface Efficiency {
  unblockedArea: number;
  spillover: number;
  taper: number;
  phase: number | null;
  crossPolar: number | null;
  surface: number;
  mesh: number;
  strutWedges: number;
  diffraction: number;
  /** The product of those that are known. */
  aperture: number;
}

/** Ruze, "Antenna Tolerance Theory: A Review" (1966): exp(−(4π·rms/λ)²). */
const surface = ({ k }: Field, { surfaceRms }: Dish): number =>
  Math.exp(-((2 * k * surfaceRms) ** 2));

/** A smaller share of the feed's power on the aperture is rounding error, and counts as none. */
const LEAST_POWER_SHARE = 1e-20;

/** The factors with the feed's point z at the focus, or null if no power reaches the aperture. */
export function efficiency(lit: Illumination, z: number): Efficiency | null {
  const { field, dish } = lit;
  const integrals = integrateAperture(lit, Math.abs(z - field.origin), "all");
  const isLit =
    integrals.power > LEAST_POWER_SHARE * field.rings.sphere.total && integrals.amplitude > 0;
  if (!isLit) return null;
  const factors = {
    unblockedArea: unblockedArea(dish),
    spillover: spillover(integrals, field),
    taper: taper(integrals, dish),
    phase: field.knows.phase ? phase(integrals, z) : null,
    crossPolar: field.knows.crossPolar ? crossPolar(field) : null,
    surface: surface(field, dish),
    mesh: meshOf(lit).efficiency,
    strutWedges: strutWedges(lit, z),
    diffraction: diffraction(lit),
    aperture: 1,
  };
  for (const factor of Object.values(factors)) factors.aperture *= factor ?? 1;
  return factors;
}

/**
 * Most terms cancel in the product of the factors. The aperture efficiency is this scale times |∬ E
 * tan(ψ/2)|², times the factor for the strut wedges.
 */
export function apertureScale(lit: Illumination): number {
  const { field, dish } = lit;
  const hardware = surface(field, dish) * meshOf(lit).efficiency * diffraction(lit);
  return (2 * hardware) / (tanHalfRimSquared(dish) * field.rings.sphere.total);
}

/** Ruze's formula holds up to an rms error of this many wavelengths. */
export const ROUGHEST_SURFACE = 1 / 12;
