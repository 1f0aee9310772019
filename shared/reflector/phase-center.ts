import { type Phasors, polishPeak, scan } from "../numeric/phasors.ts";
import { highest, type Range, summits } from "../numeric/search.ts";
import { TAU } from "../units.ts";
import { litRim, type Scene, sumAperture } from "./sums.ts";

/** Where one frequency is in focus on one dish. */
export interface Focusing {
  /** The z with the highest phase efficiency. */
  best: number;
  /** |∬ E tan(ψ/2)|² there. */
  peak: number;
  /** Spans every peak of some height. */
  strong: Range;
  /** The shift of the focus that turns the phase once between the centre and the edge of the illumination. */
  depth: number;
}

/** Scans take this many steps per `depth`, so that the nearest to a peak is within a few percent of it. */
export const STEPS_PER_DEPTH = 5;

/** The rate within which nearly all of the field lies: a narrow beam has a deeper focus than the rim implies. */
function bandwidth({ rate, re, im }: Phasors): number {
  let total = 0;
  let top = 0;
  for (let n = 0; n < rate.length; n++) {
    total += Math.abs(re[n]) + Math.abs(im[n]);
    top = Math.max(top, rate[n]);
  }
  for (let half = top / 2; half > 1e-6 * top; half /= 2) {
    let outside = 0;
    for (let n = 0; n < rate.length; n++)
      if (rate[n] > half) outside += Math.abs(re[n]) + Math.abs(im[n]);
    if (outside >= 0.01 * total) return 2 * half;
  }
  return top;
}

/**
 * Finds the global peak among several. Parseval's theorem tells how much of ∫ |field|² dz lies outside the range
 * scanned so far, and the range doubles until that is too little to hold a higher one. Null without phase or light.
 */
export function focusing(scene: Scene): Focusing | null {
  const { field, meter } = scene;
  if (!field.knows.phase) return null;
  const shallowest = Math.PI / (field.k * Math.sin(litRim(scene) / 2) ** 2);
  let summedTo = field.spread + 1.5 * shallowest;
  let sums = sumAperture(scene, summedTo / 2, false);
  if (!(sums.energy > 0)) return null;
  const depth = Math.max(shallowest, TAU / bandwidth(sums.field));
  const step = depth / STEPS_PER_DEPTH;
  for (let margin = 1.5 * depth; ; margin *= 2) {
    const reach = field.spread + margin;
    if (reach > 1.1 * summedTo || field.spread > depth / 4) {
      summedTo = reach;
      sums = sumAperture(scene, reach, false);
    }
    const half = Math.ceil(reach / step);
    const start = field.origin - half * step;
    meter.spend(2 * half * sums.field.rate.length);
    const { power } = scan(sums.field, { start, step, count: 2 * half + 1 });
    const peaks = summits(power, 0.3);
    const top = power[peaks[0]];
    const unseen = sums.energy - step * power.reduce((sum, value) => sum + value);
    const inside = peaks[0] > 0 && peaks[0] < 2 * half;
    if (
      (inside && unseen < Math.max(0.4 * top * depth, 0.15 * sums.energy)) ||
      margin > 20 * shallowest + 4 * depth
    ) {
      const rivals = peaks.filter((i) => power[i] > 0.8 * top).slice(0, 6);
      const { at, value } = highest(
        rivals.map((i) => polishPeak([sums.field], start + i * step, step)),
      );
      return {
        best: at,
        peak: value,
        strong: [start + (Math.min(...peaks) - 1) * step, start + (Math.max(...peaks) + 1) * step],
        depth,
      };
    }
  }
}

/** Over a band: the ends of the best phase centre's travel, and the sharpest depth of focus. Null without phase. */
export function travelOf(
  focusings: readonly (Focusing | null)[],
): { low: number; high: number; depth: number } | null {
  const known = focusings.filter((each) => each !== null);
  if (known.length === 0) return null;
  const centers = known.map(({ best }) => best);
  return {
    low: Math.min(...centers),
    high: Math.max(...centers),
    depth: Math.min(...known.map(({ depth }) => depth)),
  };
}
