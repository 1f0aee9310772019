// What one measures: the rise of the noise on a source (Kraus, Radio Astronomy, chapters 3 and 6).
import { decibels, radians } from "../units.ts";

const BOLTZMANN = 1.380649e-23;
export const JANSKY = 1e-26;
export const SOLAR_FLUX_UNIT = 1e-22;

/** An evenly bright disc. */
export interface RadioSource {
  /** In W/m²/Hz, above the atmosphere. */
  flux: number;
  /** The angle across it. */
  width: number;
}

/** A dish that looks at one. */
export interface Sighting {
  wavelength: number;
  /** Between the half-power points. */
  beamwidth: number;
  atmosphereDb: number;
}

/** The usual three power laws for the Sun without spots (Benz, in Landolt–Börnstein VI/4B). */
export function quietSunSfu(frequencyHz: number): number {
  const megahertz = frequencyHz / 1e6;
  if (megahertz < 350) return 1.94e-4 * megahertz ** 1.992;
  if (megahertz < 6000) return 0.845 * megahertz ** 0.5617;
  return 2.79e-5 * megahertz ** 1.748;
}

export const sunOf = (fluxSfu: number): RadioSource => ({
  flux: fluxSfu * SOLAR_FLUX_UNIT,
  width: radians(0.533),
});

/** Rayleigh–Jeans: S = 2kT·Ω/λ². */
export function warmDisc(temperatureK: number, width: number, wavelength: number): RadioSource {
  const solidAngle = (Math.PI * width * width) / 4;
  return { flux: (2 * BOLTZMANN * temperatureK * solidAngle) / wavelength ** 2, width };
}

/** At its mean distance, and its mean temperature over a month. */
export const moonAt = (wavelength: number): RadioSource =>
  warmDisc(215, radians(0.518), wavelength);

/** The flux that doubles the noise: 2k·T/A_e, in W/m²/Hz. */
export const equivalentFlux = (systemK: number, effectiveArea: number): number =>
  (2 * BOLTZMANN * systemK) / effectiveArea;

/** The share of a disc's flux that a Gaussian beam takes in: (1 − e^−x)/x. */
function beamFilling({ width }: RadioSource, { beamwidth }: Sighting): number {
  const x = Math.LN2 * (width / beamwidth) ** 2;
  return -Math.expm1(-x) / x;
}

/** Y = 1 + the flux that arrives, over the system's equivalent flux; in dB. */
export function noiseRiseDb(source: RadioSource, sighting: Sighting, systemFlux: number): number {
  const arriving =
    (source.flux * beamFilling(source, sighting)) / 10 ** (sighting.atmosphereDb / 10);
  return (10 * Math.log1p(arriving / systemFlux)) / Math.LN10;
}

/** The same backward: Y fixes A_e/T, and G/T is 4π/λ² times that. */
export function impliedGOverTDbK(source: RadioSource, sighting: Sighting, riseDb: number): number {
  const excess = Math.expm1((riseDb * Math.LN10) / 10);
  const areaPerKelvin = (2 * BOLTZMANN * excess) / (source.flux * beamFilling(source, sighting));
  const gOverT = (4 * Math.PI * areaPerKelvin) / sighting.wavelength ** 2;
  return decibels(gOverT) + sighting.atmosphereDb;
}
