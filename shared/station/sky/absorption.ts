// Gaseous attenuation, line by line, by Recommendation ITU-R P.676-13, annex 1, section 1. This
// file uses the Recommendation's units.
import { type Line, OXYGEN_LINES, WATER_LINES } from "./lines.ts";

export interface Air {
  temperatureK: number;
  dryPressureHPa: number;
  vaporPressureHPa: number;
}

/** A spectral line's strength and width at a given pressure and temperature. */
interface BroadenedLine {
  centerGHz: number;
  strength: number;
  widthGHz: number;
  interference: number;
}

/** The Recommendation's letters: p and e are the dry and the vapour pressure, and θ = 300/T. */
interface State {
  p: number;
  e: number;
  theta: number;
}

/** Equation (4), for a density in g/m³. */
export const vaporPressure = (density: number, temperatureK: number): number =>
  (density * temperatureK) / 216.7;

/** Equations (3), (6a), (6b) and (7) for oxygen. The least width is the Zeeman splitting. */
function oxygenLine([f0, a1, a2, a3, a4, a5, a6]: Line, { p, e, theta }: State): BroadenedLine {
  const width = a3 * 1e-4 * (p * theta ** (0.8 - a4) + 1.1 * e * theta);
  return {
    centerGHz: f0,
    strength: a1 * 1e-7 * p * theta ** 3 * Math.exp(a2 * (1 - theta)),
    widthGHz: Math.sqrt(width * width + 2.25e-6),
    interference: (a5 + a6 * theta) * 1e-4 * (p + e) * theta ** 0.8,
  };
}

/** Equations (3), (6a) and (6b) for water vapour. The least width is the Doppler broadening. */
function waterLine([f0, b1, b2, b3, b4, b5, b6]: Line, { p, e, theta }: State): BroadenedLine {
  const width = b3 * 1e-4 * (p * theta ** b4 + b5 * e * theta ** b6);
  return {
    centerGHz: f0,
    strength: b1 * 0.1 * e * theta ** 3.5 * Math.exp(b2 * (1 - theta)),
    widthGHz: 0.535 * width + Math.sqrt(0.217 * width * width + (2.1316e-12 * f0 * f0) / theta),
    interference: 0,
  };
}

/** Equation (5). */
function lineShape({ centerGHz, widthGHz, interference }: BroadenedLine, f: number): number {
  const below = centerGHz - f;
  const above = centerGHz + f;
  const resonant = (widthGHz - interference * below) / (below * below + widthGHz * widthGHz);
  const mirrored = (widthGHz - interference * above) / (above * above + widthGHz * widthGHz);
  return (f / centerGHz) * (resonant + mirrored);
}

/** Equations (8) and (9): oxygen's Debye spectrum, and nitrogen's absorption under pressure. */
function dryContinuum({ p, e, theta }: State, f: number): number {
  const width = 5.6e-4 * (p + e) * theta ** 0.8;
  const debye = 6.14e-5 / (width * (1 + (f / width) ** 2));
  const nitrogen = (1.4e-12 * p * theta ** 1.5) / (1 + 1.9e-5 * f ** 1.5);
  return f * p * theta ** 2 * (debye + nitrogen);
}

/** Equations (1) and (2): the dB/km of this air, as a function of the frequency in GHz. */
export function specificAttenuation(air: Air): (frequencyGHz: number) => number {
  const state = { p: air.dryPressureHPa, e: air.vaporPressureHPa, theta: 300 / air.temperatureK };
  const lines = [
    ...OXYGEN_LINES.map((line) => oxygenLine(line, state)),
    ...WATER_LINES.map((line) => waterLine(line, state)),
  ];
  return (f) => {
    let refractivity = dryContinuum(state, f);
    for (const line of lines) refractivity += line.strength * lineShape(line, f);
    return 0.182 * f * refractivity;
  };
}
