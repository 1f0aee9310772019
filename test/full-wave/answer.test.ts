// The answer's shape and words, what it refuses, and what it warns of.
import { csvParse } from "d3-dsv";
import { describe, expect, test } from "vitest";
import { fullWave as fullWaveOf, fullWaveWork } from "../../shared/answers/full-wave/calculate.ts";
import { answerCsv } from "../../shared/answers/index.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { fullWave, losses } from "../../shared/index.ts";
import { Meter } from "../../shared/limits.ts";
import { codesOf, near } from "../support/checks.ts";
import { bor1 } from "../support/feeds.ts";
import { fileFeed, GHZ } from "./support.ts";

const MODEL = { feed: "cosHalf", beamwidthDeg: 125, frequencyGHz: GHZ };
const PRIME = { ...MODEL, diameterM: 6, fOverD: 0.4 };
const DUAL = {
  feed: "gaussian",
  edgeTaperDb: 12,
  frequencyGHz: GHZ,
  diameterM: 16,
  fOverD: 0.4,
  magnification: 2,
  blockageDiameterMm: 3000,
  subreflector: "cassegrain",
};

const onApi = (parameters) => requestOf(parameters, {}, new Meter("api"));

describe("over a band", () => {
  const options = {
    ...PRIME,
    diameterM: 3.5,
    frequencyGHz: [GHZ, 2 * GHZ],
    receiverK: 30,
    surfaceRmsMm: 10,
  };
  const shares = [];
  const answer = fullWave({ ...options, onProgress: (share) => shares.push(share) });

  test("the dish, the feed's place and the rays' figures are those of losses", () => {
    const { dish, feed, results } = losses(options);
    expect(answer).toMatchObject({ dish, feed });
    expect(answer.results).toMatchObject(
      results.map(({ frequencyGHz, directivityDbi, noise }) => ({
        frequencyGHz,
        raysDirectivityDbi: directivityDbi,
        raysNoise: noise,
      })),
    );
  });

  test("the cuts go round the circle, and hold the front-to-back ratio", () => {
    for (const { cuts, frontToBackDb, directivityDbi, unsolvedLossDb } of answer.results) {
      const { angleDeg, levelDbi } = cuts.h;
      expect([angleDeg[0], angleDeg.at(-1), angleDeg.length]).toEqual([-180, 180, levelDbi.length]);
      const front = levelDbi[angleDeg.indexOf(0)];
      near(front, directivityDbi + unsolvedLossDb, 1e-3);
      near(frontToBackDb, front - levelDbi[0], 2e-3);
    }
  });

  test("the summary's figures are the answer's, and its difference is theirs", () => {
    for (const row of answer.results) {
      const [, solved, apart, rays, charge, ground, raysGround] = row.summary.match(/\d[\d.]*\d/g);
      expect([solved, rays, charge, ground, raysGround]).toEqual([
        row.directivityDbi.toFixed(2),
        row.raysDirectivityDbi.toFixed(2),
        row.unsolvedLossDb.toFixed(2),
        row.noise.spilloverK.toFixed(1),
        row.raysNoise.spilloverK.toFixed(1),
      ]);
      near((row.summary.includes("dB less") ? -1 : 1) * apart, solved - rays, 1e-9);
    }
  });

  test("progress rises to 1 in many steps", () => {
    expect(shares.length).toBeGreaterThan(20);
    expect(shares).toEqual(shares.toSorted((a, b) => a - b));
    near(shares.at(-1), 1, 1e-12);
  });

  test("the CSV has every direction, with its frequency's figures", () => {
    const rows = csvParse(answerCsv("full-wave", answer));
    const { cuts, directivityDbi, noise } = answer.results[1];
    expect(rows).toHaveLength(
      2 * (answer.results[0].cuts.e.angleDeg.length + cuts.e.angleDeg.length),
    );
    expect(rows.at(-1)).toMatchObject({
      plane: "h",
      angleDeg: "180",
      levelDbi: String(cuts.h.levelDbi.at(-1)),
      directivityDbi: String(directivityDbi),
      "noise.spilloverK": String(noise.spilloverK),
    });
  });

  test("one frequency can be solved alone, and is not solved again", () => {
    const request = requestOf(options);
    const whole = fullWaveWork(request).steps;
    const top = fullWaveWork(request, 1).steps;
    expect(fullWaveOf(request, { only: 1 }).results).toEqual([answer.results[1]]);
    expect(request.meter.spent).toBeGreaterThan(top);
    expect(fullWaveWork(request).steps).toBe(whole - top);
  });
});

describe("it refuses", () => {
  test.each([
    [{ ...PRIME, diameterM: 60, focusAtYMm: 5 }, /beside the axis takes far more.*out focusAtYMm/],
    [{ ...PRIME, magnification: 3 }, /diameter of the subreflector. Give it as blockageDiameterMm/],
    [{ ...PRIME, focusAtMm: -3000 }, /touches the dish/],
    [{ feed: "can", frequencyGHz: GHZ, diameterM: 6, fOverD: 0.4, focusAtMm: -2400 }, /touches/],
    [{ ...DUAL, focusAtMm: -4000 }, /touches the subreflector/],
    [
      { ...DUAL, subreflector: undefined, fOverD: 0.15 },
      /No subreflector can give a magnification/,
    ],
  ])("%j", (options, message) => {
    expect(() => fullWave(options)).toThrow(message);
  });

  test("a large dish with a file's feed beside the axis, with the change that centres it", async () => {
    const options = {
      diameterM: 60,
      fOverD: 0.4,
      pattern: await fileFeed(bor1({ e: 125, x: 0.3 })),
    };
    const change = { focusAtXMm: "300", focusAtYMm: "0" };
    expect(() => fullWave(options)).toThrow(expect.objectContaining({ change }));
    const centred = fullWave({ ...options, ...change, diameterM: 6 }).results[0];
    near(centred.directivityDbi, fullWave(PRIME).results[0].directivityDbi, 0.005);
  });
});

describe("its limits", () => {
  test("the API takes 100 wavelengths in under 50 MB, and the others 500 in under 1 GB", () => {
    expect(fullWaveWork(onApi({ ...PRIME, diameterM: 100 })).bytes).toBeLessThan(50e6);
    expect(fullWaveWork(requestOf({ ...PRIME, diameterM: 500 })).bytes).toBeLessThan(1e9);
  });

  test.each([130, 3000, 1e5])("%d wavelengths are refused before any work", (diameterM) => {
    const request = onApi({ ...PRIME, diameterM });
    expect(() => fullWaveOf(request)).toThrow(/optics is good to a few hundredths of a dB/);
    expect(request.meter.spent).toBe(0);
  });

  test("many frequencies are refused before any is solved, with no promise for a small dish", () => {
    const request = onApi({ ...PRIME, diameterM: 12, frequencyGHz: [GHZ, 2 * GHZ], sweep: 100 });
    const shares = [];
    const ask = () => fullWaveOf(request, { onProgress: (share) => shares.push(share) });
    expect(ask).toThrow(
      /24 wavelengths at 100 frequencies.*of work. Ask for fewer[^.]*\. The page/,
    );
    expect(shares).toEqual([]);
  });

  test("an answer too long to write is refused before it is solved", () => {
    const sweep = { diameterM: 2, frequencyGHz: [GHZ, 1.2 * GHZ], sweep: 70, format: "csv" };
    expect(() => fullWaveWork(onApi({ ...PRIME, ...sweep }))).toThrow(/numbers in the cuts/);
  });
});

describe("it warns", () => {
  test("of nothing that it settles", () => {
    expect([codesOf(losses(PRIME)), codesOf(fullWave(PRIME))]).toEqual([["small-dish"], []]);
    expect(codesOf(fullWave(DUAL))).toEqual([]);
  });

  test("that a mesh's cuts are a solid dish's", () => {
    const mesh = { meshSpacingMm: 100, meshWireMm: 10 };
    expect(codesOf(fullWave({ ...PRIME, ...mesh }))).toEqual(["solid-cuts"]);
  });

  test("of metal inside the feed's sphere, and still gives no more than the aperture can", () => {
    const narrow = { ...PRIME, feed: "gaussian", beamwidthDeg: 12 };
    const answer = fullWave(narrow);
    const { message } = answer.warnings.find(({ code }) => code === "feed-too-close");
    expect(message).toMatch(
      /2400 mm away. Spherical waves with up to \d+% of.*not to be relied on/,
    );
    expect(answer.results[0].directivityDbi).toBeLessThan(20 * Math.log10(6 * Math.PI));
    expect(codesOf(fullWave({ ...narrow, fOverD: 1.5 }))).not.toContain("feed-too-close");
  });

  test.each([
    ["a horn", { feed: "w2imu", edgeTaperDb: undefined, magnification: 3 }, 0.73],
    ["a model behind the dish", { magnification: 7 }, 3],
  ])("of the hole that %s needs", (_what, change, least) => {
    const answer = fullWave({ ...DUAL, ...change });
    const { message } = answer.warnings.find(({ code }) => code === "hole-in-dish");
    const hole = /hole of (\d+) mm/.exec(message)[1] / 1e3;
    expect(hole).toBeGreaterThanOrEqual(least);
    expect(hole).toBeLessThan(change.feed ? 1.1 * least : 8);
  });
});
