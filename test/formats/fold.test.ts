import { expect, test } from "vitest";
import {
  errorOf,
  gridOf,
  inDegrees,
  near,
  RAD,
  range,
  read,
  refusalOf,
  sampleAt,
} from "./helpers.ts";
import { cut, cutsTable, type Field, ffd, ludwig, SPHERE, thetaPhi } from "./writers.ts";

const copolar: Field = (theta, phi) => [...ludwig(theta, phi).slice(0, 2), 0, 0];
const scaled =
  (field: Field, by: (theta: number, phi: number) => number): Field =>
  (t, p) =>
    field(t, p).map((value) => value * by(t, p));
const jittered = (angles: number[], seed: number) =>
  angles.map((angle, i) => angle + 0.1 * Math.sin(seed * (i + 1)));
const SIGNED = range(-180, 180, 5);

// A cubic through samples h apart errs by about 0.023·h⁴·|f⁗|: some 1e-5 here at 5°.
test.each<[string, [number, number[]][]]>([
  [
    "jittered angles",
    [
      [0, jittered(SIGNED, 7)],
      [90, jittered(SIGNED, 11)],
    ],
  ],
  [
    "steps that differ between the cuts",
    [
      [0, range(-180, 180, 2)],
      [90, SIGNED],
    ],
  ],
  [
    "no sample on either pole",
    [
      [0, range(-177.5, 177.5, 5)],
      [90, range(2.5, 357.5, 5)],
    ],
  ],
  [
    "a rounded step",
    [
      [0, range(0, 68, 1).map((i) => -180 + 5.294 * i)],
      [90, SIGNED],
    ],
  ],
  [
    "fine steps in the beam only",
    [
      [0, [...range(-180, -15, 5), ...range(-10, 10, 0.25), ...range(15, 180, 5)]],
      [90, SIGNED],
    ],
  ],
])("cuts with %s get one grid from pole to pole", async (_, planes) => {
  const grid = await gridOf(cutsTable(planes));
  expect(inDegrees(grid.phi)).toEqual([0, 90, 180, 270]);
  expect([grid.theta[0], grid.theta.at(-1), grid.covered]).toEqual([0, Math.PI, Math.PI]);
  expect(Math.min(...grid.theta.slice(1).map((angle, i) => angle - grid.theta[i]))).toBeGreaterThan(
    0.2 * RAD,
  );
  expect(errorOf(grid, copolar)).toBeLessThan(5e-5);
});

test("interpolation keeps the level where the phase turns by radians a step", async () => {
  const far: Field = (t) => [
    Math.cos(25 * Math.cos(t * RAD)),
    Math.sin(25 * Math.cos(t * RAD)),
    0,
    0,
  ];
  const grid = await gridOf(
    cutsTable(
      [
        [0, range(-180, 180, 2)],
        [90, SIGNED],
      ],
      far,
    ),
  );
  expect(errorOf(grid, far)).toBeLessThan(0.01);
});

test("steps of half a degree are all kept", async () => {
  expect((await gridOf(cut({ theta: range(0, 180, 0.5), phi: [0] }))).theta).toHaveLength(361);
});

test("a closing φ that misses 360 by rounding is φ = 0", async () => {
  const grid = await gridOf(
    cut({ theta: SPHERE.theta, phi: range(0, 7, 1).map((i) => 51.43 * i) }),
  );
  expect([grid.phi.length, grid.phi[0]]).toEqual([7, 0]);
});

test("readings that repeat or nearly coincide are averaged", async () => {
  const grid = await gridOf(
    "Angle (deg),Level (V)\n0,10\n9.9,8.1\n10.1,7.9\n20,5.2\n10,8.3\n20,5\n30,2\n",
  );
  expect(inDegrees(grid.theta)).toEqual([0, 10, 20, 30]);
  expect([sampleAt(grid, 10, 0)[0], sampleAt(grid, 20, 0)[0]]).toEqual(near([8.1, 5.1]));
});

test("repeats that differ are doubted, and repeats that are unlike refused", async () => {
  const closing = (by: number) =>
    ffd(
      SPHERE,
      scaled(thetaPhi, (_, phi) => (phi === 360 ? by : 1)),
    );
  expect((await read(closing(0.97))).warnings).toEqual([]);
  expect((await read(closing(0.8))).warnings).toMatchObject([{ code: "repeats-differ" }]);
  expect((await refusalOf(closing(-1))).message).toMatch(/φ = 0° more than once at 2 GHz/);
});

test("a one-sided cut that starts a step from the axis is even about it", async () => {
  const bowl: Field = (t) => [1 - (t / 100) ** 2, 0];
  expect(sampleAt(await gridOf(cutsTable([[0, range(5, 60, 5)]], bowl)), 0, 0)).toEqual(
    near([1, 0, 0, 0]),
  );
});

test("each cut keeps its own value on the axis", async () => {
  const grid = await gridOf(
    cutsTable(
      [
        [0, SIGNED],
        [90, SIGNED],
      ],
      (_, phi) => [1 + phi, 0],
    ),
  );
  expect([0, 90, 180, 270].map((phi) => sampleAt(grid, 0, phi)[0])).toEqual([1, 91, 1, 91]);
});

test("what a cut lacks is zero, and the shortest cut says how far the data is whole", async () => {
  const grid = await gridOf(
    cutsTable([
      [0, range(-60, 90, 10)],
      [90, range(-90, 90, 10)],
    ]),
  );
  expect(grid.covered).toBeCloseTo(60 * RAD, 12);
  expect(sampleAt(grid, 70, 180)).toEqual([0, 0, 0, 0]);
  expect(sampleAt(grid, 70, 0)).toEqual(near(copolar(70, 0)));
});

test("a sector that misses the axis covers nothing", async () => {
  expect((await gridOf(ffd({ theta: range(40, 140, 10), phi: range(0, 90, 10) }))).covered).toBe(0);
});

test("a reading past the axis does not make another half-cut", async () => {
  expect(inDegrees((await gridOf(cutsTable([[0, range(-5, 185, 5)]]))).phi)).toEqual([0]);
});

test.each([1e-200, 1e200])("a field of the order %d is rescaled", async (scale) => {
  const grid = await gridOf(
    ffd(
      SPHERE,
      scaled(thetaPhi, () => scale),
    ),
  );
  const factor = grid.field[0] / ludwig(0, 0)[0];
  expect(Math.abs(Math.log10(factor))).toBeLessThan(1);
  expect(
    errorOf(
      grid,
      scaled(ludwig, () => factor),
    ),
  ).toBeLessThan(1e-9);
});

test.each([0, 1e-6])("Eθ and Eφ that flip below θ = %s are made continuous", async (edge) => {
  const flipped = scaled(thetaPhi, (theta) => (theta < edge ? -1 : 1));
  const grid = await gridOf(cut({ theta: SIGNED, phi: [0, 90] }, 1, flipped));
  expect(errorOf(grid, ludwig)).toBeLessThan(1e-9);
});

test("other components that flip at the pole are refused", async () => {
  const flipped = scaled(ludwig, (theta) => (theta < 0 ? -1 : 1));
  const { message } = await refusalOf(cut({ theta: SIGNED, phi: [0, 90] }, 3, flipped));
  expect(message).toMatch(/changes sign/);
});

test("components under the wrong name are doubted", async () => {
  expect((await read(cut(SPHERE, 3, thetaPhi))).warnings).toMatchObject([{ code: "axis-differs" }]);
});
