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

/** The curve extends beyond each peak by this factor of f/D, so that the peak can be seen. */
const PEAK_MARGIN = 1.3;

export interface NoisePoint extends Pick<Sensitivity, Merit> {
  fOverD: number;
  elevationDeg: number;
}

export interface NoiseCurve {
  frequencyGHz: number;
  against: "fOverD" | "elevationDeg";
  own: NoisePoint;
  /**
   * The points with the best G/T and with the most gain. They are null on a curve against
   * elevation, and where the peak is outside the range of f/D that is searched.
   */
  quietest: NoisePoint | null;
  mostGain: NoisePoint | null;
  points: NoisePoint[];
}

/**
 * The noise at the nth frequency against f/D or elevation, for a fixed feed and feed position.
 * Without a receiver, only the antenna temperatures are valid.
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
  const low = Math.min(dish.fOverD / 2, ...peaks.map((fOverD) => fOverD / PEAK_MARGIN));
  const high = Math.max(dish.fOverD * 2, ...peaks.map((fOverD) => fOverD * PEAK_MARGIN));
  const shapes = geomspace(...coveredShapes(fields, dish, [Math.max(F_OVER_D[0], low), high]), 61);
  const points = shapes.map((fOverD) => pointAt(fOverD, around.elevation));
  return { frequencyGHz, against, own, quietest, mostGain, points };
}
