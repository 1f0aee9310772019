export const SPEED_OF_LIGHT = 299_792_458;
export const TAU = 2 * Math.PI;

/** The units of frequency, in lower case, and their sizes in hertz. */
export const HERTZ: Record<string, number> = { hz: 1, khz: 1e3, mhz: 1e6, ghz: 1e9, thz: 1e12 };

export const radians = (angle: number): number => (angle * Math.PI) / 180;
export const degrees = (angle: number): number => (angle * 180) / Math.PI;
export const wavenumber = (frequencyHz: number): number => (TAU * frequencyHz) / SPEED_OF_LIGHT;

/** A power ratio in dB, floored at −300 so that a perfect null stays a number. */
export const decibels = (ratio: number): number => 10 * Math.log10(Math.max(ratio, 1e-30));

/** To the millihertz, which removes the noise of a change of unit. */
export const gigahertz = (frequencyHz: number): number => Math.round(frequencyHz * 1e3) / 1e12;

/** To the picometre, so that a search that ends at 3e-15 answers 0. */
export const millimetres = (length: number): number => Math.round(length * 1e12) / 1e9 + 0;

/** A number for a sentence: a few significant digits, and no trailing zeros. */
export const brief = (value: number, digits = 4): string =>
  String(Number(value.toPrecision(digits)));
