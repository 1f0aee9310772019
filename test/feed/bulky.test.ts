import { expect, test } from "vitest";
import { feedsReport } from "../../shared/answers/feeds/report.ts";
import { answerCsv } from "../../shared/answers/index.ts";
import { feeds, losses } from "../../shared/index.ts";
import { chartOf, wordsOf } from "../charts/reading.ts";
import { followed, pieceOf } from "../support/advice.ts";
import { near } from "../support/checks.ts";

const SMALL = { diameterM: 0.6, fOverD: 0.8, offsetM: 0.4, frequencyGHz: 2.4 };
const CAN = { feed: "horn", hornDiameterMm: 90, hornLengthMm: 180, frequencyGHz: 2.4 };
const isWarned = (options) => losses(options).warnings.some(({ code }) => code === "bulky-feed");

test("a feed is bulky from 0.4 of the dish's width", () => {
  expect(isWarned({ ...CAN, diameterM: 0.226, fOverD: 1 })).toBe(false);
  expect(isWarned({ ...CAN, diameterM: 0.224, fOverD: 1 })).toBe(true);
});

test("it is bulky when longer than its distance from a single dish, but not from a dual one", () => {
  const dish = { ...CAN, diameterM: 0.5, focalLengthM: 0.2 };
  expect(isWarned({ ...dish, focusAtMm: -19 })).toBe(false);
  expect(isWarned({ ...dish, focusAtMm: -21 })).toBe(true);
  expect(isWarned({ ...dish, focusAtMm: -21, magnification: 2 })).toBe(false);
});

test("a bulky feed keeps its rank, and the next is recommended with its size", async () => {
  const answer = feeds(SMALL);
  const [first] = answer.feeds;
  expect(first).toMatchObject({ feed: "w2imuLarge", bulky: true });
  near(first.lengthMm, 6.06 * 124.913, 0.01);
  near(first.widthMm, 1.8 * 124.913, 0.01);
  const best = answer.feeds.find(({ bulky }) => !bulky);
  expect(best.feed).toBe("w2imu");
  const size = "387 mm long and 166 mm wide";
  const report = JSON.stringify(feedsReport(answer));
  expect(report).toContain(`: W2IMU, ${size}`);
  expect(report).toContain("the Large W2IMU would do better, but is too big");
  expect(wordsOf(await chartOf("feeds", SMALL))).toContain(`is the W2IMU, ${size}`);
  const piece = pieceOf(followed({ ...SMALL, feed: "can" }), "named-feed");
  expect(piece.change.feed).toBe("w2imu");
  expect(piece.message).toContain(size);
});

test("no ring is advised that would make a can bulky", () => {
  // The two rings are 224 and 241 mm across, and this dish allows 220 mm.
  const { summary, advice } = followed({ ...CAN, diameterM: 0.55, fOverD: 0.4, receiverK: 10 });
  expect(advice.map(({ code }) => code)).not.toContain("choke-ring");
  expect(summary).not.toContain("choke ring");
});

test("in the table, the columns of the round feeds come first", () => {
  const circular = { ...SMALL, fOverD: 0.6, polarization: "lhcp" };
  const columns = answerCsv("feeds", feeds(circular)).split("\r\n")[0].split(",");
  const later = columns.slice(columns.indexOf("lengthMm"));
  expect(later.slice(0, 3)).toEqual(["lengthMm", "widthMm", "bulky"]);
  expect(later).toContain("dimensions.helixTurns");
  expect(later.filter((name) => /hornDiameter|ground|choke|warnings/.test(name))).toEqual([]);
});
