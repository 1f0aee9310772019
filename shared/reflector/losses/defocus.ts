import { scan } from "../../numeric/phasors.ts";
import { fraction, linspace, type Range } from "../../numeric/search.ts";
import { type PerPlane, perPlane } from "../../planes.ts";
import { type Antenna, illuminationOf } from "../antenna.ts";
import { isRoundAndCentred } from "../geometry/dish.ts";
import { centred } from "../search/band.ts";
import { focusing } from "../search/focusing.ts";
import { integrateAperture } from "./aperture.ts";
import { type Illumination, inPlane, reachOf } from "./illumination.ts";

/** The number of points on the curve. */
const POSITIONS = 121;
/** The curve reaches this many depths of focus to each side of the best position. */
const DEPTHS_SHOWN = 0.75;

/** The phase efficiency as the feed slides along its axis. `planes` needs a round, centred dish. */
export interface Defocus {
  best: number;
  positions: number[];
  whole: number[];
  planes: PerPlane<number[]> | null;
}

/**
 * The curve at the antenna's nth frequency. It spans both the best position and the antenna's own.
 * Null without phase.
 */
export function defocusAt(antenna: Antenna, n: number): Defocus | null {
  const found = antenna.focusings[n];
  if (!found) return null;
  const { best, depth } = found;
  const lit = illuminationOf(centred(antenna), n);
  const reach = DEPTHS_SHOWN * depth + lit.field.spread;
  const range: Range = [
    Math.min(best - reach, antenna.z - depth / 10),
    Math.max(best + reach, antenna.z + depth / 10),
  ];
  const positions = linspace(...range, POSITIONS);
  const steps = { start: range[0], step: positions[1] - positions[0], count: POSITIONS };
  const phaseEfficiencies = (each: Illumination): number[] => {
    const { field, amplitude } = integrateAperture(each, reachOf(each.field, range), "all");
    return Array.from(scan(field, steps).power, (power) => fraction(power, amplitude ** 2));
  };
  const planes = isRoundAndCentred(antenna.dish)
    ? perPlane((plane) => phaseEfficiencies(inPlane(lit, plane)))
    : null;
  return { best, positions, whole: phaseEfficiencies(lit), planes };
}

/**
 * The distance between the best positions for the E-plane and the H-plane on this dish. On a deep
 * dish it differs from the distance between the two planes' phase centres, which are fitted to the
 * main beam only. Null unless the dish is round and centred, or without phase.
 */
export function astigmatismAt(antenna: Antenna, n: number): number | null {
  if (!isRoundAndCentred(antenna.dish)) return null;
  const lit = illuminationOf(centred(antenna), n);
  const { e, h } = perPlane((plane) => focusing(inPlane(lit, plane)));
  return e && h && Math.abs(e.best - h.best);
}
