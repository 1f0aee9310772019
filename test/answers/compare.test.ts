import * as fc from "fast-check";
import { expect, test } from "vitest";
import { caveatsOf } from "../../shared/answers/compare/caveats.ts";
import { figuresAt, figuresOverBand } from "../../shared/answers/compare/figures.ts";
import { compare, shownPoint } from "../../shared/answers/compare/index.ts";
import { standingsOf, verdictOf } from "../../shared/answers/compare/words.ts";
import { comparisonFigures } from "../../shared/charts/compare.ts";
import { render } from "../../shared/charts/draw/figure.ts";
import { losses, readPattern } from "../../shared/index.ts";
import { sampleLoader } from "../../shared/samples/loader.ts";
import { holds, near, real } from "../support/checks.ts";
import { C, fileOf } from "../support/feeds.ts";

const PLAIN = { diameterM: 3, fOverD: 0.5, feed: "cos", exponent: 2, frequencyGHz: [4, 5, 6] };
const answersTo = (...changes) => changes.map((change) => losses({ ...PLAIN, ...change }));
const compared = (...changes) => compare(answersTo(...changes));
const dB = (ratio) => 10 * Math.log10(ratio);

function caveats(...changes) {
  const all = changes.map((change) => ({ ...PLAIN, ...change }));
  const designs = all.map((parameters) => ({ parameters, answer: losses(parameters) }));
  return caveatsOf(designs, compare(designs.map(({ answer }) => answer))).join(" ");
}

/** Ruze's loss, in dB. */
const ruze = (rmsMm, ghz) => dB(Math.exp(((4 * Math.PI * rmsMm * 1e6 * ghz) / C) ** 2));

test("twice the diameter is 6 dB better everywhere, for its size", () => {
  const comparison = compared({}, { diameterM: 6 });
  near(comparison.overall.lead.db, dB(4), 1e-9);
  expect(verdictOf(comparison)).toBe("B is better on average from 4 to 6 GHz, by 6.0 dB in gain.");
  expect(standingsOf(comparison)).toHaveLength(1);
  expect(standingsOf(comparison)[0]).toMatch(/^B is ahead from 4 to 6 GHz.*larger dish gives 6.0/);
});

test("a large rough dish and a small true one change places where Ruze says", () => {
  const frequencyGHz = [2, 4, 6, 8, 10, 12];
  // The size is worth 1.58 dB, which 1.8 mm of error takes back at 8 GHz.
  const rough = { frequencyGHz, diameterM: 3.6, surfaceRmsMm: 1.8 };
  const comparison = compared({ frequencyGHz }, rough);
  for (const { frequencyGHz, scores } of comparison.points)
    near(scores[1] - scores[0], dB(1.44) - ruze(1.8, frequencyGHz), 1e-9);
  expect(standingsOf(comparison)).toEqual([
    "B is ahead from 2 to 6 GHz, by up to 1.5 dB at 2 GHz, where its larger dish gives 1.6 dB.",
    "A and B are within 0.1 dB at 8 GHz.",
    "A is ahead from 10 to 12 GHz, by up to 2.0 dB at 12 GHz, " +
      "where it loses 3.6 dB less to surface.",
  ]);
  const { svg } = render(comparisonFigures(comparison)[0], { width: 600, theme: "light" });
  expect(svg).toMatch(/B ahead<\/text>.*A ahead<\/text>/s);
});

test("with a receiver on each, the quieter wins though its gain is less", () => {
  const quiet = { receiverK: 20, diameterM: 2.8 };
  const comparison = compared({ receiverK: 200 }, quiet);
  expect(verdictOf(comparison)).toMatch(/^B is better.* in G\/T/);
  expect(comparison.standings[0].widest.cause).toBe("noise");
  expect(verdictOf(compared({}, quiet))).toMatch(/^A is better.*, by 0.6 dB in gain/);
  expect(caveats({}, quiet)).toMatch(/^A has no receiver/);
});

test("a cable and a mismatch count against the gain", () => {
  const [{ widest }] = compared({}, { feedLossDb: 0.3, vswr: 2 }).standings;
  expect(widest.cause).toBe("frontEnd");
  near(widest.db, 0.3 + dB(9 / 8), 1e-9);
  expect(caveats({}, { vswr: 2 })).toMatch(/^A has no cable loss or mismatch given/);
});

test("one feed at other frequencies is level with itself, and its higher band wins nothing", () => {
  const higher = { frequencyGHz: [4.5, 5.5, 7, 9] };
  const comparison = compared({}, higher);
  expect(verdictOf(comparison)).toBe("A and B are equal in gain on average from 4.5 to 6 GHz.");
  near(comparison.overall.lead.db, 0, 1e-9);
  expect(standingsOf(comparison)).toEqual([
    "Only A has figures at 4 GHz.",
    "A and B are within 0.1 dB from 4.5 to 6 GHz.",
    "Only B has figures from 7 to 9 GHz.",
  ]);
  expect(caveats({}, higher)).toMatch(/figures of A and B are interpolated/);
  expect(caveats({}, {})).toBe("");
});

test("a real feed neither wins nor loses against a coarser copy of itself", async () => {
  const pattern = await sampleLoader()("vivaldi");
  const file = { feed: undefined, exponent: undefined, pattern, frequencyGHz: undefined };
  const fixed = { ...file, focusAtMm: 150 };
  const coarse = { ...fixed, frequencyGHz: [2, 3, 4, 6, 8, 9, 10, 12] };
  expect(standingsOf(compared(fixed, coarse))).toEqual([
    "A and B are within 0.1 dB from 2 to 12 GHz.",
  ]);
  expect(caveats(coarse, fixed)).toMatch(/compared at those of the design with the fewest\.$/);
});

test("a narrow band inside one step of a coarse design is still compared", () => {
  const { common } = compared({ frequencyGHz: [4, 6] }, { frequencyGHz: [4.9, 5, 5.1] });
  expect(common.map(({ frequencyGHz }) => frequencyGHz)).toEqual([4.9, 5, 5.1]);
});

test("nothing is guessed across a gap of over 1.5 times, nor beyond a band", () => {
  const at = (frequencyGHz) => compared({ frequencyGHz }, { frequencyGHz: 5 });
  expect(at([4, 6]).common).toHaveLength(1);
  expect(at([4, 6.05]).overall).toBeNull();
  expect(verdictOf(at([4, 4.9]))).toMatch(/^No frequency is common/);
  expect(caveats({ frequencyGHz: [4, 6.05] }, { frequencyGHz: 5 })).toMatch(
    /^A has neighbouring frequencies/,
  );
});

test("1420 and 1420.4 MHz are one frequency", () => {
  const comparison = compared({ frequencyGHz: 1.42 }, { frequencyGHz: 1.4204 });
  expect(verdictOf(comparison)).toBe("A and B are equal in gain at 1.42 GHz.");
  expect([comparisonFigures(comparison), standingsOf(comparison)]).toEqual([[], []]);
  const larger = compared({ frequencyGHz: 1.42 }, { frequencyGHz: 1.4204, diameterM: 6 });
  expect(standingsOf(larger)).toEqual(["Against A, its larger dish gives 6.0 dB."]);
});

test("designs that share no frequency stand each at its own, and none is marked best", () => {
  const answers = answersTo({ frequencyGHz: 1.3 }, { frequencyGHz: 10, exponent: 8 });
  const lines = figuresAt(answers, compare(answers).points[0]);
  expect(lines[0].cells.map(({ value }) => value)).toEqual([1.3, 10]);
  expect(lines.flatMap(({ cells }) => cells).some(({ isBest }) => isBest)).toBe(false);
});

test("the figures are the answers' own, with the best marked, at a frequency that all have", () => {
  const answers = answersTo({ receiverK: 30 }, { receiverK: 60, frequencyGHz: [4.4, 4.8, 6] });
  const comparison = compare(answers);
  const point = comparison.points[shownPoint(comparison)];
  expect(point.frequencyGHz).toBe(6);
  const cellsOf = (title, at) => figuresAt(answers, at).find((it) => it.title === title).cells;
  const [a, b] = cellsOf("System", point);
  near(b.value, answers[1].results[2].noise.systemK, 1e-9);
  expect([a.isBest, b.isBest, b.isInterpolated]).toEqual([true, false, false]);
  const between = comparison.points[shownPoint(comparison, 4.9 + 0.06)];
  expect(cellsOf("Gain", between).map((cell) => cell.isInterpolated)).toEqual([false, true]);
});

test("among three, a design is said to be ahead only of those that are known there", () => {
  const comparison = compared({}, { diameterM: 4 }, { diameterM: 5, frequencyGHz: [5, 6] });
  expect(verdictOf(comparison)).toMatch(/^C is best .* 5 to 6 GHz, 1.9 dB ahead of B in gain/);
  expect(standingsOf(comparison)[0]).toMatch(/^B is ahead of A at 4 GHz, by 2.5 dB/);
});

test("on dishes of one size the lead is that of the mean efficiencies, in either order", () =>
  holds(fc.tuple(real(0.3, 1), real(0.3, 1), real(1, 12)), ([a, b, exponent]) => {
    const answers = answersTo({ fOverD: a }, { fOverD: b, exponent: [2, exponent, 6] });
    const means = answers.map(({ band }) => band.meanEfficiency);
    const comparison = compare(answers);
    near(comparison.overall.lead.db, Math.abs(dB(means[0] / means[1])), 1e-9);
    expect(comparison.overall.leaders).toContain(means[0] > means[1] ? 0 : 1);
    const swapped = compare(answers.toReversed()).overall.leaders.map((n) => 1 - n);
    expect(swapped.toReversed()).toEqual(comparison.overall.leaders);
    const [mean, worst] = figuresOverBand(comparison);
    near(mean.cells[1].value, 100 * means[1], 1e-9);
    near(worst.cells[1].value, 100 * answers[1].band.worstEfficiency, 1e-9);
  }));

test("what flatters one design is said", async () => {
  const rows = Array.from({ length: 91 }, (_, n) => `${2 * n},${-Math.min(40, n * n * 0.014)}`);
  const pattern = await readPattern([fileOf("cut.csv", `Angle,dB\n${rows.join("\n")}`)]);
  const file = { feed: undefined, exponent: undefined, pattern, frequencyGHz: 5 };
  const said = caveats({ blockageDiameterMm: 200 }, file);
  expect(said).toMatch(/^A is a smooth model.* B has no phase.* B has no shadow given/);
  const tapered = { feed: "cosHalf", exponent: undefined, edgeTaperDb: 10 };
  expect(caveats(tapered, { ...tapered, fOverD: 0.8 })).toMatch(/feeds are not the same/);
});
