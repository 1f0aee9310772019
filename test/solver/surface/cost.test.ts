import { expect, test } from "vitest";
import { LIMITS } from "../../../shared/limits.ts";
import { basisOn } from "../../../shared/solver/surface/basis.ts";
import { helixModel, planOf, solve } from "../../../shared/solver/surface/index.ts";
import { meshOf } from "../../../shared/solver/surface/mesh/mesh.ts";
import {
  HELIX,
  inMillimetres,
  LONG_HELIX,
  PROBED_CAN,
  PROBED_CHOKE,
  pyramid,
  SEPTUM_RING,
  STANDARD_GAIN_HORN,
} from "./bodies.ts";

test.each([
  ["a helix", LONG_HELIX],
  ["a probe and a ring", PROBED_CHOKE],
  ["two mirror planes", SEPTUM_RING],
])("the count for %s has its unknowns, and covers its matrix", (_, problem) => {
  const { unknowns } = basisOn(meshOf(problem));
  const { cost } = planOf(problem);
  expect(cost.unknowns).toBe(unknowns);
  expect(cost.bytes).toBeGreaterThan(16 * ((unknowns * (unknowns + 1)) / 2));
  expect(cost.steps).toBeGreaterThan(unknowns ** 3 / 6);
});

test.each([
  ["api", "a helix of 12 turns in a cup", LONG_HELIX, 1],
  ["api", "a can with its probe and ring", PROBED_CHOKE, 1],
  ["api", "a horn of 3 by 2 by 4 wavelengths", pyramid(3, 2, 3), 1],
  ["local", "a standard-gain horn of 20 dBi", STANDARD_GAIN_HORN, 1],
  ["local", "21 frequencies of a probe", PROBED_CHOKE, 21],
])("the %s limits let %s through, with half to spare", (tier, _, problem, solves) =>
  expect(solves * planOf(problem).cost.steps).toBeLessThan(LIMITS.work[tier] / 2),
);

test.each([
  ["api", 50e6],
  ["local", 900e6],
])("whatever the %s limit on work lets through takes under %i bytes", (tier, bytes) => {
  const costAt = (size) => planOf(pyramid(size, size, size)).cost;
  let size = 2;
  while (costAt(1.1 * size).steps < LIMITS.work[tier]) size *= 1.1;
  expect(costAt(size).bytes).toBeLessThan(bytes);
});

const helixWith = (changes) => inMillimetres(helixModel({ ...HELIX, ...changes }), 2.4);

test.each([
  ["a horn of a billion wavelengths", pyramid(1e9, 1e9, 1e9)],
  ["a flare of 1e300", pyramid(1, 1, 1e300)],
  ["a helix of a billion turns", helixWith({ turns: 1e9 })],
  ["a helix of 2000 turns", helixWith({ turns: 2000 })],
  ["a helix far above its plate", helixWith({ groundSpacing: 1e9 })],
  ["a can at a frequency in MHz", { ...PROBED_CAN, wavenumber: 1000 * PROBED_CAN.wavenumber }],
  ["a can cut far too finely", { ...PROBED_CAN, fineness: 1e9 }],
])("%s is counted, and past every limit", (_, problem) =>
  expect(planOf(problem).cost.steps).toBeGreaterThan(LIMITS.work.local),
);

test("a thin helix of 80 wavelengths has few unknowns, but too large a far field for the API", () => {
  const { unknowns, steps } = planOf(helixWith({ turns: 6, spacing: 1700 })).cost;
  expect(unknowns ** 3).toBeLessThan(LIMITS.work.api);
  expect(steps).toBeGreaterThan(LIMITS.work.api);
});

test("progress rises in small steps to 1", () => {
  const shares = [0];
  solve(PROBED_CHOKE, (share) => shares.push(share));
  const steps = shares.slice(1).map((share, i) => share - shares[i]);
  expect(Math.min(...steps)).toBeGreaterThanOrEqual(0);
  expect(Math.max(...steps)).toBeLessThan(0.2);
  expect(shares.at(-1)).toBe(1);
});
