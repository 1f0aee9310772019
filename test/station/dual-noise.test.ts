// The ground noise of a dual reflector, by physical optics.

import * as fc from "fast-check";
import { expect, test } from "vitest";
import { antennaOf } from "../../shared/answers/antenna/antenna.ts";
import { CALCULATIONS } from "../../shared/answers/index.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { fullWave, losses, optimum } from "../../shared/index.ts";
import { LIMITS } from "../../shared/limits.ts";
import { quadrature } from "../../shared/numeric/quadrature.ts";
import { mirrorOf } from "../../shared/reflector/hardware/subreflector.ts";
import { sensitivityAt } from "../../shared/reflector/index.ts";
import { scatteredField } from "../../shared/reflector/noise/physical-optics.ts";
import { forManyShapes } from "../../shared/reflector/noise/surroundings.ts";
import { followed } from "../support/advice.ts";
import { codesOf, holds, near, patternOf, real } from "../support/checks.ts";
import { bor1, C } from "../support/feeds.ts";

/** With a wavelength of 1 m, and a subreflector of `size` wavelengths. */
const dual = (size, more = {}) => ({
  feed: "gaussian",
  edgeTaperDb: 12,
  frequencyGHz: C / 1e9,
  diameterM: 6 * size,
  fOverD: 0.35,
  magnification: 3,
  blockageDiameterMm: 1000 * size,
  subreflector: "cassegrain",
  receiverK: 30,
  skyK: 5,
  ...more,
});
const groundK = (options) => losses(options).results[0].noise.spilloverK;
const KINDS = ["cassegrain", "gregorian"];

test.each(KINDS)("a large %s subreflector reflects each plane of the feed as rays do", (kind) => {
  const mirror = mirrorOf({
    kind,
    diameter: 4000,
    focalLength: 1400,
    magnification: 2,
    subreflectorDiameter: 400,
  });
  const rim = 2 * Math.atan(1 / 2.8);
  // This feed has no field at the edge, so nothing is diffracted.
  const level = (psi) => Math.cos((Math.PI * psi) / (2 * rim)) ** 2;
  const feed = (psi) => ({
    e: { re: level(psi), im: 0 },
    h: { re: level(psi) * (1 - 3 * psi * psi), im: 0 },
  });
  const nodes = quadrature({ edges: [0, rim], rates: [8000] }, 0, rim);
  const scattered = scatteredField(mirror, 2 * Math.PI, feed, nodes);
  const psi = 0.3;
  const theta = 2 * Math.atan(2 * Math.tan(psi / 2));
  for (const plane of ["e", "h"]) {
    const { re, im } = scattered(Math.PI - theta)[plane];
    near(Math.hypot(re, im), (feed(psi)[plane].re * Math.sin(psi)) / Math.sin(theta), 1e-3);
    // Behind the subreflector it cancels the feed's field.
    near(scattered(psi)[plane].re, -feed(psi)[plane].re, 0.01);
  }
});

test.each([90, 30])("at %d° it is within 5 K of full wave on a Cassegrain", (elevationDeg) => {
  const [{ noise, raysNoise }] = fullWave(dual(8, { elevationDeg })).results;
  near(raysNoise.spilloverK, noise.spilloverK, 5);
  expect(raysNoise.spilloverK).toBeGreaterThan(3);
});

test("full wave adds the struts' noise, and does not count the diffraction twice", () => {
  const given = dual(4, { elevationDeg: 30 });
  const [bare] = fullWave(given).results;
  const [strutted] = fullWave({ ...given, struts: 4, strutWidthMm: 300 }).results;
  const added = strutted.raysNoise.partsK.groundFromStruts;
  expect(added).toBeGreaterThan(1);
  near(strutted.noise.spilloverK - bare.noise.spilloverK, added, 1e-6);
  const [unnamed] = fullWave({ ...given, subreflector: undefined }).results;
  near(unnamed.noise.spilloverK, bare.noise.spilloverK, 1e-9);
});

test("it falls as the square root of the subreflector's size, computed or scaled", () => {
  near(groundK(dual(14)) / groundK(dual(21)), Math.sqrt(1.5), 0.04);
  near(groundK(dual(20)) / groundK(dual(320)), 4, 0.05);
});

test("a scaled subreflector has the noise of the direct integral at a low elevation too", () => {
  // From the same integral at the full size of 60 wavelengths, on four times as many nodes.
  const given = dual(60, { diameterM: 480, magnification: 30, elevationDeg: 5 });
  near(groundK(given), 1.78, 0.2);
});

test("the searches' interpolation in f/D is within 4 % of the integral", () => {
  for (const fOverD of [0.31, 0.45, 0.77]) {
    const antenna = antennaOf(requestOf(dual(12, { fOverD, elevationDeg: 50 })));
    const [exact, interpolated] = [antenna, forManyShapes(antenna)].map(
      ({ surroundings }) => sensitivityAt(antenna, 0, surroundings).spilloverK,
    );
    near(interpolated / exact, 1, 0.04);
  }
});

test("on the horizon half of all power sees the ground", () =>
  holds(
    fc.tuple(real(4, 60), real(1.5, 12), fc.constantFrom(...KINDS)),
    ([size, magnification, subreflector]) =>
      near(groundK(dual(size, { magnification, subreflector, elevationDeg: 0 })), 145, 0.05),
  ));

test("a file gives what its model gives, in any polarisation and out of focus", async () => {
  const given = dual(12, {
    edgeTaperDb: undefined,
    feed: undefined,
    focusAtMm: 4000,
    elevationDeg: 20,
  });
  const model = groundK({ ...given, feed: "cosHalf", eBeamwidthDeg: 45, hBeamwidthDeg: 55 });
  const pattern = await patternOf(bor1({ e: 45, h: 55 }), { ghz: [C / 1e9], theta: [0, 180, 181] });
  for (const polarization of ["x", "rhcp"])
    near(groundK({ ...given, pattern, polarization }), model, 0.05);
});

test("a feed that is moved toward a hyperboloid throws more past the main reflector's rim", () => {
  expect(groundK(dual(20, { focusAtMm: -3000 }))).toBeGreaterThan(
    1.1 * groundK(dual(20, { focusAtMm: 0 })),
  );
  expect(groundK(dual(20, { focusAtMm: 3000 }))).toBeLessThan(
    0.9 * groundK(dual(20, { focusAtMm: 0 })),
  );
});

test("a search at 20 frequencies takes under a quarter of the work that the API allows", () => {
  const band = { frequencyGHz: [0.3, 0.9], sweep: 20, beamwidthDeg: 45, edgeTaperDb: undefined };
  const request = requestOf(dual(20, { ...band, fOverD: undefined, objective: "sensitivity" }));
  CALCULATIONS.optimum.run(request);
  expect(request.meter.spent).toBeLessThan(LIMITS.work.api / 4);
});

test("the optimum and the advice see it", () => {
  const given = dual(12, {
    edgeTaperDb: undefined,
    beamwidthDeg: 45,
    receiverK: 5,
    objective: "sensitivity",
  });
  const best = optimum({ ...given, fOverD: undefined });
  const sensitivity = ({ results: [row] }) => row.efficiency.aperture / row.noise.systemK;
  near(best.optimum.score / sensitivity(best), 1, 1e-6);
  for (const by of [0.98, 1.02]) {
    const other = losses({
      ...given,
      fOverD: by * best.dish.fOverD,
      focusAtMm: best.feed.focusAtMm,
    });
    expect(sensitivity(other)).toBeLessThan(sensitivity(best));
  }
  expect(followed({ ...given, fOverD: 0.6, focusAtMm: 2000 }).advice.length).toBeGreaterThan(1);
});

test.each([
  [dual(29.9), true],
  [dual(29.9, { elevationDeg: 5 }), true],
  [dual(5), true],
  [dual(30.1), false],
  [dual(60, { subreflector: undefined, elevationDeg: 10 }), true],
  [dual(10, { receiverK: undefined }), false],
])("dual-ground-noise is given for a small or unknown subreflector: %#", (options, warns) => {
  expect(codesOf(losses(options)).includes("dual-ground-noise")).toBe(warns);
});
