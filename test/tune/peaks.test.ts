// The search itself, on functions whose highest peak is known.
import { expect, test } from "vitest";
import { highestApart, searchPeaks } from "../../shared/numeric/peaks/index.ts";
import { evenPoints } from "../../shared/numeric/peaks/space.ts";
import { surrogateAround } from "../../shared/numeric/peaks/surrogate.ts";
import { near } from "../support/checks.ts";

function topOf(height, start, allows = () => true) {
  const survey = { samples: [], height, allows };
  for (const _ of searchPeaks(survey, start));
  return { ...highestApart(survey.samples)[0], samples: survey.samples };
}

test("it finds the top of Hartmann's function of three variables from its second peak", () => {
  const weights = [1, 1.2, 3, 3.2];
  const widths = [
    [3, 10, 30],
    [0.1, 10, 35],
    [3, 10, 30],
    [0.1, 10, 35],
  ];
  const centres = [
    [0.3689, 0.117, 0.2673],
    [0.4699, 0.4387, 0.747],
    [0.1091, 0.8732, 0.5547],
    [0.0381, 0.5743, 0.8828],
  ];
  const bump = (x, n) =>
    Math.exp(-x.reduce((sum, v, i) => sum + widths[n][i] * (v - centres[n][i]) ** 2, 0));
  const top = topOf((x) => weights.reduce((sum, w, n) => sum + w * bump(x, n), 0), centres[2]);
  near(top.height, 3.86278, 0.01);
  expect(top.samples.length).toBeLessThan(200);
});

test("it follows a narrow, slanting ridge to its end", () => {
  const top = topOf(
    ([x, y, z]) => -60 * (x - y) ** 2 - 20 * (z - 0.4) ** 2 - 0.4 * (x + y - 1.6) ** 2,
    [0.2, 0.2, 0.5],
  );
  near(top.height, 0, 0.01);
});

test("it finds a top that lies on a slanting limit, and never samples beyond the limit", () => {
  const allows = ([x, y]) => x + y <= 1;
  const top = topOf(([x, y]) => -4 * ((x - 0.9) ** 2 + (y - 0.7) ** 2), [0.1, 0.1], allows);
  near(top.height, -4 * 2 * 0.3 ** 2, 0.01);
  expect(top.samples.every(({ point }) => allows(point))).toBe(true);
});

test("the surrogate of a shallow quadratic is that quadratic", () => {
  const height = ([x, y]) => -0.1 * ((x - 0.5) ** 2 + (x - 0.5) * (y - 0.4) + (y - 0.4) ** 2);
  const samples = evenPoints(2, 12).map((point) => ({ point, height: height(point) }));
  const rise = surrogateAround(samples[0], samples);
  near(samples[0].height + rise([0.7, 0.6]), height([0.7, 0.6]), 5e-4);
});
