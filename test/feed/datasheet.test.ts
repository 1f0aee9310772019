import { expect, test } from "vitest";
import { describePattern, losses, optimum } from "../../shared/index.ts";
import { followed, pieceOf, withChange } from "../support/advice.ts";
import { near } from "../support/checks.ts";

// The power pattern cos⁴ ψ has the directivity 10, and 1 − cos⁵ ψ of its power within ψ.
const MODEL = { feed: "cos", exponent: 4, frequencyGHz: 10, diameterM: 3, fOverD: 0.5 };
const SHARE = 0.6;
const SHEET = { ...MODEL, feedDirectivityDbi: 10 * Math.log10(10 * SHARE) };
const COS_RIM = 0.6;

test("stray power multiplies spillover, and no other factor", () => {
  const [plain] = losses(MODEL).results;
  const [stray] = losses(SHEET).results;
  near(stray.efficiency.spillover, SHARE * (1 - COS_RIM ** 5), 1e-7);
  near(stray.planes.e.efficiency.spillover, SHARE * (1 - COS_RIM ** 5), 1e-7);
  near(stray.efficiency.aperture, SHARE * plain.efficiency.aperture, 1e-7);
  near(describePattern(SHEET).results[0].directivityDbi, SHEET.feedDirectivityDbi, 1e-6);
});

test("at the zenith it meets the ground between the rim and the horizon", () => {
  const onGround = SHARE * COS_RIM ** 5 + ((1 - SHARE) * COS_RIM) / 2;
  near(losses({ ...SHEET, receiverK: 30 }).results[0].noise.spilloverK, 290 * onGround, 1e-3);
});

test("the optimum's score has it too", () => {
  const open = { fOverD: undefined };
  const { score } = optimum({ ...MODEL, ...open }).optimum;
  near(optimum({ ...SHEET, ...open }).optimum.score, SHARE * score, 1e-6);
});

test("a gain up to 1 dB above the model's counts as equal, and more is refused", () => {
  expect(losses({ ...MODEL, feedDirectivityDbi: 10.99 }).results).toEqual(losses(MODEL).results);
  expect(() => losses({ ...MODEL, feedDirectivityDbi: 11.01 })).toThrow(/at most 10\.0 dBi/);
});

test("advice on another beam gives it the gain that keeps its share of stray power", () => {
  const narrow = {
    ...MODEL,
    exponent: [20, 30],
    frequencyGHz: [12, 4],
    feedDirectivityDbi: [14, 17],
  };
  const wider = withChange(narrow, pieceOf(followed(narrow), "wider-beam").change);
  const strayDb = ({ exponent, feedDirectivityDbi }, n) =>
    10 * Math.log10(2 * (exponent[n] + 1)) - feedDirectivityDbi[n];
  for (const n of [0, 1]) near(strayDb(wider, n), strayDb(narrow, n), 0.01);
});

test("widths that say little of the rim get a warning, from twice their level down", () => {
  // A Gaussian is twice as far down at √2 times the angle, and this rim is at 53.13°.
  const sheet = { ...MODEL, feed: "gaussian", exponent: undefined, beamwidthLevelDb: 3 };
  const warned = (options) => losses(options).warnings.map(({ code }) => code);
  expect(warned({ ...sheet, beamwidthDeg: 75 })).toEqual(["extrapolated-beam"]);
  expect(warned({ ...sheet, beamwidthDeg: 75.3 })).toEqual([]);
  expect(warned({ ...sheet, edgeTaperDb: 25 })).toEqual([]);
});
