import * as fc from "fast-check";
import { expect, test } from "vitest";
import { intensityAt, polishPeak, scan } from "../../shared/numeric/phasors.ts";
import { cornerQuadrature, quadrature } from "../../shared/numeric/quadrature.ts";
import { climb, firstZero } from "../../shared/numeric/search.ts";
import { knotsAt, Spline } from "../../shared/numeric/spline.ts";
import { holds, near, real } from "../support/checks.ts";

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
