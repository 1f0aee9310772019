import * as fc from "fast-check";
import { expect, test } from "vitest";
import { LIMITS, Meter } from "../../shared/limits.ts";
import { erfc } from "../../shared/numeric/erfc.ts";
import { onEvenRates, sumAt } from "../../shared/numeric/phasors.ts";
import { cornerQuadrature } from "../../shared/numeric/quadrature.ts";
import { cos, sin, tan } from "../../shared/numeric/trig.ts";
import { holds, near, real } from "../support/checks.ts";

test("the quick sine, cosine and tangent are the engine's", () => {
  for (let angle = -300; angle < 300; angle += 0.0371) {
    near(sin(angle), Math.sin(angle), 1e-13);
    near(cos(angle), Math.cos(angle), 1e-13);
  }
  for (let angle = -1.5; angle < 1.5; angle += 0.0137) near(tan(angle), Math.tan(angle), 1e-14);
  expect([sin(0), cos(0)]).toEqual([0, 1]);
});

test.each([
  [0, 1],
  [0.5, 0.479_500_122],
  [1, 0.157_299_207],
  [3, 2.209_049_7e-5],
])("erfc(%d) is %d, as in Abramowitz and Stegun's table 7.1", (x, wanted) => {
  near(erfc(x) / wanted, 1, 2e-7);
});

test("a corner's quadrature stops where the function does", () => {
  const { at, weight } = cornerQuadrature({ edges: [0, 0.3], rates: [0] }, 0, 1);
  const integral = at.reduce((sum, x, n) => sum + weight[n] * Math.sqrt(x), 0);
  near(integral, (2 / 3) * 0.3 ** 1.5, 1e-7);
});

test("phasors on even rates have the same sum within their reach", () =>
  holds(
    fc.tuple(
      fc.array(fc.tuple(real(-1, 1), real(-1, 1)), { minLength: 1 }),
      real(1, 90),
      real(-1, 1),
    ),
    ([parts, reach, share]) => {
      const [rate, re] = [0, 1].map((n) => parts.map((part) => part[n]));
      const given = { origin: 0, rate, re, im: rate };
      const [a, b] = [given, onEvenRates(given, reach)].map((each) => sumAt(each, share * reach));
      near(Math.hypot(a.re - b.re, a.im - b.im), 0, 1e-7 * parts.length);
    },
  ));

test("a loop that will not fit is refused at its start, and one that just fits is not", () => {
  const loop = (steps) => {
    const meter = new Meter("api");
    const run = () => meter.map(Array(100).fill(0), () => meter.spend(steps));
    return { meter, run };
  };
  expect(loop(LIMITS.work.api / 100).run).not.toThrow();
  const { meter, run } = loop(LIMITS.work.api / 50);
  expect(run).toThrow(/steps of work/);
  expect(meter.spent).toBeLessThan(LIMITS.work.api / 20);
});
