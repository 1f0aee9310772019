// A feed's far field as a GRASP cut file.
import { expect, test } from "vitest";
import { describePattern, losses, patternCut, readPattern } from "../../shared/index.ts";
import { near, patternOf } from "../support/checks.ts";
import { bor1, fileOf } from "../support/feeds.ts";

const AT = { frequencyGHz: 2.4 };
const MODEL = { ...AT, feed: "cosHalf", eBeamwidthDeg: 100, hBeamwidthDeg: 140 };
const DISH = { diameterM: 2, fOverD: 0.45, blockageDiameterMm: 400, focusAtMm: 25 };

async function expectSameLosses(feed, mounting = {}) {
  const given = { ...DISH, ...mounting };
  const pattern = await readPattern([fileOf("feed.cut", patternCut({ ...feed, ...given }))]);
  const [before, after] = [feed, { pattern }].map((it) => losses({ ...it, ...given }));
  expect(after.feed.polarization).toBe(before.feed.polarization);
  expect(after.results).toHaveLength(before.results.length);
  for (const [n, { frequencyGHz, lossDb }] of before.results.entries()) {
    expect(after.results[n].frequencyGHz).toBe(frequencyGHz);
    for (const [name, loss] of Object.entries(lossDb))
      near(after.results[n].lossDb[name], loss, 0.02, `${name} at ${frequencyGHz} GHz`);
  }
}

test.each([
  { ...MODEL, frequencyGHz: [1.420405751, 5], ePhaseCenterMm: 60, hPhaseCenterMm: 20 },
  { ...MODEL, polarization: "lhcp" },
  { ...MODEL, hBeamwidthDeg: 220, feedDirectivityDbi: 5, ePhaseCenterMm: 30, hPhaseCenterMm: 0 },
  { ...AT, feed: "cos", exponent: 1 },
  { ...AT, feed: "ve4ma", polarization: "rhcp" },
  { ...AT, feed: "dipole", groundDiameterMm: 100, groundSpacingMm: 30, polarization: "y" },
  // This beam is still strong behind the feed, where the file holds the stray power.
  {
    ...MODEL,
    eBeamwidthDeg: 260,
    hBeamwidthDeg: 320,
    feedDirectivityDbi: 0,
    ePhaseCenterMm: 30,
    hPhaseCenterMm: 0,
  },
  { ...AT, feed: "helix3", polarization: "lhcp" },
  { ...AT, feed: "septum" },
  { feed: "vivaldi", frequencyGHz: [2, 12] },
  { feed: "lpda", frequencyGHz: 2 },
])("reads back to the same losses: %j", (feed) => expectSameLosses(feed));

test("a file's own origin is kept, wherever the feed is mounted", async () => {
  const pattern = await patternOf(bor1({ e: 90, h: 120, x: 0.02, slant: 30 }), { ghz: [3] });
  await expectSameLosses({ pattern }, { focusAtXMm: 15 });
});

test("the cuts are as GRASP lays them out, and |E|² is the directivity", () => {
  const lines = patternCut(MODEL).trimEnd().split("\n");
  expect(lines).toHaveLength(36 * 363);
  expect(lines[363]).toMatch(/ 2\.4 GHz$/);
  expect([lines[1], lines[35 * 363 + 1]]).toEqual(["-180 1 361 0 3 1 2", "-180 1 361 175 3 1 2"]);
  const levelDb = (cut, theta) =>
    20 * Math.log10(Math.hypot(...lines[363 * cut + 182 + theta].split(" ").map(Number)));
  const { directivityDbi } = describePattern(MODEL).results[0];
  near(levelDb(0, 0), directivityDbi, 1e-4);
  near(levelDb(0, -50), directivityDbi - 10, 1e-4);
  near(levelDb(18, 70), directivityDbi - 10, 1e-4);
});

test("a feed without phase is refused", async () => {
  const rows = Array.from({ length: 37 }, (_, n) => `${5 * n},${-10 * (n / 12) ** 2}`);
  const file = fileOf("cut.csv", `Angle (deg),Level (dB)\n${rows.join("\n")}\n`);
  const pattern = await readPattern([file], AT);
  expect(() => patternCut({ pattern })).toThrow(/format=cut needs the field's phase/);
});
