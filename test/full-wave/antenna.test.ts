// What physics guarantees of the whole antenna.

import { mean } from "d3-array";
import { describe, expect, test } from "vitest";
import { antennaOf } from "../../shared/answers/antenna/antenna.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { builtFeed } from "../../shared/feed/built/feed.ts";
import { roundFeeds } from "../../shared/feed/built/round-feeds.ts";
import { feedSolver } from "../../shared/feed/built/solver.ts";
import { planOf } from "../../shared/full-wave/plan.ts";
import { solvePlan } from "../../shared/full-wave/symmetric.ts";
import { axialDirectivity } from "../../shared/full-wave/whole-pattern.ts";
import { fullWave, losses } from "../../shared/index.ts";
import { solve } from "../../shared/solver/revolution/index.ts";
import { decibels } from "../../shared/units.ts";
import { codesOf, near } from "../support/checks.ts";
import { rad } from "../support/feeds.ts";
import { dipoles, fileFeed, GHZ, K, paraboloid } from "./support.ts";

const SMOOTH = { feed: "cosHalf", edgeTaperDb: 11, frequencyGHz: GHZ };
const PRIME = { ...SMOOTH, diameterM: 8, fOverD: 0.4 };
const DUAL = { ...SMOOTH, diameterM: 20, fOverD: 0.4, magnification: 2.5, blockageDiameterMm: 4e3 };
const { edgeTaperDb: _, ...DUAL_DISH } = DUAL;

const rowOf = (options) => fullWave(options).results[0];

const ANTENNAS = {
  "a model at a prime focus": PRIME,
  "a choke feed": { feed: "ve4ma", frequencyGHz: GHZ, diameterM: 8, fOverD: 0.38 },
  "a patch": { feed: "roundPatch", frequencyGHz: GHZ, diameterM: 5, fOverD: 0.45 },
  "a Cassegrain": { ...DUAL, subreflector: "cassegrain" },
  "a Gregorian": { ...DUAL, subreflector: "gregorian" },
  "a horn through a Cassegrain's dish": { ...DUAL_DISH, diameterM: 12, feed: "w2imu" },
};

describe.each(Object.entries(ANTENNAS))("%s", (_name, parameters) => {
  function solved(fineness) {
    const request = requestOf(parameters, { builtFeed, roundFeeds, solver: feedSolver(new Map()) });
    const antenna = antennaOf(request);
    const plan = planOf(antenna, 0, request.feed().dimensions ?? null);
    return solvePlan(antenna, 0, { ...plan, problem: { ...plan.problem, fineness } });
  }

  test("radiates what its source gives, and halving the pieces moves it under 0.02 dB", () => {
    const usual = solved(1);
    const [{ radiatedPower, sourcePower }] = usual.solutions;
    near(radiatedPower / sourcePower, 1, 1e-3);
    near(decibels(axialDirectivity(usual)), decibels(axialDirectivity(solved(2))), 0.02);
  });
});

describe("a file of dipoles is the same antenna as those dipoles solved directly", () => {
  const DISH = { diameterM: 6, fOverD: 0.4, focusAtMm: 0, polarization: "x" };
  const direct = (z) =>
    solve({ outline: [paraboloid(6, 2.4)], source: { kind: "electric", z }, wavenumber: K });
  const intensity = ({ re, im }) => 4 * Math.PI * (re * re + im * im);
  const main = direct(0.2);

  test("one dipole, in every direction of both planes", async () => {
    const pattern = await fileFeed(dipoles({ along: "x", z: 0.2 }));
    const { directivityDbi, cuts } = rowOf({ ...DISH, pattern });
    const wanted = (plane, angleDeg) =>
      intensity(main.farField(Math.PI - rad(Math.abs(angleDeg)))[plane]) / main.radiatedPower;
    near(directivityDbi, decibels(wanted("e", 0)), 0.002);
    for (const [plane, { angleDeg, levelDbi }] of Object.entries(cuts)) {
      for (const [i, angle] of angleDeg.entries())
        near(10 ** (levelDbi[i] / 20), Math.sqrt(wanted(plane, angle)), 0.002, `${plane} ${angle}`);
    }
  });

  test("a crossed one is scattered too, and one along the axis goes on unscattered", async () => {
    const crossed = { along: "y", z: -0.3, size: [0, 0.5] };
    const axial = { along: "z", size: [0.4, 0] };
    const pattern = await fileFeed(dipoles({ along: "x", z: 0.2 }, crossed, axial));
    const answer = fullWave({ ...DISH, pattern, receiverK: 30 });
    const { directivityDbi, cuts } = answer.results[0];
    const other = direct(-0.3);
    const power = main.radiatedPower + 0.25 * other.radiatedPower + (0.16 * 8 * Math.PI) / 3;
    near(directivityDbi, decibels(intensity(main.farField(Math.PI).e) / power), 0.01);

    // In the H-plane the x dipole gives E_φ, and the other two give E_θ.
    const theta = rad(60);
    const { e } = other.farField(theta);
    const alongTheta = { re: -0.5 * e.im - 0.4 * Math.sin(theta), im: 0.5 * e.re };
    const wanted = (intensity(main.farField(theta).h) + intensity(alongTheta)) / power;
    near(cuts.h.levelDbi[cuts.h.angleDeg.indexOf(120)], decibels(wanted), 0.1);
    expect(codesOf(answer)).toContain("unscattered-orders");
  });
});

test("on a growing dish, a small smooth feed tends to the rays, in gain and in noise", () => {
  const rows = [3, 10, 40].map((diameterM) => rowOf({ ...PRIME, diameterM, receiverK: 30 }));
  const errors = rows.map(({ differenceDb }) => Math.abs(differenceDb));
  expect(errors[0]).toBeGreaterThan(0.05);
  expect(errors[1]).toBeLessThan(0.04);
  expect(errors[2]).toBeLessThan(0.015);
  const { noise, raysNoise } = rows[2];
  near(noise.spilloverK, raysNoise.spilloverK, 2);
});

test("out of focus, a large dish loses what the rays say", () => {
  const moved = rowOf({ ...PRIME, diameterM: 40, phaseCenterMm: 300, focusAtMm: 800 });
  expect(moved.raysDirectivityDbi).toBeLessThan(40);
  near(moved.differenceDb, 0, 0.06);
});

test.each(["cassegrain", "gregorian"])("a %s swings about the rays as its mirrors part", (kind) => {
  const dual = { ...DUAL, diameterM: 30, blockageDiameterMm: 5000, subreflector: kind };
  // The wave between the mirrors turns once for each half wavelength of their distance.
  const differences = [0, 1, 2].map(
    (n) => rowOf({ ...dual, fOverD: (12 + n / 6) / 30 }).differenceDb,
  );
  near(mean(differences), 0, 0.2);
});

test.each([PRIME, ANTENNAS["a choke feed"]])("$feed gives a hand the gain of a line", (options) => {
  const unequal = options.feed === "cosHalf" ? { eBeamwidthDeg: 110, hBeamwidthDeg: 150 } : {};
  const given = { ...options, edgeTaperDb: undefined, ...unequal, receiverK: 30, elevationDeg: 30 };
  const linear = rowOf(given);
  const circular = rowOf({ ...given, polarization: "lhcp" });
  near(circular.directivityDbi, linear.directivityDbi, 1e-3);
  near(circular.noise.spilloverK, linear.noise.spilloverK, 0.01);
  near(circular.frontToBackDb, linear.frontToBackDb, 0.01);
  const at = linear.cuts.e.angleDeg.indexOf(100);
  const both =
    (10 ** (linear.cuts.e.levelDbi[at] / 10) + 10 ** (linear.cuts.h.levelDbi[at] / 10)) / 2;
  near(circular.cuts.e.levelDbi[at], decibels(both), 0.01);
});

describe.each([PRIME, ANTENNAS["a Gregorian"]])(
  "the ground under $diameterM wavelengths",
  (dish) => {
    test.each([90, 25, 0])("at %d° is the pattern's sum below the horizon", (elevationDeg) => {
      const { cuts, noise } = rowOf({ ...dish, receiverK: 30, elevationDeg });
      const { angleDeg } = cuts.e;
      const step = rad(angleDeg[1] - angleDeg[0]);
      const elevation = rad(elevationDeg);
      let all = 0;
      let below = 0;
      for (let i = angleDeg.length >> 1; i < angleDeg.length; i++) {
        const theta = rad(angleDeg[i]);
        const level = (10 ** (cuts.e.levelDbi[i] / 10) + 10 ** (cuts.h.levelDbi[i] / 10)) / 2;
        for (let j = 0.5; j < 360; j++) {
          const across = Math.sin(theta) * Math.cos(rad(j));
          const up = Math.cos(theta) * Math.sin(elevation) + across * Math.cos(elevation);
          const share = (level * Math.sin(theta) * step) / 720;
          all += share;
          if (up < 0) below += share;
        }
      }
      near(all, 1, 0.01);
      near(noise.spilloverK, 290 * below, elevationDeg === 0 ? 1.5 : 0.3);
    });
  },
);

describe("what is not metal is charged as the rays charge it", () => {
  const BARE = { ...PRIME, focusAtMm: 0, receiverK: 30, elevationDeg: 50 };
  const bare = rowOf(BARE);

  test.each([
    { blockageDiameterMm: 1500 },
    { struts: 4, strutWidthMm: 100, strutFootM: 2.5, strutTopMm: 300 },
    { surfaceRmsMm: 40 },
    { meshSpacingMm: 150, meshWireMm: 10 },
    { feedDirectivityDbi: 6 },
  ])("%j", (extra) => {
    const row = rowOf({ ...BARE, ...extra });
    const rays = losses({ ...BARE, ...extra }).results[0];
    const cost = bare.raysDirectivityDbi - rays.directivityDbi;
    expect(cost).toBeGreaterThan(0.3);
    near(row.unsolvedLossDb, cost, 1e-6);
    near(row.directivityDbi, bare.directivityDbi - cost, 1e-6);
    const addedK = rays.noise.spilloverK - bare.raysNoise.spilloverK;
    near(row.noise.spilloverK, bare.noise.spilloverK + addedK, 1e-6);
    near(row.noise.gOverTDbK, row.directivityDbi - decibels(row.noise.systemK), 1e-9);
    near(row.cuts.h.levelDbi[100], bare.cuts.h.levelDbi[100], 2e-3);
    expect(row.frontToBackDb === null).toBe("meshWireMm" in extra);
  });

  test("a built feed's own shadow is metal, and only a larger one is charged", () => {
    const built = { ...ANTENNAS["a choke feed"], focusAtMm: 0 };
    const own = rowOf(built);
    const less = rowOf({ ...built, blockageDiameterMm: 0 });
    const more = rowOf({ ...built, blockageDiameterMm: 2500 });
    expect([own.unsolvedLossDb, less.unsolvedLossDb]).toEqual([0, 0]);
    expect(less.directivityDbi).toBe(own.directivityDbi);
    near(more.unsolvedLossDb, own.raysDirectivityDbi - more.raysDirectivityDbi, 1e-9);
  });

  test("a subreflector's shadow and diffraction are not charged twice", () => {
    const named = rowOf(ANTENNAS["a Cassegrain"]);
    const unnamed = fullWave(DUAL);
    expect(named.unsolvedLossDb).toBe(0);
    near(unnamed.results[0].directivityDbi, named.directivityDbi, 1e-6);
    expect(codesOf(unnamed)).toEqual(["assumed-cassegrain"]);
  });
});
