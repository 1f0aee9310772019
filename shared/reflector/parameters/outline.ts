// Reads and checks the size of an aperture: its diameter, or its outline.
import { badParameter, notCovered } from "../../errors.ts";
import { say } from "../../message.ts";
import { allOf, givenOf, oneOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf, setting } from "../../parameters/mention.ts";
import { brief } from "../../units.ts";
import type { Outline, Sized } from "../geometry/outline.ts";

export const SIDES = ["apertureHeightM", "apertureWidthM"] as const;
export const OUTLINE_DETAILS = ["outline", "cornerRadiusM"] as const;

/** No reflector is more slender than this, so a larger ratio is a mistake in one side's unit. */
const LARGEST_ASPECT = 20;

function checkOutline({ shape, height, width, cornerRadius }: Outline): void {
  const shorter = Math.min(height, width);
  if (Math.max(height, width) > LARGEST_ASPECT * shorter) {
    throw notCovered(
      SIDES,
      say`${nameOf("apertureHeightM")} is ${height} and ${nameOf("apertureWidthM")} is ${width},
        so one side is over ${LARGEST_ASPECT} times the other. Check that both are in metres.`,
    );
  }
  if (shape === "ellipse" && cornerRadius > 0) {
    throw badParameter(
      ["cornerRadiusM", "outline"],
      say`${nameOf("cornerRadiusM")} is for a rectangle, but ${setting("outline", shape)} has no
        corners. Leave out one or the other.`,
    );
  }
  if (cornerRadius > shorter / 2) {
    throw badParameter(
      "cornerRadiusM",
      say`${nameOf("cornerRadiusM")} (${cornerRadius}) is more than half the shorter side. Give
        at most ${brief(shorter / 2, 9)}, in metres.`,
    );
  }
}

/** The outline that the parameters give, or null if they give none. */
export function parseOutline(parameters: Parameters): Outline | null {
  for (const side of SIDES) oneOf(parameters, "diameterM", side);
  if (!allOf(parameters, ...SIDES)) {
    const details = givenOf(parameters, OUTLINE_DETAILS);
    if (details.length === 0) return null;
    throw badParameter(
      [...details, ...SIDES],
      say`${nameOf(details[0])} is for a dish that is given by its two sides. Give
        ${namesOf(SIDES, "and")} in place of ${nameOf("diameterM")}, or leave out
        ${namesOf(details, "and")}.`,
    );
  }
  const { apertureHeightM: height = 0, apertureWidthM: width = 0 } = parameters;
  const { outline: shape = "rectangle", cornerRadiusM: cornerRadius = 0 } = parameters;
  const outline = { shape, height, width, cornerRadius };
  checkOutline(outline);
  return outline;
}

export function parseSize(parameters: Parameters): Required<Sized> {
  const outline = parseOutline(parameters);
  if (outline) return { diameter: Math.max(outline.height, outline.width), outline };
  if (parameters.diameterM !== undefined) return { diameter: parameters.diameterM, outline };
  throw badParameter(
    "diameterM",
    say`${nameOf("diameterM")} is missing. Give the dish's diameter in metres, or
      ${namesOf(SIDES, "and")} if it is not round.`,
  );
}

/** The models of struts and of a subreflector need a round dish. */
export function checkRoundHardware(parameters: Parameters): void {
  const names = (["struts", "magnification"] as const).filter((name) => parameters[name]);
  if (parameters.apertureWidthM === undefined || names.length === 0) return;
  throw notCovered(
    [...names, ...SIDES],
    say`The calculation covers ${namesOf(names, "and")} only on a round dish, and this one is
      given by ${namesOf(SIDES, "and")}. Leave out ${namesOf(names, "and")}, or give
      ${nameOf("diameterM")} in place of the two sides.`,
  );
}
