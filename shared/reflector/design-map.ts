import { accumulate, type Steps } from "../numeric/phasors.ts";
import { type Band, rangeOf, reachOf, scoreScale } from "./band.ts";
import type { Dish } from "./dish.ts";
import { addRings, defocusRate, noSums, sceneOf, sumAperture } from "./sums.ts";

/**
 * The band's score for each of `dishes` (rows, by rising f/D) and each focus of `steps` (columns).
 * A bare centred dish is the next shallower one plus one thin annulus, so each row costs only that.
 */
export function scoreMap(band: Band, dishes: readonly Dish[], steps: Steps): Float64Array {
  const { fields, meter } = band;
  const { count } = steps;
  meter.spend(2 * fields.length * dishes.length * count);
  const worst = band.objective === "worst";
  const map = new Float64Array(dishes.length * count).fill(worst ? Number.POSITIVE_INFINITY : 0);
  const nested = dishes[0].offset === 0 && dishes[0].shadow.share === 0;
  const running = new Float64Array(2 * count);
  for (const field of fields) {
    const reach = reachOf(field, rangeOf(steps));
    let inner = 0;
    for (let row = dishes.length - 1; row >= 0; row--) {
      const scene = sceneOf(field, dishes[row], meter);
      const sums = nested ? noSums(field) : sumAperture(scene, reach, false);
      if (nested) addRings(sums, scene, inner, scene.dish.rim, defocusRate(scene, reach), false);
      if (!nested || inner === 0) running.fill(0);
      inner = scene.dish.rim;
      meter.spend(count * sums.field.rate.length);
      accumulate(sums.field, steps, running);
      const scale = scoreScale(scene, band) / (worst ? 1 : fields.length);
      for (let i = 0, cell = row * count; i < 2 * count; i += 2, cell++) {
        const part = scale * (running[i] * running[i] + running[i + 1] * running[i + 1]);
        map[cell] = worst ? Math.min(map[cell], part) : map[cell] + part;
      }
    }
  }
  return map;
}
