import { intervalOf } from "../numeric/quadrature.ts";

/** A feed's reflection over frequency, from a Touchstone file. */
export interface Match {
  file: string;
  /** A description of how the file was read, without a full stop. */
  readAs: string;
  /** The reference impedance of the reflection coefficients. */
  referenceOhms: number;
  /** In strictly rising order. */
  frequenciesHz: number[];
  /** |S11| at each frequency. */
  reflections: number[];
  /** The ranges in which the file has placeholders instead of measured values. */
  gapsHz?: [from: number, to: number][];
}

/** A file rounds its frequencies, so two that differ by less than this fraction are equal. */
const ROUNDING = 1e-6;

/** Whether the file has only a placeholder at this frequency. */
export function isUnmeasured({ gapsHz = [], frequenciesHz }: Match, frequencyHz: number): boolean {
  const isInGap = gapsHz.some(([from, to]) => frequencyHz >= from && frequencyHz <= to);
  return isInGap && !frequenciesHz.some((each) => Math.abs(each / frequencyHz - 1) <= ROUNDING);
}

/** |S11|, interpolated linearly in frequency. Null outside the file's frequency range. */
export function reflectionAt(match: Match, frequencyHz: number): number | null {
  const { frequenciesHz, reflections } = match;
  const last = frequenciesHz.length - 1;
  if (frequencyHz < frequenciesHz[0] * (1 - ROUNDING)) return null;
  if (frequencyHz > frequenciesHz[last] * (1 + ROUNDING)) return null;
  if (frequencyHz <= frequenciesHz[0]) return reflections[0];
  if (frequencyHz >= frequenciesHz[last]) return reflections[last];
  const i = intervalOf(frequenciesHz, frequencyHz);
  const along = (frequencyHz - frequenciesHz[i]) / (frequenciesHz[i + 1] - frequenciesHz[i]);
  return reflections[i] + along * (reflections[i + 1] - reflections[i]);
}
