// Lengths on a build sheet, in the unit that its reader works in.
import { fixed } from "../../output/format.ts";

export const UNITS = {
  mm: { inMm: 1, symbol: "mm", name: "mm" },
  inches: { inMm: 25.4, symbol: "in", name: "inches" },
};

export type UnitName = keyof typeof UNITS;

/** A calculated length, such as a circumference, is given to this many wavelengths. */
const RESOLUTION = 1 / 250;

/** A length that was chosen, such as a pipe's bore, keeps up to this many decimals more. */
const CHOSEN_DECIMALS = 1;

const trimmed = (value: number, decimals: number): string =>
  fixed(value, decimals)
    .replace(/(\.\d*?)0+$/, "$1")
    .replace(/\.$/, "");

export const decimalsIn = (unit: UnitName, wavelengthMm: number): number =>
  Math.max(0, Math.ceil(Math.log10(UNITS[unit].inMm / (RESOLUTION * wavelengthMm))));

/** Writes lengths that are in mm as numbers in this unit, with no needless digits. */
export function lengthWriter(unit: UnitName, wavelengthMm: number): (lengthMm: number) => string {
  const decimals = decimalsIn(unit, wavelengthMm);
  return (lengthMm) => {
    const value = lengthMm / UNITS[unit].inMm;
    const finer = decimals + CHOSEN_DECIMALS;
    const isChosen = Math.abs(value - Number(value.toFixed(finer))) < 1e-8;
    return trimmed(value, isChosen ? finer : decimals);
  };
}

/** A tolerance rounded down: to two digits if the first is 1 or 2, and otherwise to one. */
export function toleranceText(tolerance: number): string {
  if (!(tolerance > 0)) return "0";
  const power = Math.floor(Math.log10(tolerance));
  const exponent = tolerance / 10 ** power < 3 ? power - 1 : power;
  const step = 10 ** exponent;
  return trimmed(Math.floor(tolerance / step + 1e-9) * step, Math.max(0, -exponent));
}

/** One of our sentences, with its lengths in m and mm converted if the unit is inches. */
export function convertedText(text: string, unit: UnitName): string {
  if (unit === "mm") return text;
  return text.replace(/(\d+(?:\.(\d+))?) (mm|m)\b/g, (_, digits, decimals = "", symbol) => {
    const scale = symbol === "m" ? 1e3 : 1;
    const lastDigitMm = scale / 10 ** decimals.length;
    const { inMm } = UNITS[unit];
    const needed = Math.max(0, Math.ceil(Math.log10(inMm / lastDigitMm)));
    return `${fixed((scale * Number(digits)) / inMm, needed)} in`;
  });
}
