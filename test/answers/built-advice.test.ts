// Advice for solved feeds, where their size, their hand or their probe matters.
import { expect, test } from "vitest";
import { advice, losses } from "../../shared/index.ts";
import { pieceOf, withChange } from "../support/advice.ts";

const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
const SEPTUM = { diameterM: 0.6, fOverD: 0.5, feed: "septum", frequencyGHz: 2.4, receiverK: 30 };

test("a deeper dish is advised only as far as the feed still fits in front of it", async () => {
  const { change } = pieceOf(await advice(SEPTUM), "deeper-dish");
  const deeper = await losses(withChange(SEPTUM, change));
  expect(codesOf(deeper)).not.toContain("bulky-feed");
  // The septum feed is 1.5 wavelengths long, or 187 mm.
  expect(deeper.feed.originToDishM).toBeGreaterThan(0.187);
  expect(deeper.feed.originToDishM).toBeLessThan(0.2);
});

test("a round feed that is advised for a circular hand is said to need a polariser", async () => {
  const large = { ...SEPTUM, diameterM: 1.5 };
  expect(pieceOf(await advice(large), "named-feed").message).toMatch(/W2IMU.*polariser/);
  const linear = await advice({ ...large, feed: "can" });
  expect(pieceOf(linear, "named-feed").message).not.toContain("polariser");
});

test("the advice for G/T warns of a poorly matched probe, and says what tuning owes to it", async () => {
  const horn = { feed: "horn", hornDiameterMm: 90, hornLengthMm: 140, diameterM: 2 };
  const probe = { probeLengthMm: 20, probeDiameterMm: 3, probeFromBackMm: 45 };
  const answer = await advice({ ...SEPTUM, ...horn, ...probe });
  expect(codesOf(answer)).toContain("poor-match");
  expect(pieceOf(answer, "tune-feed").message).toContain("includes a perfect match");
});

test("a septum feed's dimensions carry its hand where the polarisation is auto", async () => {
  const { feed } = await losses({ ...SEPTUM, polarization: "auto" });
  expect(feed.dimensions.polarization).toBe("rhcp");
});
