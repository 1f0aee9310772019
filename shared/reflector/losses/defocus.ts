import { scan } from "../../numeric/phasors.ts";
import { fraction, linspace, type Range } from "../../numeric/search.ts";
import { type PerPlane, perPlane } from "../../planes.ts";
import { type Antenna, illuminationOf } from "../antenna.ts";
import { centred } from "../search/band.ts";
import { focusing } from "../search/focusing.ts";
import { integrateAperture } from "./aperture.ts";
import { type Illumination, inPlane, reachOf } from "./illumination.ts";

const POSITIONS = 121;

/** The phase efficiency as the feed slides along its axis. An offset dish has no `planes`. */
export interface Defocus {
  best: number;
  positions: number[];
  whole: number[];
  planes: PerPlane<number[]> | null;
}

/**
 * At the antenna's nth frequency, about its best position and the one it has. Null without phase.
 */
export function defocusAt(antenna: Antenna, n: number): Defocus | null {
  const found = antenna.focusings[n];
  if (!found) return null;
  const { best, depth } = found;
  const lit = illuminationOf(centred(antenna), n);
  const reach = 0.75 * depth + lit.field.spread;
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
  const isCentred = antenna.dish.tilt === 0;
  const planes = isCentred ? perPlane((plane) => phaseEfficiencies(inPlane(lit, plane))) : null;
  return { best, positions, whole: phaseEfficiencies(lit), planes };
}

/**
 * How far apart the two planes come into focus on this dish, which on a deep one is not how far
 * apart their main beams' centres are. Null on an offset dish, or without phase.
 */
export function astigmatismAt(antenna: Antenna, n: number): number | null {
  if (antenna.dish.tilt > 0) return null;
  const lit = illuminationOf(centred(antenna), n);
  const { e, h } = perPlane((plane) => focusing(inPlane(lit, plane)));
  return e && h && Math.abs(e.best - h.best);
}
