// Numbers for a person to read.
import { format } from "d3-format";
import { brief, degrees, SPEED_OF_LIGHT } from "../../units.ts";

const FIXED = Array.from({ length: 21 }, (_, decimals) => format(`.${decimals}f`));

/** With a true minus sign, and no "−0". */
export const fixed = (value: number, decimals: number): string => FIXED[decimals](value);

export function percent(ratio: number): string {
  const decimals = ratio < 0.1 ? 1 : 0;
  return `${fixed(100 * ratio, decimals)}%`;
}

/** A frequency that is a whole number of MHz keeps all its digits, as in 10.368 GHz. */
export function inGHz(frequencyGHz: number): string {
  const isWholeMHz = Math.abs(frequencyGHz - Number(frequencyGHz.toFixed(3))) < 1e-9;
  const digits = isWholeMHz ? 7 : 4;
  return `${brief(frequencyGHz, digits)} GHz`;
}

/** An angle in radians, as text in degrees. */
export const inDegrees = (angle: number): string => `${brief(degrees(angle), 3)}°`;

export const wavelengthMm = (frequencyGHz: number): number => SPEED_OF_LIGHT / 1e6 / frequencyGHz;

/**
 * The decimals that a length in mm needs at this frequency. Its last digit is then under a
 * twentieth of a wavelength, so that a rounded position costs under 0.01 dB on any usual dish.
 */
export const decimalsOfMm = (frequencyGHz: number): number =>
  Math.max(0, Math.ceil(Math.log10(20 / wavelengthMm(frequencyGHz))));

/** A length in mm, as finely as the highest frequency needs it. */
export const roundedMm = (length: number, topGHz: number): number =>
  Number(length.toFixed(decimalsOfMm(topGHz))) + 0;

/**
 * A length in mm as text, as finely as the highest frequency needs. One under 10 mm has a decimal.
 */
export function inMm(length: number, topGHz: number): string {
  const isShort = Math.abs(length) < 10 && Math.abs(length) >= 0.05;
  const decimals = Math.max(decimalsOfMm(topGHz), isShort ? 1 : 0);
  return `${fixed(length, decimals)} mm`;
}

export const inMetres = (length: number, topGHz: number): string =>
  `${fixed(length, 3 + decimalsOfMm(topGHz))} m`;

/** The highest frequency of an answer, which decides how finely its lengths are printed. */
export const topGHzOf = ({ results }: { results: readonly { frequencyGHz: number }[] }): number =>
  results[results.length - 1].frequencyGHz;
