// The Sun and the Moon as radio sources, and the rise in noise that they cause (Kraus, Radio
// Astronomy, chapters 3 and 6).
import { interpolate } from "../numeric/interpolation.ts";
import { radians, SPEED_OF_LIGHT } from "../units.ts";

const BOLTZMANN = 1.380649e-23;
export const JANSKY = 1e-26;
export const SOLAR_FLUX_UNIT = 1e-22;

export type SourceName = "sun" | "moon";

/** The angular diameters, at the mean distances. Both discs are taken as evenly bright. */
export const SOURCE_WIDTHS: Record<SourceName, number> = {
  sun: radians(0.533),
  moon: radians(0.518),
};

/** The Moon's brightness temperature, averaged over a month. */
const MOON_K = 215;

/** The usual three power laws for the Sun without spots (Benz, in Landolt–Börnstein VI/4B). */
export function quietSunSfu(frequencyHz: number): number {
  const megahertz = frequencyHz / 1e6;
  if (megahertz < 350) return 1.94e-4 * megahertz ** 1.992;
  if (megahertz < 6000) return 0.845 * megahertz ** 0.5617;
  return 2.79e-5 * megahertz ** 1.748;
}

/** The daily solar index (SFI, F10.7) is the flux at this frequency. */
const INDEX_HZ = 2.8e9;

/** Below this frequency the Sun's flux no longer follows the index. */
export const LOWEST_INDEX_HZ = 1e9;

/** Tapping's table: the flux that solar activity adds, relative to what it adds at 10.7 cm. */
const ACTIVITY_SPECTRUM = {
  wavelengthsCm: [1, 5, 7, 8, 9, 10, 11, 13, 16, 30],
  ratios: [0.67, 0.71, 0.78, 0.84, 0.96, 1, 1, 0.94, 0.8, 0.65],
};

/** The solar flux at a frequency, on a day with this 10.7 cm index. */
export function solarFluxFromIndex(indexSfu: number, frequencyHz: number): number {
  const { wavelengthsCm, ratios } = ACTIVITY_SPECTRUM;
  const wavelengthCm = Math.max((100 * SPEED_OF_LIGHT) / frequencyHz, wavelengthsCm[0]);
  const activitySfu = indexSfu - quietSunSfu(INDEX_HZ);
  return quietSunSfu(frequencyHz) + interpolate(wavelengthsCm, ratios, wavelengthCm) * activitySfu;
}

/** The Moon's flux in W/m²/Hz, by the Rayleigh–Jeans law: S = 2kT·Ω/λ². */
export function moonFlux(wavelength: number): number {
  const solidAngle = (Math.PI * SOURCE_WIDTHS.moon ** 2) / 4;
  return (2 * BOLTZMANN * MOON_K * solidAngle) / wavelength ** 2;
}

/** The system equivalent flux density, which doubles the noise: 2k·T/A_e, in W/m²/Hz. */
export const equivalentFlux = (systemK: number, effectiveArea: number): number =>
  (2 * BOLTZMANN * systemK) / effectiveArea;

/** The mean of a Gaussian beam over a disc, relative to its peak: (1 − e^−x)/x. */
export function gaussianMeanOverDisc(discWidth: number, beamwidth: number): number {
  const x = Math.LN2 * (discWidth / beamwidth) ** 2;
  return -Math.expm1(-x) / x;
}

/** A Y-factor in dB, from Y − 1: the added noise over the noise on cold sky. */
export const riseDbOf = (addedNoise: number): number => (10 * Math.log1p(addedNoise)) / Math.LN10;

/** Y − 1, from a Y-factor in dB. */
export const addedNoiseOf = (riseDb: number): number => Math.expm1((riseDb * Math.LN10) / 10);
