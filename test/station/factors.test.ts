// Mesh, strut wedges and diffraction, through the whole core.
import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { placement } from "../../shared/answers/antenna/words.ts";
import { beam, designMap, losses, optimum } from "../../shared/index.ts";
import { codesOf, holds, near, real } from "../support/checks.ts";
import { simpson } from "../support/direct.ts";
import { C } from "../support/feeds.ts";

const FEED = { diameterM: 3, feed: "cos", exponent: 2.29, frequencyGHz: 1.296 };
const LEGS = { blockageDiameterMm: 200, struts: 3, strutWidthMm: 20, strutFootM: 0.975 };
const STRUTTED = { ...FEED, ...LEGS, fOverD: 0.42, focusAtMm: 0 };
const MESH = { meshSpacingMm: 25, meshWireMm: 1 };
const DUAL = {
  diameterM: 3.7,
  magnification: 3,
  blockageDiameterMm: 450,
  feed: "gaussian",
  beamwidthDeg: 50,
  frequencyGHz: [4, 8.4],
};
const CASSEGRAIN = { ...DUAL, fOverD: 0.35, subreflector: "cassegrain" };
const first = (options) => losses(options).results[0];

describe("strut wedges", () => {
  test("leave YA-NEC's 93.6 % of the unshadowed efficiency", () => {
    const { blockageLossDb, efficiency, planes } = first(STRUTTED);
    near(10 ** (-blockageLossDb / 10), 0.936, 0.001);
    near(efficiency.strutWedges, 0.977818, 1e-5);
    expect(planes.e.efficiency.strutWedges).toBe(1);
  });

  test("cost nothing with their feet on the rim", () => {
    expect(first({ ...STRUTTED, strutFootM: 1.5 }).efficiency.strutWedges).toBe(1);
  });

  test("end at the focal plane, so a deeper rim adds nothing to what they hide", () =>
    holds(fc.tuple(real(0.5, 1.59), real(3.3, 6)), ([foot, diameterM]) => {
      // With this feed ∫ Ē tan(ψ/2) dψ has the closed form cos⁴ at the disc less cos⁴ at the rim.
      const f = 0.8;
      const feed = { feed: "cosHalf", frequencyGHz: 2.4, focusAtMm: 0 };
      const beamwidthDeg = (720 / Math.PI) * Math.acos(10 ** (-1 / 8));
      const struts = { blockageDiameterMm: 160, struts: 4, strutWidthMm: 20, strutFootM: foot };
      const hiddenOn = (diameter) => {
        const dish = { diameterM: diameter, focalLengthM: f };
        const { strutWedges } = first({ ...feed, beamwidthDeg, ...struts, ...dish }).efficiency;
        const cosFourth = (radius) => Math.cos(Math.atan(radius / (2 * f))) ** 4;
        return (1 - Math.sqrt(strutWedges)) * (cosFourth(0.08) - cosFourth(diameter / 2));
      };
      near(hiddenOn(diameterM), hiddenOn(4 * f), 1e-7);
    }));

  test("are the direct integral, out of focus and from any top", () =>
    holds(fc.tuple(real(0.3, 1.4), real(30, 250), real(-0.08, 0.08)), ([foot, topMm, z]) => {
      const f = 1.26;
      const top = topMm / 1e3;
      const angle = (radius) => 2 * Math.atan(radius / (2 * f));
      const lean = (foot - top) / (f - foot ** 2 / (4 * f));
      const hidden = (psi) =>
        (0.06 / (2 * Math.PI)) *
        ((1 - lean / Math.tan(psi)) / top - 1 / (2 * f * Math.tan(psi / 2)));
      const sum = (from, share) =>
        [Math.cos, Math.sin].map((part) => {
          const phase = (psi) => (2 * Math.PI * 1.296e9 * z * Math.cos(psi)) / C;
          const field = (psi) => Math.cos(psi) ** 1.145 * part(phase(psi)) * Math.tan(psi / 2);
          return simpson((psi) => share(psi) * field(psi), angle(from), angle(1.5), 400);
        });
      const whole = sum(0.1, () => 1);
      const lost = sum(foot, hidden);
      const wanted =
        (Math.hypot(whole[0] - lost[0], whole[1] - lost[1]) / Math.hypot(...whole)) ** 2;
      const given = { strutFootM: foot, strutTopMm: topMm, focusAtMm: z * 1e3 };
      near(first({ ...STRUTTED, ...given }).efficiency.strutWedges, wanted, 1e-6);
    }));
});

describe("a subreflector", () => {
  test("brings the Submillimeter Array from 82.26 dBi to near physical optics' 82.16", () => {
    const array = {
      diameterM: 6,
      fOverD: 0.42,
      magnification: 33.33043,
      blockageDiameterMm: 350,
      feed: "gaussian",
      edgeTaperDb: 12.09,
      frequencyGHz: 230.6096,
    };
    near(first(array).directivityDbi, 82.26, 0.01);
    near(first({ ...array, subreflector: "cassegrain" }).directivityDbi, 82.16, 0.03);
    expect(codesOf(losses(array))).not.toContain("subreflector-diffraction");
  });

  test("that is not named gets a warning with what its diffraction would cost", () => {
    const unnamed = losses({ ...CASSEGRAIN, subreflector: undefined });
    const named = losses(CASSEGRAIN);
    const warning = unnamed.warnings.find(({ code }) => code === "subreflector-diffraction");
    const cost = unnamed.results[0].directivityDbi - named.results[0].directivityDbi;
    expect(warning.message).toContain(`${cost.toFixed(2)} dB at 4 GHz`);
    expect(codesOf(named)).not.toContain("subreflector-diffraction");
    near(named.results[0].blockageLossDb, unnamed.results[0].blockageLossDb, 1e-9);
    expect(unnamed.dish.subreflector).toBeUndefined();
  });

  test("is put into words, with the feed's z running toward it", () => {
    const words = placement(losses({ ...CASSEGRAIN, focusAtMm: 20 }));
    expect(words).toMatch(/hyperboloid of eccentricity 2,.*toward the subreflector/);
  });

  // With f/D 0.25 the rim is level with the focus, and with M = 2 the feed sees it at cot ψ₀ = 3/4.
  test.each([
    ["cassegrain", 3, 0.1],
    ["gregorian", 1 / 3, 0.3],
  ])("of a %s has its conic's measures", (subreflector, eccentricity, vertexToFeedM) => {
    const shape = { diameterM: 4, fOverD: 0.25, magnification: 2, blockageDiameterMm: 400 };
    const { dish, feed } = losses({ ...DUAL, ...shape, subreflector, focusAtMm: 20 });
    const wanted = { eccentricity, vertexToFeedM, fociApartM: 0.15, feedHeightM: 0.85 };
    for (const [key, value] of Object.entries(wanted))
      near(dish.subreflector[key], value, 1e-9, key);
    near(feed.originToDishM, 0.83, 1e-9);
  });
});

describe.each([
  ["a mesh and wedges", { ...FEED, ...LEGS, ...MESH, strutWidthMm: 60, strutFootM: 0.6 }],
  ["diffraction", { ...DUAL, subreflector: "gregorian" }],
])("with %s", (_, given) => {
  const options = { ...given, frequencyGHz: [2, 4], phaseCenterMm: [20, -20] };
  const best = optimum(options);
  const design = { fOverD: best.dish.fOverD, focusAtMm: best.feed.focusAtMm };
  const meanAt = (change) => losses({ ...options, ...design, ...change }).band.meanEfficiency;

  test("the aperture efficiency is the product of all nine factors", () => {
    const { aperture, ...factors } = best.results[1].efficiency;
    expect(Object.keys(factors)).toHaveLength(9);
    expect(factors.mesh * factors.strutWedges * factors.diffraction).toBeLessThan(0.95);
    near(
      Object.values(factors).reduce((a, b) => a * b),
      aperture,
      1e-12,
    );
  });

  test("the optimum's score is that of the losses, and no neighbour beats it", () => {
    near(best.optimum.score, meanAt({}), 1e-7);
    for (const way of [-1, 1]) {
      expect(meanAt({ fOverD: design.fOverD * (1 + 0.01 * way) })).toBeLessThan(meanAt({}));
      expect(meanAt({ focusAtMm: design.focusAtMm + way })).toBeLessThan(meanAt({}));
    }
  });

  test("the design map holds the losses' numbers", () => {
    const fOverD = [design.fOverD, 1.2 * design.fOverD];
    const map = designMap(options, { fOverD, focusAtMm: [-40, 40], size: [2, 2] });
    for (const [row, shape] of map.fOverD.entries())
      for (const [column, focusAtMm] of map.focusAtMm.entries())
        near(map.scores[2 * row + column], meanAt({ fOverD: shape, focusAtMm }), 1e-3);
  });

  test("the beam's peak is the directivity", () => {
    const [{ peak }] = beam({ ...options, ...design }).results;
    near(peak.directivityDbi, best.results[0].directivityDbi, 1e-3);
  });
});

test.each([
  [{ ...MESH, meshWireMm: 26 }, /meshWireMm \(26\) is more than meshSpacingMm/],
  [{ ...MESH, frequencyGHz: [1, 6] }, /meshSpacingMm.*at 6 GHz.*under 25 mm/],
  [{ meshSpacingMm: 10 }, /Give meshWireMm/],
  [{ mesh: "bars" }, /Give meshSpacingMm and meshWireMm/],
  [{ strutFootM: 0.1 }, /strutFootM \(0.1\) is inside the central shadow/],
  [{ strutFootM: 1.95 }, /strutFootM \(1.95\) is beyond the rim/],
  [{ struts: undefined, strutWidthMm: undefined }, /Give struts and strutWidthMm/],
  [{ blockageDiameterMm: undefined }, /Give strutTopMm/],
  [{ strutFootM: undefined, strutTopMm: 50 }, /Give strutFootM/],
  [{ magnification: 3 }, /strutFootM is for a prime-focus dish/],
  [{ subreflector: "cassegrain" }, /needs its magnification/],
])("%j is refused by name", (change, message) => {
  expect(() => losses({ ...STRUTTED, ...change })).toThrow(message);
});

test.each([
  [{ blockageDiameterMm: undefined }, /needs its diameter/],
  [{ fOverD: 0.125, magnification: 3.9 }, /magnification above 4/],
])("a subreflector with %j is refused by name", (change, message) => {
  expect(() => losses({ ...CASSEGRAIN, ...change })).toThrow(message);
});
