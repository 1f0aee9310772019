import { expect, test } from "vitest";
import { near } from "../support/checks.ts";
import { bor1, ffd, fileOf, times } from "../support/feeds.ts";
import {
  BAND,
  chartOf,
  DUAL,
  elementsOf,
  MILLIMETRE,
  ONE,
  seriesOf,
  TV_DISH,
  valueAt,
  verticesOf,
  wordsOf,
} from "./reading.ts";

/** The side view, with its lines read back in metres. */
async function viewOf(parameters) {
  const svg = await chartOf("geometry", { width: 2000, height: 2000, ...parameters });
  const x = valueAt(svg, "x");
  const y = valueAt(svg, "y");
  const metres = ([across, down]) => [x(across), y(down)];
  return {
    words: wordsOf(svg),
    line: (name) => seriesOf(svg, name).flatMap(verticesOf).map(metres),
    marker: (name) => metres([seriesOf(svg, name)[1].cx, seriesOf(svg, name)[1].cy]),
  };
}

const distance = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
const MM = 1e-3;

test.each([
  ["cassegrain", -1, 1],
  ["gregorian", 1, -1],
])("a %s mirror turns the rays of the main focus to the feed", async (subreflector, sign, side) => {
  const view = await viewOf({ ...DUAL, subreflector });
  const mainFocus = [0.35 * 1.8, 0];
  const [rim, edge, feed] = view.line("Rim rays");
  near(rim[0], 0.9 ** 2 / (4 * mainFocus[0]), MM);
  near(edge[1], side * 0.15, MM);
  // The ray from the rim runs through the main focus, and the feed sees it as from 4 times as far.
  near(edge[1] / (mainFocus[0] - edge[0]), 0.9 / (mainFocus[0] - rim[0]), 0.02);
  near(Math.atan(0.15 / (edge[0] - feed[0])), 2 * Math.atan(1 / (4 * 4 * 0.35)), 0.002);
  // A hyperbola keeps the difference of the distances to its foci, and an ellipse their sum.
  const kept = (point) => distance(point, feed) + sign * distance(point, mainFocus);
  for (const point of view.line("Subreflector")) near(kept(point), kept(edge), MM);
  for (const [out] of view.line("Beam")) expect(out).toBeGreaterThan(feed[0] - MM);
  expect(view.words).toContain("Main dish's f/D 0.35, equivalent 1.4.");
});

test("an offset dish's strings, aim point and tilt are drawn as they are named", async () => {
  const view = await viewOf({ ...TV_DISH, feed: "gaussian", beamwidthDeg: 78 });
  const [top, focus, bottom] = view.line("Strings");
  near(distance(top, bottom), 0.87, MM);
  near(focus[0], 0.8 ** 3 / (16 * 0.072 * 0.87), MM);
  near(distance(top, focus), 0.853, MM);
  near(distance(bottom, focus), 0.512, MM);
  const angleTo = ([out, up]) => (Math.atan2(up, focus[0] - out) * 180) / Math.PI;
  const aim = view.marker("Aim point");
  near(angleTo(aim), (angleTo(top) + angleTo(bottom)) / 2, 0.05);
  near(aim[0], aim[1] ** 2 / (4 * focus[0]), MM);
  near(angleTo(view.line("Tilt").at(-1)), 41.4, 0.1);
  expect(view.words).toContain("41.4° 0.853 m 0.512 m Aim point");
  // The rim is an ellipse whose width is its height times the cosine of this.
  expect(view.words).toContain("the dish looks 23.1° up");
  expect(view.words).toContain("Paraboloid's own f/D 0.639, equivalent 0.742.");
});

test("an offset dish shows the cut in its own plane, whatever the polarisation", async () => {
  const dish = { feed: "cosHalf", ...TV_DISH };
  const lobeOf = async (options) => (await viewOf(options)).line("Beam");
  const lowest = (points) => Math.min(...points.map(([, up]) => up));
  const text = ffd(bor1({ e: 60, h: 130, slant: 90 }), { ghz: [10.368] });
  const svg = await chartOf("geometry", TV_DISH, [fileOf("upright.ffd", text)]);
  const y = valueAt(svg, "y");
  const drawn = verticesOf(seriesOf(svg, "Beam")[0]).map(([x, down]) => [x, y(down)]);
  near(lowest(drawn), lowest(await lobeOf({ ...dish, beamwidthDeg: 130 })), 2 * MM);
});

test.each([0, 90])("a beam that leans to +x leans to the top, at a slant of %i°", async (slant) => {
  const even = bor1({ e: 130, slant });
  const leaning = (k, psi, phi) =>
    even(k, psi, phi).map((part) => times(part, [1 + 0.6 * Math.sin(psi) * Math.cos(phi), 0]));
  const file = fileOf("leaning.ffd", ffd(leaning, { ghz: [10.368] }));
  const svg = await chartOf("geometry", { ...TV_DISH, width: 2000, height: 2000 }, [file]);
  const [, focus] = verticesOf(seriesOf(svg, "Strings")[0]);
  const aim = seriesOf(svg, "Aim point")[1];
  const aboveAxis = ([x, y]) =>
    (aim.cx - focus[0]) * (y - focus[1]) - (aim.cy - focus[1]) * (x - focus[0]);
  const sides = verticesOf(seriesOf(svg, "Beam")[0]).map(aboveAxis);
  expect(Math.max(...sides)).toBeGreaterThan(-1.2 * Math.min(...sides));
});

test("a can is drawn at its size, with its mouth as far from the dish as the words say", async () => {
  const can = { feed: "horn", hornDiameterMm: 155, hornLengthMm: 280, frequencyGHz: 1.42 };
  const view = await viewOf({ ...can, diameterM: 3, fOverD: 0.4, focusAtMm: -30 });
  const outs = view.line("Feed").map(([out]) => out);
  near(Math.min(...outs), 1.17, MM);
  near(Math.max(...outs), 1.45, MM);
  near(Math.max(...view.line("Feed").map(([, up]) => up)), 0.0775, MM);
  expect(view.words).toMatch(/Mouth .*mouth 1.170 m from the centre/);
});

test.each([
  { ...TV_DISH, feed: "cosHalf", beamwidthDeg: 200 },
  { ...BAND, diameterM: 0.6, fOverD: 0.4, offsetM: 0.5, focusAtMm: 0 },
  { ...ONE, focusAtMm: 900 },
  { ...DUAL, subreflector: "cassegrain", blockageDiameterMm: 600 },
  { feed: "vivaldi", diameterM: 1, fOverD: 0.6, offsetM: 0.6 },
])("nothing of the drawing leaves its axes: %o", async (parameters) => {
  for (const width of [320, 720]) {
    const elements = elementsOf(await chartOf("geometry", { ...parameters, width }));
    const grid = elements.filter(({ tag, stroke }) => tag === "line" && stroke === "#e6e9ee");
    const [xs, ys] = [0, 1].map((n) => grid.flatMap(verticesOf).map((point) => point[n]));
    const isOutside = ([x, y]) =>
      x < Math.min(...xs) || x > Math.max(...xs) || y < Math.min(...ys) || y > Math.max(...ys);
    const drawn = elements.filter(({ tag }) => tag === "path").flatMap(verticesOf);
    expect(drawn.length).toBeGreaterThan(100);
    expect(drawn.filter(isOutside)).toEqual([]);
  }
});

test("at 241 GHz a position keeps its hundredths of a millimetre", async () => {
  const { words } = await viewOf({ ...MILLIMETRE, focusAtMm: 12.46 });
  expect(words).toContain("At the focus: z = 12.46 mm");
});
