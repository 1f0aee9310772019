import { expect } from "vitest";
import { advice, losses } from "../../shared/index.ts";
import { near } from "./checks.ts";

/** The objective in dB, from the rows of `losses` alone. */
export function scoreDb(options, objective) {
  const { results } = losses(options);
  const parts = results.map(
    ({ efficiency, noise }) =>
      efficiency.aperture / (objective === "sensitivity" ? noise.systemK : 1),
  );
  const mean = parts.reduce((a, b) => a + b) / parts.length;
  return 10 * Math.log10(objective === "worst" ? Math.min(...parts) : mean);
}

export const withChange = (options, change) =>
  Object.fromEntries(
    Object.entries({ ...options, ...change }).filter(([, value]) => value !== null),
  );

/** Gets the advice, applies each change as a user would, and checks that it gains what it says. */
export function followed(options) {
  const answer = advice(options);
  const before = scoreDb(options, answer.objective);
  for (const { code, change, gainDb, message } of answer.advice) {
    near(scoreDb(withChange(options, change), answer.objective) - before, gainDb, 0.02, code);
    expect(gainDb).toBeGreaterThanOrEqual(0.1);
    expect(message).toContain(gainDb > 60 ? "over 60 dB" : `${gainDb.toFixed(2)} dB`);
  }
  const gains = answer.advice.map(({ gainDb }) => gainDb);
  expect(gains).toEqual(gains.toSorted((a, b) => b - a));
  return answer;
}

export const pieceOf = (answer, code) => answer.advice.find((piece) => piece.code === code);
