import { badParameter, notCovered } from "../../errors.ts";
import { say } from "../../message.ts";
import { allOf, numberOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf } from "../../parameters/mention.ts";
import { brief, radians, TAU } from "../../units.ts";
import { equalAreaDiameter, type Sized, shorterSideOf } from "../geometry/outline.ts";
import { type Shadow, type Strip, shadowOf } from "../geometry/shadow.ts";

export const SHADOW_SIZES = [
  "blockageDiameterMm",
  "blockageWidthMm",
  "blockageThicknessMm",
  "strutWidthMm",
] as const;

/** A shadow's size in metres. One that is vanishingly small counts as none. */
function widthOf(
  parameters: Parameters,
  name: (typeof SHADOW_SIZES)[number],
  diameter: number,
): number {
  const width = numberOf(parameters, name) / 1e3;
  if (width < diameter) return width > 1e-12 * diameter ? width : 0;
  throw badParameter(
    name,
    say`${nameOf(name)} is ${numberOf(parameters, name)} mm, which shades the whole ${diameter}
      m dish. Give a smaller size, in mm.`,
  );
}

function boardOf(parameters: Parameters, diameter: number): Strip[] {
  const length = widthOf(parameters, "blockageWidthMm", diameter) / 2;
  const halfWidth = widthOf(parameters, "blockageThicknessMm", diameter) / 2;
  allOf(parameters, "blockageWidthMm", "blockageThicknessMm");
  if (length * halfWidth === 0) return [];
  return [0, Math.PI].map((angle) => ({ angle, halfWidth, length }));
}

function strutsOf(parameters: Parameters, diameter: number): Strip[] {
  const halfWidth = widthOf(parameters, "strutWidthMm", diameter) / 2;
  if (parameters.struts !== 0) allOf(parameters, "struts", "strutWidthMm");
  const count = halfWidth > 0 ? (parameters.struts ?? 0) : 0;
  const first = radians(numberOf(parameters, "strutAngleDeg"));
  return Array.from({ length: count }, (_, n) => ({
    angle: first + (TAU * n) / count,
    halfWidth,
    length: Number.POSITIVE_INFINITY,
  }));
}

/**
 * With a larger share of the aperture in shadow, what is left is lost in the quadrature's error.
 */
const LARGEST_SHADOW = 0.999;

/** On a dish that is not round, the shadow must lie among the rings that fall wholly on it. */
function checkWithin(parameters: Parameters, shorterSide: number): void {
  const [disc, width, thickness] = SHADOW_SIZES.map((name) => numberOf(parameters, name));
  const acrossMm = Math.max(disc, Math.hypot(width, thickness));
  if (acrossMm < 1e3 * shorterSide) return;
  const longerOfBoard = width < thickness ? "blockageThicknessMm" : "blockageWidthMm";
  const name = acrossMm === disc ? "blockageDiameterMm" : longerOfBoard;
  throw notCovered(
    name,
    say`${nameOf(name)} makes the shadow ${brief(acrossMm)} mm across, but it must be smaller
      than the dish's shorter side, which is ${shorterSide} m. Give a smaller size, in mm.`,
  );
}

export function parseShadow(parameters: Parameters, size: Sized): Shadow {
  const { diameter, outline } = size;
  if (outline) checkWithin(parameters, shorterSideOf(size));
  const disc = widthOf(parameters, "blockageDiameterMm", diameter) / 2;
  const board = boardOf(parameters, diameter);
  const struts = strutsOf(parameters, diameter);
  const shadow = shadowOf(disc, board, struts, equalAreaDiameter(size));
  if (shadow.areaShare <= LARGEST_SHADOW) return shadow;
  const names = SHADOW_SIZES.filter((name) => parameters[name]);
  throw badParameter(
    names,
    say`${namesOf(names, "and")} shade the whole dish. Give smaller sizes, in mm.`,
  );
}
