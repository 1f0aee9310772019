// Advice that needs another dish, or another part of it.
import { isBuilt } from "../../../feed/feed.ts";
import { enclosingDiameterOf } from "../../../feed/kinds/index.ts";
import { isModel } from "../../../parameters/feed.ts";
import { asList, type Parameters } from "../../../parameters/index.ts";
import { SHAPES, steepnessFor } from "../../../pattern/shapes.ts";
import {
  bestDesign,
  coveredShapes,
  type Dish,
  excessOf,
  SEARCHED,
  shapesAbout,
  withFOverD,
} from "../../../reflector/index.ts";
import { brief, TAU } from "../../../units.ts";
import { antennaOf, bandOf } from "../../antenna/antenna.ts";
import type { Change } from "../../request/change.ts";
import type { Request } from "../../request/request.ts";
import { FEWEST_WAVELENGTHS } from "../../warnings/rays.ts";
import { type Adviser, buildable, type Idea, without } from "../trial.ts";

/** `edgeTaperDb` is the level at the rim, so on another dish the same feed has another value. */
function sameFeed({ feed, edgeTaperDb }: Parameters, from: Dish, to: Dish): Change {
  if (edgeTaperDb === undefined || !isModel(feed)) return {};
  const shape = SHAPES[feed];
  const eachTaper = (of: (taperDb: number) => number): number[] =>
    asList(edgeTaperDb).map((taperDb) => Number(of(taperDb).toPrecision(5)));
  if (feed !== "cos") {
    const ratio = shape.fall(to.rim) / shape.fall(from.rim);
    return { edgeTaperDb: eachTaper((taperDb) => taperDb * ratio) };
  }
  // This model ends at 90°, and the other dish's rim may lie beyond.
  const exponent = eachTaper((taperDb) => 2 * steepnessFor(shape, from.rim, taperDb));
  return { edgeTaperDb: null, exponent };
}

function reshaped(request: Request, dish: Dish, fOverD: number): Change {
  const taped = without(request, "rimWidthM", "rimHeightM", "rimDepthM");
  const drawn = { diameterM: dish.diameter, offsetM: Number(dish.offset.toPrecision(5)) };
  return {
    fOverD,
    ...without(request, "focalLengthM", "depthM", "feedTiltDeg"),
    ...("rimWidthM" in taped && { ...taped, ...drawn }),
    ...sameFeed(request.parameters, dish, withFOverD(dish, fOverD)),
  };
}

/** Below this the subreflector is nearly flat, and the dish is better fed at its prime focus. */
const LEAST_MAGNIFICATION = 1.2;

/**
 * On a dual reflector, another subreflector can give the same equivalent paraboloid as another f/D.
 */
function otherSubreflector({ parameters }: Request, dish: Dish, fOverD: number): Idea[] {
  const magnification = buildable((dish.magnification * fOverD) / dish.fOverD);
  if (dish.kind !== "dual" || magnification < LEAST_MAGNIFICATION) return [];
  const other = withFOverD({ ...dish, magnification }, dish.fOverD);
  const change = { magnification, ...sameFeed(parameters, dish, other) };
  const instead = `in place of ${brief(dish.magnification, 3)}`;
  const subject = `A subreflector of magnification ${magnification}, ${instead},`;
  return [{ code: "other-subreflector", needs: "part", change, subject }];
}

/** Rounding to three digits changes a value by up to half a per cent. */
const ROUNDING_MARGIN = 1.005;

/** The f/D is raised in steps of this factor. One step is kept spare, since the feed may move. */
const SHALLOWER_STEP = 1.02;

/** Raises the f/D toward the given dish's, until the feed is not too long to be mounted. */
function withRoomForFeed(request: Request, dish: Dish, wanted: number): number {
  const feed = request.feed();
  if (!isBuilt(feed)) return wanted;
  const { z } = antennaOf(request);
  const isTooLongAt = (fOverD: number): boolean =>
    excessOf(feed.dimensions, { dish: withFOverD(dish, fOverD), z })?.measure === "length";
  let fOverD = wanted;
  while (fOverD < dish.fOverD && isTooLongAt(fOverD / SHALLOWER_STEP)) {
    fOverD = Math.min(SHALLOWER_STEP * fOverD, dish.fOverD);
  }
  return fOverD;
}

export const otherShape: Adviser = (request, objective) => {
  const { dish: given, fields } = antennaOf(request);
  // On another dish the feed is aimed anew, at its middle.
  const dish = { ...given, givenTilt: null };
  const range = coveredShapes(fields, dish, shapesAbout(dish));
  const best = bestDesign(bandOf(request, objective), dish, range, null).fOverD;
  // Rounding must not take the rim past the end of the pattern.
  const least = range[0] > SEARCHED[0] ? ROUNDING_MARGIN * range[0] : 0;
  const fOverD = buildable(withRoomForFeed(request, dish, Math.max(best, least)));
  const way = fOverD < dish.fOverD ? "deeper" : "shallower";
  const change = reshaped(request, dish, fOverD);
  const subject = `A ${way} dish, of f/D ${fOverD} in place of ${brief(dish.fOverD, 3)},`;
  return [
    ...otherSubreflector(request, dish, fOverD),
    { code: `${way}-dish`, needs: "dish", change, subject },
  ];
};

/**
 * Halves the central shadow, but keeps it as large as the feed, and keeps a subreflector large
 * enough that diffraction does not undo the gain.
 */
function smallerDisc(request: Request): Idea[] {
  const { blockageDiameterMm: given } = request.parameters;
  if (!given) return [];
  const { dish, fields } = antennaOf(request);
  const isMirror = dish.kind === "dual";
  const feed = request.feed();
  const feedMm = isBuilt(feed) ? Math.ceil(1e3 * enclosingDiameterOf(feed.dimensions) - 1e-9) : 0;
  const leastMm = isMirror ? Math.ceil((FEWEST_WAVELENGTHS * 1e3 * TAU) / fields[0].k) : feedMm;
  const blockageDiameterMm = Math.max(buildable(given / 2), leastMm);
  if (blockageDiameterMm >= given) return [];
  const what = isMirror ? "subreflector" : "central shadow";
  const subject = `A ${what} of ${blockageDiameterMm} mm, in place of ${brief(given)} mm,`;
  return [{ code: "smaller-shadow", needs: "part", change: { blockageDiameterMm }, subject }];
}

const HALVED = [
  { name: "strutWidthMm", code: "thinner-struts", needs: "part", what: "A strut width" },
  { name: "blockageThicknessMm", code: "thinner-board", needs: "feed", what: "A board thickness" },
  { name: "surfaceRmsMm", code: "truer-surface", needs: "dish", what: "A surface error" },
] as const;

export const smallerFlaws: Adviser = (request) => {
  const halved = HALVED.flatMap(({ name, code, needs, what }): Idea[] => {
    const given = request.parameters[name];
    if (!given) return [];
    const half = buildable(given / 2);
    const subject = `${what} of ${half} mm, in place of ${brief(given)} mm,`;
    return [{ code, needs, change: { [name]: half }, subject }];
  });
  return [...smallerDisc(request), ...halved];
};
