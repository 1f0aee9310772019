import { expect, test } from "vitest";
import { losses } from "../../shared/index.ts";

const HORN = { feed: "cosHalf", diameterM: 3, fOverD: 0.5, sweep: 5 };

test.each([
  ["ends", [2, 5.2, 18], [2, 6, 10, 14, 18]],
  ["listed", [18, 5.2, 2], [2, 5.2, 10, 14, 18]],
  ["listed", [2, 2.4, 9, 11, 18], [2, 2.4, 6, 9, 11, 14, 18]],
])("a sweep through the %s of %j has %j", (sweepThrough, frequencyGHz, wanted) => {
  const { results } = losses({ ...HORN, beamwidthDeg: 100, frequencyGHz, sweepThrough });
  expect(results.map((row) => row.frequencyGHz)).toEqual(wanted);
});

test("a listed frequency keeps its own width in the sweep", () => {
  const listed = { frequencyGHz: [2, 5.2, 18], beamwidthDeg: [140, 77, 60] };
  const { results } = losses({ ...HORN, ...listed, sweepThrough: "listed" });
  expect(results[1].beamwidthDeg.e).toBeCloseTo(77, 3);
});
