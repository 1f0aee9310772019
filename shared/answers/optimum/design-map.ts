import { badParameter, quote } from "../../errors.ts";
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
  fOverD?: Readonly<Range>;
  focusAtMm?: Readonly<Range>;
  /** How many values of f/D (evenly spaced in its logarithm), and of the position. */
  size?: MapSize;
}

type MapSize = readonly [rows: number, columns: number];
type MapRanges = Record<"fOverD" | "focusAtMm", Range>;

export interface DesignMap {
  objective: Objective;
  fOverD: number[];
  focusAtMm: number[];
  /** The objective's scores, row by row: one row for each f/D, and one column for each position. */
  scores: Float64Array;
}

const USUAL_SIZE: MapSize = [100, 100];
const MOST_POINTS_PER_SIDE = 2000;

/** The map reaches this many depths of focus to each side of the design, which shows its flanks. */
const DEPTHS_SHOWN = 0.7;
/**
 * The depth of focus, in metres, that is assumed for a pattern without phase. The feed's position
 * then has no effect, so any value will do.
 */
const DEPTH_WITHOUT_PHASE = 0.1;

/**
 * Ranges that show the design's peak and its flanks, and the phase centre's whole travel. The
 * depth of focus is taken as at most `longestDepth`.
 */
export function rangesAround(
  { dish, z, focusings }: Antenna,
  longestDepth = Number.POSITIVE_INFINITY,
): MapRanges {
  const travel = travelOf(focusings) ?? { low: z, high: z, depth: DEPTH_WITHOUT_PHASE };
  const reach = DEPTHS_SHOWN * Math.min(travel.depth, longestDepth);
  const low = Math.min(z - reach, travel.low);
  const high = Math.max(z + reach, travel.high);
  const margin = (high - low) / 12;
  return {
    fOverD: [Math.max(F_OVER_D[0], dish.fOverD / 2), dish.fOverD * 2],
    focusAtMm: [(low - margin) * 1e3, (high + margin) * 1e3],
  };
}

const isPair = (given: unknown): given is Range =>
  Array.isArray(given) && given.length === 2 && given.every(Number.isFinite);

const isRisingPair = (given: unknown): given is Range => isPair(given) && given[0] < given[1];

const isSide = (count: number): boolean =>
  Number.isInteger(count) && count >= 2 && count <= MOST_POINTS_PER_SIDE;

const GRID_KEYS = ["fOverD", "focusAtMm", "size"];

/** Validates the grid, since a caller in plain JavaScript can pass any value. */
function checkGrid(grid: MapGrid): void {
  const refuse = (message: string): never => {
    throw badParameter([], message);
  };
  const keys = GRID_KEYS.join(", ");
  if (typeof grid !== "object" || Array.isArray(grid)) {
    refuse(`The map's grid must be an object, with any of ${keys}.`);
  }
  const unknown = Object.keys(grid).find((key) => !GRID_KEYS.includes(key));
  if (unknown) refuse(`The map's grid has no ${quote(unknown)}. It takes ${keys}.`);
  const { fOverD, focusAtMm, size } = grid;
  if (fOverD != null && !(isRisingPair(fOverD) && fOverD[0] >= F_OVER_D[0])) {
    refuse(`The map's fOverD must be a rising pair of numbers, from ${F_OVER_D[0]} up.`);
  }
  if (focusAtMm != null && !isRisingPair(focusAtMm)) {
    refuse("The map's focusAtMm must be a rising pair of numbers.");
  }
  if (size != null && !(isPair(size) && size.every(isSide))) {
    refuse(`The map's size must be two whole numbers from 2 to ${MOST_POINTS_PER_SIDE}.`);
  }
}

function mapOf(band: Band, aperture: Aperture, grid: MapRanges, size: MapSize): DesignMap {
  const [rows, count] = size;
  const [low, high] = grid.focusAtMm;
  const fOverD = geomspace(...coveredShapes(band.fields, aperture, grid.fOverD), rows);
  const steps = { start: low / 1e3, step: (high - low) / 1e3 / (count - 1), count };
  const scores = fineMap(centred(band), aperture, fOverD, steps);
  return { objective: band.objective, fOverD, focusAtMm: linspace(low, high, count), scores };
}

export function designMap(request: Request, grid?: MapGrid | null): DesignMap {
  checkGrid(grid ?? {});
  const fOverD = grid?.fOverD && ([...grid.fOverD] satisfies Range);
  const focusAtMm = grid?.focusAtMm && ([...grid.focusAtMm] satisfies Range);
  const size = grid?.size ?? USUAL_SIZE;
  if (fOverD && focusAtMm) {
    const band = bandOf(request, optimumObjective(request));
    const aperture = parseAperture(withOwnShadow(request.parameters));
    return mapOf(band, aperture, { fOverD, focusAtMm }, size);
  }
  const antenna = bestAntenna(request);
  const around = rangesAround(antenna);
  const ranges = { fOverD: fOverD ?? around.fOverD, focusAtMm: focusAtMm ?? around.focusAtMm };
  return mapOf(antenna, antenna.dish, ranges, size);
}
