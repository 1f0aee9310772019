// What `losses` has learnt: it points to the check wherever full-wave solutions show the need.
import { expect, test } from "vitest";
import { requestOf } from "../../shared/answers/request/request.ts";
import { fullWave, losses } from "../../shared/index.ts";
import { farFieldDistance } from "../../shared/pattern/far-distance.ts";
import { doubtsOf, OUTCOMES, outcomeOf, TRIALS } from "../../site/lib/rays-table.ts";
import { codesOf, near } from "../support/checks.ts";
import { rad } from "../support/feeds.ts";
import { GHZ } from "./support.ts";

const ROWS = TRIALS.map((trial, n) => ({ ...trial, trial, outcome: OUTCOMES[n] }));
const MODEL = { feed: "cosHalf", edgeTaperDb: 11, frequencyGHz: GHZ, fOverD: 0.4 };

const messageOf = (options, code) =>
  losses(options).warnings.find((warning) => warning.code === code)?.message;

const isQuick = ({ dish, height, offset, feed }) =>
  height || offset ? dish <= 5 && !/helix|ve4ma/.test(feed.feed) : dish <= 7;

test.each(ROWS.filter(isQuick))(
  "the manual's table is the product's: $name, $dish wavelengths",
  ({ trial, outcome }) => {
    expect(outcomeOf(trial)).toEqual(outcome);
  },
);

test("in that table, losses warns wherever the rays are over 0.3 dB out", () => {
  expect(OUTCOMES).toHaveLength(TRIALS.length);
  const isOut = ({ outcome }) => outcome.directivityDb.some((each) => Math.abs(each) > 0.3);
  const isDoubted = ({ trial }) =>
    doubtsOf(trial).some((code) => code !== "small-dish" || (trial.height ?? trial.dish) < 3);
  expect(ROWS.filter(isOut).length).toBeGreaterThan(8);
  expect(ROWS.filter((row) => isOut(row) && !isDoubted(row))).toEqual([]);
  const isGood = ({ outcome }) => outcome.directivityDb.every((each) => Math.abs(each) < 0.1);
  expect(ROWS.filter((row) => isGood(row) && isDoubted(row))).toEqual([]);
});

test("small-dish doubts the directivity only under 3 wavelengths", () => {
  const at = (diameterM) => messageOf({ ...MODEL, diameterM }, "small-dish");
  expect(at(2.9)).toMatch(/can change the directivity by 0.3 dB.*full-wave/);
  expect(at(3)).toMatch(/by 0.1 dB or less/);
  expect(at(9.9)).toMatch(/by 0.1 dB or less/);
  expect(at(10)).toBeUndefined();
});

test("on an offset dish a feed is large from 1/8 of it, or from 1/15 if it stands in the beam", () => {
  const isLarge = (diameterM, share) => {
    const dish = { diameterM, fOverD: 0.55, offsetM: share * diameterM };
    return codesOf(losses({ feed: "splashPlate", frequencyGHz: GHZ, ...dish })).includes(
      "large-feed",
    );
  };
  expect([isLarge(7.9, 0.6), isLarge(8.1, 0.6)]).toEqual([true, false]);
  expect([isLarge(14.9, 0.3), isLarge(15.1, 0.3)]).toEqual([true, false]);
});

test("a Gaussian beam's far field begins at its Rayleigh distance", () => {
  const parameters = { feed: "gaussian", beamwidthDeg: 30, frequencyGHz: GHZ };
  const { feed, meter } = requestOf(parameters);
  // The field is down to 1/e at the angle θ, and the distance is λ/πθ².
  const theta = rad(15) / Math.sqrt(Math.LN10 / 2);
  near(farFieldDistance(feed().fields[0], meter) * Math.PI * theta ** 2, 1, 0.02);
});

test.each([
  [{ feed: "vivaldi", frequencyGHz: 4, fOverD: 0.45 }, 0.9, 3],
  [{ feed: "lpda", frequencyGHz: 3, fOverD: 0.35 }, 0.4, 1.2],
  [{ feed: "gaussian", beamwidthDeg: 30, frequencyGHz: GHZ, fOverD: 1 }, 7, 12],
])("near-feed is said of %j on a dish where it matters", (options, smallM, largeM) => {
  const [small, large] = [smallM, largeM].map((diameterM) => ({ ...options, diameterM }));
  expect(Math.abs(fullWave(small).results[0].differenceDb)).toBeGreaterThan(0.3);
  expect(codesOf(losses(small))).toContain("near-feed");
  near(fullWave(large).results[0].differenceDb, 0, 0.3);
  expect(codesOf(losses(large))).not.toContain("near-feed");
});
