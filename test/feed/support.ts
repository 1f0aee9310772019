import { expect } from "vitest";
import { losses } from "../../shared/index.ts";

export const HELIX = {
  feed: "helix",
  frequencyGHz: 2.4,
  helixDiameterMm: 42,
  helixSpacingMm: 28,
  helixTurns: 3.5,
  wireDiameterMm: 2,
  groundDiameterMm: 120,
  groundSpacingMm: 4,
};

export const WR90_HORN = {
  feed: "rectangularHorn",
  frequencyGHz: 10.368,
  hornWidthMm: [22.86, 22.86, 37.2],
  hornHeightMm: [10.16, 10.16, 28.73],
  hornLengthMm: [28.9, 18.1],
};

export const SQUARE = {
  feed: "rectangularHorn",
  frequencyGHz: 2.4,
  hornWidthMm: 80,
  hornHeightMm: 80,
  hornLengthMm: 90,
};

export const CAN = { feed: "horn", hornDiameterMm: 160, hornLengthMm: 275, frequencyGHz: 1.42 };
export const PROBE = { probeLengthMm: 46, probeDiameterMm: 4, probeFromBackMm: 80 };

export function expectRefusal(options, parameter, message) {
  const refusal = expect.objectContaining({
    message: expect.stringMatching(message),
    parameters: expect.arrayContaining([parameter]),
  });
  expect(() => losses(options)).toThrow(refusal);
}
