import * as fc from "fast-check";
import { expect, test } from "vitest";
import { intensityAt, polishPeak, scan } from "../../shared/numeric/phasors.ts";
import { cornerQuadrature, quadrature, slowRateOn } from "../../shared/numeric/quadrature.ts";
import { climb, firstZero } from "../../shared/numeric/search.ts";
import { knotsAt, Spline } from "../../shared/numeric/spline.ts";
import { integralOf, ruleWithSine } from "../../shared/numeric/spline-integral.ts";
import { expectAlike, holds, near, real } from "../support/checks.ts";

const sum = ({ at, weight }, f) => at.reduce((total, x, n) => total + weight[n] * f(x), 0);
const UNIT = { edges: [0, 1], rates: [0] };

test("the quadrature grows with the oscillation, and keeps seven digits", () =>
  holds(
    real(-3, 3),
    (log) => {
      const rate = 10 ** log;
      const nodes = quadrature(UNIT, 0, 1, rate);
      near(
        sum(nodes, (x) => Math.cos(rate * x)),
        Math.sin(rate) / rate,
        1e-7,
      );
      expect(nodes.at.length).toBeLessThan(8 + rate);
    },
    100,
  ));

test("square-root corners cost no accuracy", () =>
  near(
    sum(cornerQuadrature(UNIT, 0, 1, 4), (x) => Math.sqrt(x * (1 - x))),
    Math.PI / 8,
    1e-9,
  ));

test("a spline on uneven knots is exact for a parabola, in any order of calls", () => {
  const knots = [0, 0.1, 0.5, 0.6, 1.4, 2];
  const spline = new Spline(
    knotsAt(knots),
    knots.map((x) => 3 * x * x - x),
  );
  const out = [0];
  for (const x of [1.9, 0.05, 0.55, 0.3, 2, 0]) {
    spline.evaluate(x, out);
    near(out[0], 3 * x * x - x, 1e-12);
  }
});

test.each([1, 2, 3, 6])(
  "each of %i channels of a spline has its own values and integral",
  (count) => {
    const knots = Array.from({ length: 41 }, (_, i) => Math.PI * (i / 40) ** 1.3);
    const parabola = (x, channel) => (channel + 1) * x * x - channel;
    const valuesAt = (points) =>
      points.flatMap((x) => Array.from({ length: count }, (_, channel) => parabola(x, channel)));
    const spline = new Spline(knotsAt(knots), valuesAt(knots));
    const points = [0, 0.01, 2.9, 0.7, Math.PI];
    expectAlike(spline.evaluateAll(points, count), valuesAt(points), 1e-11);
    for (let channel = 0; channel < count; channel++) {
      // From 0 to π, ∫ x² sin x = π² − 4 and ∫ sin x = 2.
      const exact = (channel + 1) * (Math.PI ** 2 - 4) - 2 * channel;
      near(integralOf(spline, ruleWithSine(knots, 0, 40), channel) / exact, 1, 1e-6);
    }
  },
);

test("every rate below the slow one has the same nodes on a spline's knots", () => {
  const mesh = { edges: [0, 0.1, 0.35, 0.4, 0.6], rates: null };
  const nodesFor = (rate) => quadrature(mesh, 0.05, 0.55, rate);
  expect(nodesFor(0.999 * slowRateOn(mesh))).toEqual(nodesFor(0));
  expect(nodesFor(1.001 * slowRateOn(mesh))).not.toEqual(nodesFor(0));
  expect(slowRateOn(UNIT)).toBe(0);
});

test("a scan of phasors is their sum at every step", () =>
  holds(fc.array(fc.tuple(real(0, 50), real(-1, 1), real(-1, 1)), { maxLength: 7 }), (terms) => {
    const [rate, re, im] = [0, 1, 2].map((part) => terms.map((term) => term[part]));
    const { power } = scan({ origin: 0.3, rate, re, im }, { start: -2, step: 0.01, count: 500 });
    for (const i of [0, 1, 250, 499])
      near(power[i], intensityAt({ origin: 0.3, rate, re, im }, -2 + 0.01 * i), 1e-8);
  }));

test("searches find a smooth peak, a corner, an edge and a zero", () => {
  near(
    polishPeak([{ origin: 0.7, rate: [0, 3], re: [1, 1], im: [0, 0] }], 0.5, 0.4).at,
    0.7,
    1e-10,
  );
  near(climb((x) => -Math.abs(x - 2.34), 0, 0.5, [-9, 9], 1e-7).at, 2.34, 1e-6);
  expect(climb((x) => x, 0, 0.5, [-1, 3], 1e-7).at).toBe(3);
  near(firstZero(Math.cos, 0, 0.3, -9, 1e-12), -Math.PI / 2, 1e-11);
  expect(firstZero(Math.exp, 0, 0.3, 2, 1e-12)).toBeNull();
});
