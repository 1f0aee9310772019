import * as fc from "fast-check";
import { expect, test } from "vitest";
import { answerCsv, CALCULATIONS } from "../../shared/answers/index.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { advice, describePattern, losses, optimum } from "../../shared/index.ts";
import { LIMITS, Meter } from "../../shared/limits.ts";
import { followed, pieceOf, scoreDb, withChange } from "../support/advice.ts";
import { holds, near, patternOf, real } from "../support/checks.ts";
import { bor1, PAPER } from "../support/feeds.ts";

const M = { feed: "cosHalf", frequencyGHz: 10, diameterM: 3, fOverD: 0.4, beamwidthDeg: 128 };
const codes = (answer) => answer.advice.map(({ code }) => code);
const maybe = (record) => fc.oneof(fc.constant({}), fc.record(record));

const DISHES = {
  centred: fc
    .tuple(
      fc.oneof(fc.record({ fOverD: real(0.25, 1) }), fc.record({ depthM: real(0.15, 0.45) })),
      maybe({ blockageDiameterMm: real(50, 500) }),
      maybe({ struts: fc.constant(3), strutWidthMm: real(10, 60) }),
    )
    .map((parts) => Object.assign({ diameterM: 2 }, ...parts)),
  offset: fc.oneof(
    fc.record({ diameterM: fc.constant(1), fOverD: real(0.4, 1), offsetM: real(0.5, 0.8) }),
    fc.record({
      rimWidthM: fc.constant(0.8),
      rimHeightM: real(0.83, 0.9),
      rimDepthM: real(0.06, 0.09),
    }),
  ),
  dual: fc.record({
    diameterM: fc.constant(2),
    focalLengthM: real(0.6, 0.9),
    magnification: real(2, 5),
    blockageDiameterMm: real(200, 700),
  }),
};

const FEEDS = fc.oneof(
  fc.record({
    feed: fc.constantFrom("cosHalf", "gaussian", "cos"),
    frequencyGHz: real(5, 24),
    edgeTaperDb: real(3, 25),
  }),
  fc.record({
    feed: fc.constant("gaussian"),
    frequencyGHz: fc.constant([6, 9, 12]),
    eBeamwidthDeg: fc.tuple(real(70, 150), real(50, 110), real(30, 90)),
    hBeamwidthDeg: real(40, 130),
    phaseCenterMm: fc.tuple(real(20, 60), real(0, 30), real(-20, 10)),
  }),
  fc.constant({ feed: "vivaldi", frequencyGHz: [3, 6], polarization: 30 }),
);

const SETTINGS = fc.tuple(
  maybe({ focusAtMm: real(-30, 60) }),
  maybe({ focusAtXMm: real(-15, 15) }),
  maybe({ surfaceRmsMm: real(0, 1) }),
  fc.oneof(
    maybe({ objective: fc.constant("worst") }),
    fc.record({ receiverK: real(10, 100), elevationDeg: real(5, 90) }),
  ),
);

test.each(Object.keys(DISHES))("on a %s dish every piece gains what it says", async (kind) => {
  let pieces = 0;
  await holds(fc.tuple(DISHES[kind], FEEDS, SETTINGS), ([dish, feed, settings]) => {
    pieces += followed(Object.assign({}, dish, feed, ...settings)).advice.length;
  });
  expect(pieces).toBeGreaterThan(20);
});

test("a matched feed is left as it is", () => {
  const answer = advice(M);
  expect(answer.advice).toEqual([]);
  expect(answer.summary).toContain("well matched");
  expect(answerCsv("advice", answer)).toContain("well matched");
});

test.each(["mean", "worst"])("at the optimum of the %s, no other dish is advised", (objective) => {
  const wanted = { ...PAPER, sweep: 6, diameterM: 3, objective };
  const { dish, feed } = optimum(wanted);
  const answer = followed({ ...wanted, fOverD: dish.fOverD, focusAtMm: feed.focusAtMm });
  expect(codes(answer).filter((code) => /dish|move/.test(code))).toEqual([]);
});

test("a Cassegrain with a large shadow wants a wider beam, not a narrower one", () => {
  const dual = {
    feed: "gaussian",
    frequencyGHz: 10,
    diameterM: 1,
    fOverD: 0.35,
    magnification: 4,
    blockageDiameterMm: 350,
    beamwidthDeg: 34,
  };
  const answer = followed(dual);
  expect(codes(answer)).not.toContain("narrower-beam");
  near(pieceOf(answer, "wider-beam").gainDb, 0.5, 0.05);
  // Ten wavelengths: a smaller one would lose by diffraction what it gained.
  expect(pieceOf(answer, "smaller-shadow").change).toEqual({ blockageDiameterMm: 300 });
});

test("the width that is wanted is the best one, and is given at 3 and at 10 dB", () => {
  const wide = { ...M, feed: "gaussian", fOverD: 0.8, beamwidthDeg: 60, beamwidthLevelDb: 3 };
  const { message, change, needs } = pieceOf(followed(wide), "narrower-beam");
  const [, at3, at10] = /([\d.]+)° at 3 dB and ([\d.]+)° at 10 dB/.exec(message).map(Number);
  expect(needs).toBe("feed");
  expect(at3).toBe(change.beamwidthDeg);
  near(at10, at3 * Math.sqrt(10 / 3), 0.06);
  const scoreAt = (beamwidthDeg) => scoreDb({ ...wide, beamwidthDeg }, "mean");
  for (const factor of [0.97, 1.03]) expect(scoreAt(factor * at3)).toBeLessThan(scoreAt(at3));
});

test.each(["cosHalf", "gaussian", "cos"])("another dish keeps a %s given by its taper", (feed) => {
  const given = { feed, frequencyGHz: 10, diameterM: 3, fOverD: 0.7, edgeTaperDb: 4 };
  const { change } = pieceOf(followed(given), "deeper-dish");
  const widthOf = (options) => describePattern(options).results[0].beamwidthDeg.e;
  near(widthOf(withChange(given, change)), widthOf(given), 0.01);
});

test.each([
  [25, "25 mm toward the dish"],
  [-25, "25 mm away from the dish"],
])("a feed with z = %d mm at the focus is moved, and nothing is bought", (focusAtMm, move) => {
  const answer = followed({ ...M, focusAtMm });
  expect(answer.advice).toMatchObject([
    { code: "move-feed", needs: "nothing", change: { focusAtMm: 0 } },
  ]);
  expect(answer.advice[0].message).toContain(move);
});

test("a position given by its frequency is replaced, not contradicted", () => {
  const answer = followed({ ...PAPER, sweep: 6, diameterM: 3, fOverD: 0.5, focusAtGHz: 2 });
  expect(pieceOf(answer, "move-feed").change.focusAtGHz).toBeNull();
});

test("a feed beside the axis is centred, and its squint sells no dish", async () => {
  expect(followed({ ...M, focusAtXMm: 20 }).advice).toMatchObject([
    { code: "center-feed", needs: "nothing", change: { focusAtXMm: null } },
  ]);
  const pattern = await patternOf(bor1({ e: 128, x: 0.012, y: -0.008 }), { phi: [0, 360, 37] });
  expect(followed({ pattern, diameterM: 3, fOverD: 0.4 }).advice).toMatchObject([
    { code: "center-feed", change: { focusAtXMm: 12, focusAtYMm: -8 } },
  ]);
});

test.each([
  [{ slant: 20 }, 65, 20],
  [{ hand: 1 }, "x", "rhcp"],
])("a feed %o read as %s is turned, which gains 3 dB", async (feed, polarization, own) => {
  const pattern = await patternOf(bor1({ e: 128, ...feed }));
  const [piece] = followed({ pattern, diameterM: 3, fOverD: 0.4, polarization }).advice;
  expect(piece).toMatchObject({
    code: "turn-feed",
    needs: "nothing",
    change: { polarization: own },
  });
  near(piece.gainDb, 10 * Math.log10(2), 0.001);
});

test("a feed that looks away is aimed at the dish", () => {
  const [piece] = followed({ feed: "lpda", boresight: "-z", diameterM: 3, fOverD: 0.4 }).advice;
  expect(piece).toMatchObject({ code: "aim-feed", change: { boresight: "+z" } });
});

test("with a receiver the advice is for G/T, and its dish is the optimum's", () => {
  const noisy = { ...M, fOverD: 1, receiverK: 30 };
  const answer = followed(noisy);
  expect(answer.objective).toBe("sensitivity");
  const best = optimum({ ...noisy, fOverD: undefined, objective: "sensitivity" });
  const { change, gainDb } = pieceOf(answer, "deeper-dish");
  near(change.fOverD, best.dish.fOverD, 0.001);
  near(gainDb, best.results[0].noise.gOverTDbK - losses(noisy).results[0].noise.gOverTDbK, 0.001);
  expect(advice({ ...noisy, objective: "mean" }).objective).toBe("mean");
});

test("halving the surface error gains three quarters of Ruze's loss", () => {
  const { gainDb } = pieceOf(followed({ ...M, surfaceRmsMm: 2 }), "truer-surface");
  near(gainDb, 0.75 * 685.81 * (2 / 29.979) ** 2, 0.001);
});

test("advice that runs out of work is refused, not cut short", () => {
  const long = { ...PAPER, sweep: 200, diameterM: 3, fOverD: 0.4 };
  const whole = new Meter("api");
  CALCULATIONS.advice.run(requestOf(long, {}, whole));
  for (const share of [0.3, 0.6, 0.9]) {
    const meter = new Meter("api");
    meter.spend(LIMITS.work.api - share * whole.spent);
    expect(() => CALCULATIONS.advice.run(requestOf(long, {}, meter))).toThrow(/steps of work/);
  }
});

test("a search that is refused is owned up to", () => {
  const apart = { frequencyGHz: [50, 100], phaseCenterMm: [0, 3000], beamwidthDeg: 60 };
  const answer = advice({ ...M, ...apart, fOverD: 2.9, focusAtMm: 0, surfaceRmsMm: 0.001 });
  expect(answer.warnings.map(({ code }) => code)).toContain("not-tried");
  expect(answer.summary).not.toContain("well matched");
});

test.each(["+x", "-x", "+y"])("a feed with a null along %s is aimed, not refused", (boresight) => {
  const [piece] = followed({ feed: "vivaldi", boresight, diameterM: 3, fOverD: 0.7 }).advice;
  expect(piece).toMatchObject({ code: "aim-feed", change: { boresight: "+z" } });
});
