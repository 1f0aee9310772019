// The width of the dish's own beam, as a figure of the answer.
import { beam } from "../../../shared/answers/beam/calculate.ts";
import { type Request, shownIndex } from "../../../shared/answers/request/request.ts";
import { brief } from "../../../shared/units.ts";
import type { Figure } from "./summary.ts";

/** Planes whose widths differ by less than this share get one figure between them. */
const ALIKE = 0.05;

const inDegrees = (width: number): string => `${brief(width, 3)}°`;

/** The half-power beamwidth, or each plane's if they differ. None if it is unknown. */
export function beamwidthFigures(request: Request): Figure[] {
  const { feed, results } = beam(request, shownIndex(request));
  const { e, h } = results[0].halfPowerBeamwidthDeg;
  if (e === null || h === null) return [];
  if (Math.abs(e - h) < ALIKE * e) return [["Beamwidth", inDegrees((e + h) / 2)]];
  if (feed.ePlaneAlong === undefined || feed.ePlaneAlong === null)
    return [["Beamwidths (E × H)", `${inDegrees(e)} × ${inDegrees(h)}`]];
  const [across, up] = feed.ePlaneAlong === "width" ? [e, h] : [h, e];
  return [["Beamwidths (across × up)", `${inDegrees(across)} × ${inDegrees(up)}`]];
}
