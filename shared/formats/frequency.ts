import { brief, HERTZ } from "../units.ts";

/** A frequency with no unit that is at least this large can only be in hertz. */
export const SURELY_HERTZ = 1e8;

const VALUE = /(?<!\d\.?)(\d{1,15}(?:[.,p]\d{0,15})?(?:e[-+]?\d{1,2})?|(?<!\w)\.\d{1,15})/;
const UNIT = /[\s_]{0,9}([kmgt]?hz)(?![a-z])/;

/** A frequency with its unit, such as 2.4 GHz, 2,4GHz, 2p4GHz or 2.4E+09 Hz. */
export const WITH_UNIT = new RegExp(VALUE.source + UNIT.source, "gi");

/**
 * Text that makes the next number the end of a range (2-12GHz), or possibly a decimal part
 * (2_4GHz).
 */
const AMBIGUOUS_PREFIX = /(\d\s*(-|to|~|\.\.)\s*|(^|[^a-z\d])\d+_)$/i;

export const decimal = (text: string): number => Number(text.replace(/[,p]/i, "."));

/**
 * Converts to hertz, rounded to the millihertz so that 1.1 GHz and 1100 MHz give the same number.
 */
export const inHertz = (value: number, unit: string): number =>
  Math.round(1e3 * value * HERTZ[unit.toLowerCase()]) / 1e3;

/** The frequency that a text states with a unit, if it states exactly one. */
export function frequencyIn(text: string): number | null {
  const found = [...text.matchAll(WITH_UNIT)];
  const values = new Set(found.map(([, value, unit]) => inHertz(decimal(value), unit)));
  const isAmbiguous = found.some(({ index }) =>
    AMBIGUOUS_PREFIX.test(text.slice(Math.max(index - 20, 0), index)),
  );
  return values.size === 1 && !isAmbiguous ? [...values][0] : null;
}

export const atFrequency = (frequencyHz: number | null): string =>
  frequencyHz === null ? "" : ` at ${brief(frequencyHz / 1e9, 7)} GHz`;
