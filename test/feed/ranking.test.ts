import { expect, test } from "vitest";
import { advice as adviceOf } from "../../shared/answers/advice/calculate.ts";
import { answerCsv } from "../../shared/answers/index.ts";
import { applyChange } from "../../shared/answers/request/change.ts";
import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { NAMED_FEEDS } from "../../shared/feed/built/named.ts";
import { advice, feeds, losses, readPattern } from "../../shared/index.ts";
import { Meter } from "../../shared/limits.ts";
import { costOf } from "../../shared/solver/revolution/index.ts";
import { wavenumber } from "../../shared/units.ts";
import { can, problemOf } from "../solver/revolution/bodies.ts";
import { followed, pieceOf } from "../support/advice.ts";
import { near } from "../support/checks.ts";
import { bor1, ffd, fileOf } from "../support/feeds.ts";

const DISH = { diameterM: 6, fOverD: 0.37, frequencyGHz: 2.32 };
const namesOf = (answer) => answer.feeds.map(({ feed }) => feed);

// The efficiencies are from an independent moment-method solution.
test("the feeds are ranked by gain, or by G/T", () => {
  const byGain = feeds(DISH).feeds;
  expect([byGain.length, byGain[0].feed, byGain[7].feed]).toEqual([8, "superVe4ma", "w2imuLarge"]);
  near(byGain[0].meanEfficiency, 0.806, 0.004);
  near(byGain[7].meanEfficiency, 0.3298, 0.004);
  const quiet = feeds({ ...DISH, receiverK: 15, objective: "sensitivity" });
  const scores = quiet.feeds.map(({ gOverTDbK }) => gOverTDbK);
  expect(scores).toEqual(scores.toSorted((a, b) => b - a));
  expect(namesOf(quiet)).not.toEqual(namesOf(feeds(DISH)));
});

test("each row is what losses gives, whatever feed and position the query holds", () => {
  const station = {
    ...DISH,
    frequencyGHz: [2.3, 2.32],
    designGHz: 2.32,
    receiverK: 40,
    polarization: "lhcp",
  };
  const old = { feed: "cos", exponent: 2, focusAtMm: 80, blockageDiameterMm: 20 };
  for (const row of feeds({ ...station, ...old }).feeds) {
    const { band, feed, results } = losses({ ...station, feed: row.feed });
    near(row.meanEfficiency, band.meanEfficiency, 1e-6);
    near(row.worstEfficiency, band.worstEfficiency, 1e-6);
    near(row.directivityDbi, results[1].directivityDbi, 1e-5);
    near(row.gOverTDbK, results[1].noise.gOverTDbK, 1e-5);
    expect(row).toMatchObject({ dimensions: feed.dimensions, focusAtMm: feed.focusAtMm });
  }
});

test("a feed that cannot serve is left out, with the reason", () => {
  const small = feeds({ ...DISH, diameterM: 0.2 });
  expect(namesOf(small).toSorted()).toEqual(["can", "roundPatch", "splashPlate", "w2imu"]);
  expect(small.warnings.filter(({ code }) => code === "feed-left-out")).toHaveLength(4);
  const low = feeds({ ...DISH, designGHz: 2.32 / 0.8 });
  expect(namesOf(low)).not.toContain("w2imu");
  expect(low.warnings.at(-1).message).toMatch(/Large W2IMU is left out.*cutoff/);
  expect(() => feeds({ ...DISH, frequencyGHz: [2.3, 2.4] })).toThrow(/designGHz/);
  expect(() => feeds({ ...DISH, offsetM: 3, struts: 3, strutWidthMm: 9 })).toThrow(/offset/);
});

test("as a table, a list of sizes is one cell", () => {
  const lines = answerCsv("feeds", feeds({ ...DISH, frequencyGHz: 2.99792458 })).split("\r\n");
  expect(lines[0]).toMatch(/^feed,focusAtMm,meanEfficiency,.*dimensions\.hornDiameterMm/);
  expect(lines.find((line) => line.startsWith("chaparral"))).toContain('"118,160,202"');
});

const CAN = { feed: "horn", hornDiameterMm: 98, hornLengthMm: 170 };

test("advice offers the best named feed, and nothing of the old one stays", () => {
  const old = { ...CAN, wallMm: 1, focusAtGHz: 2.32, focusAtXMm: 30, blockageDiameterMm: 110 };
  const { change } = pieceOf(followed({ ...DISH, ...old, polarization: "rhcp" }), "named-feed");
  const gone = Object.fromEntries(Object.keys(old).map((name) => [name, null]));
  expect(change).toEqual({ ...gone, feed: "superVe4ma", polarization: "rhcp" });
  expect(followed({ ...DISH, feed: "superVe4ma" }).advice).toEqual([]);
});

test("it does so for a model, with a caution, and for one frequency of a sample", () => {
  const model = followed({ ...DISH, feed: "cosHalf", beamwidthDeg: 70, beamwidthLevelDb: 3 });
  expect(pieceOf(model, "named-feed").message).toContain("smooth model");
  const sample = followed({ ...DISH, feed: "lpda", frequencyGHz: 2, receiverK: 30 });
  expect(pieceOf(sample, "named-feed")).toBeDefined();
});

test("over a narrow band the feed is solved, by every interface alike; over a wide one none is", async () => {
  const narrow = { ...DISH, ...CAN, frequencyGHz: [2.3, 2.36] };
  expect(pieceOf(followed(narrow), "named-feed").change.designGHz).toBe(2.33);
  const model = { ...DISH, feed: "cos", exponent: 6, frequencyGHz: [2.3, 2.36] };
  const resources = await loadResources(model, [], newResourceCache());
  expect(adviceOf(requestOf(model, resources))).toEqual(advice(model));
  expect(pieceOf(advice(model), "named-feed")).toBeDefined();
  expect(pieceOf(advice({ ...model, frequencyGHz: [2, 3] }), "named-feed")).toBeUndefined();
  const long = advice({ ...model, sweep: 300 });
  expect(long.warnings.at(-1).message).toMatch(/not solved at all 300 frequencies/);
});

test("no feed is advised that would have a second mode at the top of the band", () => {
  // Over ±6 %, a tube of 0.71 wavelengths stays under 0.8. The VE4MA, which is best
  // on so deep a dish, has a tube of 0.77 wavelengths, which does not.
  const model = { diameterM: 1.3, fOverD: 0.27, feed: "cos", exponent: 12 };
  const advised = (frequencyGHz) => pieceOf(advice({ ...model, frequencyGHz }), "named-feed");
  expect(advised([2.3, 2.34]).change.feed).toBe("ve4ma");
  const { change } = advised([2.18, 2.46]);
  const { warnings } = losses(applyChange({ ...model, frequencyGHz: [2.18, 2.46] }, change));
  expect(warnings.map(({ code }) => code)).not.toContain("overmoded");
});

test("a file cannot be changed away, so its rival is only named", async () => {
  const pattern = await readPattern([
    fileOf("a.ffd", ffd(bor1({ e: 90, h: 90 }), { ghz: [2.32] })),
  ]);
  const answer = followed({ ...DISH, pattern });
  expect(pieceOf(answer, "named-feed")).toBeUndefined();
  const efficiencyOf = (options) => losses({ ...DISH, ...options }).band.meanEfficiency;
  const gainDb = 10 * Math.log10(efficiencyOf({ feed: "superVe4ma" }) / efficiencyOf({ pattern }));
  expect(answer.summary).toMatch(`${gainDb.toFixed(2)} dB`);
  expect(answer.summary).toMatch("Super VE4MA");
});

test("no advice makes a shadow smaller than the feed that casts it", () => {
  const housed = {
    diameterM: 1.5,
    fOverD: 0.37,
    frequencyGHz: 2.32,
    feed: "superVe4ma",
    blockageDiameterMm: 400,
  };
  expect(pieceOf(followed(housed), "smaller-shadow").change).toEqual({ blockageDiameterMm: 252 });
});

test("the solver is loaded only when something is to be solved", async () => {
  const loads = async (parameters) =>
    "solver" in (await loadResources(parameters, [], newResourceCache()));
  expect(await loads({ feed: "ve4ma", frequencyGHz: 1.3 })).toBe(false);
  expect(await loads({ feed: "cos", frequencyGHz: [2, 12] })).toBe(false);
  expect(await loads({ feed: "vivaldi" })).toBe(false);
  expect(await loads({ feed: "horn" })).toBe(true);
});

test.each([
  [{ feed: "horn", hornDiameterMm: 160, hornLengthMm: 275, frequencyGHz: 1.42 }, false],
  [{ feed: "helix3", frequencyGHz: 2.4 }, false],
  [{ feed: "helix3", frequencyGHz: 2.4, designGHz: 2.3 }, true],
  [{ feed: "can", frequencyGHz: [2.3, 2.4], designGHz: 2.3, polarization: "lhcp" }, true],
  [{ feed: "horn", frequencyGHz: 1.42, probeLengthMm: 46 }, true],
  [{ feed: "rectangularHorn" }, true],
])("for %j the solver of any shape is loaded: %s", async (parameters, isLoaded) => {
  const { solver } = await loadResources(parameters, [], newResourceCache());
  const canSolveHelix = () => solver.isWithin(NAMED_FEEDS.helix3, [2 * Math.PI], 1e9);
  if (isLoaded) expect(canSolveHelix()).toBe(true);
  else expect(canSolveHelix).toThrow();
});

test("a solve is kept for the next dish, and counted before it is spent", async () => {
  const cache = newResourceCache();
  async function opened(parameters, tier) {
    return requestOf(parameters, await loadResources(parameters, [], cache), new Meter(tier));
  }
  const first = await opened({ ...DISH, ...CAN }, "api");
  first.feed();
  const [kept] = cache.solutions.values();
  const second = await opened({ ...DISH, ...CAN, diameterM: 2 }, "api");
  second.feed();
  expect([...cache.solutions.values()][0]).toBe(kept);
  expect(second.meter.spent).toBe(first.meter.spent);
  const solving = costOf(problemOf(can(0.098, 0.17), wavenumber(2.32e9))).steps;
  expect(first.meter.spent).toBeGreaterThanOrEqual(solving);
  const sweep = { feed: "chaparral", designGHz: 2.32, frequencyGHz: [2.2, 2.4], sweep: 400 };
  expect((await opened(sweep, "api")).feed).toThrow(/400 frequencies exceeds the limit/);
  expect(cache.solutions.size).toBe(1);
});

test("a horn of 10 wavelengths and 50 frequencies of a choke feed are within the limits", () => {
  const horn = { feed: "horn", hornDiameterMm: [22, 22, 300], hornLengthMm: [40, 300], wallMm: 2 };
  expect(losses({ diameterM: 6, fOverD: 1, frequencyGHz: 10, ...horn }).results).toHaveLength(1);
  const sweep = { feed: "chaparral", designGHz: 2.32, frequencyGHz: [2.2, 2.4], sweep: 50 };
  expect(losses({ ...DISH, ...sweep }).results).toHaveLength(50);
});
