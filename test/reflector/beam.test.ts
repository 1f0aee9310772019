// The beam where it is not symmetric: offset, turned, out of focus or wide.
import { test } from "vitest";
import { beam, losses } from "../../shared/index.ts";
import { near, patternOf } from "../support/checks.ts";
import { bor1, C, rad } from "../support/feeds.ts";

const UNIFORM = { feed: "cos", exponent: 0, frequencyGHz: 10, fOverD: 100 };

/** Of a uniformly lit disc: 2J₁(u)/u is at half power at u = 1.61634. */
const airyWidth = (diameter) => 2 * Math.asin((1.61634 * C) / (Math.PI * diameter * 1e10));

test("a dish of three wavelengths has Airy's width, in which the sine counts", () => {
  const [{ halfPowerBeamwidthDeg }] = beam({ ...UNIFORM, diameterM: 0.09 }).results;
  near(rad(halfPowerBeamwidthDeg.e), airyWidth(0.09), 1e-5);
});

test("an offset aperture is a circle: lit evenly, it has Airy's width in both planes", () => {
  const [row] = beam({ ...UNIFORM, diameterM: 1, fOverD: 8, offsetM: 5 }).results;
  near(rad(row.halfPowerBeamwidthDeg.e) / airyWidth(1), 1, 1e-3);
  near(rad(row.halfPowerBeamwidthDeg.h) / airyWidth(1), 1, 1e-3);
});

test("turning an oval feed turns the beam's planes with it", async () => {
  const beamAt = async (slant) => {
    const pattern = await patternOf(bor1({ e: 80, h: 160, slant }), { phi: [0, 360, 37] });
    return beam({ pattern, diameterM: 3, fOverD: 0.4 }).results[0].halfPowerBeamwidthDeg;
  };
  const [upright, turned] = [await beamAt(0), await beamAt(35)];
  near(turned.e, upright.e, 1e-4);
  near(turned.h, upright.h, 1e-4);
});

test.each([-12, 12])(
  "%d mm out of focus, the beam's axis has the losses' directivity",
  (focusAtMm) => {
    const options = {
      feed: "cosHalf",
      frequencyGHz: 10,
      eBeamwidthDeg: 80,
      hBeamwidthDeg: 160,
      ePhaseCenterMm: -10,
      hPhaseCenterMm: 10,
      diameterM: 3,
      fOverD: 0.4,
      focusAtMm,
    };
    const { angleDeg, levelDb, peakDbi } = beam(options).results[0].cuts.e;
    const onAxis = levelDb[angleDeg.length >> 1] + peakDbi;
    near(onAxis, losses(options).results[0].directivityDbi, 1e-4);
  },
);
