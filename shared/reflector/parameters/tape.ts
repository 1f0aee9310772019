// An offset dish as a tape measure finds it. Its rim is a flat ellipse that is taller than wide.
import { notCovered } from "../../errors.ts";
import { type Message, say } from "../../message.ts";
import type { Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf } from "../../parameters/mention.ts";
import { SIDES } from "./outline.ts";

export const TAPE = ["rimWidthM", "rimHeightM", "rimDepthM"] as const;

/** What to do about measurements that are not those of a usual offset dish. */
export const OTHER_SHAPES: Message = say`Is the feed in front of the middle of the dish? If so,
  it is a centred dish, such as a grid dish: give its two sides as ${namesOf(SIDES, "and")}, with
  ${nameOf("depthM")}. If not, it is an offset dish with an elliptical aperture: give those two
  sides, ${nameOf("fOverD")} and ${nameOf("offsetAngleDeg")} from its datasheet, and set
  ${nameOf("outline")} to ellipse.`;

/** The rim's two axes and the dish's depth give the paraboloid. */
export function fromTape(parameters: Parameters): Record<"diameter" | "offset" | "fOverD", number> {
  const { rimWidthM: width = 0, rimHeightM: height = 0, rimDepthM: depth = 0 } = parameters;
  if (height < width) {
    throw notCovered(
      ["rimHeightM", "rimWidthM"],
      say`${nameOf("rimHeightM")} (${height}) is less than ${nameOf("rimWidthM")} (${width}),
        but the rim of an offset dish with a round aperture is taller than it is wide.
        ${OTHER_SHAPES}`,
    );
  }
  const focalLength = width ** 3 / (16 * depth * height);
  const offset = 2 * focalLength * Math.sqrt((height / width) ** 2 - 1);
  return { diameter: width, offset, fOverD: focalLength / width };
}
