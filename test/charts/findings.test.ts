// What a chart must not leave out.

import { expect, test } from "vitest";
import { reportText } from "../../bin/report.ts";
import { BEST_FOCUS } from "../../shared/answers/losses/words.ts";
import { frequencyTable } from "../../shared/answers/output/report.ts";
import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { drawChart } from "../../shared/charts/index.ts";
import { advice, beam, losses, optimum } from "../../shared/index.ts";
import { Meter } from "../../shared/limits.ts";
import { near } from "../support/checks.ts";
import { fileOf } from "../support/feeds.ts";
import {
  BAND,
  chartOf,
  DUAL,
  elementsOf,
  MILLIMETRE,
  ONE,
  seriesOf,
  TV_DISH,
  valueAt,
  verticesOf,
  wordsOf,
} from "./reading.ts";

const guidesOf = (svg) =>
  elementsOf(svg).filter((each) => each.tag === "line" && each["stroke-dasharray"] === "3 3");

test("the beam chart draws a line at a shoulder's level", async () => {
  const svg = await chartOf("beam", { ...ONE, focusAtMm: 25 });
  const [{ y1, y2 }] = guidesOf(svg);
  expect(y1).toBe(y2);
  near(valueAt(svg, "y")(y1), -7, 0.7);
  expect(wordsOf(svg)).toMatch(/The main beam has a shoulder at −[67]\.\d dB/);
  expect(guidesOf(await chartOf("beam", ONE))).toEqual([]);
});

test("cuts that miss a squinting beam hang under its peak, whose place is told", async () => {
  const beside = { ...ONE, focusAtXMm: 40, focusAtYMm: 40 };
  const svg = await chartOf("beam", beside);
  const { peak, cuts } = beam(beside).results[0];
  const highest = Math.min(...verticesOf(seriesOf(svg, "E-plane")[0]).map(([, y]) => y));
  near(valueAt(svg, "y")(highest), cuts.e.peakDbi - peak.directivityDbi, 0.1);
  near(valueAt(svg, "x")(guidesOf(svg)[0].x1), peak.angleDeg.e, 0.01);
  // 40 mm over f = 1.2 m is 1.9°, times a beam deviation factor of about 0.85.
  expect(wordsOf(svg)).toMatch(/off the axis: −?1\.[56]\d?° along the E-plane and −?1\.[56]\d?°/);
});

test.each([
  { ...ONE, beamwidthDeg: 40, fOverD: 0.3 },
  { ...ONE, fOverD: 2.5, receiverK: 5 },
  { ...ONE, beamwidthDeg: 60, fOverD: 1.7, receiverK: 1, skyK: 1 },
  { ...ONE, focusAtMm: 200 },
  { ...DUAL, beamwidthDeg: 12 },
  { ...BAND, diameterM: 3, fOverD: 0.25 },
])("the design map takes in the user's f/D, the best and the advised: %o", async (parameters) => {
  const svg = await chartOf("design-map", parameters);
  const [left, , width] = seriesOf(svg, "Within 0.1 dB")[0].clip;
  const shapeAt = valueAt(svg, "x", { log: true });
  const best = optimum({ ...parameters, fOverD: undefined, focusAtMm: undefined });
  const advised = advice(parameters).advice.flatMap(({ change }) => change.fOverD ?? []);
  for (const fOverD of [parameters.fOverD, best.dish.fOverD, ...advised]) {
    expect(fOverD).toBeGreaterThan(1.1 * shapeAt(left));
    expect(fOverD).toBeLessThan(shapeAt(left + width) / 1.1);
  }
  near(shapeAt(seriesOf(svg, "Yours")[1].cx) / parameters.fOverD, 1, 0.002);
  near(shapeAt(seriesOf(svg, "Best")[1].cx) / best.dish.fOverD, 1, 0.002);
  near(valueAt(svg, "y")(seriesOf(svg, "Best")[1].cy), best.feed.focusAtMm, 0.5);
});

test("each axis says which of an offset dish's two f/Ds it is", async () => {
  const dish = { ...TV_DISH, feed: "gaussian", beamwidthDeg: 78 };
  expect(wordsOf(await chartOf("tradeoff", dish))).toMatch(
    /Your dish: \S+ at equivalent f\/D 0.742/,
  );
  for (const name of ["noise", "design-map"]) {
    expect(wordsOf(await chartOf(name, dish))).toContain("Paraboloid's own f/D");
  }
  const { probes } = drawChart("tradeoff", requestOf(dish));
  expect(probes.filter(({ fOverD }) => fOverD !== undefined)).toEqual([]);
});

test("at one frequency a band chart has named bars, each from zero and with its value", async () => {
  const feed = { ...ONE, ePhaseCenterMm: -12, hPhaseCenterMm: 20 };
  const svg = await chartOf("phase-center", feed);
  const z = valueAt(svg, "x");
  const ends = ([{ x, width }]) =>
    [z(x), z(Number(x) + Number(width))].map((mm) => Math.round(mm) + 0);
  expect(ends(seriesOf(svg, "E-plane"))).toEqual([-12, 0]);
  expect(ends(seriesOf(svg, "H-plane"))).toEqual([0, 20]);
  expect(wordsOf(svg)).toMatch(/^Phase centre at 10 GHz .*E-plane −12.0 mm H-plane 20.0 mm/);
  const short = losses(feed).results[0].lossDb.aperture.toFixed(2);
  expect(wordsOf(await chartOf("directivity", feed))).toContain(`${short} dB below the ideal`);
});

test.each(["defocus", "phase-center", "design-map"])(
  "at 241 GHz the pointer reads hundredths of a millimetre off %s",
  (name) => {
    const { probes } = drawChart(name, requestOf(MILLIMETRE));
    expect(probes[0].lines.join(" ")).toMatch(/\d\.\d\d mm/);
  },
);

test("and so does a table", () => {
  const table = (rows, columns) => reportText([[frequencyTable(rows, columns)]]).trimEnd();
  const { results } = losses({ ...MILLIMETRE, phaseCenterMm: 12.46 });
  expect(table(results, [BEST_FOCUS])).toMatch(/241 +12\.46$/);
  expect(table(losses({ ...ONE, phaseCenterMm: 12.46 }).results, [BEST_FOCUS])).toMatch(/12\.5$/);
});

test("the caption names a Touchstone file, since it changes the numbers", async () => {
  const file = fileOf("can.s1p", "# GHz S MA R 50\n9 0.3 0\n11 0.3 0\n");
  expect(wordsOf(await chartOf("budget", ONE, [file]))).toContain("Match can.s1p");
});

test.each([{ focalLengthM: 1200 }, { fOverD: 1000 }, { fOverD: 1000, objective: "worst" }])(
  "the design map of a nearly flat dish is drawn within the API's limits: %o",
  async (shape) => {
    const parameters = { feed: "can", frequencyGHz: 1.42, diameterM: 3, ...shape };
    const resources = await loadResources(parameters, [], newResourceCache());
    const { svg } = drawChart("design-map", requestOf(parameters, resources, new Meter("api")));
    // The plain can does best near f/D 0.38, by W1GHZ's figures.
    expect(svg).toMatch(/Best: 0\.\d+ at f\/D 0\.3[6-9]/);
  },
);

test("vanishingly small values get an exponent, and leave the plot its room", async () => {
  const parameters = { frequencyGHz: 1.42, diameterM: 3, fOverD: 0.4, surfaceRmsMm: 369 };
  const resources = await loadResources(parameters, [], newResourceCache());
  const { svg } = drawChart("feeds", requestOf(parameters, resources));
  expect(svg).toMatch(/>\de-2\d\d</);
  expect(Number(/<svg x="[^"]*" y="[^"]*" width="([^"]*)"/.exec(svg)[1])).toBeGreaterThan(600);
});
