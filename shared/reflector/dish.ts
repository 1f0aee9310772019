import { badParameter, notCovered } from "../errors.ts";
import { F_OVER_D, SHADOWS } from "../parameters/dish.ts";
import { allOf, givenOf, numberOf, oneOf, type Parameters } from "../parameters/index.ts";
import { brief } from "../units.ts";
import { parseShadow, SHADOW_SIZES, type Shadow } from "./shadow.ts";

/** A dish apart from its focal length, which the optimum varies. In metres. */
export interface Aperture {
  diameter: number;
  offset: number;
  magnification: number;
  surfaceRms: number;
  shadow: Shadow;
}

export interface Dish extends Aperture {
  fOverD: number;
  /** Of the equivalent paraboloid, which is the dish itself unless it has a subreflector. */
  focalLength: number;
  /** ψ₀: the half-angle of the cone from the focus to the rim. */
  rim: number;
  /** Of that cone's axis, from the paraboloid's. */
  tilt: number;
}

/** The angle at the focus between the axis and the point of the paraboloid at this radius. */
export const angleAt = (radius: number, focalLength: number): number =>
  2 * Math.atan(radius / (2 * focalLength));

export function shaped(aperture: Aperture, fOverD: number): Dish {
  const { diameter, offset, magnification, surfaceRms, shadow } = aperture;
  const focalLength = magnification * fOverD * diameter;
  const far = angleAt(offset + diameter / 2, focalLength);
  const near = angleAt(offset - diameter / 2, focalLength);
  return {
    diameter,
    offset,
    magnification,
    surfaceRms,
    shadow,
    fOverD,
    focalLength,
    rim: (far - near) / 2,
    tilt: (far + near) / 2,
  };
}

/** The (longer) f/D whose rim has this half-angle, or null where an offset dish can have none so wide. */
export function fOverDFor(
  { diameter, offset, magnification }: Aperture,
  rim: number,
): number | null {
  const [cos, sin] = [Math.cos(rim), Math.sin(rim)];
  const fOverD =
    (cos + Math.sqrt(1 - ((2 * offset * sin) / diameter) ** 2)) / (4 * sin * magnification);
  return fOverD > 0 ? fOverD : null;
}

/** The rim of an offset dish is a flat ellipse, whose axes and depth give the paraboloid. */
function fromTape(parameters: Parameters): { diameter: number; offset: number; fOverD: number } {
  for (const name of ["diameterM", "fOverD", "focalLengthM", "depthM", "offsetM"] as const)
    oneOf(parameters, "rimWidthM", name);
  const { rimWidthM: width = 0, rimHeightM: height = 0, rimDepthM: depth = 0 } = parameters;
  if (height < width) {
    const came = `rimHeightM (${height}) is less than rimWidthM (${width}), but an offset dish's rim is longest from top to bottom`;
    throw notCovered(
      ["rimHeightM", "rimWidthM"],
      `${came}. Swap them; a dish that is cut wider than that is not covered.`,
    );
  }
  const focalLength = width ** 3 / (16 * depth * height);
  return {
    diameter: width,
    offset: 2 * focalLength * Math.sqrt((height / width) ** 2 - 1),
    fOverD: focalLength / width,
  };
}

function fromDrawing(parameters: Parameters): {
  diameter: number;
  offset: number;
  fOverD: number | undefined;
} {
  const { diameterM: diameter, fOverD, focalLengthM, depthM, offsetM: offset = 0 } = parameters;
  if (diameter === undefined)
    throw badParameter("diameterM", "diameterM is missing. Give the dish's diameter in metres.");
  oneOf(parameters, "fOverD", "focalLengthM", "depthM");
  if (depthM === undefined)
    return {
      diameter,
      offset,
      fOverD: focalLengthM === undefined ? fOverD : focalLengthM / diameter,
    };
  if (offset > 0) {
    const fix = "With offsetM give focalLengthM, or else give rimWidthM, rimHeightM and rimDepthM";
    throw badParameter(["depthM", "offsetM"], `depthM is for a centred dish. ${fix}.`);
  }
  return { diameter, offset, fOverD: diameter / (16 * depthM) };
}

/** The dish that the parameters describe. Its f/D is undefined if they leave it open. */
export function parseAperture(parameters: Parameters): Aperture & { fOverD: number | undefined } {
  const taped = allOf(parameters, "rimWidthM", "rimHeightM", "rimDepthM");
  const { diameter, offset, fOverD } = taped ? fromTape(parameters) : fromDrawing(parameters);
  if (fOverD !== undefined && !(fOverD >= F_OVER_D[0] && fOverD <= F_OVER_D[1])) {
    const names = givenOf(parameters, ["focalLengthM", "depthM", "rimDepthM"]);
    const outside = `f/D ${brief(fOverD)}, which is outside ${F_OVER_D.join(" to ")}`;
    throw badParameter(
      names,
      `${names[0]} makes the ${outside}. Check that all lengths are in metres.`,
    );
  }
  const offsetName = taped ? "rimHeightM" : "offsetM";
  if (offset > 5 * diameter) {
    throw notCovered(
      offsetName,
      `${offsetName} puts the dish over five diameters from the axis. Check that it is in metres.`,
    );
  }
  const magnification = numberOf(parameters, "magnification");
  const shadow = parseShadow(parameters, diameter);
  const uncovered =
    magnification > 1
      ? ["magnification"]
      : shadow.disc > 0 || shadow.strips.length > 0
        ? givenOf(parameters, SHADOW_SIZES)
        : [];
  if (offset > 0 && uncovered.length > 0) {
    const names = uncovered.join(" and ");
    throw notCovered(
      [...uncovered, offsetName],
      `The model does not cover ${names} on an offset dish (${offsetName}). Leave one out.`,
    );
  }
  return {
    diameter,
    offset,
    magnification,
    surfaceRms: numberOf(parameters, "surfaceRmsMm") / 1e3,
    shadow,
    fOverD,
  };
}

export const givesShape = (parameters: Parameters): boolean =>
  givenOf(parameters, ["fOverD", "focalLengthM", "depthM", "rimDepthM"]).length > 0;

export function parseDish(parameters: Parameters): Dish {
  const aperture = parseAperture(parameters);
  if (aperture.fOverD !== undefined) return shaped(aperture, aperture.fOverD);
  throw badParameter(
    ["fOverD", "focalLengthM", "depthM"],
    "The dish's shape is missing. Give fOverD, focalLengthM or depthM.",
  );
}

/** The same where only its angles matter: shadows do not, and a centred dish's f/D needs no diameter. */
export function parseAngles(parameters: Parameters): Dish {
  const bare = Object.fromEntries(
    Object.entries(parameters).filter(([name, value]) => value !== undefined && !(name in SHADOWS)),
  );
  return parseDish(
    parameters.fOverD !== undefined && !parameters.offsetM ? { diameterM: 1, ...bare } : bare,
  );
}

/** For an answer that needs no dish, but marks one that is given. */
export function givenAngles(parameters: Parameters): Dish | null {
  const { diameterM, fOverD, offsetM, rimDepthM } = parameters;
  const sized =
    diameterM !== undefined || rimDepthM !== undefined || (fOverD !== undefined && !offsetM);
  return sized && givesShape(parameters) ? parseAngles(parameters) : null;
}

/** Whether its size is given as well as its angles, so that there are losses to compute. */
export const givesDish = (parameters: Parameters): boolean =>
  givenAngles(parameters) !== null && (parameters.diameterM ?? parameters.rimWidthM) !== undefined;
