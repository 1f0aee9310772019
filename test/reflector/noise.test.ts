import * as fc from "fast-check";
import { expect, test } from "vitest";
import { requestOf } from "../../shared/answers/request/request.ts";
import { noiseCurve } from "../../shared/answers/station/noise-curve.ts";
import { losses } from "../../shared/index.ts";
import { followed, pieceOf } from "../support/advice.ts";
import { holds, near, patternOf, real } from "../support/checks.ts";
import { simpson } from "../support/direct.ts";
import { C, rad } from "../support/feeds.ts";

const M = { feed: "cosHalf", frequencyGHz: 10, diameterM: 3, fOverD: 0.4, beamwidthDeg: 128 };
const noiseOf = (options) => losses(options).results[0].noise;

/** By counting the directions of one ring that are under the horizon. */
function underHorizon(psi, feedElevation) {
  const height = (phi) =>
    Math.cos(psi) * Math.sin(feedElevation) +
    Math.sin(psi) * Math.cos(feedElevation) * Math.cos(phi);
  let under = 0;
  for (let n = 0; n < 2000; n++) if (height((Math.PI * (n + 0.5)) / 2000) < 0) under++;
  return under / 2000;
}

/** The share of a cosⁿ feed's power that is between the rim and 90°, and on the ground. */
function spilled(exponent, rim, feedElevation) {
  const power = (psi) => (exponent + 1) * Math.abs(Math.cos(psi)) ** exponent * Math.sin(psi);
  return simpson((psi) => power(psi) * underHorizon(psi, feedElevation), rim, Math.PI / 2, 400);
}

test.each([{}, { magnification: 2, blockageDiameterMm: 300 }])(
  "on the horizon, half of all the power sees the ground: %o",
  (dish) => {
    const noise = noiseOf({
      ...M,
      ...dish,
      receiverK: 30,
      elevationDeg: 0,
      skyK: 20,
      groundK: 280,
    });
    near(noise.spilloverK, 140, 1e-3);
    near(noise.antennaK, 150, 1e-3);
    near(noise.systemK, 180, 1e-3);
  },
);

test("one standard deviation of the beam above the horizon, 15.87 % of it sees the ground", () => {
  // All of this feed's power meets the dish.
  const deep = { feed: "cos", exponent: 2, frequencyGHz: 1, diameterM: 3, fOverD: 0.25 };
  const sigmaDeg = (1.2 * (C / 1e9 / 3)) / 2.354_82 / rad(1);
  near(
    noiseOf({ ...deep, receiverK: 30, elevationDeg: sigmaDeg }).spilloverK,
    290 * 0.158_655,
    1e-3,
  );
});

test("a pattern that ends at 90° gets all its ground, on centred and offset dishes", () =>
  holds(
    fc.tuple(fc.constantFrom(0, 1, 2), real(3, 89), fc.constantFrom(0, 1.8)),
    ([exponent, elevationDeg, offsetM]) => {
      const options = {
        feed: "cos",
        exponent,
        frequencyGHz: 10,
        diameterM: 3,
        fOverD: 0.5,
        offsetM,
      };
      const { dish, results } = losses({ ...options, receiverK: 20, elevationDeg });
      const ground = spilled(
        exponent,
        rad(dish.halfAngleDeg),
        rad(dish.feedTiltDeg - elevationDeg),
      );
      near(results[0].noise.spilloverK, 290 * ground, 0.03);
    },
    12,
  ));

test("so does a file that ends there, with its cross-polar power counted too", async () => {
  const crossed = (_, psi, phi) => [
    [Math.cos(phi), Math.sin(psi) * Math.sin(phi)],
    [-Math.sin(phi), Math.sin(psi) * Math.cos(phi)],
  ];
  const pattern = await patternOf(crossed, { theta: [0, 90, 46] });
  const options = { pattern, polarization: "x", diameterM: 3, fOverD: 0.4 };
  const power = (psi) => (1 + Math.sin(psi) ** 2) * Math.sin(psi);
  const rim = 2 * Math.atan(1 / 1.6);
  const ground = simpson((psi) => power(psi) * underHorizon(psi, rad(-10)), rim, Math.PI / 2, 400);
  const noise = noiseOf({ ...options, receiverK: 20, elevationDeg: 10 });
  near(noise.spilloverK, (290 * ground) / (5 / 3), 0.03);
});

test("the noise curve's peaks are the true ones, however far the dish is from them", () => {
  const given = { ...M, fOverD: 1, receiverK: 30 };
  const { quietest, mostGain, points } = noiseCurve(requestOf(given), 0, "fOverD");
  const rowAt = (fOverD) => losses({ ...given, fOverD }).results[0];
  for (const factor of [0.98, 1.02]) {
    expect(rowAt(factor * quietest.fOverD).noise.gOverTDbK).toBeLessThan(quietest.gOverTDbK);
    expect(rowAt(factor * mostGain.fOverD).directivityDbi).toBeLessThan(mostGain.directivityDbi);
  }
  expect(points[0].fOverD).toBeLessThan(quietest.fOverD);
  const pencil = noiseCurve(requestOf({ ...given, beamwidthDeg: 5 }), 0, "fOverD");
  expect(pencil.mostGain).toBeNull();
});

test("struts scatter the part of the reflected power that their shadow covers", () => {
  const given = { ...M, receiverK: 30, blockageDiameterMm: 300, struts: 3, strutWidthMm: 20 };
  const { spillover } = losses({ ...M }).results[0].efficiency;
  const covered = (3 * 0.02 * (1.5 - 0.15)) / (Math.PI * 1.5 ** 2);
  const partAt = (more) => noiseOf({ ...given, ...more }).partsK.groundFromStruts;
  near(partAt({ elevationDeg: 30 }), (290 * spillover * covered) / 3, 1e-3);
  near(partAt({ elevationDeg: 90 }), 0, 1e-12);
  near(noiseOf({ ...given, elevationDeg: 0, strutFootM: 0.6 }).spilloverK, 145, 1e-3);
  const board = {
    struts: undefined,
    strutWidthMm: undefined,
    blockageWidthMm: 900,
    blockageThicknessMm: 30,
  };
  expect(partAt({ ...board, elevationDeg: 30 })).toBe(0);
  const mesh = { meshSpacingMm: 5, meshWireMm: 0.3, elevationDeg: 30 };
  const reflected = losses({ ...M, ...mesh }).results[0].efficiency.mesh;
  near(partAt(mesh), reflected * partAt({ elevationDeg: 30 }), 1e-9);
});

test("struts that are parallel to the axis also scatter what their wedges cover", () => {
  const struts = { ...M, receiverK: 30, elevationDeg: 30, struts: 3, strutWidthMm: 20 };
  const partOf = (more) => noiseOf({ ...struts, ...more }).partsK.groundFromStruts;
  const { spillover } = losses(M).results[0].efficiency;
  // Beyond the foot each hides a sector of the angle width/foot, of which its strip is a part.
  const wedges = (3 * 0.02 * ((1.5 ** 2 - 0.5 ** 2) / (2 * 0.5) - 1)) / (Math.PI * 1.5 ** 2);
  const added = partOf({ strutFootM: 0.5, strutTopMm: 500 }) - partOf({});
  near(added, (290 * spillover * wedges) / 3, 1e-3);
});

test.each([
  ["above", (tilt, e) => -tilt - e],
  ["side", (tilt, e) => Math.asin(-Math.sin(e) * Math.cos(tilt))],
])("an offset dish with its feed arm %s spills as a count of directions finds", (feedArm, axis) => {
  const offset = {
    feed: "cos",
    exponent: 2,
    frequencyGHz: 10,
    diameterM: 1,
    fOverD: 0.6,
    offsetM: 0.55,
  };
  const given = { ...offset, receiverK: 20, elevationDeg: 55, feedArm };
  const { dish, results } = losses(given);
  const ground = spilled(2, rad(dish.halfAngleDeg), axis(rad(dish.feedTiltDeg), rad(55)));
  near(results[0].noise.spilloverK, 290 * ground, 0.03);
  expect(pieceOf(followed(given), "feed-arm-below").change).toMatchObject({ feedArm: null });
});

test("on its side, an offset dish's width sets how much of its beam is on the ground", async () => {
  const dish = { apertureHeightM: 0.6, apertureWidthM: 1.2, fOverD: 0.5, offsetM: 0.35 };
  const feed = { feed: "cosHalf", edgeTaperDb: 10, frequencyGHz: 10, receiverK: 50 };
  const inBeamK = async (more) =>
    (await losses({ ...dish, ...feed, ...more })).results[0].noise.partsK.groundInBeam;
  // The beam is half as wide across the width, so it is as far over the horizon at half the angle.
  const upright = await inBeamK({ elevationDeg: 2 });
  expect(upright).toBeGreaterThan(10);
  expect(await inBeamK({ elevationDeg: 1, feedArm: "side" })).toBeCloseTo(upright, 6);
});
