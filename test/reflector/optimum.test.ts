import { mean } from "d3-array";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { designMap, losses, optimum, readPattern, tradeoff } from "../../shared/index.ts";
import { geomspace } from "../../shared/numeric/search.ts";
import { codesOf, expectAlike, holds, near, patternOf, real } from "../support/checks.ts";
import { bor1, ffd, fileOf, mix, PAPER } from "../support/feeds.ts";

const pair = (low, high) => fc.array(real(low, high), { minLength: 2, maxLength: 2 });
const feeds = fc.record({
  feed: fc.constantFrom("cosHalf", "gaussian"),
  frequencyGHz: fc.tuple(real(1, 4), real(6, 18)),
  sweep: fc.integer({ min: 2, max: 5 }),
  eBeamwidthDeg: pair(35, 190),
  hBeamwidthDeg: pair(35, 190),
  ePhaseCenterMm: pair(-150, 250),
  hPhaseCenterMm: pair(-150, 250),
  objective: fc.constantFrom("mean", "worst", "sensitivity"),
  diameterM: fc.constant(3),
  receiverK: real(5, 80),
});

function scoreOf(options, fOverD, focusAtMm) {
  const { band, results } = losses({ ...options, fOverD, focusAtMm });
  if (options.objective === "sensitivity")
    return (
      results.reduce((sum, row) => sum + row.efficiency.aperture / row.noise.systemK, 0) /
      results.length
    );
  return options.objective === "worst" ? band.worstEfficiency : band.meanEfficiency;
}

/** The best cell of a dense grid, scored afresh by `losses`. */
function bruteForce(options) {
  const { scores, fOverD, focusAtMm } = designMap(options, {
    fOverD: [0.2, 3],
    focusAtMm: [-400, 500],
    size: [150, 600],
  });
  const top = scores.indexOf(scores.reduce((a, b) => Math.max(a, b)));
  return scoreOf(options, fOverD[Math.floor(top / 600)], focusAtMm[top % 600]);
}

test("no point of a dense grid beats the optimum", () =>
  holds(
    feeds,
    (options) => {
      const { dish, feed, optimum: found } = optimum(options);
      near(scoreOf(options, dish.fOverD, feed.focusAtMm) / found.score, 1, 1e-6);
      expect(bruteForce(options)).toBeLessThanOrEqual(found.score * (1 + 1e-5));
    },
    Number(process.env.RUNS ?? 40),
  ));

test.each(
  ["vivaldi", "lpda"].flatMap((feed) =>
    ["mean", "worst"].map((objective) => ({ feed, objective })),
  ),
)("nor on the $feed, for $objective", (options) => {
  expect(bruteForce({ ...options, diameterM: 3 })).toBeLessThanOrEqual(
    optimum({ ...options, diameterM: 3 }).optimum.score * (1 + 1e-5),
  );
});

const files = fc.record({
  widths: pair(15, 220),
  centres: pair(-0.15, 0.15),
  ripple: real(0, 0.6),
  thetaCount: fc.constantFrom(13, 37, 91, 181),
  ghz: fc.constantFrom([10], [2, 6, 18], geomspace(2, 16, 13)),
  objective: fc.constantFrom("mean", "worst"),
});

test("nor on a file with two sources and a fine ripple, however it is sampled", () =>
  holds(files, async ({ widths, centres, ripple, thetaCount, ghz, objective }) => {
    const [first, second] = widths.map((e, n) => bor1({ e, ze: centres[n] }));
    const feed = (k, psi, phi) => {
      const size = 1 + ripple * Math.cos(30 * psi);
      const other = second(k, psi, phi);
      return first(k, psi, phi).map((part, n) => mix(part, size, other[n], size / 2));
    };
    const pattern = await patternOf(feed, { ghz, theta: [0, 180, thetaCount], phi: [0, 360, 9] });
    const options = { pattern, objective, diameterM: 3 };
    expect(bruteForce(options)).toBeLessThanOrEqual(optimum(options).optimum.score * (1 + 1e-3));
  }));

test("a band's map is the mean of its frequencies', whether or not they can share their nodes", async () => {
  const sampled = (name, ghz, thetaCount) =>
    fileOf(name, ffd(bor1({ e: 150 }), { ghz, theta: [0, 180, thetaCount], phi: [0, 360, 9] }));
  // The lowest has its own angles, the next two share their nodes, and the highest needs more.
  const pattern = await readPattern([
    sampled("a.ffd", [0.2, 0.3, 20], 19),
    sampled("b.ffd", [0.1], 8),
  ]);
  const grid = { fOverD: [0.3, 0.6], focusAtMm: [-100, 100], size: [3, 5] };
  const mapAt = (frequencyGHz) => designMap({ pattern, diameterM: 30, frequencyGHz }, grid).scores;
  const band = [0.1, 0.2, 0.3, 20];
  const alone = band.map(mapAt);
  const means = Array.from(alone[0], (_, cell) => mean(alone, (map) => map[cell]));
  expectAlike([...mapAt(band)], means, 1e-12);
});

test("giving f/D or the position pins it, and the other is still the best", () =>
  holds(
    fc.tuple(feeds, real(0.25, 1.5), real(-100, 200)),
    ([options, fOverD, focusAtMm]) => {
      const [onDish, atFocus] = [
        optimum({ ...options, fOverD }),
        optimum({ ...options, focusAtMm }),
      ];
      expect(onDish.dish.fOverD).toBe(fOverD);
      near(atFocus.feed.focusAtMm, focusAtMm, 1e-8);
      for (let z = -300; z <= 400; z += 5)
        expect(scoreOf(options, fOverD, z)).toBeLessThanOrEqual(onDish.optimum.score * (1 + 1e-5));
      for (const shape of geomspace(0.2, 3, 80))
        expect(scoreOf(options, shape, focusAtMm)).toBeLessThanOrEqual(
          atFocus.optimum.score * (1 + 1e-5),
        );
    },
    Number(process.env.RUNS ?? 40) / 4,
  ));

test.each(["mean", "worst"])("each tolerance costs 0.1 dB of the %s", (objective) => {
  const options = { ...PAPER, diameterM: 3, objective };
  const { dish, feed, optimum: found } = optimum(options);
  const edges = [
    ...found.tolerance.fOverD.map((each) => scoreOf(options, each, feed.focusAtMm)),
    ...found.tolerance.focusAtMm.map((each) => scoreOf(options, dish.fOverD, each)),
  ];
  for (const score of edges) near(10 * Math.log10(found.score / score), 0.1, 1e-4);
});

test("the paper's rule subtends the beamwidth and focuses on that frequency", () => {
  const [row] = optimum({ ...PAPER, diameterM: 3 }).optimum.rule;
  const answer = losses({ ...PAPER, diameterM: 3, fOverD: row.fOverD, focusAtGHz: 2 });
  near(answer.dish.halfAngleDeg, (90 + 85) / 4, 1e-9);
  near(row.focusAtMm, 220, 1e-6);
  near(row.meanEfficiency, answer.band.meanEfficiency, 1e-7);
});

test("the rule's scores are those of its designs", () =>
  holds(feeds, (options) => {
    for (const { fOverD, focusAtMm, score } of optimum(options).optimum.rule)
      near(score, scoreOf(options, fOverD, focusAtMm), 1e-6);
  }));

test.each([{}, { blockageDiameterMm: 300 }, { offsetM: 1.7 }, { feed: "vivaldi" }])(
  "the map holds the losses' own numbers, with %o",
  (more) => {
    const options = { ...(more.feed ? {} : PAPER), diameterM: 3, ...more };
    const { scores, fOverD, focusAtMm } = designMap(options, {
      fOverD: [0.4, 2],
      focusAtMm: [100, 300],
      size: [90, 21],
    });
    const peak = Math.max(...scores);
    for (const cell of [0, 30, 555, 1000, 1870, 1889])
      near(
        scores[cell],
        scoreOf(options, fOverD[Math.floor(cell / 21)], focusAtMm[cell % 21]),
        1e-4 * peak,
      );
  },
);

test("an optimum on the edge of the range gets a warning", async () => {
  const pencil = optimum({ diameterM: 3, feed: "gaussian", beamwidthDeg: 8, frequencyGHz: 30 });
  expect([pencil.dish.fOverD, codesOf(pencil)]).toEqual([3, ["extrapolated-beam", "range-edge"]]);
  const front = optimum({
    diameterM: 3,
    pattern: await patternOf(bor1({ e: 150 }), { theta: [0, 50, 26] }),
  });
  near(front.dish.halfAngleDeg, 50, 1e-6);
  expect(codesOf(front)).toContain("range-edge");
});

test("the quietest design lights the rim less than the one with most gain", () => {
  const [gain, quiet] = ["mean", "sensitivity"].map(
    (objective) =>
      optimum({
        diameterM: 3,
        feed: "gaussian",
        beamwidthDeg: 120,
        frequencyGHz: 5,
        receiverK: 25,
        objective,
      }).results[0],
  );
  expect(quiet.edgeTaperDb.e).toBeGreaterThan(gain.edgeTaperDb.e + 3);
  expect(quiet.noise.gOverTDbK).toBeGreaterThan(gain.noise.gOverTDbK);
});

test("the trade-off's points are the losses' own, and none beats its peak, even for a pencil beam", () =>
  holds(fc.tuple(real(0.3, 2.3), real(0.7, 1.4)), ([log, ratio]) => {
    const feed = {
      feed: "gaussian",
      eBeamwidthDeg: 10 ** log,
      hBeamwidthDeg: ratio * 10 ** log,
      frequencyGHz: 10,
    };
    const {
      results: [{ curve, peak }],
      warnings,
    } = tradeoff(feed);
    expect(warnings).toEqual([]);
    for (const point of [curve[7], curve[30], peak]) {
      const { efficiency } = losses({ ...feed, diameterM: 3, fOverD: point.fOverD }).results[0];
      near(point.spillover, efficiency.spillover, 1e-6);
      near(point.taper, efficiency.taper, 1e-6);
    }
    expect(Math.max(...curve.map(({ product }) => product))).toBeLessThanOrEqual(
      peak.product + 1e-9,
    );
  }));

test("an edge taper fixes the feed on the given dish, and needs one", () => {
  const feed = { feed: "cosHalf", edgeTaperDb: 12, frequencyGHz: 10 };
  near(tradeoff({ ...feed, fOverD: 0.4 }).results[0].dish.edgeTaperDb, 12, 1e-9);
  expect(() => optimum({ ...feed, diameterM: 3 })).toThrow(/edgeTaperDb.*fOverD/);
});
