// The beam's cross-polar lobes and its diagonal cut.
import { expect, test } from "vitest";
import { answerCsv } from "../../shared/answers/index.ts";
import { beam, readPattern } from "../../shared/index.ts";
import { near } from "../support/checks.ts";
import { directOutline } from "../support/direct-outline.ts";
import { bor1, fileOf, rad } from "../support/feeds.ts";

const DISH = { diameterM: 1, focalLengthM: 0.4, frequencyGHz: 5, focusAtMm: 0 };
const UNEQUAL = { ...DISH, feed: "cosHalf", eBeamwidthDeg: 100, hBeamwidthDeg: 150 };

test.each([0, 1])("a centred dish's lobes are those of a direct sum, with the hand %i", (hand) => {
  const polarization = hand ? "rhcp" : "x";
  const [{ cuts, crossPolarDb }] = beam({ ...UNEQUAL, polarization }).results;
  const sides = { apertureHeightM: 1, apertureWidthM: 1, outline: "ellipse" };
  const { toward, aperture } = directOutline(
    bor1({ e: 100, h: 150, hand }),
    { ...DISH, ...sides },
    hand,
  );
  const { angleDeg, levelDb, crossLevelDb } = cuts.d;
  const top = crossLevelDb.indexOf(Math.max(...crossLevelDb));
  const u = Math.sin(rad(angleDeg[top])) * Math.SQRT1_2;
  near(crossLevelDb[top], 10 * Math.log10(toward("cross", u, u) / aperture), 1e-3);
  near(levelDb[top], 10 * Math.log10(toward("co", u, u) / aperture), 1e-3);
  near(crossPolarDb, crossLevelDb[top], 0.02);
  // A linear feed's lobes lie between the planes, and a circular feed's make a ring.
  near(Math.max(...cuts.e.crossLevelDb), hand ? crossLevelDb[top] : -100, 1e-3);
});

test("a balanced feed has no cross-polar lobes, and one component leaves them unknown", async () => {
  near(beam({ ...DISH, feed: "cosHalf", beamwidthDeg: 120 }).results[0].crossPolarDb, -100, 1e-9);
  const rows = Array.from({ length: 37 * 12 }, (_, n) => {
    const theta = 5 * (n % 37);
    return `${theta},${30 * Math.floor(n / 37)},${-10 * (theta / 60) ** 2}`;
  });
  const file = fileOf("gain.csv", `Theta (deg),Phi (deg),Gain (dB)\n${rows.join("\n")}\n`);
  const [{ crossPolarDb, cuts }] = beam({ ...DISH, pattern: await readPattern([file]) }).results;
  expect([crossPolarDb, cuts.d.crossLevelDb]).toEqual([null, null]);
});

test("the table has rows for the two planes alone, and the diagonal cut in later columns", () => {
  const answer = beam(UNEQUAL);
  const { cuts } = answer.results[0];
  const [titles, ...rows] = answerCsv("beam", answer)
    .trim()
    .split("\r\n")
    .map((line) => line.split(","));
  expect([...new Set(rows.map((row) => row[1]))]).toEqual(["e", "h"]);
  expect(titles.indexOf("crossLevelDb")).toBe(titles.indexOf("peak.directivityDbi") + 1);
  const diagonal = rows.map((row) => Number(row[titles.indexOf("d.crossLevelDb")]));
  expect(diagonal).toEqual([...cuts.d.crossLevelDb, ...cuts.d.crossLevelDb]);
});
