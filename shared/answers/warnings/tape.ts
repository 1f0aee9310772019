// Warns of tape measurements that are not those of a usual offset dish.
import { STEEPEST_RIM_DEG } from "../../dish-kind.ts";
import { say } from "../../message.ts";
import type { Parameters } from "../../parameters/index.ts";
import { type Dish, dishMeasures, OTHER_SHAPES } from "../../reflector/index.ts";
import { degrees } from "../../units.ts";
import { fixed } from "../output/format.ts";
import type { Warning } from "./codes.ts";

export function tapeWarnings({ rimWidthM }: Parameters, dish: Dish): Warning[] {
  const rimTiltDeg = degrees(dishMeasures(dish).rimTilt);
  if (rimWidthM === undefined || rimTiltDeg <= STEEPEST_RIM_DEG) return [];
  const message = say`These measurements give an offset angle of ${fixed(rimTiltDeg, 0)}°, but
    offset dishes are usually made with 20° to 30°, so the figures are probably not those of your
    dish. ${OTHER_SHAPES}`;
  return [{ code: "steep-rim", ...message }];
}
