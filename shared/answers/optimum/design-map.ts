import { badParameter } from "../../errors.ts";
import { geomspace, linspace, type Range } from "../../numeric/search.ts";
import { F_OVER_D, type Objective } from "../../parameters/dish.ts";
import {
  type Antenna,
  type Aperture,
  type Band,
  centred,
  coveredShapes,
  fineMap,
  parseAperture,
  travelOf,
} from "../../reflector/index.ts";
import { bandOf } from "../antenna/antenna.ts";
import { withOwnShadow } from "../antenna/own-shadow.ts";
import type { Request } from "../request/request.ts";
import { bestAntenna, optimumObjective } from "./calculate.ts";

/** The part of the design space to map. A range that is left out is chosen around the optimum. */
export interface MapGrid {
  fOverD?: Range;
  focusAtMm?: Range;
  /** How many values of f/D (evenly spaced in its logarithm), and of the position. */
  size?: [rows: number, columns: number];
}

export interface DesignMap {
  objective: Objective;
  fOverD: number[];
  focusAtMm: number[];
  /** The objective's score at `row·focusAtMm.length + column`. */
  scores: Float64Array;
}

const MOST_A_SIDE = 2000;

/** Ranges that show the design's peak and its flanks, and the phase centre's whole travel. */
export function rangesAround({ dish, z, focusings }: Antenna): Required<Omit<MapGrid, "size">> {
  const travel = travelOf(focusings) ?? { low: z, high: z, depth: 0.1 };
  const low = Math.min(z - 0.7 * travel.depth, travel.low);
  const high = Math.max(z + 0.7 * travel.depth, travel.high);
  const margin = (high - low) / 12;
  return {
    fOverD: [Math.max(F_OVER_D[0], dish.fOverD / 2), dish.fOverD * 2],
    focusAtMm: [(low - margin) * 1e3, (high + margin) * 1e3],
  };
}

const rises = ([low, high]: Range): boolean =>
  Number.isFinite(low) && Number.isFinite(high) && low < high;

const isSide = (count: number): boolean =>
  Number.isInteger(count) && count >= 2 && count <= MOST_A_SIDE;

function checkGrid({ fOverD, focusAtMm, size }: Required<MapGrid>): void {
  if (!rises(fOverD) || fOverD[0] < F_OVER_D[0]) {
    throw badParameter([], `The map's fOverD must be a rising pair from ${F_OVER_D[0]} up.`);
  }
  if (!rises(focusAtMm)) {
    throw badParameter([], "The map's focusAtMm must be a rising pair of numbers.");
  }
  if (size.length !== 2 || !size.every(isSide)) {
    throw badParameter([], `The map's size must be two whole numbers from 2 to ${MOST_A_SIDE}.`);
  }
}

function mapOf(band: Band, aperture: Aperture, grid: Required<MapGrid>): DesignMap {
  checkGrid(grid);
  const [rows, count] = grid.size;
  const [low, high] = grid.focusAtMm;
  const fOverD = geomspace(...coveredShapes(band.fields, aperture, grid.fOverD), rows);
  const steps = { start: low / 1e3, step: (high - low) / 1e3 / (count - 1), count };
  const scores = fineMap(centred(band), aperture, fOverD, steps);
  return { objective: band.objective, fOverD, focusAtMm: linspace(low, high, count), scores };
}

export function designMap(request: Request, grid: MapGrid = {}): DesignMap {
  const { fOverD, focusAtMm, size = [100, 100] } = grid;
  if (fOverD && focusAtMm) {
    const band = bandOf(request, optimumObjective(request));
    return mapOf(band, parseAperture(withOwnShadow(request.parameters)), {
      fOverD,
      focusAtMm,
      size,
    });
  }
  const antenna = bestAntenna(request);
  const around = rangesAround(antenna);
  const ranges = { fOverD: fOverD ?? around.fOverD, focusAtMm: focusAtMm ?? around.focusAtMm };
  return mapOf(antenna, antenna.dish, { ...ranges, size });
}
