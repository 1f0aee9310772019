// Numbers for a person to read.
import { format } from "d3-format";
import { brief } from "../units.ts";

const FIXED = Array.from({ length: 21 }, (_, decimals) => format(`.${decimals}f`));

/** With a true minus sign, and no "−0". */
export const fixed = (value: number, decimals: number): string => FIXED[decimals](value);

export const percent = (ratio: number): string => `${fixed(100 * ratio, ratio < 0.1 ? 1 : 0)}%`;
export const inGHz = (frequencyGHz: number): string => `${brief(frequencyGHz)} GHz`;
export const inMetres = (length: number): string => `${fixed(length, 3)} m`;

export function inMm(length: number): string {
  const isShort = Math.abs(length) < 10 && Math.abs(length) >= 0.05;
  return `${fixed(length, isShort ? 1 : 0)} mm`;
}
