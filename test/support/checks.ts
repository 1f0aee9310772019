import * as fc from "fast-check";
import { expect } from "vitest";
import { flatten } from "../../shared/answers/output/rows.ts";
import { readPattern } from "../../shared/index.ts";
import { ffd, fileOf } from "./feeds.ts";

/** Random numbers that are evenly spread. `fc.double` would favour tiny ones. */
export const real = (low, high) =>
  fc.noBias(fc.integer({ min: 0, max: 10_000 })).map((n) => low + ((high - low) * n) / 10_000);

export const holds = (arbitrary, check, numRuns = 15) =>
  fc.assert(
    fc.asyncProperty(arbitrary, async (value) => void (await check(value))),
    { seed: 2026, numRuns, endOnFailure: true },
  );

export const patternOf = (feed, layout) => readPattern([fileOf("feed.ffd", ffd(feed, layout))]);

export const near = (value, wanted, tolerance, what = "") =>
  expect(Math.abs(value - wanted), `${what} is ${value}, not ${wanted}`).toBeLessThanOrEqual(
    tolerance,
  );

/** Expects the same fields, and numbers within `tolerance`: relative above 1, absolute below. */
export function expectAlike(got, wanted, tolerance) {
  const [a, b] = [flatten(got), flatten(wanted)];
  expect(Object.keys(a)).toEqual(Object.keys(b));
  const differs = (key) =>
    typeof b[key] === "number"
      ? !(Math.abs(a[key] - b[key]) <= tolerance * Math.max(1, Math.abs(b[key])))
      : a[key] !== b[key];
  expect(
    Object.keys(b)
      .filter(differs)
      .slice(0, 5)
      .map((key) => `${key}: ${a[key]}, not ${b[key]}`),
  ).toEqual([]);
}

export const codesOf = ({ warnings }) => warnings.map(({ code }) => code);
