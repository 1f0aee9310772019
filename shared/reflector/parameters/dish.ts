import { kindOf } from "../../dish-kind.ts";
import { badParameter, notCovered } from "../../errors.ts";
import { say } from "../../message.ts";
import { F_OVER_D, SHADOWS } from "../../parameters/dish.ts";
import { allOf, givenOf, numberOf, oneOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf } from "../../parameters/mention.ts";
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

const TAPE = ["rimWidthM", "rimHeightM", "rimDepthM"] as const;
const DRAWING = ["diameterM", "fOverD", "focalLengthM", "depthM", "offsetM"] as const;

/**
 * The rim of an offset dish is a flat ellipse. Its two axes and the dish's depth give the
 * paraboloid.
 */
function fromTape(parameters: Parameters): Paraboloid {
  for (const name of DRAWING) oneOf(parameters, "rimWidthM", name);
  const { rimWidthM: width = 0, rimHeightM: height = 0, rimDepthM: depth = 0 } = parameters;
  if (height < width) {
    throw notCovered(
      ["rimHeightM", "rimWidthM"],
      say`${nameOf("rimHeightM")} (${height}) is less than ${nameOf("rimWidthM")} (${width}),
        but an offset dish's rim is longest from top to bottom. Swap the two values. A dish that
        is really wider than it is tall cannot be calculated.`,
    );
  }
  const focalLength = width ** 3 / (16 * depth * height);
  const offset = 2 * focalLength * Math.sqrt((height / width) ** 2 - 1);
  return { diameter: width, offset, fOverD: focalLength / width };
}

function fromDrawing(parameters: Parameters): Paraboloid {
  const { diameterM: diameter, fOverD, focalLengthM, depthM, offsetM: offset = 0 } = parameters;
  if (diameter === undefined) {
    throw badParameter(
      "diameterM",
      say`${nameOf("diameterM")} is missing. Give the dish's diameter in metres.`,
    );
  }
  oneOf(parameters, "fOverD", "focalLengthM", "depthM");
  if (focalLengthM !== undefined) return { diameter, offset, fOverD: focalLengthM / diameter };
  if (depthM === undefined) return { diameter, offset, fOverD };
  if (offset > 0) {
    throw badParameter(
      ["depthM", "offsetM"],
      say`${nameOf("depthM")} is for a centred dish. For an offset dish, give
        ${nameOf("offsetM")} with ${nameOf("focalLengthM")}, or give ${namesOf(TAPE, "and")}.`,
    );
  }
  return { diameter, offset, fOverD: diameter / (16 * depthM) };
}

function checkShape(parameters: Parameters, fOverD: number | undefined): void {
  if (fOverD === undefined || (fOverD >= F_OVER_D[0] && fOverD <= F_OVER_D[1])) return;
  const names = givenOf(parameters, ["focalLengthM", "depthM", "rimDepthM"]);
  throw badParameter(
    names,
    say`${nameOf(names[0])} makes the f/D ${brief(fOverD)}, which is outside
      ${F_OVER_D.join(" to ")}. Check that all lengths are in metres.`,
  );
}

/** In diameters. No real dish is further off its axis, so more is a mistake in the unit. */
const LARGEST_OFFSET = 5;

/** The model of an offset dish has no shadow and no subreflector. */
function checkOffset(parameters: Parameters, aperture: Aperture): void {
  const { kind, diameter, offset, magnification, shadow } = aperture;
  const offsetName = parameters.rimHeightM === undefined ? "offsetM" : "rimHeightM";
  if (offset > LARGEST_OFFSET * diameter) {
    throw notCovered(
      offsetName,
      say`${nameOf(offsetName)} puts the dish more than ${LARGEST_OFFSET} diameters from the
        paraboloid's axis. Check that it is in metres.`,
    );
  }
  const isShaded = shadow.disc > 0 || shadow.strips.length > 0;
  const hasSubreflector = kindOf({ magnification }) === "dual";
  if (kind !== "offset" || !(hasSubreflector || isShaded)) return;
  const uncovered = hasSubreflector
    ? (["magnification"] as const)
    : givenOf(parameters, SHADOW_SIZES);
  throw notCovered(
    [...uncovered, offsetName],
    say`The calculation does not cover ${namesOf(uncovered, "and")} on an offset dish
      (${nameOf(offsetName)}). Leave out one or the other.`,
  );
}

/** The dish that the parameters describe. Its f/D is undefined if they leave it open. */
export function parseAperture(parameters: Parameters): Aperture & Paraboloid {
  const isTaped = allOf(parameters, ...TAPE);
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
    say`The dish's shape is missing. Give
      ${namesOf(["fOverD", "focalLengthM", "depthM"], "or")}.`,
  );
}

/** The angles of a centred dish follow from its f/D alone. */
const needsNoSize = ({ fOverD, offsetM }: Parameters): boolean => fOverD !== undefined && !offsetM;

const givesSize = ({ diameterM, rimWidthM }: Parameters): boolean =>
  (diameterM ?? rimWidthM) !== undefined;

/** The parameters that do not change a dish's angles. */
const HARDWARE = { ...SHADOWS, ...STRUT_LEGS, ...SUBREFLECTOR, ...MESH };

function withoutHardware(parameters: Parameters): Parameters {
  const entries = Object.entries(parameters);
  const kept = entries.filter(([name, value]) => value !== undefined && !(name in HARDWARE));
  return Object.fromEntries(kept);
}

/** The aperture without its shadows and hardware. */
export const parseBareAperture = (parameters: Parameters): Aperture & Paraboloid =>
  parseAperture(withoutHardware(parameters));

/** The dish for a calculation that needs only its angles. A diameter is then optional. */
export function parseAngles(parameters: Parameters): Dish {
  const bare = withoutHardware(parameters);
  return parseDish(needsNoSize(parameters) ? { diameterM: 1, ...bare } : bare);
}

/** The dish's angles, or null if they are not given: for an answer that only marks the dish. */
export function givenAngles(parameters: Parameters): Dish | null {
  const { diameterM, rimDepthM } = parameters;
  const isSized = (diameterM ?? rimDepthM) !== undefined || needsNoSize(parameters);
  return isSized && givesShape(parameters) ? parseAngles(parameters) : null;
}

/** Whether the dish's size is given as well as its angles, as the losses need. */
export const givesDish = (parameters: Parameters): boolean =>
  givenAngles(parameters) !== null && givesSize(parameters);
