// The design map as its chart shows it: wide enough for every design that an answer names.
import { extent } from "d3-array";
import type { Range } from "../../numeric/search.ts";
import { F_OVER_D, type Objective } from "../../parameters/dish.ts";
import {
  type Antenna,
  bestDesign,
  centred,
  coveredShapes,
  type Design,
  scoreOf,
  shapesAbout,
  TOLERATED,
  withFOverD,
} from "../../reflector/index.ts";
import { millimetres, TAU } from "../../units.ts";
import type { Request } from "../request/request.ts";
import { bestAntenna, optimum } from "./calculate.ts";
import { type DesignMap, designMap, rangesAround } from "./design-map.ts";

export interface MapPoint {
  fOverD: number;
  focusAtMm: number;
  score: number;
}

/** The scores are those of the feed centred on the axis, as in every search. */
export interface MapView {
  map: DesignMap;
  /** The best design when both f/D and the position are free. */
  best: MapPoint;
  /**
   * The best design with the f/D or the position that the request gives. Null if it gives neither.
   */
  own: MapPoint | null;
  /** The score that is 0.1 dB under the best. */
  tolerated: number;
}

/** The map extends past each marked design by this factor in f/D. */
const FLANK = 1.4;

/**
 * A nearly flat dish has a depth of focus of kilometres, in which the best dish's peak would be
 * lost. So the positions span no more than about this many depths of focus of the best dish.
 */
const MOST_DEPTHS = 20;

/** The move of the feed that makes one turn of phase at the rim, at the highest frequency. */
function depthOfFocusOn({ fields, dish }: Antenna, fOverD: number): number {
  const wavelength = TAU / fields[fields.length - 1].k;
  return wavelength / (1 - Math.cos(withFOverD(dish, fOverD).rim));
}

function freeDesign(antenna: Antenna, objective: Objective): Design {
  const { fields, dish } = antenna;
  const searched = coveredShapes(fields, dish, shapesAbout(dish));
  return bestDesign({ ...antenna, objective }, dish, searched, null);
}

function pointOf(antenna: Antenna, { fOverD, z }: Pick<Design, "fOverD" | "z">): MapPoint {
  const score = scoreOf(centred(antenna), withFOverD(antenna.dish, fOverD), z);
  return { fOverD, focusAtMm: millimetres(z), score };
}

const spanning = (values: number[]): Range => extent(values) as Range;

export function mapView(request: Request): MapView {
  const antenna = bestAntenna(request);
  const isPinned = optimum(request).optimum.pinned.length > 0;
  const found = pointOf(antenna, { fOverD: antenna.dish.fOverD, z: antenna.z });
  const best = isPinned ? pointOf(antenna, freeDesign(antenna, antenna.objective)) : found;
  // With a receiver and no objective, the advice seeks G/T while the map shows efficiency.
  const isAdviceApart = antenna.surroundings && request.parameters.objective === undefined;
  const advised = isAdviceApart ? [freeDesign(antenna, "sensitivity")] : [];
  const flanks = [best, ...advised].flatMap(({ fOverD }) => [fOverD / FLANK, fOverD * FLANK]);
  const around = rangesAround(antenna, MOST_DEPTHS * depthOfFocusOn(antenna, best.fOverD));
  const [deepest, shallowest] = spanning([...around.fOverD, ...flanks]);
  const margin = (around.focusAtMm[1] - around.focusAtMm[0]) / 8;
  const map = designMap(request, {
    fOverD: [Math.max(F_OVER_D[0], deepest), shallowest],
    focusAtMm: spanning([...around.focusAtMm, best.focusAtMm - margin, best.focusAtMm + margin]),
    size: [61, 61],
  });
  return { map, best, own: isPinned ? found : null, tolerated: TOLERATED * best.score };
}
