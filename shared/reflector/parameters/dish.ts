import { kindOf } from "../../dish-kind.ts";
import { badParameter, notCovered } from "../../errors.ts";
import { F_OVER_D, SHADOWS } from "../../parameters/dish.ts";
import { allOf, givenOf, numberOf, oneOf, type Parameters } from "../../parameters/index.ts";
import { MESH, STRUT_LEGS, SUBREFLECTOR } from "../../parameters/station.ts";
import { brief } from "../../units.ts";
import { type Aperture, type Dish, withFOverD } from "../geometry/dish.ts";
import { parseHardware } from "./hardware.ts";
import { parseShadow, SHADOW_SIZES } from "./shadow.ts";

/** The f/D is undefined where the parameters leave it open. */
interface Paraboloid {
  diameter: number;
  offset: number;
  fOverD: number | undefined;
}

const DRAWING = ["diameterM", "fOverD", "focalLengthM", "depthM", "offsetM"] as const;

/** The rim of an offset dish is a flat ellipse, whose axes and depth give the paraboloid. */
function fromTape(parameters: Parameters): Paraboloid {
  for (const name of DRAWING) oneOf(parameters, "rimWidthM", name);
  const { rimWidthM: width = 0, rimHeightM: height = 0, rimDepthM: depth = 0 } = parameters;
  if (height < width) {
    throw notCovered(
      ["rimHeightM", "rimWidthM"],
      `rimHeightM (${height}) is less than rimWidthM (${width}), but an offset dish's rim is ` +
        "longest from top to bottom. Swap them; a dish that is cut wider than that is not covered.",
    );
  }
  const focalLength = width ** 3 / (16 * depth * height);
  const offset = 2 * focalLength * Math.sqrt((height / width) ** 2 - 1);
  return { diameter: width, offset, fOverD: focalLength / width };
}

function fromDrawing(parameters: Parameters): Paraboloid {
  const { diameterM: diameter, fOverD, focalLengthM, depthM, offsetM: offset = 0 } = parameters;
  if (diameter === undefined) {
    throw badParameter("diameterM", "diameterM is missing. Give the dish's diameter in metres.");
  }
  oneOf(parameters, "fOverD", "focalLengthM", "depthM");
  if (focalLengthM !== undefined) return { diameter, offset, fOverD: focalLengthM / diameter };
  if (depthM === undefined) return { diameter, offset, fOverD };
  if (offset > 0) {
    const fix = "With offsetM give focalLengthM, or else give rimWidthM, rimHeightM and rimDepthM";
    throw badParameter(["depthM", "offsetM"], `depthM is for a centred dish. ${fix}.`);
  }
  return { diameter, offset, fOverD: diameter / (16 * depthM) };
}

function checkShape(parameters: Parameters, fOverD: number | undefined): void {
  if (fOverD === undefined || (fOverD >= F_OVER_D[0] && fOverD <= F_OVER_D[1])) return;
  const names = givenOf(parameters, ["focalLengthM", "depthM", "rimDepthM"]);
  const outside = `f/D ${brief(fOverD)}, which is outside ${F_OVER_D.join(" to ")}`;
  const came = `${names[0]} makes the ${outside}`;
  throw badParameter(names, `${came}. Check that all lengths are in metres.`);
}

/** The model of an offset dish has no shadow and no subreflector. */
function checkOffset(parameters: Parameters, aperture: Aperture): void {
  const { kind, diameter, offset, magnification, shadow } = aperture;
  const offsetName = parameters.rimHeightM === undefined ? "offsetM" : "rimHeightM";
  if (offset > 5 * diameter) {
    const came = `${offsetName} puts the dish over five diameters from the axis`;
    throw notCovered(offsetName, `${came}. Check that it is in metres.`);
  }
  const isShaded = shadow.disc > 0 || shadow.strips.length > 0;
  const hasSubreflector = kindOf({ magnification }) === "dual";
  if (kind !== "offset" || !(hasSubreflector || isShaded)) return;
  const uncovered = hasSubreflector ? ["magnification"] : givenOf(parameters, SHADOW_SIZES);
  const came = `${uncovered.join(" and ")} on an offset dish (${offsetName})`;
  throw notCovered([...uncovered, offsetName], `The model does not cover ${came}. Leave one out.`);
}

/** The dish that the parameters describe. Its f/D is undefined if they leave it open. */
export function parseAperture(parameters: Parameters): Aperture & Paraboloid {
  const isTaped = allOf(parameters, "rimWidthM", "rimHeightM", "rimDepthM");
  const paraboloid = isTaped ? fromTape(parameters) : fromDrawing(parameters);
  checkShape(parameters, paraboloid.fOverD);
  const magnification = numberOf(parameters, "magnification");
  const aperture = {
    ...paraboloid,
    kind: kindOf({ offsetM: paraboloid.offset, magnification }),
    magnification,
    surfaceRms: numberOf(parameters, "surfaceRmsMm") / 1e3,
    shadow: parseShadow(parameters, paraboloid.diameter),
  };
  checkOffset(parameters, aperture);
  return { ...aperture, ...parseHardware(parameters, aperture) };
}

export const givesShape = (parameters: Parameters): boolean =>
  givenOf(parameters, ["fOverD", "focalLengthM", "depthM", "rimDepthM"]).length > 0;

export function parseDish(parameters: Parameters): Dish {
  const aperture = parseAperture(parameters);
  if (aperture.fOverD !== undefined) return withFOverD(aperture, aperture.fOverD);
  throw badParameter(
    ["fOverD", "focalLengthM", "depthM"],
    "The dish's shape is missing. Give fOverD, focalLengthM or depthM.",
  );
}

/** A centred dish's f/D gives its angles with no diameter. */
const needsNoSize = ({ fOverD, offsetM }: Parameters): boolean => fOverD !== undefined && !offsetM;

const givesSize = ({ diameterM, rimWidthM }: Parameters): boolean =>
  (diameterM ?? rimWidthM) !== undefined;

const NO_ANGLE = { ...SHADOWS, ...STRUT_LEGS, ...SUBREFLECTOR, ...MESH };

function withoutHardware(parameters: Parameters): Parameters {
  const entries = Object.entries(parameters);
  const kept = entries.filter(([name, value]) => value !== undefined && !(name in NO_ANGLE));
  return Object.fromEntries(kept);
}

/** The aperture without its shadows and hardware. */
export const parseBareAperture = (parameters: Parameters): Aperture & Paraboloid =>
  parseAperture(withoutHardware(parameters));

/** The dish where only its angles matter, which shadows and hardware do not change. */
export function parseAngles(parameters: Parameters): Dish {
  const bare = withoutHardware(parameters);
  return parseDish(needsNoSize(parameters) ? { diameterM: 1, ...bare } : bare);
}

/** For an answer that needs no dish, but marks one that is given. */
export function givenAngles(parameters: Parameters): Dish | null {
  const { diameterM, rimDepthM } = parameters;
  const isSized = (diameterM ?? rimDepthM) !== undefined || needsNoSize(parameters);
  return isSized && givesShape(parameters) ? parseAngles(parameters) : null;
}

/** Whether its size is given as well as its angles, so that there are losses to compute. */
export const givesDish = (parameters: Parameters): boolean =>
  givenAngles(parameters) !== null && givesSize(parameters);
