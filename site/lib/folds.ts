// The less usual inputs, by subject. Each row of a fold holds one field or two.
import type { ParameterName } from "../../shared/parameters/index.ts";

export const FOLDS = {
  "Mesh and surface": [
    ["meshSpacingMm", "meshWireMm"],
    ["mesh", "surfaceRmsMm"],
  ],
  "Offset and equivalent dish": [["magnification"]],
  "Cable and match": [["feedLossDb"], ["vswr", "returnLossDb"]],
  "Sky and ground": [["groundK"], ["feedArm"]],
  "Sun and ground readings": [
    ["solarIndexSfu"],
    ["measuredSunDb", "measuredGroundDb"],
    ["solarFluxSfu"],
  ],
  "Feed position": [["focusAtMm"], ["focusAtGHz"], ["focusAtXMm", "focusAtYMm"]],
  Shadows: [
    ["blockageDiameterMm"],
    ["blockageWidthMm", "blockageThicknessMm"],
    ["struts"],
    ["strutWidthMm", "strutAngleDeg"],
    ["strutFootM", "strutTopMm"],
  ],
} satisfies Record<string, ParameterName[][]>;

export type Subject = keyof typeof FOLDS;
