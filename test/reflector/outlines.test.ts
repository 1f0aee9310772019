// Dishes that are not round, and feeds that are not aimed at the middle.
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { beam, designMap, feeds, losses, optimum, tradeoff } from "../../shared/index.ts";
import { followed, pieceOf } from "../support/advice.ts";
import { codesOf, expectAlike, holds, near, patternOf, real } from "../support/checks.ts";
import { directOutline } from "../support/direct-outline.ts";
import { bor1, C, rad } from "../support/feeds.ts";

const SIDES = { apertureHeightM: 0.6, apertureWidthM: 1 };
const MODEL = { feed: "cosHalf", eBeamwidthDeg: 120, hBeamwidthDeg: 170, frequencyGHz: 2.4 };
const GRID = { ...SIDES, depthM: 0.15, ...MODEL };
const STATION = { receiverK: 50, elevationDeg: 35, meshSpacingMm: 20, meshWireMm: 1 };
const rowOf = (options) => losses(options).results[0];
const db = (ratio) => 10 * Math.log10(ratio);

const antennas = fc
  .record({
    apertureHeightM: real(0.4, 1.2),
    apertureWidthM: real(0.4, 1.2),
    focalLengthM: real(0.25, 0.8),
    rounding: fc.constantFrom(0, 0.2, 0.5, null),
    offsetM: fc.oneof(fc.constant(0), real(0.2, 0.7)),
    aside: fc.oneof(fc.constant(0), real(-0.15, 0.15)),
    eBeamwidthDeg: real(70, 170),
    hBeamwidthDeg: real(70, 170),
    focusAtMm: real(-40, 40),
    hand: fc.constantFrom(0, 0, 1, -1),
  })
  .map(({ rounding, aside, hand, ...given }) => {
    const shorter = Math.min(given.apertureHeightM, given.apertureWidthM);
    const aim = (360 / Math.PI) * Math.atan((given.offsetM + aside) / (2 * given.focalLengthM));
    const options = {
      ...MODEL,
      ...given,
      ...(rounding === null ? { outline: "ellipse" } : { cornerRadiusM: rounding * shorter }),
      ...(given.offsetM > 0 && aside !== 0 && { feedTiltDeg: aim }),
      polarization: ["lhcp", "x", "rhcp"][hand + 1],
    };
    const feed = bor1({ e: given.eBeamwidthDeg, h: given.hBeamwidthDeg, hand });
    return { options, direct: () => directOutline(feed, options, hand) };
  });

test("the losses and the ground noise of any outline are those of a direct sum of rays", () =>
  holds(
    antennas,
    ({ options, direct }) => {
      const { efficiency, idealDirectivityDbi, noise, planes, kildal } = rowOf({
        ...options,
        ...STATION,
      });
      const wanted = direct();
      near(efficiency.aperture / efficiency.mesh, wanted.aperture, 5e-5, "aperture");
      near(efficiency.spillover, wanted.spillover, 5e-5, "spillover");
      near(efficiency.phase, wanted.phase, 2e-4, "phase");
      near(idealDirectivityDbi, db((4 * Math.PI * wanted.area) / (C / 2.4e9) ** 2), 3e-4);
      const { behind, pastRim } = wanted.onGround(STATION.elevationDeg);
      near(noise.spilloverK, 290 * (pastRim + (1 - efficiency.mesh) * behind), 0.05, "ground");
      expect([planes, kildal]).toEqual([null, null]);
    },
    24,
  ));

test("the three cuts of the beam, in both polarisations, are those of a direct sum", () =>
  holds(
    antennas,
    ({ options, direct }) => {
      const [{ cuts }] = beam(options).results;
      const wanted = direct();
      const ideal = (4 * Math.PI * wanted.area) / (C / 2.4e9) ** 2;
      for (const [name, azimuth] of Object.entries({ e: 0, d: 45, h: 90 })) {
        const { angleDeg, levelDb, crossLevelDb, peakDbi } = cuts[name];
        const at = angleDeg.findIndex((angle) => angle > 7);
        const [u, v] = [Math.cos, Math.sin].map(
          (part) => Math.sin(rad(angleDeg[at])) * part(rad(azimuth)),
        );
        const size = (levels) => Math.sqrt(10 ** ((levels[at] + peakDbi) / 10) / ideal);
        near(size(levelDb), Math.sqrt(wanted.toward("co", u, v)), 1e-4, name);
        near(size(crossLevelDb), Math.sqrt(wanted.toward("cross", u, v)), 1e-4, `${name}, cross`);
      }
    },
    8,
  ));

const ROUND = { fOverD: 0.45, ...MODEL, ...STATION, focusAtMm: 12, feedDirectivityDbi: 7 };

test.each([
  { blockageDiameterMm: 100, blockageWidthMm: 220, blockageThicknessMm: 8 },
  { offsetM: 0.55 },
  { offsetAngleDeg: 26, polarization: "rhcp", elevationDeg: 3 },
])(
  "an ellipse with equal sides, or a square that is all corners, is the round dish: %j",
  (more) => {
    const round = { ...ROUND, ...more, diameterM: 1 };
    const square = { ...ROUND, ...more, apertureHeightM: 1, apertureWidthM: 1 };
    const figures = (options) => {
      const { planes, kildal, ...row } = rowOf(options);
      const { cuts, ...lobes } = beam(options).results[0];
      return { row, lobes };
    };
    expectAlike(figures({ ...square, outline: "ellipse" }), figures(round), 2e-5);
    expectAlike(figures({ ...square, cornerRadiusM: 0.5 }), figures(round), 2e-5);
  },
);

test("turning the dish and the feed together changes nothing", () => {
  const shaded = { ...GRID, ...STATION, blockageWidthMm: 200, blockageThicknessMm: 10 };
  const upright = { ...shaded, cornerRadiusM: 0.1, focusAtMm: 9, focusAtXMm: 20 };
  const sides = { apertureHeightM: 1, apertureWidthM: 0.6 };
  const turned = { ...upright, ...sides, polarization: "y", focusAtXMm: 0, focusAtYMm: 20 };
  const figures = (options) => {
    const { edgeTaperDb, ...row } = rowOf(options);
    const [{ halfPowerBeamwidthDeg, peak }] = beam(options).results;
    return [row, edgeTaperDb.e, edgeTaperDb.h, halfPowerBeamwidthDeg, peak.directivityDbi];
  };
  expectAlike(figures(turned), figures(upright), 1e-5);
  expect([upright, turned].map((it) => losses(it).feed.ePlaneAlong)).toEqual(["height", "width"]);
});

test("a uniformly lit rectangle has the textbook's beam", () => {
  const flat = { ...SIDES, fOverD: 40, feed: "cosHalf", beamwidthDeg: 200, frequencyGHz: 30 };
  const [{ halfPowerBeamwidthDeg, firstSidelobeDb, cuts }] = beam(flat).results;
  // sin u / u: 0.8859 λ/L wide, with a first sidelobe at −13.26 dB.
  near(rad(halfPowerBeamwidthDeg.e), (0.88589 * C) / 30e9 / 0.6, 2e-6);
  near(rad(halfPowerBeamwidthDeg.h), (0.88589 * C) / 30e9, 2e-6);
  for (const level of Object.values(firstSidelobeDb)) near(level, -13.261, 0.005);
  near(rowOf(flat).efficiency.taper, 1, 1e-6);
  // The narrow side's sidelobes are in view too.
  expect(rad(cuts.e.angleDeg.at(-1))).toBeGreaterThan((5 * C) / 30e9 / 0.6);
});

test("the depth and f/D refer to the longer side, and the rim angle to the height", () => {
  const { dish, results } = losses({ ...SIDES, depthM: 0.125, ...MODEL });
  expect(dish).toMatchObject({ diameterM: 1, fOverD: 0.5, outline: "rectangle", ...SIDES });
  const [height, width] = [0.3, 0.5].map((half) => 2 * Math.atan(half / (2 * 0.5)));
  near(rad(dish.halfAngleDeg), height, 1e-12);
  near(rad(dish.sideHalfAngleDeg), width, 1e-9);
  near(dish.focusToTopRimM, 0.5 + 0.3 ** 2 / 2, 1e-12);
  // Each plane's edge taper is at its own rim.
  const taper = (psi, full) =>
    (10 * Math.log(Math.cos(psi / 2))) / Math.log(Math.cos(rad(full / 4)));
  near(results[0].edgeTaperDb.e, taper(height, 120), 1e-6);
  near(results[0].edgeTaperDb.h, taper(width, 170), 1e-6);
  const byTaper = { ...SIDES, fOverD: 0.5, feed: "gaussian", edgeTaperDb: 6, frequencyGHz: 5 };
  near(rowOf(byTaper).edgeTaperDb.e, 6, 1e-9);
});

test("a round dish takes an offset angle and a tilt", () => {
  const dish = { diameterM: 0.8, focalLengthM: 0.5, ...MODEL, focusAtMm: 0 };
  const { dish: found, results } = losses({ ...dish, offsetAngleDeg: 25, feedTiltDeg: 58 });
  near(found.offsetM, Math.tan(rad(25)), 1e-12);
  near(found.rimTiltDeg, 25, 1e-9);
  // The space loss compares the rays to the two rims with the ray along the feed's axis.
  const rayTo = (x) => 0.5 + x ** 2 / 2;
  const toRims = rayTo(found.offsetM - 0.4) * rayTo(found.offsetM + 0.4);
  near(results[0].edgeTaperDb.spaceLoss, db(toRims / rayTo(Math.tan(rad(29))) ** 2), 1e-9);
  const sides = { apertureHeightM: 0.8, apertureWidthM: 0.8, outline: "ellipse" };
  const same = { ...dish, ...sides, offsetM: found.offsetM, feedTiltDeg: 58 };
  const wanted = directOutline(bor1({ e: 120, h: 170 }), same);
  near(results[0].efficiency.aperture, wanted.aperture, 1e-6);
  near(results[0].efficiency.spillover, wanted.spillover, 1e-6);
});

const TV = { apertureHeightM: 0.62, apertureWidthM: 0.85, outline: "ellipse", offsetAngleDeg: 24 };
const HORN = { feed: "gaussian", beamwidthDeg: [85, 70], frequencyGHz: [10, 12] };

test.each([
  { ...SIDES, ...MODEL },
  { ...TV, ...HORN },
  { ...TV, ...HORN, feedTiltDeg: 50 },
])("the optimum holds the outline, and no other f/D beats it: %j", (options) => {
  const best = optimum(options);
  const scoreAt = (fOverD) => losses({ ...options, fOverD }).band.meanEfficiency;
  near(scoreAt(best.dish.fOverD), best.optimum.score, 1e-6);
  for (const factor of [0.7, 0.97, 1.03, 1.4])
    expect(scoreAt(factor * best.dish.fOverD)).toBeLessThan(best.optimum.score);
  const map = designMap({ ...options, fOverD: best.dish.fOverD });
  near(Math.max(...map.scores), best.optimum.score, 0.005);
});

test("the map holds a given tilt, also on the dishes that the feed is then aimed past", () => {
  const feed = { ...MODEL, focusAtMm: 0 };
  const dish = { ...SIDES, offsetM: 0.5, feedTiltDeg: 50 };
  const grid = { fOverD: [0.55, 1.5], focusAtMm: [0, 1], size: [2, 2] };
  const { scores } = designMap({ ...dish, ...feed, fOverD: 0.55 }, grid);
  // At f/D 1.5 the top of the rim is only 30° from the axis.
  const wanted = directOutline(bor1({ e: 120, h: 170 }), { ...dish, ...feed, focalLengthM: 1.5 });
  near(scores[2], wanted.aperture, 1e-6);
});

test("the paper's rule makes the height subtend the beam", () => {
  for (const dish of [SIDES, TV, { ...SIDES, offsetM: 0.4 }]) {
    const [{ fOverD }] = optimum({ ...dish, ...HORN }).optimum.rule;
    near(losses({ ...dish, ...HORN, fOverD }).dish.halfAngleDeg, 85 / 2, 1e-6);
  }
});

test("the trade-off and the ranking of feeds are for the real outline", () => {
  const { spillover, taper } = rowOf(GRID).efficiency;
  const [{ dish, peak }] = tradeoff(GRID).results;
  expectAlike([dish.spillover, dish.taper], [spillover, taper], 1e-7);
  near(peak.fOverD, optimum({ ...SIDES, ...MODEL }).dish.fOverD, 1e-3);
  const bare = { ...SIDES, depthM: 0.15, frequencyGHz: 2.4, polarization: "y" };
  const [{ feed, meanEfficiency }] = feeds(bare).feeds;
  near(meanEfficiency, losses({ ...bare, feed }).band.meanEfficiency, 1e-6);
});

test("a pattern file must reach the corners, and gives the model's figures", async () => {
  const feed = bor1({ e: 120, h: 170 });
  const dish = { ...SIDES, depthM: 0.15, ...STATION };
  const pattern = await patternOf(feed, { ghz: [2.4] });
  const [ofFile, ofModel] = [{ pattern }, MODEL].map((it) => rowOf({ ...dish, ...it }));
  expectAlike(ofFile.efficiency, ofModel.efficiency, 1e-4);
  near(ofFile.noise.spilloverK, ofModel.noise.spilloverK, 0.05);
  // The sides are 40° and 62° from the axis, and the corners 70°.
  const short = await patternOf(feed, { ghz: [2.4], theta: [0, 66, 34] });
  expect(() => losses({ ...dish, pattern: short })).toThrow(/short of the rim at 69\.9/);
  const deepest = Math.hypot(0.3, 0.5) / (2 * Math.tan(rad(33)));
  near(optimum({ ...SIDES, pattern: short }).dish.fOverD, deepest, 1e-6);
});

test("the advice turns a feed that is the wrong way round, but not across bars", async () => {
  const wrong = { ...GRID, eBeamwidthDeg: 190, hBeamwidthDeg: 90 };
  expect(pieceOf(followed(wrong), "quarter-turn").change).toEqual({ polarization: "y" });
  expect(pieceOf(followed({ ...wrong, polarization: "y" }), "quarter-turn")).toBeUndefined();
  const bars = { ...wrong, mesh: "bars", meshSpacingMm: 20, meshWireMm: 4 };
  expect(pieceOf(followed(bars), "quarter-turn")).toBeUndefined();

  const dish = { apertureHeightM: 1, apertureWidthM: 0.5, depthM: 0.2 };
  const dipole = { feed: "dipole", groundDiameterMm: 80, groundSpacingMm: 30, frequencyGHz: 2.4 };
  expect(pieceOf(followed({ ...dish, ...dipole }), "quarter-turn").message).toMatch(/dish's width/);
  const pattern = await patternOf(bor1({ e: 90, h: 190 }), { ghz: [2.4], theta: [0, 180, 37] });
  const { change } = pieceOf(followed({ ...dish, pattern }), "quarter-turn");
  expect(change).toEqual({ apertureHeightM: 0.5, apertureWidthM: 1 });
});

test("the advice aims a feed anew that is tilted too little", () => {
  const answer = followed({ ...TV, ...HORN, fOverD: 0.9, feedTiltDeg: 36 });
  near(pieceOf(answer, "tilt-feed").change.feedTiltDeg, 48, 3);
  expect(pieceOf(answer, "deeper-dish").change.feedTiltDeg).toBeNull();
});

test("tape measurements of another outline lead to that outline", () => {
  const tape = (rimWidthM, rimHeightM) =>
    losses({ ...MODEL, rimWidthM, rimHeightM, rimDepthM: 0.1 });
  const question =
    /Is the feed in front of the middle of the dish\?.*apertureHeightM.*offsetAngleDeg/;
  expect(() => tape(1, 0.6)).toThrow(question);
  // The rim is tilted by 40° where its width is 0.766 of its height.
  expect(tape(0.76, 1).warnings.find(({ code }) => code === "steep-rim").message).toMatch(question);
  expect(codesOf(tape(0.77, 1))).not.toContain("steep-rim");
});

test.each([
  [{ apertureWidthM: null }, "apertureWidthM"],
  [{ apertureWidthM: 100 }, "apertureHeightM"],
  [{ cornerRadiusM: 0.31 }, "cornerRadiusM"],
  [{ cornerRadiusM: 0.1, outline: "ellipse" }, "cornerRadiusM"],
  [{ apertureHeightM: null, apertureWidthM: null, diameterM: 1, outline: "rectangle" }, "outline"],
  [{ rimWidthM: 0.8, rimHeightM: 0.9, rimDepthM: 0.1 }, "apertureHeightM"],
  [{ struts: 3, strutWidthMm: 10 }, "struts"],
  [{ magnification: 3 }, "magnification"],
  [{ blockageDiameterMm: 600 }, "blockageDiameterMm"],
  [{ feedTiltDeg: 10 }, "feedTiltDeg"],
  [{ offsetAngleDeg: 25 }, "depthM"],
  [{ depthM: null, fOverD: 0.6, offsetAngleDeg: 25, offsetM: 0.5 }, "offsetAngleDeg"],
  [{ depthM: null, fOverD: 0.6, offsetAngleDeg: 25, feedTiltDeg: 20 }, "feedTiltDeg"],
  [{ depthM: null, fOverD: 0.6, offsetAngleDeg: 25, blockageDiameterMm: 50 }, "offsetAngleDeg"],
])("%j is refused by %s", (change, name) => {
  const error = {
    parameters: expect.arrayContaining([name]),
    message: expect.stringContaining(name),
  };
  expect(() => losses({ ...GRID, ...change })).toThrow(expect.objectContaining(error));
});
