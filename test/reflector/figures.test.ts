// Each reported figure against a closed form or a direct sum of its own.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { blockageCurve } from "../../shared/answers/losses/curves.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { beam, designMap, losses, optimum } from "../../shared/index.ts";
import { codesOf, holds, near, real } from "../support/checks.ts";
import { directAperture, simpson } from "../support/direct.ts";
import { bor1, C, PAPER, rad } from "../support/feeds.ts";

const M = { feed: "cosHalf", frequencyGHz: 10, diameterM: 3, fOverD: 0.4, beamwidthDeg: 128 };
const dB = (ratio) => 10 * Math.log10(ratio);
const K = (2e10 * Math.PI) / C;

test("Ruze's factor is the same in the losses, the searches and the beam", () => {
  const rough = { ...M, surfaceRmsMm: 1.5 };
  const ruze = Math.exp(-(((4 * Math.PI * 1.5e-3 * 1e10) / C) ** 2));
  const [smooth] = losses(M).results;
  near(losses(rough).results[0].efficiency.surface, ruze, 1e-12);
  near(optimum(rough).optimum.score, ruze * smooth.efficiency.aperture, 1e-7);
  near(beam(rough).results[0].cuts.e.peakDbi, smooth.directivityDbi + dB(ruze), 1e-4);
});

test("each plane has its own edge taper", () => {
  const widths = { beamwidthDeg: undefined, eBeamwidthDeg: 100, hBeamwidthDeg: 160 };
  const { dish, results } = losses({ ...M, feed: "gaussian", ...widths });
  near(results[0].edgeTaperDb.e, 10 * (dish.halfAngleDeg / 50) ** 2, 1e-9);
  near(results[0].edgeTaperDb.h, 10 * (dish.halfAngleDeg / 80) ** 2, 1e-9);
});

test("the space loss is that of the longer rays, on an offset dish the mean of top and bottom", () =>
  holds(fc.tuple(real(0.3, 1), real(0, 3)), ([fOverD, offsetM]) => {
    const f = 3 * fOverD;
    const ray = (height) => Math.hypot(height, f - height ** 2 / (4 * f));
    const { dish, results } = losses({ ...M, fOverD, offsetM });
    const middle = ray(2 * f * Math.tan(rad(dish.feedTiltDeg) / 2));
    const wanted = dB(ray(offsetM + 1.5) / middle) + dB(ray(offsetM - 1.5) / middle);
    near(results[0].edgeTaperDb.spaceLoss, wanted, 1e-9);
  }));

test("a strut turns from the E-plane toward +y", () => {
  const [width, angle] = [0.2, rad(50)];
  const strut = { struts: 1, strutWidthMm: 1e3 * width, strutAngleDeg: 50 };
  const options = { ...M, ...strut, focusAtMm: 0, focusAtXMm: 3, focusAtYMm: 6 };
  const shadow = (phi) =>
    Math.cos(phi - angle) > 0 ? width / 2 / Math.abs(Math.sin(phi - angle)) : 0;
  const feed = bor1({ e: 128, x: -0.003, y: -0.006 });
  const direct = directAperture(feed, {
    ghz: 10,
    diameter: 3,
    focal: 1.2,
    shadow,
    rays: 1440,
    steps: 30,
  });
  near(losses(options).band.meanEfficiency, direct, 3e-4);
  const mirrored = losses({ ...options, strutAngleDeg: -50 });
  expect(Math.abs(mirrored.band.meanEfficiency - direct)).toBeGreaterThan(3e-3);
});

/** The E-plane of M's beam in dB, summed over the aperture, with its point (x, z) at the focus. */
function directCut(x, z, anglesDeg) {
  const exponent = Math.log(10 ** -0.5) / Math.log(Math.cos(rad(32)));
  const part = (of, sinTheta) => {
    const ring = (r) => {
      const psi = 2 * Math.atan(r / 2.4);
      const across = K * (r * sinTheta - x * Math.sin(psi));
      const bessel = simpson((phi) => Math.cos(across * Math.cos(phi)), 0, Math.PI, 60);
      return r * Math.cos(psi / 2) ** (exponent + 2) * bessel * of(K * z * Math.cos(psi));
    };
    return simpson(ring, 0, 1.5, 60);
  };
  const sines = anglesDeg.map((angle) => Math.sin(rad(angle)));
  return sines.map((sin) => dB(part(Math.cos, sin) ** 2 + part(Math.sin, sin) ** 2));
}

const steps = (from, to) => Array.from({ length: 301 }, (_, n) => from + ((to - from) * n) / 300);

test.each([10, -10])(
  "with coma from x = %d mm, the sidelobe is the higher side's",
  (focusAtXMm) => {
    const levels = directCut(focusAtXMm / 1e3, 0, steps(-1.8, 1.8));
    const lobes = levels.filter((level, i) => level > levels[i - 1] && level > levels[i + 1]);
    const top = lobes.indexOf(Math.max(...lobes));
    const sides = [lobes[top - 1], lobes[top + 1]].map((level) => level - lobes[top]);
    expect(Math.abs(sides[0] - sides[1])).toBeGreaterThan(3);
    near(beam({ ...M, focusAtXMm }).results[0].firstSidelobeDb.e, Math.max(...sides), 0.02);
  },
);

test.each([12, 25])(
  "%d mm out of focus, the shoulder is where the flank is flattest",
  (focusAtMm) => {
    const levels = directCut(0, focusAtMm / 1e3, steps(0, 1.4));
    const falls = levels.slice(1).map((level, i) => levels[i] - level);
    const flattest = falls.findIndex((fall, i) => fall < falls[i - 1] && fall < falls[i + 1]);
    const answer = beam({ ...M, focusAtMm });
    const [{ shoulderDb, firstSidelobeDb }] = answer.results;
    near(shoulderDb.e, levels[flattest] - levels[0], 0.5);
    expect(shoulderDb.e).toBeGreaterThan(firstSidelobeDb.e);
    expect(codesOf(answer)).toEqual(["shoulder"]);
    expect(answer.warnings[0].message).toContain(`−${(-shoulderDb.e).toFixed(1)} dB`);
  },
);

test("a beam in focus has no shoulder", () =>
  holds(
    fc.tuple(real(0.3, 1), real(3, 14), real(0, 400)),
    ([fOverD, edgeTaperDb, blockageDiameterMm]) => {
      const options = { ...M, beamwidthDeg: undefined, fOverD, edgeTaperDb, blockageDiameterMm };
      expect(beam(options).results[0].shoulderDb).toEqual({ e: null, h: null });
    },
  ));

test("a tape measure finds the feed and its aim where vectors put them", () =>
  holds(fc.tuple(real(0.4, 1), real(0, 2.5), real(-40, 40)), ([fOverD, offsetM, focusAtMm]) => {
    const f = 3 * fOverD;
    const onDish = (y) => [y ** 2 / (4 * f), y];
    const between = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]);
    const [top, bottom] = [onDish(offsetM + 1.5), onDish(offsetM - 1.5)];
    // The feed looks along the sum of the unit vectors to the two rims.
    const unit = (to) => [(to[0] - f) / between(to, [f, 0]), to[1] / between(to, [f, 0])];
    const sum = [0, 1].map((n) => unit(top)[n] + unit(bottom)[n]);
    const look = sum.map((part) => part / Math.hypot(...sum));
    const along = (length) => [f + length * look[0], length * look[1]];
    const aim = along((2 * f) / (1 - look[0]));
    const origin = along(-focusAtMm / 1e3);
    const { dish, feed } = losses({ ...M, fOverD, offsetM, focusAtMm });
    near(dish.aimFromBottomRimM, between(aim, bottom), 1e-9);
    near(feed.originToDishM, between(origin, aim), 1e-9);
    near(feed.originToTopRimM, between(origin, top), 1e-9);
    near(feed.originToBottomRimM, between(origin, bottom), 1e-9);
    near(Math.cos(rad(dish.rimTiltDeg)), 3 / between(top, bottom), 1e-9);
    near(
      losses({ ...M, fOverD: dish.equivalentFOverD }).dish.halfAngleDeg,
      dish.halfAngleDeg,
      1e-9,
    );
  }));

test("the depth is the tape measure's own, and the tolerance costs 0.1 dB", () => {
  const taped = { rimWidthM: 0.8, rimHeightM: 0.87, rimDepthM: 0.072 };
  near(
    losses({ ...M, diameterM: undefined, fOverD: undefined, ...taped }).dish.depthM,
    0.072,
    1e-12,
  );
  const { feed, results } = losses({ ...M, focusAtMm: 2 });
  const moved = losses({ ...M, focusAtMm: 2 + feed.toleranceMm });
  near(results[0].directivityDbi - moved.results[0].directivityDbi, 0.1, 1e-4);
});

test("the paper's rule subtends the beamwidth on an offset dish too", () => {
  const feed = { feed: "cosHalf", frequencyGHz: 10, beamwidthDeg: 70, diameterM: 1, offsetM: 0.6 };
  const [{ fOverD }] = optimum(feed).optimum.rule;
  const angleTo = (height) => 2 * Math.atan(height / (2 * fOverD));
  near(angleTo(1.1) - angleTo(0.1), rad(70), 1e-9);
});

test("a board's cost in each plane is that of a disc as large as the board is there", () => {
  // Lit evenly, a disc that covers the share s of the area costs (1 − s)².
  const even = { feed: "cos", exponent: 0, frequencyGHz: 10, diameterM: 3, fOverD: 100 };
  const board = { blockageWidthMm: 900, blockageThicknessMm: 300 };
  const [{ whole, e, h }] = blockageCurve(requestOf({ ...even, ...board }));
  near(e, -2 * dB(1 - 0.3 ** 2), 1e-4);
  near(h, -2 * dB(1 - 0.1 ** 2), 1e-4);
  near(whole, -2 * dB(1 - (0.9 * 0.3) / (Math.PI * 1.5 ** 2)), 1e-4);
});

test.each([{}, { blockageDiameterMm: 300 }, { offsetM: 2 }, { struts: 3, strutWidthMm: 40 }])(
  "over a long sweep the rule's scores are still those of its designs: %o",
  (dish) => {
    const noise = { receiverK: 30, elevationDeg: 40, objective: "sensitivity" };
    const options = { ...PAPER, sweep: 70, diameterM: 3, ...noise, ...dish };
    const { rule } = optimum(options).optimum;
    for (const { fOverD, focusAtMm, meanEfficiency, worstEfficiency, score } of [
      rule[3],
      rule[40],
    ]) {
      const { band, results } = losses({ ...options, fOverD, focusAtMm });
      const perKelvin = results.map((row) => row.efficiency.aperture / row.noise.systemK);
      near(meanEfficiency, band.meanEfficiency, 1e-5);
      near(worstEfficiency, band.worstEfficiency, 1e-5);
      near(perKelvin.reduce((a, b) => a + b) / 70 / score, 1, 1e-4);
    }
  },
);

test.each([{ blockageDiameterMm: 500 }, { offsetM: 2 }, { offsetM: 2, feed: "lpda" }])(
  "each cell of the design map is the losses' own efficiency: %o",
  (dish) => {
    const options = { ...(dish.feed ? {} : { ...PAPER, sweep: 3 }), diameterM: 3, ...dish };
    const map = designMap(options, { fOverD: [0.2, 2], focusAtMm: [80, 200], size: [7, 3] });
    map.fOverD.forEach((fOverD, row) => {
      const { band } = losses({ ...options, fOverD, focusAtMm: 140 });
      near(map.scores[3 * row + 1], band.meanEfficiency, 1e-5);
    });
  },
);
