import { geomspace, linspace } from "../../numeric/search.ts";
import { F_OVER_D, type Objective } from "../../parameters/dish.ts";
import {
  atOneFrequency,
  bestDesign,
  coveredShapes,
  type Sensitivity,
  sensitivityAt,
  shapesAbout,
  withFOverD,
} from "../../reflector/index.ts";
import { degrees, gigahertz } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import type { Request } from "../request/request.ts";
import { isOnEdge } from "../warnings/search.ts";
import { surroundingsWith } from "./surroundings.ts";

type Merit = "directivityDbi" | "spilloverK" | "antennaK" | "systemK" | "gOverTDbK";

export interface NoisePoint extends Pick<Sensitivity, Merit> {
  fOverD: number;
  elevationDeg: number;
}

export interface NoiseCurve {
  frequencyGHz: number;
  against: "fOverD" | "elevationDeg";
  own: NoisePoint;
  /**
   * Against f/D: the dishes with the best G/T and with the most gain. Null if beyond the search.
   */
  quietest: NoisePoint | null;
  mostGain: NoisePoint | null;
  points: NoisePoint[];
}

/**
 * Noise at the nth frequency as f/D or the elevation varies, with the feed and its position held.
 * Without a receiver only the antenna's own temperatures mean anything.
 */
export function noiseCurve(
  request: Request,
  n: number,
  against: NoiseCurve["against"],
): NoiseCurve {
  const antenna = antennaOf(request);
  const { fields, dish } = antenna;
  const around = antenna.surroundings ?? surroundingsWith(request, 1);
  const pointAt = (fOverD: number, elevation: number): NoisePoint => {
    const reshaped = { ...antenna, dish: withFOverD(dish, fOverD) };
    const sensitivity = sensitivityAt(reshaped, n, { ...around, elevation });
    const { directivityDbi, spilloverK, antennaK, systemK, gOverTDbK } = sensitivity;
    const elevationDeg = degrees(elevation);
    return { fOverD, elevationDeg, directivityDbi, spilloverK, antennaK, systemK, gOverTDbK };
  };
  const frequencyGHz = gigahertz(fields[n].frequencyHz);
  const own = pointAt(dish.fOverD, around.elevation);
  if (against === "elevationDeg") {
    const points = linspace(0, Math.PI / 2, 46).map((elevation) => pointAt(dish.fOverD, elevation));
    return { frequencyGHz, against, own, quietest: null, mostGain: null, points };
  }
  const peakOf = (objective: Objective): NoisePoint | null => {
    const band = { ...atOneFrequency(antenna, n), objective, surroundings: around };
    const searched = coveredShapes(fields, dish, shapesAbout(dish));
    const { fOverD } = bestDesign(band, dish, searched, () => antenna.z);
    return isOnEdge(fOverD, searched) ? null : pointAt(fOverD, around.elevation);
  };
  const quietest = peakOf("sensitivity");
  const mostGain = peakOf("mean");
  const peaks = [quietest, mostGain].flatMap((peak) => peak?.fOverD ?? []);
  const low = Math.min(dish.fOverD / 2, ...peaks.map((fOverD) => fOverD / 1.3));
  const high = Math.max(dish.fOverD * 2, ...peaks.map((fOverD) => fOverD * 1.3));
  const shapes = geomspace(...coveredShapes(fields, dish, [Math.max(F_OVER_D[0], low), high]), 61);
  const points = shapes.map((fOverD) => pointAt(fOverD, around.elevation));
  return { frequencyGHz, against, own, quietest, mostGain, points };
}
