import { expect, test } from "vitest";
import { followed, pieceOf } from "../support/advice.ts";

const CAN = { feed: "horn", frequencyGHz: 1.296, hornDiameterMm: 165, hornLengthMm: 340 };

test("on a large deep dish a ring takes a can from about 70 % to about 80 %", () => {
  const { gainDb, change } = pieceOf(
    followed({ ...CAN, diameterM: 8, fOverD: 0.37 }),
    "choke-ring",
  );
  expect(Math.abs(gainDb - 10 * Math.log10(79 / 70))).toBeLessThan(0.2);
  // The Super VE4MA's ring is 1.93 wavelengths of 231.3 mm.
  expect(change.chokeDiameterMm).toBe(446);
});

test.each([{}, { blockageDiameterMm: 170 }])(
  "on a small dish its shadow eats the gain, and the advice says so: %o",
  (shadow) => {
    const answer = followed({ ...CAN, diameterM: 1.2, fOverD: 0.37, ...shadow });
    expect(pieceOf(answer, "choke-ring")).toBeUndefined();
    expect(answer.summary).toContain("A choke ring on this can was tried");
  },
);

test("a can that has a ring, or is too short for one, is told nothing of rings", () => {
  for (const other of [{ chokeDiameterMm: 400, chokeDepthMm: 100 }, { hornLengthMm: 120 }]) {
    const answer = followed({ ...CAN, diameterM: 8, fOverD: 0.37, ...other });
    expect(JSON.stringify([answer.summary, answer.advice])).not.toMatch(/choke.ring/i);
  }
});
