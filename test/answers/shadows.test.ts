import { expect, test } from "vitest";
import { advice, feeds, fullWave, losses } from "../../shared/index.ts";
import { followed, pieceOf, withChange } from "../support/advice.ts";
import { codesOf } from "../support/checks.ts";

const saidBy = ({ warnings }) => warnings.find(({ code }) => code === "uncounted-shadow")?.message;
const said = (options) => saidBy(losses(options));

const DUAL = { frequencyGHz: 5.76, diameterM: 1.2, fOverD: 0.33, magnification: 2.4 };
const HORN = { ...DUAL, feed: "w2imuLarge", subreflector: "cassegrain" };

test("a feed narrower than its subreflector can stand in the rays between the mirrors", () => {
  // The foci are 65·(cot 35.04° + cot 74.29°) = 111 mm apart, and the mouth is 7 mm further. Its
  // radius of 46.8 mm subtends 21.6°, which is 151 mm on the dish: (151² − 65²)/600² is 5.2 %.
  const small = { ...HORN, blockageDiameterMm: 130, focusAtMm: 7 };
  expect(said(small)).toMatch(/between the mirrors, and hides 5\.2% more/);
  const solved = fullWave(small);
  expect(solved.results[0].differenceDb).toBeLessThan(-1);
  expect(codesOf(solved)).not.toContain("uncounted-shadow");
  expect(said({ ...HORN, blockageDiameterMm: 220 })).toBeUndefined();
});

test("the ranking names the feeds that are in the way, and the advice offers none of them", () => {
  const dish = { ...DUAL, blockageDiameterMm: 130, subreflector: "cassegrain" };
  const ranked = feeds(dish);
  expect(ranked.feeds[0].feed).toBe("w2imuLarge");
  expect(saidBy(ranked)).toContain("Large W2IMU");
  const options = { ...dish, feed: "can" };
  const { change, message } = pieceOf(followed(options), "named-feed");
  expect(said(withChange(options, change))).toBeUndefined();
  expect(message).not.toContain("shadow");
});

test("a change that puts the feed in the way says so", () => {
  const options = { ...HORN, fOverD: 0.45, blockageDiameterMm: 190 };
  expect(said(options)).toBeUndefined();
  const pieces = advice(options).advice;
  const blocking = pieces.filter(({ change }) => said(withChange(options, change)));
  expect(blocking.length).toBeGreaterThan(0);
  expect(pieces.filter(({ message }) => message.includes("not counted"))).toEqual(blocking);
});

test("a feed in an offset dish's beam is noticed, and one at its rim is not", () => {
  const dish = { frequencyGHz: 2.4, diameterM: 0.9, fOverD: 0.6 };
  const model = { ...dish, feed: "cosHalf", beamwidthDeg: 90 };
  // (243.6/900)² is 7.3 %.
  expect(said({ ...dish, feed: "superVe4ma", offsetM: 0.2 })).toContain("about 7.3%");
  expect(said({ ...model, offsetM: 0.2 })).toContain("0.25 m inside the beam");
  expect(said({ ...dish, feed: "w2imu", offsetM: 0.45 })).toBeUndefined();
  expect(said({ ...model, offsetM: 0.45 })).toBeUndefined();
});

test("a given disc that is smaller than the feed is noticed, unless it is 0", () => {
  const options = { feed: "superVe4ma", frequencyGHz: 1.296, diameterM: 2, fOverD: 0.4 };
  // (451² − 200²)/2000² is 4.1 %.
  expect(said({ ...options, blockageDiameterMm: 200 })).toContain("hides 4.1% more");
  for (const blockageDiameterMm of [undefined, 0, 450, 600]) {
    expect(said({ ...options, blockageDiameterMm })).toBeUndefined();
  }
});
