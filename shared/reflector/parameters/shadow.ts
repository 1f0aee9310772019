import { badParameter } from "../../errors.ts";
import { say } from "../../message.ts";
import { allOf, numberOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf } from "../../parameters/mention.ts";
import { radians, TAU } from "../../units.ts";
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

export function parseShadow(parameters: Parameters, diameter: number): Shadow {
  const disc = widthOf(parameters, "blockageDiameterMm", diameter) / 2;
  const board = boardOf(parameters, diameter);
  const struts = strutsOf(parameters, diameter);
  const shadow = shadowOf(disc, board, struts, diameter);
  if (shadow.areaShare <= LARGEST_SHADOW) return shadow;
  const names = SHADOW_SIZES.filter((name) => parameters[name]);
  throw badParameter(
    names,
    say`${namesOf(names, "and")} shade the whole dish. Give smaller sizes, in mm.`,
  );
}
