// The dish's shape in the form: the panel that holds a design, and the question that is asked
// when tape measurements are not those of a usual offset dish.
import { kindOf, STEEPEST_RIM_DEG } from "../../../shared/dish-kind.ts";
import { brief, radians } from "../../../shared/units.ts";
import type { Fault } from "../../engine/protocol.ts";
import type { State } from "../../lib/calculators.ts";

/** The panels: round, offset by tape or by datasheet, and centred with two sides. */
export type Shape = "drawn" | "tape" | "sheet" | "grid";

type Texts = Record<string, string>;

export const hasSides = (shape: string): boolean => shape === "sheet" || shape === "grid";

export function isOffset({ rimDepthM, offsetM, offsetAngleDeg }: State): boolean {
  const offset = { offsetM: Number(offsetM), offsetAngleDeg: Number(offsetAngleDeg) };
  return Boolean(rimDepthM) || kindOf(offset) === "offset";
}

export function shapeOf(state: State): Shape {
  if (state.rimWidthM || state.rimHeightM || state.rimDepthM) return "tape";
  if (!state.apertureWidthM && !state.apertureHeightM) return "drawn";
  return isOffset(state) ? "sheet" : "grid";
}

/** The cosine of the offset angle, if the rim is that of an offset dish with a round aperture. */
const widthOverHeight = ({ rimWidthM, rimHeightM }: State): number =>
  Number(rimWidthM) / Number(rimHeightM);

export function isRimInDoubt(state: State): boolean {
  const ratio = widthOverHeight(state);
  return ratio > 1 || ratio < Math.cos(radians(STEEPEST_RIM_DEG));
}

/** What the dish's panel lacks, as far as that is plain without calculating. */
export function shapeFault(shape: string, state: State): Fault | undefined {
  if (widthOverHeight(state) > 1) {
    const message =
      "The rim is wider than it is tall, so this is not a usual offset dish. " +
      "Answer the question under its measurements.";
    return { message, parameters: [] };
  }
  if (shape !== "sheet" || isOffset(state)) return undefined;
  const message = "Give the offset angle from the dish's datasheet. It is usually 20° to 30°.";
  return { message, parameters: ["offsetAngleDeg"] };
}

/**
 * The texts that carry the tape measurements to another panel, as they were typed. That panel's
 * other values belong to another dish, and are cleared.
 */
export function carriedTo(shape: "grid" | "sheet", texts: Texts): Texts {
  const own =
    shape === "grid"
      ? { depthM: texts.rimDepthM, cornerRadiusM: "", outline: "rectangle" }
      : { offsetAngleDeg: "", outline: "ellipse" };
  const sides = { apertureWidthM: texts.rimWidthM, apertureHeightM: texts.rimHeightM };
  const fields = Object.entries({ ...sides, fOverD: "", focalLengthM: "", ...own });
  const scoped = fields.map(([name, text]) => [`${shape}-${name}`, text]);
  return { dish: shape, own: "yes", ...Object.fromEntries(scoped) };
}

/**
 * Seen along the beam, a rim is foreshortened by its offset angle. While the datasheet's panel
 * holds the height that was measured by tape, this is the text that should replace it.
 */
export function foreshortened(texts: Texts, state: State): string | undefined {
  const isMeasured = texts.dish === "sheet" && texts["sheet-apertureHeightM"] === texts.rimHeightM;
  const angle = radians(Number(state.offsetAngleDeg));
  const height = Number(state.apertureHeightM) * Math.cos(angle);
  return isMeasured && angle > 0 && height > 0 ? `${brief(height, 3)} m` : undefined;
}
