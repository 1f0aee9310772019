import { expect, test } from "vitest";
import { NAMED_FEEDS } from "../../../shared/feed/built/named.ts";
import { isRound } from "../../../shared/feed/kinds/index.ts";
import { LIMITS } from "../../../shared/limits.ts";
import { basisOn } from "../../../shared/solver/revolution/basis.ts";
import { costOf, solve } from "../../../shared/solver/revolution/index.ts";
import { segmentsOf } from "../../../shared/solver/revolution/segments.ts";
import { can, dishWithCan, LARGE_HORN, problemOf } from "./bodies.ts";

test.each(Object.keys(NAMED_FEEDS).filter((name) => isRound(NAMED_FEEDS[name])))(
  "the count for %s covers its unknowns and its matrix",
  (name) => {
    const problem = problemOf(NAMED_FEEDS[name]);
    const { unknowns } = basisOn(segmentsOf(problem));
    const cost = costOf(problem);
    expect(cost.unknowns).toBeGreaterThanOrEqual(unknowns);
    expect(cost.unknowns).toBeLessThanOrEqual(unknowns + 2);
    expect(cost.bytes).toBeGreaterThan(16 * ((unknowns * (unknowns + 1)) / 2));
  },
);

test.each([
  ["api", "a dish of 30 wavelengths", dishWithCan(30), 1],
  ["api", "a horn of 10 wavelengths", LARGE_HORN, 1],
  ["api", "50 frequencies of a choke feed", problemOf(NAMED_FEEDS.chaparral), 50],
  ["local", "a dish of 300 wavelengths", dishWithCan(300), 1],
])("the %s limits let %s through", (tier, _, problem, solves) =>
  expect(solves * costOf(problem).steps).toBeLessThan(LIMITS.work[tier]),
);

test.each([
  ["api", 50e6],
  ["local", 700e6],
])("whatever the %s limit on work lets through takes under %i bytes", (tier, bytes) => {
  for (const problemAt of [dishWithCan, (length) => problemOf(can(0.7, length))]) {
    let size = 10;
    while (costOf(problemAt(size)).steps < LIMITS.work[tier]) size *= 1.05;
    expect(costOf(problemAt(size)).bytes).toBeLessThan(bytes);
  }
});

test.each([
  ["a dish of a billion wavelengths", dishWithCan(1e9)],
  ["a tube of 1e300", problemOf(can(0.7, 1e300))],
  [
    "a small disc far from its dipole",
    problemOf({ kind: "dipole", groundDiameter: 1, spacing: 1e9 }),
  ],
  ["a can cut far too finely", { ...problemOf(can(0.7, 1)), fineness: 1e9 }],
])("%s is counted, and past every limit", (_, problem) =>
  expect(costOf(problem).steps).toBeGreaterThan(LIMITS.work.local),
);

test("a curve costs the same however finely it is drawn", () => {
  const problem = dishWithCan(10);
  const outline = problem.outline.map((path) =>
    path.curved ? { ...path, points: path.points.filter((_, i) => i % 10 === 0) } : path,
  );
  expect(costOf({ ...problem, outline }).unknowns).toBe(costOf(problem).unknowns);
});

test("progress rises in small steps to 1", () => {
  const shares = [0];
  solve(dishWithCan(20), (share) => shares.push(share));
  const steps = shares.slice(1).map((share, i) => share - shares[i]);
  expect(Math.min(...steps)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...steps)).toBeLessThan(0.2);
  expect(shares.at(-1)).toBe(1);
});
