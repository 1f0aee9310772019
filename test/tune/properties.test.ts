// What tuning promises, checked by `losses` alone, on seeded random feeds and dishes.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { losses, tune } from "../../shared/index.ts";
import { linspace } from "../../shared/numeric/search.ts";
import { scoreDb, withChange } from "../support/advice.ts";
import { near } from "../support/checks.ts";
import { CAN, codesOf, DISH, HELIX, RINGED, WAVELENGTH } from "./support.ts";

const between = (min, max) => fc.integer({ min, max });

const ringedCans = fc
  .record({
    fOverD: between(30, 55).map((it) => it / 100),
    hornDiameterMm: between(150, 180),
    chokeDiameterMm: between(280, 440),
    chokeDepthMm: between(60, 120),
    chokeSetbackMm: between(-20, 60),
    receiverK: fc.constantFrom(undefined, 25),
  })
  .map((sizes) => ({ ...CAN, ...sizes }));

const PAIRS = [
  ["chokeDiameterMm", "chokeSetbackMm"],
  ["hornDiameterMm", "chokeDepthMm"],
  ["chokeDepthMm", "chokeSetbackMm"],
];

const rangeOf = (name, value) =>
  name === "chokeSetbackMm"
    ? [value - WAVELENGTH / 2, value + WAVELENGTH / 2]
    : [value / 2, 2 * value];

function keepsLimits({ hornDiameterMm: bore, hornLengthMm, chokeDiameterMm, ...ring }) {
  const floor = ring.chokeSetbackMm + ring.chokeDepthMm;
  return (
    bore >= 1.05 * 0.586 * WAVELENGTH &&
    bore <= 0.8 * WAVELENGTH &&
    (chokeDiameterMm - bore) / 2 >= WAVELENGTH / 20 &&
    floor >= 0 &&
    floor <= hornLengthMm
  );
}

const STARTS = await fc.sample(ringedCans, { seed: 24, numRuns: PAIRS.length });

const SAMPLES = STARTS.map((start, n) => {
  const vary = PAIRS[n];
  let answer = null;
  const tuned = () => {
    answer ??= tune({ ...start, vary });
    return { ...answer, best: withChange(start, answer.tuning.change) };
  };
  return { start, vary, tuned };
});

test.each(SAMPLES)(
  "tuning $vary gains what it says, and keeps the limits",
  ({ start, vary, tuned }) => {
    const { tuning, best, ...answer } = tuned();
    expect(losses(best)).toEqual(answer);
    expect(tuning.objective).toBe(start.receiverK ? "sensitivity" : "mean");
    expect(tuning.gainDb).toBeGreaterThanOrEqual(0);
    near(scoreDb(best, tuning.objective) - scoreDb(start, tuning.objective), tuning.gainDb, 1e-4);
    expect(keepsLimits(best)).toBe(true);
    for (const name of Object.keys(RINGED)) {
      if (!vary.includes(name)) expect(best[name], name).toBe(start[name]);
    }
    for (const name of vary) {
      const [low, high] = rangeOf(name, start[name]);
      expect(best[name] >= low && best[name] <= high, name).toBe(true);
    }
  },
);

test.each(SAMPLES)(
  "no design of a dense grid over $vary is 0.05 dB better",
  ({ start, vary, tuned }) => {
    const { tuning, best } = tuned();
    const [firsts, seconds] = vary.map((name) => {
      const range = name === "hornDiameterMm" ? [143, 185] : rangeOf(name, start[name]);
      return linspace(...range, 13);
    });
    const grid = firsts.flatMap((a) =>
      seconds.map((b) => ({ ...start, [vary[0]]: a, [vary[1]]: b })),
    );
    const scores = grid.filter(keepsLimits).map((design) => scoreDb(design, tuning.objective));
    expect(scores.length).toBeGreaterThan(80);
    expect(Math.max(...scores)).toBeLessThan(scoreDb(best, tuning.objective) + 0.05);
  },
);

test.each(SAMPLES)("each tolerance of $vary costs 0.1 dB on its worse side", ({ vary, tuned }) => {
  const { tuning, best } = tuned();
  const top = scoreDb(best, tuning.objective);
  for (const name of vary) {
    const off = (side) => ({ ...best, [name]: best[name] + side * tuning.tolerance[name] });
    const worse = Math.max(...[1, -1].map((side) => top - scoreDb(off(side), tuning.objective)));
    near(worse, 0.097, 0.004, name);
  }
});

test("the same request gives the same answer", () => {
  const request = { ...RINGED, vary: ["chokeSetbackMm"] };
  expect(tune(request)).toEqual(tune(request));
});

test("a can stays 5% above its cutoff on a deep dish, and in one mode on a shallow one", () => {
  const boreOn = (fOverD) =>
    tune({ ...CAN, fOverD, vary: ["hornDiameterMm"] }).tuning.change.hornDiameterMm;
  near(boreOn(0.22) / WAVELENGTH, 1.05 * 0.58607, 2e-4);
  near(boreOn(0.8) / WAVELENGTH, 0.8, 2e-4);
});

test("a ring that would hug the can stays a twentieth of a wavelength from it", () => {
  const start = {
    ...RINGED,
    diameterM: 1.2,
    chokeDiameterMm: 210,
    wallMm: 2,
    chokeDepthMm: 60,
    chokeSetbackMm: 200,
  };
  const { change } = tune({ ...start, vary: ["chokeDiameterMm"] }).tuning;
  near((change.chokeDiameterMm - 182) / 2, WAVELENGTH / 20, 0.1);
});

test("a tube stays a tube, and each entry of a list has its tolerance", () => {
  const horn = {
    ...CAN,
    fOverD: 0.55,
    hornDiameterMm: [165, 165, 300, 300],
    hornLengthMm: [200, 120, 300],
  };
  const { change, tolerance } = tune({ ...horn, vary: ["hornDiameterMm"] }).tuning;
  const [a, b, c, d] = change.hornDiameterMm;
  expect([a, c]).toEqual([b, d]);
  expect(c).not.toBe(300);
  expect(tolerance.hornDiameterMm).toHaveLength(4);
});

test("a feed that is too big is shrunk to fit, and only then may lose", () => {
  const start = { ...RINGED, fOverD: 0.35, vary: ["chokeDiameterMm"], wallMm: 1 };
  const { tuning } = tune({ ...start, maxFeedDiameterMm: 300 });
  expect(tuning.change.chokeDiameterMm + 2).toBeLessThanOrEqual(300);
  expect(tuning.gainDb).toBeLessThan(0);
  const short = tune({ ...CAN, vary: ["hornLengthMm"], maxFeedLengthMm: 200 });
  expect(short.tuning.change.hornLengthMm).toBeLessThanOrEqual(200);
});

test("a bulky feed is tuned until it is not", () => {
  const wide = { ...RINGED, diameterM: 0.95, fOverD: 0.6, vary: ["chokeDiameterMm"] };
  const long = { ...CAN, diameterM: 0.8, fOverD: 0.35, vary: ["hornLengthMm"] };
  for (const start of [wide, long]) {
    expect(codesOf(losses(start))).toContain("bulky-feed");
    expect(codesOf(tune(start))).not.toContain("bulky-feed");
  }
});

test("a feed cannot grow out of a given shadow for nothing", () => {
  const start = {
    ...RINGED,
    chokeDiameterMm: 330,
    blockageDiameterMm: 330,
    vary: ["chokeDiameterMm"],
  };
  const { change } = tune(start).tuning;
  expect(change.chokeDiameterMm).toBeGreaterThan(330);
  expect(change.blockageDiameterMm).toBeNull();
});

test("over a band, a given position is replaced by the best for the objective", () => {
  const start = {
    ...DISH,
    feed: "splashPlate",
    designGHz: 1.3,
    frequencyGHz: [1.2, 1.4],
    focusAtMm: 90,
    objective: "worst",
  };
  const { tuning, ...answer } = tune({ ...start, vary: ["groundSpacingMm"] });
  const best = withChange(start, tuning.change);
  expect(losses(best)).toEqual(answer);
  for (const shift of [-3, 3]) {
    const moved = { ...best, focusAtMm: best.focusAtMm + shift };
    expect(scoreDb(moved, "worst")).toBeLessThan(scoreDb(best, "worst") + 1e-3);
  }
});

test("a patch keeps clear of its warnings, and is warned that its resonance moves", () => {
  const answer = tune({ ...DISH, feed: "roundPatch", vary: ["patchDiameterMm"] });
  expect(codesOf(answer)).toContain("resonance-moved");
  expect(codesOf(answer)).not.toContain("off-resonance");
});

test("a helix is tuned in its axial mode", () => {
  const dish = {
    diameterM: 0.8,
    fOverD: 0.6,
    offsetM: 0.44,
    frequencyGHz: 2.4,
    polarization: "lhcp",
  };
  const { tuning, ...answer } = tune({ ...dish, ...HELIX, vary: ["helixDiameterMm"] });
  expect(losses(withChange(dish, tuning.change))).toEqual(answer);
  expect(codesOf(answer)).not.toContain("not-axial-mode");
  expect(tuning.gainDb).toBeGreaterThan(0);
});

test("a septum feed stays square and circular, and at most 0.7 wavelengths wide", () => {
  const start = { ...DISH, fOverD: 0.6, feed: "septum" };
  const { change } = tune({ ...start, vary: ["hornWidthMm", "hornHeightMm"] }).tuning;
  expect(change).toMatchObject({ polarization: "rhcp", hornHeightMm: change.hornWidthMm });
  near(change.hornWidthMm / WAVELENGTH, 0.7, 2e-4);
  expect(() => tune({ ...start, vary: ["hornWidthMm"] })).toThrow(/must stay square/);
});

test("over a band, the cutoff is kept at its bottom and the single mode at its top", () => {
  const band = { ...CAN, hornDiameterMm: 165, frequencyGHz: [1.24, 1.3], vary: ["hornDiameterMm"] };
  const boreOn = (fOverD) => tune({ ...band, fOverD }).tuning.change.hornDiameterMm;
  near(boreOn(0.22), (1.05 * 0.58607 * 299.792) / 1.24, 0.05);
  near(boreOn(0.8), (0.8 * 299.792) / 1.3, 0.05);
});
