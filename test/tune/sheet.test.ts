// The cutting list, the rounding, and the feeds that "Design a feed" starts from.
import { expect, test } from "vitest";
import { proposalsFor } from "../../shared/answers/tune/proposals.ts";
import { cuttingList } from "../../shared/answers/tune/sheet/cutting-list.ts";
import { buildSheet } from "../../shared/answers/tune/sheet/sheet.ts";
import {
  convertedText,
  lengthWriter,
  toleranceText,
} from "../../shared/answers/tune/sheet/units.ts";
import { kindNamed, workshopNamed } from "../../shared/feed/kinds/index.ts";
import { losses } from "../../shared/index.ts";
import { scoreDb, withChange } from "../support/advice.ts";
import { near } from "../support/checks.ts";
import { CAN, DISH, HELIX, opened } from "./support.ts";

const cuts = (design) =>
  cuttingList(design, (length) => length.toFixed(1)).map(
    ({ count, name, text }) => `${count} ${name}: ${text}`,
  );

test("a round horn is cut along the middle of its wall", () => {
  // The cone's radii are 31 and 61 over a length of 40: a 3-4-5 triangle.
  const horn = { feed: "horn", hornDiameterMm: [60, 60, 120], hornLengthMm: [100, 40], wallMm: 2 };
  const ring = { chokeDiameterMm: [200, 260], chokeDepthMm: 15, chokeSetbackMm: 5 };
  expect(cuts({ ...horn, ...ring })).toEqual([
    "1 Back plate: Disc Ø 64.0",
    "1 Tube 1: Rectangle 194.8 × 100.0",
    "1 Cone 2: Sector of 216.0° between the radii 51.7 and 101.7, with its outer corners 193.4 apart",
    "1 Choke floor: Disc Ø 264.0, with a central hole Ø 94.0",
    "1 Choke ring 1: Rectangle 634.6 × 15.0",
    "1 Choke ring 2: Rectangle 823.1 × 15.0",
  ]);
});

test("the walls of a pyramidal horn lean, and meet along equal edges", () => {
  const horn = {
    feed: "rectangularHorn",
    hornWidthMm: [20, 84],
    hornHeightMm: [10, 30],
    hornLengthMm: [24],
  };
  expect(cuts(horn)).toEqual([
    "1 Back plate: Rectangle 20.0 × 10.0",
    "2 Top and bottom: Symmetric trapezoid with parallel sides 20.0 and 84.0, which are 26.0 apart",
    "2 Sides: Symmetric trapezoid with parallel sides 10.0 and 30.0, which are 40.0 apart",
  ]);
  near(Math.hypot(26, 32), Math.hypot(40, 10), 1e-9);
});

test("a helix's wire is as long as its winding and its straight part", () => {
  const pointAt = (turn) => [
    21 * Math.cos(2 * Math.PI * turn),
    21 * Math.sin(2 * Math.PI * turn),
    28 * turn,
  ];
  let length = 4;
  for (let n = 0; n < 3500; n++) {
    const to = pointAt((n + 1) / 1000);
    length += Math.hypot(...pointAt(n / 1000).map((value, axis) => value - to[axis]));
  }
  expect(cuts({ ...HELIX, cupHeightMm: 20 })).toEqual([
    "1 Ground plate: Disc Ø 120.0",
    "1 Rim: Rectangle 377.0 × 20.0",
    `1 Helix: Wire or rod Ø 2.0, ${length.toFixed(1)} long`,
  ]);
});

test("the gaps of a helix and of a square horn are between the surfaces of their metal", () => {
  const gapsOf = (design) => {
    const kind = kindNamed(design.feed);
    return workshopNamed(design.feed)
      .gaps(kind.parse(design))
      .map((gap) => Number(gap.toFixed(2)));
  };
  // The pitch angle is 11.98°.
  expect(gapsOf({ ...HELIX, cupHeightMm: 20 })).toEqual([25.39, 3, 38]);
  const horn = { feed: "rectangularHorn", hornWidthMm: 40, hornHeightMm: 30, hornLengthMm: 90 };
  const probe = { probeLengthMm: 12, probeDiameterMm: 2, probeFromBackMm: 20 };
  expect(gapsOf({ ...horn, ...probe, chokeDiameterMm: 70, chokeDepthMm: 9 })).toEqual([10, 19, 18]);
});

const TUNED = {
  ...CAN,
  hornDiameterMm: 171.3482,
  hornLengthMm: 338.77,
  chokeDiameterMm: 448.8482,
  chokeDepthMm: 108.219,
  chokeSetbackMm: 11.734,
};

test.each([
  ["mm", /^−?\d+(\.5)?$/],
  ["inches", /^−?\d+(\.\d5?)?$/],
])("a sheet in %s has round sizes, and the figures of exactly those", async (unit, round) => {
  const { sizes, change, answer } = buildSheet(await opened(TUNED), { unit, held: [] });
  const printed = sizes.map(
    ({ text }) => Number(text.replace("−", "-")) * (unit === "mm" ? 1 : 25.4),
  );
  const names = [
    "hornDiameterMm",
    "hornLengthMm",
    "chokeDiameterMm",
    "chokeDepthMm",
    "chokeSetbackMm",
  ];
  const built = { ...TUNED, ...Object.fromEntries(names.map((name, n) => [name, printed[n]])) };
  for (const { text } of sizes) expect(text).toMatch(round);
  near(answer.results[0].directivityDbi, losses(built).results[0].directivityDbi, 1e-6);
  const top = scoreDb(withChange(TUNED, change), "mean");
  expect(top).toBeGreaterThan(scoreDb(TUNED, "mean") - 0.04);
  const play = Number(sizes[4].tolerance) * (unit === "mm" ? 1 : 25.4);
  const worse = Math.max(
    ...[play, -play].map(
      (by) => top - scoreDb({ ...built, chokeSetbackMm: printed[4] + by }, "mean"),
    ),
  );
  near(worse, 0.075, 0.026);
});

test("a pipe that the user has is not rounded", async () => {
  const request = await opened({ ...CAN, hornDiameterMm: 153.6 });
  expect(buildSheet(request, { unit: "mm", held: ["hornDiameterMm"] }).sizes[0].text).toBe("153.6");
});

test("lengths and tolerances are written without needless digits", () => {
  expect([224.8482, 160, 6.35].map(lengthWriter("mm", 211))).toEqual(["224.8", "160", "6.35"]);
  expect([254, 100].map(lengthWriter("inches", 211))).toEqual(["10", "3.94"]);
  expect([15.9, 47.2, 0.83, 0.129, 100].map(toleranceText)).toEqual([
    "15",
    "40",
    "0.8",
    "0.12",
    "100",
  ]);
  expect(convertedText("It is 1.270 m, or 13 mm.", "inches")).toBe("It is 50.00 in, or 0.51 in.");
});

test("a linear beam starts from a horn with a probe, on the user's pipe", async () => {
  const request = await opened({ ...DISH, hornDiameterMm: 160 });
  const first = proposalsFor(request, "linear").find(({ isComplete }) => isComplete);
  expect(first.change).toMatchObject({ feed: "horn", hornDiameterMm: [160] });
  expect(first.change.vary).toContain("probeLengthMm");
  expect(first.held).toEqual(["hornDiameterMm"]);
});

test("a circular beam is completed by a helix alone, whose hand each mirror reverses", async () => {
  const dual = { ...DISH, magnification: 1.5, blockageDiameterMm: 600 };
  for (const [dish, hand] of [
    [DISH, "lhcp"],
    [dual, "rhcp"],
  ]) {
    const complete = proposalsFor(await opened(dish), "rhcp").filter(
      ({ isComplete }) => isComplete,
    );
    expect(complete.map(({ change }) => `${change.feed} ${change.polarization}`)).toEqual([
      `helix ${hand}`,
      `helix ${hand}`,
    ]);
  }
});

test("a bulky feed is not proposed where another serves", async () => {
  const small = { diameterM: 0.6, fOverD: 0.65, offsetM: 0.33, frequencyGHz: 2.4 };
  const names = proposalsFor(await opened(small), "linear").map(({ name }) => name);
  expect(names).toContain("can");
  expect(names).not.toContain("w2imuLarge");
});

test("a sheet's rounding keeps the probe's match, and so does the can's tolerance", async () => {
  const can = { ...CAN, frequencyGHz: 1.42, hornDiameterMm: 160, hornLengthMm: 275 };
  const probe = { probeLengthMm: 51.576, probeDiameterMm: 4, probeFromBackMm: 93.899 };
  const returnLoss = (design) => losses({ ...can, ...design }).results[0].match.returnLossDb;
  const request = await opened({ ...can, ...probe, vary: ["probeLengthMm", "probeFromBackMm"] });
  const { design, sizes } = buildSheet(request, { unit: "mm", held: [] });
  expect(returnLoss(design)).toBeGreaterThan(returnLoss(probe) - 0.83);
  for (const side of [1, -1]) {
    const hornLengthMm = 275 + side * Number(sizes[1].tolerance);
    expect(returnLoss({ ...design, hornLengthMm })).toBeGreaterThanOrEqual(15);
  }
});
