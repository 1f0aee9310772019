// The system's noise, and what one measures, through the whole core.
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { advice, losses, optimum, readPattern } from "../../shared/index.ts";
import { followed, pieceOf } from "../support/advice.ts";
import { codesOf, holds, near, real } from "../support/checks.ts";
import { bor1, ffd, fileOf } from "../support/feeds.ts";

const DISH = { diameterM: 3, fOverD: 0.4, focusAtMm: 0 };
const MODEL = { ...DISH, feed: "cosHalf", beamwidthDeg: 130, frequencyGHz: 1.42 };
const MESH = { meshSpacingMm: 12.7, meshWireMm: 1 };
const first = (options) => losses(options).results[0];

describe("the noise", () => {
  test.each([
    [
      { receiverK: 40, sky: "clear", frequencyGHz: 10.368, elevationDeg: 10 },
      { skyK: 20.018, systemK: 70.811, sefdJy: 35232.6 },
    ],
    [
      {
        receiverK: 40,
        sky: "clear",
        frequencyGHz: 230,
        elevationDeg: 45,
        altitudeM: 5000,
        waterVaporMm: 1,
      },
      { skyK: 21.012, atmosphereDb: 0.34312 },
    ],
    [
      { frequencyGHz: 2.4, noiseFigureDb: 0.5, feedLossDb: 0.15, vswr: 2, solarFluxSfu: 110 },
      { antennaK: 30.381, systemK: 81.78, gOverTDbK: 17.376, sunDb: 14.4265, moonDb: 0.2504 },
    ],
    [
      { ...MESH, frequencyGHz: 5.76, receiverK: 35, elevationDeg: 50 },
      { spilloverK: 97.072, systemK: 138.725, sefdJy: 101571, sunDb: 10.4377 },
    ],
  ])("with %j is as an independent program finds", (given, wanted) => {
    const { noise } = first({ ...MODEL, ...given });
    for (const [key, value] of Object.entries(wanted)) near(noise[key] / value, 1, 0.003, key);
  });

  test("of a sky at altitude has less water by default", () => {
    const high = { ...MODEL, frequencyGHz: 22, receiverK: 40, sky: "clear", altitudeM: 2000 };
    near(first(high).noise.skyK, first({ ...high, waterVaporMm: 15 / Math.E }).noise.skyK, 1e-9);
  });

  test("through a mesh is all the leak at the zenith, and half of it on the horizon", () => {
    const given = { ...MODEL, ...MESH, receiverK: 30 };
    const { efficiency, noise } = first(given);
    const leakK = 290 * efficiency.spillover * (1 - efficiency.mesh);
    near(noise.partsK.groundThroughMesh, leakK, 1e-6);
    const level = first({ ...given, elevationDeg: 0 }).noise;
    near(level.partsK.groundThroughMesh, leakK / 2, 1e-4);
    near(level.spilloverK, 145, 1e-3);
    // Behind a dual reflector the leak spreads from the main focus, as it does on a prime focus.
    const dual = { ...given, fOverD: 0.3, magnification: 4 / 3 };
    near(first(dual).noise.partsK.groundThroughMesh, leakK, 1e-6);
    near(first({ ...dual, elevationDeg: 0 }).noise.partsK.groundThroughMesh, leakK / 2, 1e-4);
  });

  test("of a circular feed on bars has half the power on the ground, and says so", async () => {
    const pattern = await readPattern([
      fileOf("a.ffd", ffd(bor1({ e: 130, hand: 1 }), { ghz: [2.4] })),
    ]);
    const bars = { mesh: "bars", meshSpacingMm: 22, meshWireMm: 4 };
    const answer = losses({ ...DISH, ...bars, pattern, receiverK: 60 });
    near(answer.results[0].efficiency.mesh, 0.238794, 1e-6);
    near(answer.results[0].noise.spilloverK, 160.88, 0.05);
    expect(codesOf(answer)).toContain("circular-on-bars");
  });

  const stations = fc.record({
    frequencyGHz: real(0.4, 11),
    elevationDeg: real(0, 1).map((up) => 90 * up ** 3),
    noiseFigureDb: real(0, 3),
    feedLossDb: real(0, 2),
    returnLossDb: real(3, 30),
    solarFluxSfu: real(30, 500),
  });

  test("is the sum of its parts, and its Sun noise sent back shows no shortfall", () =>
    holds(stations, (station) => {
      const given = { ...MODEL, ...MESH, ...station, sky: "clear" };
      const { partsK, systemK, sunDb, gOverTDbK } = first(given).noise;
      near(
        Object.values(partsK).reduce((a, b) => a + b),
        systemK,
        1e-9,
      );
      const { measured } = first({ ...given, measuredSunDb: sunDb }).noise;
      near(measured.shortfallDb, 0, 1e-9);
      near(measured.gOverTDbK, gOverTDbK, 1e-9);
    }));

  test("falls 3 dB short where the Sun adds half of what it should", () => {
    const given = { ...MODEL, receiverK: 40 };
    const excess = 10 ** (first(given).noise.sunDb / 10) - 1;
    const reading = { ...given, measuredSunDb: 10 * Math.log10(1 + excess / 2) };
    near(first(reading).noise.measured.shortfallDb, 3.0103, 1e-4);
    expect(codesOf(losses(reading))).toEqual(["quiet-sun"]);
    expect(codesOf(losses({ ...reading, solarFluxSfu: 80 }))).toEqual([]);
  });

  test("steers the optimum: behind much cable, spillover matters less", () => {
    const given = { ...MODEL, fOverD: undefined, receiverK: 10, objective: "sensitivity" };
    const lossy = optimum({ ...given, feedLossDb: 3, sky: "clear" });
    const [{ efficiency, noise }] = lossy.results;
    expect(lossy.dish.fOverD).toBeGreaterThan(1.1 * optimum(given).dish.fOverD);
    near(lossy.optimum.score / (efficiency.aperture / noise.systemK), 1, 1e-7);
  });
});

describe("a value per frequency", () => {
  const cableOf = (options) =>
    losses(options).results.map((row) => Number((row.directivityDbi - row.gainDbi).toFixed(9)));

  test("follows frequencyGHz's own order, and a sweep in log f", () => {
    expect(cableOf({ ...MODEL, frequencyGHz: [4, 1], feedLossDb: [3, 1] })).toEqual([1, 3]);
    const swept = { ...MODEL, frequencyGHz: [1, 4], sweep: 4, feedLossDb: [1, 3] };
    expect(cableOf(swept)[1]).toBe(2);
  });

  test("follows a pattern's rising frequencies, or those that are selected", async () => {
    const pattern = await readPattern([fileOf("a.ffd", ffd(bor1({}), { ghz: [3, 2.00001] }))]);
    expect(cableOf({ ...DISH, pattern, feedLossDb: [1, 2] })).toEqual([1, 2]);
    expect(cableOf({ ...DISH, pattern, frequencyGHz: [3, 2], feedLossDb: [1, 2] })).toEqual([2, 1]);
    expect(() => cableOf({ ...DISH, pattern, vswr: [1, 2, 3] })).toThrow(/the pattern has 2/);
  });
});

describe("a Touchstone file", () => {
  const s1p = (rows, ohms = 50) => fileOf("feed.s1p", `# GHz S MA R ${ohms}\n${rows}`);
  const MATCH = s1p("1 0.1 0\n3 0.5 90\n");
  const mismatchOf = ({ gainDbi, realizedGainDbi }) => gainDbi - realizedGainDbi;

  test.each([
    ["a model", { ...MODEL, frequencyGHz: 2 }, []],
    ["a bundled sample", { ...DISH, feed: "lpda", frequencyGHz: 2 }, []],
    ["a pattern file", DISH, [fileOf("a.ffd", ffd(bor1({}), { ghz: [2] }))]],
  ])("gives the mismatch beside %s", async (_, given, files) => {
    const pattern = await readPattern([MATCH, ...files], { frequencyGHz: 2 });
    const answer = losses({ ...given, pattern, receiverK: 91 });
    // |Γ| is 0.3 there, so 91 % of the power passes.
    near(mismatchOf(answer.results[0]), 0.40959, 1e-5);
    near(answer.results[0].noise.partsK.receiver, 100, 1e-9);
    expect(codesOf(answer)).toContain("amplifier-mismatch");
  });

  test("against another impedance gets a warning", async () => {
    const pattern = await readPattern([s1p("1.42 0.1 0\n", 75)]);
    expect(codesOf(losses({ ...MODEL, pattern }))).toEqual(["reference-impedance"]);
  });

  test.each([
    [MATCH, { frequencyGHz: 3.1 }, /runs from 1 GHz to 3 GHz.*never extrapolated to 3.1 GHz/],
    [MATCH, { vswr: 2 }, /vswr and the Touchstone file "feed.s1p" contradict/],
    [MATCH, { feed: undefined, beamwidthDeg: undefined }, /Touchstone file.*no pattern/],
    [s1p("1.42 1.02 0\n"), {}, /\|S11\| = 1.02 at 1.42 GHz/],
  ])("is refused by name where it cannot serve: %#", async (file, change, message) => {
    const pattern = await readPattern([file]);
    expect(() => losses({ ...MODEL, pattern, ...change })).toThrow(message);
  });
});

describe("the advice", () => {
  const codesIn = (answer) => answer.advice.map(({ code }) => code);
  const rank = (answer, code) => codesIn(answer).indexOf(code);
  const STATION = { ...MODEL, ...MESH, frequencyGHz: [1.3, 2.4], sky: "clear", elevationDeg: 40 };

  test("tries each purchase, and each gains what it says", () => {
    const legs = { blockageDiameterMm: 200, struts: 3, strutWidthMm: 30, strutFootM: 0.7 };
    const chain = { noiseFigureDb: [0.3, 0.5], feedLossDb: 0.3, vswr: 2.5, mesh: "bars" };
    const answer = followed({ ...STATION, ...legs, ...chain });
    const wanted = [
      "finer-mesh",
      "less-cable",
      "quieter-amplifier",
      "better-match",
      "struts-at-rim",
    ];
    expect(codesIn(answer)).toEqual(expect.arrayContaining(wanted));
    expect(pieceOf(answer, "quieter-amplifier").change).toEqual({ noiseFigureDb: [0.15, 0.25] });
  });

  test("puts first the purchase that pays most", () => {
    const longCable = followed({ ...STATION, receiverK: 20, feedLossDb: 1, returnLossDb: 5 });
    const poorAmplifier = advice({ ...STATION, receiverK: 150, feedLossDb: 0.2 });
    expect(rank(longCable, "less-cable")).toBe(0);
    expect(rank(poorAmplifier, "quieter-amplifier")).toBe(0);
  });

  test("offers nothing that was not given", () => {
    expect(codesIn(advice({ ...MODEL, receiverK: 40 })).join()).not.toMatch(/mesh|cable|match/);
  });
});

test.each([
  [{ receiverK: 40, sky: "clear", skyK: 10 }, /sky and skyK contradict/],
  [{ vswr: 1.5, returnLossDb: 14 }, /vswr and returnLossDb contradict/],
  [{ receiverK: 40, noiseFigureDb: 0.5 }, /receiverK and noiseFigureDb contradict/],
  [{ receiverK: 40, altitudeM: 900 }, /altitudeM changes only the clear sky/],
  [{ receiverK: 40, sky: "clear", frequencyGHz: 1420 }, /sky=clear holds to 1000 GHz/],
  [{ measuredSunDb: 12 }, /measuredSunDb needs the receiver's noise/],
  [{ receiverK: 40, measuredSunDb: 0 }, /measuredSunDb is 0/],
  [{ returnLossDb: -14 }, /returnLossDb is -14/],
  [{ noiseFigureDb: 0, skyK: 0 }, /Give noiseFigureDb above 0/],
  [{ feedLossDb: [1, 2] }, /feedLossDb has 2 values, but frequencyGHz has 1/],
])("%j is refused by name", (change, message) => {
  expect(() => losses({ ...MODEL, ...change })).toThrow(message);
});
