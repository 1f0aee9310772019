// A feed beside the axis: it is designed for as if it were on it, and reported as it is.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { beam, losses, optimum } from "../../shared/index.ts";
import { codesOf, holds, near, patternOf, real } from "../support/checks.ts";
import { bor1 } from "../support/feeds.ts";

const DISH = { diameterM: 3, fOverD: 0.4 };
const FEED = { feed: "cosHalf", frequencyGHz: 10, beamwidthDeg: 128 };
const CUTS = { theta: [-180, 180, 181], phi: [0, 90, 2] };
const SPHERE = { phi: [0, 360, 73] };
const offsets = fc.tuple(real(-25, 25), real(-25, 25));
const offCentre = (answer) => answer.warnings.find(({ code }) => code === "off-center");

test.each([
  ["a model", (x, y) => ({ ...FEED, phaseCenterMm: 40, focusAtXMm: x, focusAtYMm: y })],
  ["a sphere", (x, y) => fileAt(x, y, SPHERE)],
  ["two cuts", (x, y) => fileAt(x, y, CUTS)],
])("the searches do not chase the squint of %s", (_, feedAt) => {
  const centred = optimum({ ...FEED, diameterM: 3 });
  return holds(
    offsets,
    async ([x, y]) => {
      const feed = await feedAt(x, y);
      const given = losses({ ...feed, ...DISH });
      near(given.feed.focusAtMm, 40, 0.05);
      near(given.results[0].phaseCenterMm.best, 40, 0.05);
      near(given.results[0].lossDb.crossPolar, 0, 0.001);
      const best = optimum({ ...feed, diameterM: 3 });
      near(best.dish.fOverD, centred.dish.fOverD, 0.003);
      near(best.optimum.rule[0].focusAtMm, 40, 0.05);
      near(best.optimum.tolerance.focusAtMm[1] - 40, centred.optimum.tolerance.focusAtMm[1], 0.1);
      // What is reported is along the axis: the same as a model that is moved so.
      const moved = losses({ ...FEED, ...DISH, focusAtXMm: x, focusAtYMm: y });
      near(given.band.meanEfficiency, moved.band.meanEfficiency, 1e-3);
    },
    5,
  );
});

async function fileAt(x, y, layout) {
  const feed = bor1({ e: 128, ze: 0.04, x: x / 1e3, y: y / 1e3 });
  return { pattern: await patternOf(feed, layout) };
}

test("a model warns from a tenth of a wavelength", () => {
  expect(codesOf(losses({ ...FEED, ...DISH, focusAtXMm: 2.9 }))).toEqual([]);
  const { message } = offCentre(losses({ ...FEED, ...DISH, focusAtXMm: 1.86, focusAtYMm: 2.48 }));
  expect(message).toMatch(/3\.1 mm beside the focus.*squints/);
});

test("the warning finds the phase centre at any slant of the feed, and its change centres it", () =>
  holds(
    fc.tuple(fc.integer({ min: 10, max: 80 }), real(5, 20), real(-20, -5)),
    async ([slant, x, y]) => {
      const pattern = await patternOf(bor1({ slant, x: x / 1e3, y: y / 1e3 }), SPHERE);
      const { change } = offCentre(losses({ pattern, ...DISH, focusAtXMm: -4 }));
      near(change.focusAtXMm, x, 0.1);
      near(change.focusAtYMm, y, 0.1);
      expect(offCentre(losses({ pattern, ...DISH, ...change }))).toBeUndefined();
    },
    4,
  ));

test("a beam too wide to fall by 10 dB is centred too", async () => {
  const wide = (k, psi, phi) => bor1({ e: 340, x: 0.02 })(k, Math.min(psi, 2), phi);
  const answer = losses({ pattern: await patternOf(wide, SPHERE), ...DISH });
  expect(answer.results[0].beamwidthDeg.e).toBeNull();
  near(offCentre(answer).change.focusAtXMm, 20, 0.1);
});

test("a beam that squints out of both cuts has its peak found, and no sidelobe for its width", () => {
  const diagonal = beam({ ...FEED, ...DISH, focusAtXMm: 40, focusAtYMm: -40 });
  // The feed is round, so the same move along x must give the same beam, turned.
  const [inPlane] = beam({ ...FEED, ...DISH, focusAtXMm: 40 * Math.SQRT2 }).results;
  const [{ peak, halfPowerBeamwidthDeg, firstSidelobeDb }] = diagonal.results;
  near(peak.directivityDbi, inPlane.cuts.e.peakDbi, 0.001);
  near(peak.angleDeg.e, inPlane.cuts.e.peakDeg / Math.SQRT2, 0.001);
  near(peak.angleDeg.h, -inPlane.cuts.e.peakDeg / Math.SQRT2, 0.001);
  expect([halfPowerBeamwidthDeg, firstSidelobeDb]).toEqual(Array(2).fill({ e: null, h: null }));
  const { message } = diagonal.warnings.find(({ code }) => code === "squint");
  expect(message).toMatch(/1\.57° from the axis along the E-plane and -1\.57°/);
  expect(inPlane.halfPowerBeamwidthDeg.e).toBeGreaterThan(0);
});
