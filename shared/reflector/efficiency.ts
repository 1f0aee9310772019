// The equations of H. Kara and N. Turker Tokan, "Additional Losses in Ultra-Wide Band Reflector Systems",
// after Milligan, Modern Antenna Design (2005). Every integral over φ is a mean, so 2π cancels.
import type { Efficiency } from "../answers/schema.ts";
import { powerAt } from "../numeric/phasors.ts";
import { clamp } from "../numeric/search.ts";
import type { Dish } from "./dish.ts";
import { type Scene, type Sums, sumAperture } from "./sums.ts";

/** A ratio that cannot pass 1 but for rounding and interpolation. */
export const share = (part: number, whole: number): number =>
  whole > 0 ? clamp(part / whole, 0, 1) : 0;

/** tan²(ψ₀/2), written so that it holds for an offset dish too. */
const rimArea = ({ diameter, focalLength }: Dish): number => (diameter / (4 * focalLength)) ** 2;

/** Ruze, "Antenna Tolerance Theory: A Review" (1966): exp(−(4π·rms/λ)²). */
const surface = ({ field, dish }: Scene): number =>
  Math.exp(-((2 * field.k * dish.surfaceRms) ** 2));

/** (1) SPL. */
export const spillover = ({ rings }: Scene, { power }: Sums): number =>
  share(power, rings.sphere.power);

/** (3) ATL. */
export const taper = ({ dish }: Scene, { size, power }: Sums): number =>
  share(2 * size * size, rimArea(dish) * (1 - dish.shadow.share) * power);

/** The first factor of (5): (πD/λ)². */
export const idealDirectivity = ({ field, dish }: Scene): number =>
  ((field.k * dish.diameter) / 2) ** 2;

/** The factors with the feed's point z at the focus, or null if no power reaches the aperture. */
export function efficiency(scene: Scene, z: number): Efficiency | null {
  const { field, rings, dish } = scene;
  const sums = sumAperture(scene, Math.abs(z - field.origin), true);
  if (!(sums.power > 1e-20 * rings.sphere.total && sums.size > 0)) return null;
  const factors = {
    unblockedArea: 1 - dish.shadow.share,
    spillover: spillover(scene, sums),
    taper: taper(scene, sums),
    // (2) PEL.
    phase: field.knows.phase ? share(powerAt(sums.field, z), sums.size * sums.size) : null,
    // (4) XOL.
    crossPolar: field.knows.crossPolar ? share(rings.sphere.power, rings.sphere.total) : null,
    surface: surface(scene),
  };
  return {
    ...factors,
    aperture: Object.values(factors).reduce<number>(
      (product, factor) => product * (factor ?? 1),
      1,
    ),
  };
}

/** In the product of the factors all else cancels: the aperture efficiency is this times |∬ E tan(ψ/2)|². */
export const apertureScale = (scene: Scene): number =>
  (2 * surface(scene)) / (rimArea(scene.dish) * scene.rings.sphere.total);
