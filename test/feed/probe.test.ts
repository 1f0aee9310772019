import { expect, test } from "vitest";
import { answerCsv } from "../../shared/answers/index.ts";
import { matchText } from "../../shared/answers/match/words.ts";
import { describePattern, losses } from "../../shared/index.ts";
import { chartOf, seriesOf, verticesOf, wordsOf } from "../charts/reading.ts";
import { followed, pieceOf } from "../support/advice.ts";
import { near } from "../support/checks.ts";
import { CAN, expectRefusal, HELIX, PROBE, SQUARE } from "./support.ts";

const BARE = { diameterM: 3, fOverD: 0.4, ...CAN };
const PROBED = { ...BARE, ...PROBE };
const rowOf = (options) => losses(options).results[0];
const codesOf = (options) => losses(options).warnings.map(({ code }) => code);

test("the VSWR, the return loss and the realised gain follow from the impedance", () => {
  const { match, gainDbi, realizedGainDbi } = rowOf(PROBED);
  const { resistanceOhm: r, reactanceOhm: x } = match;
  // The share of the available power that a 50 Ω source delivers (Pozar, section 2.6).
  const delivered = (4 * 50 * r) / ((r + 50) ** 2 + x ** 2);
  near(realizedGainDbi - gainDbi, 10 * Math.log10(delivered), 1e-9);
  near(match.returnLossDb, -10 * Math.log10(1 - delivered), 1e-9);
  near((4 * match.vswr) / (1 + match.vswr) ** 2, delivered, 1e-9);
  expect(describePattern({ ...CAN, ...PROBE }).results[0].match).toEqual(match);
});

test("a probe leaves a can's directivity as it is, and a bare can has no match", () => {
  expect(rowOf(BARE)).toMatchObject({ match: null, directivityDbi: rowOf(PROBED).directivityDbi });
});

test("the mismatch enters the noise as a measured one does, and a measured one replaces it", () => {
  const station = { receiverK: 60 };
  const own = rowOf({ ...PROBED, ...station });
  const typed = rowOf({ ...BARE, ...station, vswr: own.match.vswr });
  near(own.noise.systemK, typed.noise.systemK, 1e-9);
  expect(own.noise.systemK).toBeGreaterThan(rowOf({ ...BARE, ...station }).noise.systemK + 2);
  const measured = rowOf({ ...PROBED, ...station, vswr: 1 });
  expect(measured).toMatchObject({ match: own.match, realizedGainDbi: own.gainDbi });
});

test("a longer probe is more inductive, by about 5 Ω a millimetre at 1.42 GHz", () => {
  const reactance = (probeLengthMm) => rowOf({ ...PROBED, probeLengthMm }).match.reactanceOhm;
  near((reactance(47) - reactance(45)) / 2, 5, 1.5);
});

test("each frequency has its own match, in whatever order they are listed", () => {
  const { results } = losses({ ...PROBED, frequencyGHz: [1.45, 1.42] });
  expect(results[0].match).toEqual(rowOf(PROBED).match);
  expect(results[1].match.reactanceOhm).toBeGreaterThan(results[0].match.reactanceOhm + 2);
});

test("turning the feed turns its probe with it", () => {
  const box = { diameterM: 3, fOverD: 0.4, ...SQUARE, hornHeightMm: 40 };
  const probe = { probeLengthMm: 26, probeDiameterMm: 3, probeFromBackMm: 32 };
  const turned = rowOf({ ...box, ...probe, polarization: 70 });
  expect(turned.match).toEqual(rowOf({ ...box, ...probe }).match);
  near(turned.directivityDbi, rowOf({ ...box, ...probe }).directivityDbi, 0.002);
});

test("a poor match is warned of, unless a measured one is given", () => {
  expect(codesOf(PROBED)).toEqual([]);
  expect(codesOf({ ...PROBED, probeLengthMm: 36 })).toEqual(["poor-match"]);
  expect(codesOf({ ...PROBED, probeLengthMm: 36, returnLossDb: 20 })).toEqual([]);
});

test("the words say to trim a probe, and say where there is no match", () => {
  expect(matchText(losses(PROBED))).toMatch(/impedance is 3\d − j\d Ω, a VSWR of 1\.\d\d.*trim/);
  expect(matchText(losses(BARE))).toContain("not calculated");
  expect(matchText(describePattern(HELIX))).toMatch(/140 Ω.*strip/);
});

test("another feed is not advised for the probe's mismatch, which it would not cure", () => {
  const station = { receiverK: 60, elevationDeg: 45 };
  const gainDb = (options) => pieceOf(followed({ ...options, ...station }), "named-feed").gainDb;
  const poor = { ...PROBED, probeLengthMm: 38 };
  near(gainDb(poor), gainDb({ ...BARE, vswr: rowOf(poor).match.vswr }), 0.02);
});

test("the match's columns come after the released ones", () => {
  const columnsOf = (options) => answerCsv("losses", losses(options)).split("\r\n")[0];
  expect(columnsOf(PROBED).startsWith(columnsOf(BARE))).toBe(true);
  expect(columnsOf(PROBED)).toContain("match.vswr");
});

test.each([
  [{ probeLengthMm: 159 }, "probeLengthMm", /far wall.*less than 158 mm/],
  [{ probeLengthMm: 4 }, "probeLengthMm", /more than 4 /],
  [{ probeFromBackMm: 274 }, "probeFromBackMm", /less than 273 mm/],
  [{ probeFromBackMm: 2 }, "probeFromBackMm", /more than 2 /],
  [{ hornLengthMm: [70, 205] }, "probeFromBackMm", /first section, which is 70 mm/],
  [{ probeDiameterMm: 41 }, "probeDiameterMm", /at most 40 mm/],
  [{ probeDiameterMm: undefined }, "probeDiameterMm", /probeDiameterMm/],
  [{ polarization: "rhcp" }, "polarization", /linear/],
])("%o is refused by parameter, with what would pass", (change, name, message) => {
  expectRefusal({ ...PROBED, ...change }, name, message);
});

test("the chart shows the band around one frequency, and a given band as it is", async () => {
  const pointsOf = (svg) => verticesOf(seriesOf(svg, "VSWR")[0]);
  const around = await chartOf("match", { ...CAN, ...PROBE });
  expect(pointsOf(around)).toHaveLength(7);
  expect(wordsOf(around)).toContain(`VSWR of ${rowOf(PROBED).match.vswr.toFixed(2)}`);
  const band = { ...CAN, ...PROBE, frequencyGHz: [1.42, 1.45] };
  const [first, second] = pointsOf(await chartOf("match", band));
  const [low, high] = describePattern(band).results.map(({ match }) => match.vswr);
  expect(Math.sign(first[1] - second[1])).toBe(Math.sign(high - low));
  expect(wordsOf(await chartOf("match", CAN))).toContain("Only a horn with a probe");
});
