import { type DishKind, kindOf } from "../../dish-kind.ts";
import { badParameter, notCovered } from "../../errors.ts";
import { say } from "../../message.ts";
import { F_OVER_D, SHADOWS } from "../../parameters/dish.ts";
import { allOf, givenOf, numberOf, oneOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf } from "../../parameters/mention.ts";
import { MESH, STRUT_LEGS, SUBREFLECTOR } from "../../parameters/station.ts";
import { brief, degrees, radians } from "../../units.ts";
import { type Aperture, type Dish, offsetFor, rimAngles, withFOverD } from "../geometry/dish.ts";
import { parseHardware } from "./hardware.ts";
import { checkRoundHardware, OUTLINE_DETAILS, parseSize, SIDES } from "./outline.ts";
import { parseShadow, SHADOW_SIZES } from "./shadow.ts";
import { fromTape, TAPE } from "./tape.ts";

/** The f/D is undefined where the parameters leave it open. */
interface Paraboloid extends Pick<Aperture, "diameter" | "outline" | "offset" | "offsetAngle"> {
  fOverD: number | undefined;
}

const SHAPES = ["fOverD", "focalLengthM", "depthM"] as const;
const OFFSETS = ["offsetM", "offsetAngleDeg"] as const;
const DRAWING = ["diameterM", ...SIDES, ...OUTLINE_DETAILS, ...SHAPES, ...OFFSETS] as const;

function fOverDOf(parameters: Parameters, diameter: number): number | undefined {
  const { fOverD, focalLengthM, depthM } = parameters;
  oneOf(parameters, ...SHAPES);
  if (focalLengthM !== undefined) return focalLengthM / diameter;
  if (depthM === undefined) return fOverD;
  const offsetName = OFFSETS.find((name) => parameters[name]);
  if (!offsetName) return diameter / (16 * depthM);
  throw badParameter(
    ["depthM", offsetName],
    say`${nameOf("depthM")} is for a centred dish. For an offset dish, give
      ${nameOf(offsetName)} with ${nameOf("focalLengthM")}, or give ${namesOf(TAPE, "and")}.`,
  );
}

function fromDrawing(parameters: Parameters): Paraboloid {
  const size = parseSize(parameters);
  oneOf(parameters, ...OFFSETS);
  const fOverD = fOverDOf(parameters, size.diameter);
  const { offsetM = 0, offsetAngleDeg } = parameters;
  if (!offsetAngleDeg) return { ...size, offset: offsetM, fOverD };
  const offsetAngle = radians(offsetAngleDeg);
  const offset = offsetFor((fOverD ?? 0) * size.diameter, offsetAngle);
  return { ...size, offset, offsetAngle, fOverD };
}

function parseParaboloid(parameters: Parameters): Paraboloid {
  if (!allOf(parameters, ...TAPE)) return fromDrawing(parameters);
  for (const name of DRAWING) oneOf(parameters, "rimWidthM", name);
  return fromTape(parameters);
}

function parseTilt({ feedTiltDeg }: Parameters, kind: DishKind): number | null {
  if (kind === "offset") return feedTiltDeg === undefined ? null : radians(feedTiltDeg);
  if (!feedTiltDeg) return null;
  throw notCovered(
    ["feedTiltDeg", ...OFFSETS],
    say`${nameOf("feedTiltDeg")} is for an offset dish, and this one is centred. Give
      ${namesOf(OFFSETS, "or")}, or leave out ${nameOf("feedTiltDeg")}.`,
  );
}

function checkAim(dish: Dish): Dish {
  const { near, far } = rimAngles(dish);
  if (dish.tilt >= near && dish.tilt <= far) return dish;
  const [given, bottom, top] = [dish.tilt, near, far].map((angle) => brief(degrees(angle)));
  throw notCovered(
    "feedTiltDeg",
    say`${nameOf("feedTiltDeg")} (${given}) aims the feed past the dish, whose rim lies between
      ${bottom}° and ${top}° from the paraboloid's axis. Give an angle between those, or leave it
      out. A datasheet's offset angle belongs in ${nameOf("offsetAngleDeg")}.`,
  );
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
  const offsetName = givenOf(parameters, [...OFFSETS, "rimHeightM"])[0];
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
  const paraboloid = parseParaboloid(parameters);
  checkRoundHardware(parameters);
  checkShape(parameters, paraboloid.fOverD);
  const magnification = numberOf(parameters, "magnification");
  const kind = kindOf({ ...parameters, offsetM: paraboloid.offset });
  const aperture = {
    ...paraboloid,
    kind,
    givenTilt: parseTilt(parameters, kind),
    magnification,
    surfaceRms: numberOf(parameters, "surfaceRmsMm") / 1e3,
    shadow: parseShadow(parameters, paraboloid),
  };
  checkOffset(parameters, aperture);
  return { ...aperture, ...parseHardware(parameters, aperture) };
}

export const givesShape = (parameters: Parameters): boolean =>
  givenOf(parameters, ["fOverD", "focalLengthM", "depthM", "rimDepthM"]).length > 0;

export function parseDish(parameters: Parameters): Dish {
  const aperture = parseAperture(parameters);
  if (aperture.fOverD !== undefined) return checkAim(withFOverD(aperture, aperture.fOverD));
  throw badParameter(SHAPES, say`The dish's shape is missing. Give ${namesOf(SHAPES, "or")}.`);
}

const givesSize = (parameters: Parameters): boolean =>
  givenOf(parameters, ["diameterM", ...SIDES, "rimWidthM"]).length > 0;

/** The angles of a round dish follow from its f/D, unless its offset is given as a length. */
const needsNoSize = ({ fOverD, offsetM }: Parameters): boolean => fOverD !== undefined && !offsetM;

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
  const isUnsized = needsNoSize(parameters) && !givesSize(parameters);
  return parseDish(isUnsized ? { diameterM: 1, ...bare } : bare);
}

/** The dish's angles, or null if they are not given: for an answer that only marks the dish. */
export function givenAngles(parameters: Parameters): Dish | null {
  const sizes = givenOf(parameters, ["diameterM", ...SIDES, "rimDepthM"]);
  const isSized = sizes.length > 0 || needsNoSize(parameters);
  return isSized && givesShape(parameters) ? parseAngles(parameters) : null;
}

/** Whether the dish's size is given as well as its angles, as the losses need. */
export const givesDish = (parameters: Parameters): boolean =>
  givenAngles(parameters) !== null && givesSize(parameters);
