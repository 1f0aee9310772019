import { expect, test } from "vitest";
import { toCsv } from "../shared/answers/output/csv.ts";
import {
  advice,
  beam,
  designMap,
  InputError,
  losses,
  optimum,
  readPattern,
} from "../shared/index.ts";
import { LIMITS, Meter } from "../shared/limits.ts";
import { PARAMETER_NAMES, PARAMETERS, parseParameters } from "../shared/parameters/index.ts";
import { kebabCase } from "../shared/parameters/names.ts";
import { C } from "./support/feeds.ts";

const GOOD = { diameterM: 3, fOverD: 0.4, feed: "cosHalf", beamwidthDeg: 120, frequencyGHz: 10 };
const TAPE = {
  diameterM: undefined,
  fOverD: undefined,
  rimWidthM: 0.8,
  rimHeightM: 0.87,
  rimDepthM: 0.07,
};

test.each([
  [{ diameterM: undefined }, /diameterM is missing/],
  [{ diameterM: "" }, /diameterM is empty/],
  [{ diameterM: null }, /diameterM is missing/],
  [{ diamterM: null }, /"diamterM" is not a parameter/],
  [{ diameterM: -3 }, /diameterM is -3, but must be a number from/],
  [{ diameterM: Number.NaN }, /diameterM is NaN/],
  [{ diameterM: "0x10" }, /diameterM is "0x10"/],
  [{ fOverD: "0,4" }, /fOverD.*decimal point/],
  [{ frequencyGHz: "1,,2" }, /frequencyGHz/],
  [{ frequencyGHz: "1;2" }, /Write a list like this: 2,12/],
  [{ frequencyGHz: [] }, /frequencyGHz/],
  [{ frequencyGHz: [5, 5] }, /lists 5 twice/],
  [{ frequencyGHz: undefined }, /needs frequencyGHz/],
  [{ diamterM: 3 }, /"diamterM" is not a parameter. Did you mean diameterM/],
  [{ constructor: 3 }, /"constructor" is not a parameter/],
  [{ feed: undefined }, /no feed is named. Add feed=cosHalf/],
  [{ feed: undefined, beamwidthDeg: undefined }, /There is no feed/],
  [{ feed: "yagi" }, /feed is "yagi".*cosHalf/],
  [{ feed: "vivaldi" }, /beamwidthDeg.*feed=vivaldi/],
  [{ feed: "cos", beamwidthDeg: 180 }, /beamwidthDeg.*ends at 90°/],
  [{ beamwidthDeg: undefined }, /needs a width/],
  [{ beamwidthDeg: undefined, exponent: 2 }, /exponent belongs to feed=cos/],
  [{ beamwidthDeg: undefined, eBeamwidthDeg: 90 }, /hBeamwidthDeg/],
  [{ edgeTaperDb: 10 }, /beamwidthDeg and edgeTaperDb contradict/],
  [{ phaseCenterMm: 1, hPhaseCenterMm: 2 }, /phaseCenterMm and hPhaseCenterMm/],
  [{ focusAtMm: 1, focusAtGHz: 10 }, /focusAtMm and focusAtGHz/],
  [{ focusAtGHz: 4 }, /focusAtGHz is 4/],
  [{ sweep: 5 }, /sweep needs/],
  [{ polarization: "y" }, /polarization.*always linear along x/],
  [{ blockageWidthMm: 100 }, /blockageThicknessMm/],
  [{ struts: 3 }, /strutWidthMm/],
  [{ struts: 12, strutWidthMm: 2000 }, /strutWidthMm shade the whole/],
  [{ offsetM: 2, blockageDiameterMm: 100 }, /does not cover blockageDiameterMm on an offset dish/],
  [{ offsetM: 2, magnification: 3 }, /does not cover magnification/],
  [{ fOverD: undefined, depthM: 450 }, /depthM.*metres/],
  [{ fOverD: undefined, depthM: 0.4, offsetM: 1 }, /depthM is for a centred dish/],
  [{ ...TAPE, diameterM: 1 }, /rimWidthM and diameterM/],
  [{ ...TAPE, rimHeightM: 0.7 }, /rimHeightM.*less than rimWidthM/],
  [{ receiverK: 0, skyK: 0 }, /receiverK/],
  [{ pattern: {} }, /readPattern/],
])("%o is refused by name", (change, message) => {
  expect(() => losses({ ...GOOD, ...change })).toThrow(InputError);
  expect(() => losses({ ...GOOD, ...change })).toThrow(message);
});

test("sensitivity needs a receiver, and readPattern needs files", async () => {
  expect(() => optimum({ ...GOOD, objective: "sensitivity" })).toThrow(/receiverK/);
  await expect(readPattern("feed.ffd")).rejects.toThrow(/list of files/);
});

test("a known name that the calculation has no use for is ignored", () => {
  expect(losses({ ...GOOD, objective: "worst", theme: "dark", width: 300, skyK: 5 })).toEqual(
    losses(GOOD),
  );
});

test("null leaves any parameter out", () => {
  const nulls = Object.fromEntries(PARAMETER_NAMES.map((name) => [name, null]));
  expect(losses({ ...nulls, pattern: null, ...GOOD })).toEqual(losses(GOOD));
});

test("a piece of advice can be spread over the input, and gains what it says", () => {
  const input = { ...GOOD, beamwidthDeg: 50, focusAtMm: 20 };
  const pieces = advice(input).advice;
  expect(pieces.some(({ change }) => Object.values(change).includes(null))).toBe(true);
  const gainOf = (given) => losses(given).results[0].directivityDbi;
  for (const { change, gainDb } of pieces) {
    expect(gainOf({ ...input, ...change }) - gainOf(input)).toBeCloseTo(gainDb, 2);
  }
});

test.each([
  ["hornLengthMm=100&hornLengthMm=100", { hornLengthMm: [100, 100] }],
  ["hornDiameterMm=20,20&hornDiameterMm=20,20", { hornDiameterMm: [20, 20, 20, 20] }],
  ["columns=skip&columns=skip", { columns: ["skip", "skip"] }],
  ["frequencyGHz=2&frequencyGHz=3", { frequencyGHz: [2, 3] }],
  ["frequencyGHz=2&frequencyGHz=2", { frequencyGHz: [2] }],
  ["diameterM=3&diameterM=3", { diameterM: 3 }],
])("a repeated name: %s", (query, parsed) => {
  expect(parseParameters(new URLSearchParams(query))).toEqual(parsed);
});

test("one value that is repeated still holds at every frequency", () => {
  expect(losses({ ...GOOD, beamwidthDeg: [GOOD.beamwidthDeg, GOOD.beamwidthDeg] })).toEqual(
    losses(GOOD),
  );
});

test.each(
  [
    5,
    [0.3, 1],
    { fOverD: 0.4 },
    { fOverD: [0.4] },
    { fOverD: [0.3, 1, 2] },
    { fOverD: ["0.3", "1"] },
    { focusAtMm: "near" },
    { focusAtMm: [5, -5] },
    { size: 10 },
    { size: [10, 1e9] },
    { sise: [10, 10] },
  ].map((grid) => [grid]),
)("the map's grid %j is refused", (grid) => {
  expect(() => designMap(GOOD, grid)).toThrow(InputError);
  expect(() => designMap(GOOD, grid)).toThrow(/The map's/);
});

test("a whole list that is given twice still has one value for each frequency", () => {
  const band = { ...GOOD, frequencyGHz: [1, 2] };
  expect(losses({ ...band, beamwidthDeg: [90, 60, 90, 60] })).toEqual(
    losses({ ...band, beamwidthDeg: [90, 60] }),
  );
  expect(() => losses({ ...band, beamwidthDeg: [90, 60, 90, 50] })).toThrow(/has 4 values/);
});

test("no help text spells a parameter as the API does, since every interface shows it", () => {
  const inCamelCase = PARAMETER_NAMES.filter((name) => /[A-Z]/.test(name));
  const named = new RegExp(`\\b(${inCamelCase.join("|")})\\b`);
  expect(PARAMETER_NAMES.filter((name) => named.test(PARAMETERS[name].help))).toEqual([]);
});

test("flags and attributes are the names in kebab case", () => {
  expect(["fOverD", "frequencyGHz", "focusAtXMm", "receiverK"].map(kebabCase)).toEqual([
    "f-over-d",
    "frequency-ghz",
    "focus-at-x-mm",
    "receiver-k",
  ]);
});

test("defocus is taken up to its limit, and refused just over", () => {
  const atLimit = (LIMITS.phaseTurns.local * C) / 1e7;
  expect(
    losses({ ...GOOD, fOverD: 0.25, focusAtMm: 0.9999 * atLimit }).band.meanEfficiency,
  ).toBeLessThan(1e-4);
  for (const run of [losses, optimum, beam])
    expect(() => run({ ...GOOD, fOverD: 0.25, focusAtMm: 1.0001 * atLimit })).toThrow(
      /focusAtMm.*limit of 300 turns/,
    );
  expect(() => losses({ ...GOOD, focusAtXMm: 1e6 })).toThrow(/focusAtXMm.*limit/);
  expect(() => losses({ ...GOOD, ePhaseCenterMm: 1e6, hPhaseCenterMm: 0 })).toThrow(
    /ePhaseCenterMm.*limit/,
  );
});

test("a sweep is taken up to its limit, and refused just over", () => {
  const band = { ...GOOD, frequencyGHz: [1, 10] };
  expect(losses({ ...band, sweep: LIMITS.frequencies.local }).results).toHaveLength(2000);
  expect(() => losses({ ...band, sweep: LIMITS.frequencies.local + 1 })).toThrow(/sweep.*2000/);
});

test("work is counted up to its limit, and refused just over", () => {
  const meter = new Meter("api");
  meter.spend(LIMITS.work.api);
  expect(() => meter.spend(1)).toThrow(/steps of work.*command/);
});

test("text in a CSV cannot become a formula, and numbers stay numbers", () => {
  expect(toCsv([{ a: "=1+1", b: -2, c: '@x,"y"', d: null, e: " -3" }])).toBe(
    `a,b,c,d,e\r\n'=1+1,-2,"'@x,""y""",,' -3\r\n`,
  );
});
