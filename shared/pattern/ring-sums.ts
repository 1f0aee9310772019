// The means over φ of a sampled pattern's rings.
import { cos, sin } from "../numeric/trig.ts";
import { zeros } from "../numeric/zeros.ts";
import { TAU } from "../units.ts";
import { AMPLITUDE, BOR1, IM, POWER, type Polarization, RE, TOTAL } from "./field.ts";
import { type Axis, coPolarAxis } from "./polarization.ts";

/**
 * Calculates the means of one ring of evenly spaced Ludwig-3 samples. It reads from `samples[at]`,
 * writes from `means[to]`, and returns the power of the ring's strongest sample.
 */
export type RingSummer = (samples: Float64Array, at: number, means: number[], to: number) => number;

export function ringSummer(count: number, polarization: Polarization): RingSummer {
  const axis = coPolarAxis(polarization);
  // With an odd count no sample is opposite another, and each is paired with itself.
  const pairs = count % 2 === 0 ? count >> 1 : count;
  const twice = zeros(2 * pairs);
  for (let j = 0; j < pairs; j++) {
    twice[2 * j] = cos((2 * TAU * j) / count);
    twice[2 * j + 1] = sin((2 * TAU * j) / count);
  }
  return (samples, at, means, to) => sumRing(samples, at, count, axis, twice, means, to);
}

/**
 * In Ludwig-3 components, the |m| = 1 harmonics of E_θ and E_φ are the mean field and the part (p,
 * q) that rotates as 2φ. `twice` holds cos 2φ and sin 2φ. Opposite samples have the same 2φ, so
 * they are taken as a pair. Each has the x component a + jb and the y component c + jd.
 */
function sumRing(
  samples: Float64Array,
  at: number,
  count: number,
  { x, yRe, yIm }: Axis,
  twice: readonly number[],
  means: number[],
  to: number,
): number {
  const pairs = twice.length >> 1;
  const opposite = 4 * (count - pairs);
  let amplitude = 0;
  let power = 0;
  let total = 0;
  let most = 0;
  let xSumRe = 0;
  let xSumIm = 0;
  let ySumRe = 0;
  let ySumIm = 0;
  let pRe = 0;
  let pIm = 0;
  let qRe = 0;
  let qIm = 0;
  for (let j = 0, one = at; j < pairs; j++, one += 4) {
    const other = one + opposite;
    const a1 = samples[one];
    const b1 = samples[one + 1];
    const c1 = samples[one + 2];
    const d1 = samples[one + 3];
    const coPower1 = (x * a1 + yRe * c1 - yIm * d1) ** 2 + (x * b1 + yRe * d1 + yIm * c1) ** 2;
    const total1 = a1 * a1 + b1 * b1 + c1 * c1 + d1 * d1;
    const a2 = samples[other];
    const b2 = samples[other + 1];
    const c2 = samples[other + 2];
    const d2 = samples[other + 3];
    const coPower2 = (x * a2 + yRe * c2 - yIm * d2) ** 2 + (x * b2 + yRe * d2 + yIm * c2) ** 2;
    const total2 = a2 * a2 + b2 * b2 + c2 * c2 + d2 * d2;
    amplitude += Math.sqrt(coPower1) + Math.sqrt(coPower2);
    power += coPower1 + coPower2;
    total += total1 + total2;
    if (total1 > most) most = total1;
    if (total2 > most) most = total2;
    const a = a1 + a2;
    const b = b1 + b2;
    const c = c1 + c2;
    const d = d1 + d2;
    const cosTwice = twice[2 * j];
    const sinTwice = twice[2 * j + 1];
    xSumRe += a;
    xSumIm += b;
    ySumRe += c;
    ySumIm += d;
    pRe += a * cosTwice + c * sinTwice;
    pIm += b * cosTwice + d * sinTwice;
    qRe += c * cosTwice - a * sinTwice;
    qIm += d * cosTwice - b * sinTwice;
  }
  const terms = 2 * pairs;
  const steady = xSumRe * xSumRe + xSumIm * xSumIm + ySumRe * ySumRe + ySumIm * ySumIm;
  const rotating = pRe * pRe + pIm * pIm + qRe * qRe + qIm * qIm;
  means[to + AMPLITUDE] = amplitude / terms;
  means[to + POWER] = power / terms;
  means[to + TOTAL] = total / terms;
  means[to + RE] = (x * xSumRe + yRe * ySumRe - yIm * ySumIm) / terms;
  means[to + IM] = (x * xSumIm + yRe * ySumIm + yIm * ySumRe) / terms;
  means[to + BOR1] = (steady + rotating) / (terms * terms);
  return most;
}
