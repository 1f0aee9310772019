import * as fc from "fast-check";
import { expect, test } from "vitest";
import { beam, losses } from "../../shared/index.ts";
import { codesOf, expectAlike, holds, near, patternOf, real } from "../support/checks.ts";
import { directAperture, simpson } from "../support/direct.ts";
import { bor1, C, rad } from "../support/feeds.ts";

const MODEL = { feed: "cosHalf", beamwidthDeg: 110, frequencyGHz: 10 };
const paraboloids = fc.record({
  diameter: real(0.5, 3),
  fOverD: real(0.3, 1.2),
  clearance: real(0.1, 1.2),
});

test("an offset dish has the efficiency that tracing rays finds", () =>
  holds(
    fc.tuple(paraboloids, real(50, 120), real(50, 120), real(-0.02, 0.02)),
    ([{ diameter, fOverD, clearance }, e, h, x]) => {
      const offset = clearance * diameter;
      const [row] = losses({
        diameterM: diameter,
        fOverD,
        offsetM: offset,
        feed: "cosHalf",
        eBeamwidthDeg: e,
        hBeamwidthDeg: h,
        frequencyGHz: 10,
        focusAtMm: 12,
        focusAtXMm: 1e3 * x,
      }).results;
      near(
        row.efficiency.aperture,
        directAperture(bor1({ e, h, x: -x }), {
          ghz: 10,
          diameter,
          focal: fOverD * diameter,
          offset,
          z: 0.012,
        }),
        1e-6,
      );
      expect([row.planes, row.kildal]).toEqual([null, null]);
    },
    8,
  ));

test.each([1, -1])(
  "a circular feed of hand %i squints an offset dish, as tracing rays finds",
  async (hand) => {
    const feed = bor1({ e: 80, h: 100, y: 0.004, hand });
    const answer = losses({
      pattern: await patternOf(feed),
      diameterM: 1,
      fOverD: 0.5,
      offsetM: 0.6,
      focusAtMm: 0,
    });
    near(
      answer.results[0].efficiency.aperture,
      directAperture(feed, { ghz: 10, diameter: 1, focal: 0.5, offset: 0.6, hand }),
      1e-4,
    );
    expect([answer.feed.polarization, answer.feed.beamPolarization]).toEqual(
      hand > 0 ? ["rhcp", "lhcp"] : ["lhcp", "rhcp"],
    );
  },
);

test("a tape measure on a known paraboloid finds it again, and two strings find its focus", () =>
  holds(paraboloids, ({ diameter, fOverD, clearance }) => {
    const f = fOverD * diameter;
    const at = (y) => [y, (y * y) / (4 * f)];
    const [bottom, top] = [at((clearance - 0.5) * diameter), at((clearance + 0.5) * diameter)];
    const height = Math.hypot(top[0] - bottom[0], top[1] - bottom[1]);
    const underChord = ([y, z]) =>
      ((top[1] - bottom[1]) * (y - bottom[0]) - (top[0] - bottom[0]) * (z - bottom[1])) / height;
    const depth = Math.max(
      ...Array.from({ length: 1001 }, (_, n) => underChord(at(bottom[0] + (n * diameter) / 1000))),
    );
    const { dish } = losses({
      ...MODEL,
      rimWidthM: diameter,
      rimHeightM: height,
      rimDepthM: depth,
    });
    const [near0, far] = [bottom, top].map(([y, z]) => [
      Math.hypot(y, f - z),
      Math.atan2(y, f - z),
    ]);
    const wanted = [f, clearance * diameter, far[0], near0[0], (far[1] + near0[1]) / 2];
    expectAlike(
      [
        dish.focalLengthM,
        dish.offsetM,
        dish.focusToTopRimM,
        dish.focusToBottomRimM,
        rad(dish.feedTiltDeg),
      ],
      wanted,
      1e-9,
    );
  }));

test("a Cassegrain is its equivalent paraboloid, and a small subreflector gets a warning", () => {
  const dual = losses({
    ...MODEL,
    beamwidthDeg: 35,
    diameterM: 3,
    fOverD: 0.4,
    magnification: 4,
    blockageDiameterMm: 250,
  });
  const prime = losses({
    ...MODEL,
    beamwidthDeg: 35,
    diameterM: 3,
    fOverD: 1.6,
    blockageDiameterMm: 250,
  });
  expectAlike(dual.results, prime.results, 1e-9);
  expect([codesOf(dual), codesOf(prime)]).toEqual([
    ["small-subreflector", "subreflector-diffraction"],
    [],
  ]);
});

test("noise at the zenith is the power between the rim and the horizon", () => {
  const [{ noise }] = losses({
    feed: "cos",
    exponent: 2,
    frequencyGHz: 10,
    diameterM: 3,
    fOverD: 0.5,
    receiverK: 40,
  }).results;
  expectAlike(
    [noise.spilloverK, noise.systemK],
    [290 * 0.6 ** 3, 290 * 0.6 ** 3 + 10 * (1 - 0.6 ** 3) + 40],
    1e-7,
  );
});

test("noise at any elevation counts the directions under the horizon", () =>
  holds(
    fc.tuple(real(0, 90), fc.constantFrom(1, 2)),
    ([elevationDeg, magnification]) => {
      const up = rad(magnification > 1 ? elevationDeg : -elevationDeg);
      const below = (psi) =>
        Array.from(
          { length: 2000 },
          (_, n) =>
            Math.cos(psi) * Math.sin(up) +
              Math.sin(psi) * Math.cos(up) * Math.cos((Math.PI * (n + 0.5)) / 2000) <
            0,
        ).filter(Boolean).length / 2000;
      const power = (psi) => Math.exp((-Math.LN10 * psi * psi) / rad(100) ** 2) * Math.sin(psi);
      const ground =
        simpson((psi) => power(psi) * below(psi), 2 * Math.atan(0.5), Math.PI, 1000) /
        simpson(power, 0, Math.PI, 400);
      const options = {
        feed: "gaussian",
        beamwidthDeg: 200,
        frequencyGHz: 10,
        diameterM: 3,
        fOverD: 0.5 / magnification,
        magnification,
        receiverK: 40,
        elevationDeg,
      };
      near(losses(options).results[0].noise.spilloverK, 290 * ground, 0.02);
    },
    8,
  ));

const UNIFORM = { feed: "cos", exponent: 0, frequencyGHz: 10, diameterM: 3, fOverD: 100 };

test("a uniformly lit aperture gives the Airy pattern", () => {
  const [{ halfPowerBeamwidthDeg, firstSidelobeDb }] = beam(UNIFORM).results;
  for (const plane of ["e", "h"]) {
    near(firstSidelobeDb[plane], -17.57, 0.005);
    near(rad(halfPowerBeamwidthDeg[plane]), 2 * Math.asin((1.61634 * C) / (Math.PI * 3e10)), 1e-6);
  }
});

test("astigmatism fills the nulls", () => {
  const firstNull = (apart) => {
    const { angleDeg, levelDb } = beam({
      ...MODEL,
      diameterM: 3,
      fOverD: 0.5,
      ePhaseCenterMm: apart,
      hPhaseCenterMm: -apart,
    }).results[0].cuts.e;
    return Math.min(...levelDb.filter((_, i) => angleDeg[i] > 0 && angleDeg[i] < 1.1));
  };
  expect(firstNull(0)).toBeLessThan(-38);
  expect(firstNull(12)).toBeGreaterThan(-28);
});

test.each([
  {},
  { offsetM: 1.8 },
  { struts: 3, strutWidthMm: 60, blockageDiameterMm: 300 },
  { focusAtMm: 70 },
])("the beam on its axis is the directivity, with %o", (more) => {
  const options = { ...MODEL, diameterM: 3, fOverD: 0.5, focusAtMm: 0, ...more };
  const { angleDeg, levelDb, peakDbi } = beam(options).results[0].cuts.h;
  near(peakDbi + levelDb[angleDeg.length >> 1], losses(options).results[0].directivityDbi, 1e-5);
});

test("a feed beside the focus squints the beam the other way, by a little less than its own angle", () => {
  const { e, h } = beam({ ...MODEL, diameterM: 3, fOverD: 1, focusAtMm: 0, focusAtXMm: -300 })
    .results[0].cuts;
  const deviation = -rad(e.peakDeg) / Math.atan(0.1);
  expect(deviation > 0.93 && deviation < 1).toBe(true);
  expect(h.peakDbi).toBeLessThan(e.peakDbi - 20);
});
