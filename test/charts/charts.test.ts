import { expect, test } from "vitest";
import { requestOf } from "../../shared/answers/request/request.ts";
import { drawChart } from "../../shared/charts/index.ts";
import { CHART_NAMES } from "../../shared/charts/names.ts";
import { sampledFeed } from "../../shared/feed/sampled.ts";
import {
  beam,
  describePattern,
  losses,
  optimum,
  readPattern,
  tradeoff,
} from "../../shared/index.ts";
import { near } from "../support/checks.ts";
import { fileOf, PAPER } from "../support/feeds.ts";

const DISH = { diameterM: 3, fOverD: 0.7, blockageDiameterMm: 200, receiverK: 40 };
const OPTIONS = { ...PAPER, sweep: 6, ...DISH, focusAtMm: 150, atGHz: 6 };
const draw = (name, { pattern, ...parameters }) =>
  drawChart(name, requestOf(parameters, { pattern, sampledFeed })).svg;

/** From pixels back to values, by the ticks of the nth pair of axes. */
function axis(svg, which, { log = false, nth = 0 } = {}) {
  const group = [...svg.matchAll(new RegExp(`class="${which}-ticks".*?</g>`, "gs"))][nth][0];
  const ticks = [...group.matchAll(new RegExp(` ${which}="([\\d.]+)".*?>(.*?)<`, "g"))].map(
    ([, at, name]) => [Number(at), Number(name.replace("−", "-"))],
  );
  const [[p0, v0], [p1, v1]] = [ticks[0], ticks.at(-1)];
  return (value) =>
    p0 + (p1 - p0) * (log ? Math.log(value / v0) / Math.log(v1 / v0) : (value - v0) / (v1 - v0));
}

const pointsOf = (svg, series) =>
  [
    ...new RegExp(`<path(?=[^>]*data-series="${series}")[^>]* d="(.*?)"`)
      .exec(svg)[1]
      .matchAll(/(-?[\d.]+),(-?[\d.]+)/g),
  ].map(([, x, y]) => [Number(x), Number(y)]);

function expectLine(svg, series, values, options = {}) {
  const [x, y] = [axis(svg, "x", options), axis(svg, "y", { nth: options.nth })];
  const drawn = pointsOf(svg, series);
  const wanted = values.filter(([, value]) => value > (options.above ?? Number.NEGATIVE_INFINITY));
  expect(wanted.length).toBeGreaterThan(0);
  if (!options.some) expect(drawn).toHaveLength(values.length);
  for (const [at, value] of wanted)
    near(
      Math.min(...drawn.map(([px, py]) => Math.hypot(px - x(at), py - y(value)))),
      0,
      0.3,
      `${series} at ${at}`,
    );
}

const { results, dish } = losses(OPTIONS);
const overBand = (of) => results.map((row) => [row.frequencyGHz, of(row)]);
const cutOf = ({ angleDeg, levelDb }) => angleDeg.map((angle, i) => [angle, levelDb[i]]);
const at6 = (change) => losses({ ...OPTIONS, ...change }).results[2];
const numberIn = (svg, series, attribute) =>
  Number(new RegExp(`data-series="${series}"[^/]*? ${attribute}="([\\d.]+)"`).exec(svg)[1]);

/** The other takes no offset dish, and is read in test/full-wave/chart.test.ts. */
const BY_RAYS = CHART_NAMES.filter((name) => name !== "full-wave");

const CHECKS = {
  // A model has no drawing. Solved feeds' are read in test/feed/charts.test.ts.
  feed: (svg) => expect(svg).toContain("Only a feed that is solved has a drawing"),
  // Nor has it a probe. A probe's match is read in test/feed/probe.test.ts.
  match: (svg) => expect(svg).toContain("Only a horn with a probe"),
  feeds(svg) {
    const dish = { diameterM: 3, blockageDiameterMm: 200, frequencyGHz: 6 };
    const at = (fOverD) => [fOverD, losses({ ...dish, fOverD, feed: "w2imu" }).band.meanEfficiency];
    expectLine(svg, "W2IMU", [0.25, 0.7, 1.2].map(at), { log: true, some: true });
  },
  tradeoff(svg) {
    const { curve } = tradeoff(OPTIONS).results[2];
    for (const name of ["Spillover", "Taper", "Product"])
      expectLine(
        svg,
        name,
        curve.map((point) => [point.fOverD, point[name.toLowerCase()]]),
        { log: true },
      );
  },
  losses(svg) {
    for (const [name, key] of Object.entries({
      Total: "aperture",
      Spillover: "spillover",
      Taper: "taper",
      Phase: "phase",
      "Cross-polar": "crossPolar",
    })) {
      expectLine(
        svg,
        name,
        overBand((row) => row.lossDb[key]),
      );
    }
    expectLine(
      draw("losses", { ...OPTIONS, plane: "both" }),
      "Phase, H-plane",
      overBand((row) => row.planes.h.lossDb.phase),
    );
  },
  directivity(svg) {
    expectLine(
      svg,
      "Ideal",
      overBand((row) => row.idealDirectivityDbi),
    );
    expectLine(
      svg,
      "Whole pattern",
      overBand((row) => row.directivityDbi),
    );
    expectLine(
      svg,
      "E-plane",
      overBand((row) => row.planes.e.directivityDbi),
    );
  },
  "phase-center"(svg) {
    expectLine(
      svg,
      "H-plane",
      overBand((row) => row.phaseCenterMm.h),
    );
    expectLine(
      svg,
      "Best on this dish",
      overBand((row) => row.phaseCenterMm.best),
    );
  },
  beamwidth(svg) {
    expectLine(
      svg,
      "E-plane",
      overBand((row) => row.beamwidthDeg.e),
    );
    expectLine(
      svg,
      "The dish subtends",
      overBand(() => 2 * dish.halfAngleDeg),
    );
  },
  pattern: (svg) =>
    expectLine(svg, "H-plane", cutOf(describePattern(OPTIONS).results[2].cuts.h), { above: -40 }),
  beam: (svg) => expectLine(svg, "E-plane", cutOf(beam(OPTIONS).results[2].cuts.e), { above: -50 }),
  budget(svg) {
    const [x, { lossDb }] = [axis(svg, "x"), results[2]];
    near(numberIn(svg, "Taper", "x"), x(lossDb.spillover), 0.3);
    near(numberIn(svg, "Total", "width"), x(lossDb.aperture) - x(0), 0.3);
  },
  "design-map"() {
    const free = { ...OPTIONS, fOverD: undefined, focusAtMm: undefined };
    const [svg, best] = [draw("design-map", free), optimum(free)];
    const [x, y] = [axis(svg, "x", { log: true }), axis(svg, "y")];
    near(numberIn(svg, "Best", "cx"), x(best.dish.fOverD), 0.3);
    near(numberIn(svg, "Best", "cy"), y(best.feed.focusAtMm), 0.3);
    for (const edge of best.optimum.tolerance.fOverD)
      near(
        Math.min(
          ...pointsOf(svg, "Within 0.1 dB").map(([px, py]) =>
            Math.hypot(px - x(edge), py - y(best.feed.focusAtMm)),
          ),
        ),
        0,
        4,
      );
  },
  defocus(svg) {
    const [x, y] = [axis(svg, "x"), axis(svg, "y")];
    for (const [px, py] of pointsOf(svg, "Whole pattern").slice(50, 70))
      near(py, y(at6({ focusAtMm: (px - x(0)) / (x(1) - x(0)) }).lossDb.phase), 0.3);
  },
  noise(svg) {
    expectLine(
      svg,
      "G/T",
      [0.35, 0.7, 1.4].map((fOverD) => [fOverD, at6({ fOverD }).noise.gOverTDbK]),
      { log: true, some: true },
    );
    const raised = draw("noise", { ...OPTIONS, against: "elevationDeg" });
    expectLine(
      raised,
      "System",
      [0, 30, 90].map((elevationDeg) => [elevationDeg, at6({ elevationDeg }).noise.systemK]),
      { nth: 1, some: true },
    );
  },
  temperature(svg) {
    const { partsK, systemK } = results[2].noise;
    const x = axis(svg, "x");
    near(numberIn(svg, "Receiver", "x"), x(partsK.sky + partsK.groundPastRim), 0.3);
    near(numberIn(svg, "Receiver", "width"), x(40) - x(0), 0.3);
    near(numberIn(svg, "System", "width"), x(systemK) - x(0), 0.3);
  },
  "sun-moon"(svg) {
    const rises = (key) => [0, 5, 30, 90].map((up) => [up, at6({ elevationDeg: up }).noise[key]]);
    expectLine(svg, "Quiet Sun, 112 sfu", rises("sunDb"), { some: true });
    expectLine(svg, "Moon", rises("moonDb"), { nth: 1, some: true });
  },
  sensitivity(svg) {
    expectLine(
      svg,
      "G/T",
      overBand((row) => row.noise.gOverTDbK),
    );
    for (const [quantity, name] of [
      ["sefdJy", "SEFD"],
      ["aeOverTsysM2K", "Aeff/Tsys"],
    ]) {
      const other = draw("sensitivity", { ...OPTIONS, quantity });
      expectLine(
        other,
        name,
        overBand((row) => row.noise[quantity]),
      );
    }
  },
  geometry(svg) {
    expectLine(svg, "Rim rays", [
      [9 / (16 * 2.1), 1.5],
      [2.1, 0],
      [9 / (16 * 2.1), -1.5],
    ]);
    near(axis(svg, "x")(1) - axis(svg, "x")(0), axis(svg, "y")(0) - axis(svg, "y")(1), 0.2);
  },
  blockage: (svg) =>
    expectLine(
      svg,
      "Whole pattern",
      overBand((row) => row.blockageLossDb),
    ),
  shadow: (svg) => near(numberIn(svg, "Disc", "r") / numberIn(svg, "Rim", "r"), 0.2 / 3, 0.001),
  "feed-directivity": (svg) =>
    expectLine(
      svg,
      "Feed",
      describePattern(OPTIONS).results.map((row) => [row.frequencyGHz, row.directivityDbi]),
    ),
};

test.each(BY_RAYS)("%s draws the API's numbers, and matches its snapshot", async (name) => {
  const svg = draw(name, { ...OPTIONS, theme: "light" });
  CHECKS[name](svg);
  await expect(svg).toMatchFileSnapshot(`snapshots/${name}.svg`);
});

const HOSTILE = `<script>alert(1)</script>"'&\u0001.csv`;
const table = `Angle (deg),E-plane (dB),H-plane (dB)\n${Array.from({ length: 37 }, (_, n) => `${5 * n},${(-n * n) / 12},${(-n * n) / 15}`).join("\n")}`;
const noPhase = await readPattern([fileOf(HOSTILE, table)], { frequencyGHz: 5 });

test.each(BY_RAYS)(
  "%s stands alone and stays whole: one frequency, no phase, an offset dish, 320 px, a tiny frame",
  (name) => {
    const one = { ...DISH, feed: "cos", exponent: 2, frequencyGHz: 10 };
    const offset = { ...one, blockageDiameterMm: undefined, offsetM: 1.7, plane: "e" };
    for (const options of [
      one,
      { ...DISH, pattern: noPhase },
      offset,
      { ...OPTIONS, width: 320, title: HOSTILE },
      { ...OPTIONS, width: 200, height: 150 },
    ]) {
      const svg = draw(name, options);
      expect(svg).toMatch(/^<svg xmlns=.*role="img".*\n<title>.+<\/title>\n<desc>.+<\/desc>/);
      expect(svg).not.toMatch(/NaN|Infinity|undefined|null|<script|href|url\(|(width|height|r)="-/);
    }
  },
);

test("the caption has the inputs and any warning, and users' text stays text", () => {
  const svg = draw("losses", { ...DISH, pattern: noPhase, title: HOSTILE });
  expect(svg).toContain("<title>&lt;script&gt;alert(1)&lt;/script&gt;&quot;'&amp; .csv</title>");
  expect(svg).toMatch(/<text[^>]*>Pattern &lt;script&gt;.*Diameter 3 m/);
  expect(svg).toMatch(/<text[^>]*>Warning: The pattern has no phase/);
});

test.each(["tradeoff", "pattern", "beamwidth", "phase-center", "feed-directivity"])(
  "%s needs no dish",
  (name) => {
    expect(draw(name, PAPER)).toContain("data-series");
  },
);
