import * as fc from "fast-check";
import { expect, test } from "vitest";
import { placement } from "../../shared/answers/antenna/words.ts";
import { answerCsv } from "../../shared/answers/index.ts";
import { largestLoss } from "../../shared/answers/losses/words.ts";
import { optimumText } from "../../shared/answers/optimum/words.ts";
import { inMetres, inMm } from "../../shared/answers/output/format.ts";
import { describePattern, losses, optimum, readPattern } from "../../shared/index.ts";
import { codesOf, holds, near, patternOf, real } from "../support/checks.ts";
import { bor1, ffd, fileOf } from "../support/feeds.ts";
import RELEASED from "./released-columns.json" with { type: "json" };

const M = { feed: "cosHalf", frequencyGHz: 10, diameterM: 3, fOverD: 0.4, beamwidthDeg: 128 };
const warningOf = (answer, code) => answer.warnings.find((warning) => warning.code === code);

test.each([
  [{ fOverD: 1.5 }, "spillover"],
  [{ beamwidthDeg: 50 }, "taper"],
  [{ focusAtMm: 25 }, "phase, 3.22 dB"],
  [{ surfaceRmsMm: 3 }, "surface, 6.87 dB"],
])("with %o the largest loss is %s", (change, name) => {
  expect(largestLoss(losses({ ...M, ...change }).results[0])).toContain(`largest loss is ${name}`);
});

test("a printed position costs under 0.01 dB at any frequency", () =>
  holds(fc.tuple(real(0, 3), real(-60, 60)), ([decades, phaseCenterMm]) => {
    const options = { ...M, frequencyGHz: 10 ** decades, phaseCenterMm, fOverD: 0.3 };
    const typed = (text) => Number.parseFloat(text.replace("−", "-"));
    const fromMm = typed(inMm(phaseCenterMm, options.frequencyGHz));
    const fromMetres = 1e3 * typed(inMetres(phaseCenterMm / 1e3, options.frequencyGHz));
    for (const focusAtMm of [fromMm, fromMetres]) {
      expect(losses({ ...options, focusAtMm }).results[0].lossDb.phase).toBeLessThan(0.01);
    }
  }));

test("at 241 GHz a position of 12.5 mm is printed so", () => {
  const options = { ...M, frequencyGHz: 241, diameterM: 0.3, phaseCenterMm: 12.5 };
  expect(placement(losses(options))).toMatch(/0\.12000 m .* 12\.50 mm/);
  expect(optimumText(optimum(options))).toMatch(/z = 12\.50 mm.*z from 12\.31 mm to 12\.69 mm/);
});

test.each([
  [{ frequencyGHz: 1420 }, /MHz for GHz/],
  [{ diameterM: 300 }, /cm or mm for m/],
  [{ frequencyGHz: 0.001_42 }, /too small/],
  [{ frequencyGHz: [10, 300.1] }, /300.1 GHz/],
])("%o is called a slip of unit", (change, cause) => {
  expect(warningOf(losses({ ...M, ...change }), "unit-slip").message).toMatch(cause);
});

test.each([
  { frequencyGHz: 299 },
  { frequencyGHz: 0.101 },
  { frequencyGHz: 900, surfaceRmsMm: 0.01 },
])("%o is no slip", (change) =>
  expect(codesOf(losses({ ...M, ...change }))).not.toContain("unit-slip"),
);

test("a polarisation that loses over 1 dB is named, with the feed's own", async () => {
  const vivaldi = { feed: "vivaldi", diameterM: 3, fOverD: 0.7 };
  const { message, change } = warningOf(
    losses({ ...vivaldi, polarization: 45 }),
    "cross-polarized",
  );
  expect(message).toMatch(/gain about 3\.0 dB.*no fault of the feed/);
  expect(change).toEqual({ polarization: "x" });
  // cos² 27° is 1 dB down.
  expect(codesOf(losses({ ...vivaldi, polarization: 26 }))).toEqual([]);
  expect(codesOf(losses({ ...vivaldi, polarization: 28 }))).toEqual(["cross-polarized"]);
  const pattern = await patternOf(bor1({ hand: -1 }), { theta: [-180, 180, 181], phi: [0, 90, 2] });
  const cuts = describePattern({ pattern, polarization: "x" });
  expect(warningOf(cuts, "cross-polarized").change).toEqual({ polarization: "lhcp" });
});

test("a wide-band model with no phase centres says that it assumed one", () => {
  const wide = { ...M, frequencyGHz: [2, 18] };
  expect(codesOf(losses(wide))).toEqual(["fixed-phase-center"]);
  expect(codesOf(losses({ ...wide, phaseCenterMm: [20, 0] }))).toEqual([]);
  expect(codesOf(losses({ ...wide, frequencyGHz: [8, 12] }))).toEqual([]);
});

test("one lopsided cut gives both planes its own width", async () => {
  const lopsided = (k, psi, phi) => bor1({ e: psi < 0 ? 80 : 120 })(k, psi, phi);
  const pattern = await patternOf(lopsided, { theta: [-180, 180, 361], phi: [0, 0, 1] });
  const [{ beamwidthDeg }] = describePattern({ pattern }).results;
  near(beamwidthDeg.e, 100, 0.01);
  near(beamwidthDeg.h, 100, 0.01);
});

test.each([
  [45, 30, true],
  [20, null, false],
])("cuts 100° wide that end at %d° have the phase centre %s", async (end, centreMm, warns) => {
  const layout = { theta: [-end, end, end + 1], phi: [0, 90, 2] };
  const answer = describePattern({ pattern: await patternOf(bor1({ ze: 0.03 }), layout) });
  const [{ phaseCenterMm, beamwidthDeg }] = answer.results;
  expect(beamwidthDeg).toEqual({ e: null, h: null });
  expect(phaseCenterMm.e && Math.round(1e3 * phaseCenterMm.e) / 1e3).toBe(centreMm);
  expect(codesOf(answer).includes("cut-ends-early")).toBe(warns);
});

test.each(RELEASED)(
  "the columns of $route that a program knows keep their places",
  async (each) => {
    const library = await import("../../shared/index.ts");
    const calculate =
      library[{ pattern: "describePattern", "full-wave": "fullWave" }[each.route] ?? each.route];
    const [titles] = answerCsv(each.route, calculate(each.options)).split("\r\n");
    expect(`${titles},`.slice(0, each.titles.length + 1)).toBe(`${each.titles},`);
  },
);

test("a cut that ends just past its 10 dB point has its width, though the other goes on", async () => {
  const cut = (phi, end) =>
    fileOf(
      `${phi}.ffd`,
      ffd(bor1({ e: 113.5 }), { theta: [-end, end, end / 2.5 + 1], phi: [phi, phi, 1] }),
    );
  const pattern = await readPattern([cut(0, 60), cut(90, 180)]);
  const [{ beamwidthDeg, cuts }] = describePattern({ pattern }).results;
  near(beamwidthDeg.e, 113.5, 0.02);
  expect(cuts.e.levelDb.at(-1)).toBeLessThan(-200);
});
