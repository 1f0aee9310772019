import { expect, test } from "vitest";
import { placement } from "../../shared/answers/antenna/words.ts";
import { advice, feeds, fullWave, losses, optimum } from "../../shared/index.ts";
import { followed, pieceOf, withChange } from "../support/advice.ts";
import { codesOf, near } from "../support/checks.ts";

const DISH = { frequencyGHz: 1.42, diameterM: 3, fOverD: 0.4 };

test.each([
  [{ feed: "horn", hornDiameterMm: 160 }, "hornLengthMm", 275],
  [{ feed: "dipole", groundDiameterMm: 200 }, "groundSpacingMm", 50],
])("one length typed in cm is noticed: %o", (feed, name, lengthMm) => {
  const { warnings } = losses({ ...DISH, ...feed, [name]: lengthMm / 10 });
  expect(warnings.find(({ code }) => code === "shorted-source").message).toContain(name);
  expect(codesOf(losses({ ...DISH, ...feed, [name]: lengthMm }))).not.toContain("shorted-source");
});

test("a feed that looks backward and is crossed too is told both", () => {
  const options = { feed: "vivaldi", frequencyGHz: 4, diameterM: 1.5, fOverD: 0.7 };
  const answer = advice({ ...options, boresight: "-z", polarization: "y" });
  expect(answer.summary).toContain("not mounted at its best");
  const { change, message } = pieceOf(answer, "aim-feed");
  expect(change).toEqual({ boresight: "+z", polarization: "x" });
  expect(message).toContain("gains over 60 dB");
});

test("a ring that pays only on a well-placed can is not said to fail", () => {
  const can = { ...DISH, feed: "horn", hornDiameterMm: 160, hornLengthMm: 275 };
  const options = { ...can, focusAtXMm: 120 };
  const answer = followed(options);
  expect(pieceOf(answer, "choke-ring")).toBeUndefined();
  expect(answer.summary).toContain("helps only after");
  const moved = withChange(options, pieceOf(answer, "center-feed").change);
  expect(pieceOf(followed(moved), "choke-ring")).toBeDefined();
});

test("a dual reflector's optimum keeps to mirrors that exist, and blames the right part", () => {
  const dual = { diameterM: 1, blockageDiameterMm: 200, subreflector: "cassegrain" };
  const feed = { feed: "cosHalf", frequencyGHz: 10, beamwidthDeg: 220 };
  const { dish, optimum: found, warnings } = optimum({ ...dual, ...feed, magnification: 1.4 });
  // The two rims add up to 180° there.
  const deepest = 1 / (4 * Math.sqrt(1.4));
  near(dish.fOverD, deepest, 1e-3);
  expect(found.tolerance.fOverD[0]).toBeGreaterThan(deepest);
  expect(warnings.find(({ code }) => code === "range-edge").message).toContain("subreflector");
});

test("a mouth behind the dish's vertex is said to be behind it", () => {
  const horn = { feed: "horn", hornDiameterMm: [20, 20, 100], hornLengthMm: [30, 250] };
  const dual = { magnification: 7, blockageDiameterMm: 400, subreflector: "cassegrain" };
  const answer = losses({ ...horn, ...dual, frequencyGHz: 10, diameterM: 2, fOverD: 0.3 });
  expect(placement(answer)).toMatch(/mouth 0\.2\d+ m behind the centre of the dish/);
});

test("struts that stand inside one feed's shadow leave out that feed alone", () => {
  const ranked = feeds({ ...DISH, struts: 3, strutWidthMm: 20, strutFootM: 0.2 });
  // Only these two are over 400 mm across at 1.42 GHz.
  const leftOut = ranked.warnings.filter(({ code }) => code === "feed-left-out");
  expect(leftOut.map(({ message }) => message.match(/feed=(\w+)/)[1])).toEqual([
    "superVe4ma",
    "chaparral",
  ]);
  expect(ranked.feeds).toHaveLength(6);
});

test.each([
  [Math.sqrt(1.3 * 1.45), 0.65],
  [1.5, 1],
])("a ranking at %f GHz takes the noise figure %f dB from the list", (designGHz, noiseFigureDb) => {
  const band = { frequencyGHz: [1.3, 1.45], noiseFigureDb: [0.3, 1] };
  const [{ feed, focusAtMm, gOverTDbK }] = feeds({ ...DISH, ...band, designGHz }).feeds;
  const alone = losses({ ...DISH, feed, focusAtMm, frequencyGHz: designGHz, noiseFigureDb });
  near(gOverTDbK, alone.results[0].noise.gOverTDbK, 0.002);
});

test("a tiny subreflector is not said to be good to 1 dB", () => {
  const feed = { feed: "gaussian", frequencyGHz: 10.368, beamwidthDeg: 95 };
  const dual = { ...feed, diameterM: 0.333, fOverD: 0.39, magnification: 2.5 };
  const tiny = { ...dual, blockageDiameterMm: 35 };
  const said = (options) => losses(options).warnings.find((w) => w.code === "small-subreflector");
  expect(Math.abs(fullWave(tiny).results[0].differenceDb)).toBeGreaterThan(1.5);
  expect(said(tiny).message).toContain("1 to 3 dB");
  expect(said({ ...dual, diameterM: 1, blockageDiameterMm: 150 }).message).toContain("about 1 dB");
});

test("a diameter in cm or inches beside a depth in m is noticed", () => {
  const can = { feed: "can", frequencyGHz: 1.42, depthM: 0.38 };
  for (const diameterM of [240, 96]) {
    const { warnings } = losses({ ...can, diameterM });
    expect(warnings.find(({ code }) => code === "unit-slip").message).toContain("almost flat");
  }
  expect(codesOf(losses({ ...can, diameterM: 2.4 }))).not.toContain("unit-slip");
});

test("a warning names a run of frequencies by its ends, and lists those that lie apart", () => {
  const said = (beamwidthDeg) => {
    const feed = { feed: "cosHalf", frequencyGHz: [2, 3, 4, 5, 6, 7], beamwidthDeg };
    const { warnings } = losses({ ...DISH, ...feed });
    return warnings.find(({ code }) => code === "extrapolated-beam").message;
  };
  expect(said([130, 130, 50, 50, 50, 50])).toContain("(From 4 GHz to 7 GHz.)");
  expect(said([50, 130, 50, 50, 50, 130])).toContain("(At 2, 4, 5, 6 GHz.)");
});
