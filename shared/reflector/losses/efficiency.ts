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

/** The factors, each from 0 to 1. One that the pattern cannot tell is null. */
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

/** The factors with the feed's point z at the focus, or null if no power reaches the aperture. */
export function efficiency(lit: Illumination, z: number): Efficiency | null {
  const { field, dish } = lit;
  const integrals = integrateAperture(lit, Math.abs(z - field.origin), "all");
  const isLit = integrals.power > 1e-20 * field.rings.sphere.total && integrals.amplitude > 0;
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
  };
  let aperture = 1;
  for (const factor of Object.values(factors)) aperture *= factor ?? 1;
  return { ...factors, aperture };
}

/**
 * In the factors' product all else cancels: the efficiency is this times |∬ E tan(ψ/2)|², times
 * the factor of the struts' wedges.
 */
export function apertureScale(lit: Illumination): number {
  const { field, dish } = lit;
  const hardware = surface(field, dish) * meshOf(lit).efficiency * diffraction(lit);
  return (2 * hardware) / (tanHalfRimSquared(dish) * field.rings.sphere.total);
}
