import * as fc from "fast-check";
import { expect, test } from "vitest";
import { losses } from "../../shared/index.ts";
import { codesOf, holds, near, real } from "../support/checks.ts";
import { directAperture, simpson } from "../support/direct.ts";
import { bor1, C, rad } from "../support/feeds.ts";

const first = (options) => losses({ diameterM: 3, frequencyGHz: 10, ...options }).results[0];
const rimOf = (fOverD) => 2 * Math.atan(1 / (4 * fOverD));

const designs = fc.record({
  e: real(40, 200),
  h: real(40, 200),
  ze: real(-0.04, 0.04),
  zh: real(-0.04, 0.04),
  z: real(-0.03, 0.03),
  fOverD: real(0.25, 1.5),
});
const optionsOf = ({ e, h, ze, zh, z, fOverD }) => ({
  feed: "cosHalf",
  eBeamwidthDeg: e,
  hBeamwidthDeg: h,
  ePhaseCenterMm: 1e3 * ze,
  hPhaseCenterMm: 1e3 * zh,
  focusAtMm: 1e3 * z,
  fOverD,
});

test("a cos² feed has Balanis's closed form, also on dishes that reach past its corner at 90°", () =>
  holds(
    real(0.12, 3),
    (fOverD) => {
      const half = Math.min(rimOf(fOverD), Math.PI / 2) / 2;
      near(
        first({ feed: "cos", exponent: 2, fOverD }).efficiency.aperture,
        24 * (Math.sin(half) ** 2 + Math.log(Math.cos(half))) ** 2 * (4 * fOverD) ** 2,
        1e-7,
      );
    },
    40,
  ));

test("spillover has its closed form for any exponent, however sharp the corner or narrow the beam", () =>
  holds(
    fc.tuple(real(-1.5, 5), real(0.1, 3)),
    ([log, width]) => {
      const exponent = 10 ** log;
      const fOverD = Math.max(0.2501, Math.sqrt(exponent) / 4 / width);
      near(
        first({ feed: "cos", exponent, fOverD }).efficiency.spillover,
        1 - Math.cos(rimOf(fOverD)) ** (exponent + 1),
        1e-7,
      );
    },
    40,
  ));

test("a pencil beam, many wavelengths out of focus, has the Gaussian's closed form", () =>
  holds(fc.tuple(real(0.02, 0.05), real(-3, 3)), ([widthDeg, phase]) => {
    const a = Math.LN10 / 2 / rad(widthDeg / 2) ** 2;
    const [fOverD, k] = [1000, (2e12 * Math.PI) / C];
    const edge = rimOf(fOverD) ** 2;
    const b = Math.sign(phase) * Math.min(Math.abs(phase) / edge, k * 490);
    const { efficiency } = first({
      feed: "gaussian",
      beamwidthDeg: widthDeg,
      fOverD,
      frequencyGHz: 1000,
      focusAtMm: (2e3 * b) / k,
    });
    const coherent = 1 - 2 * Math.exp(-a * edge) * Math.cos(b * edge) + Math.exp(-2 * a * edge);
    near(efficiency.aperture / ((2 * a * coherent) / (edge * (a * a + b * b))), 1, 1e-6);
  }));

test("the factors lie in 0..1 and multiply to the direct aperture integral", () =>
  holds(fc.tuple(designs, real(0, 0.4)), ([design, disc]) => {
    const { efficiency, lossDb } = first({ ...optionsOf(design), blockageDiameterMm: 2e3 * disc });
    for (const factor of Object.values(efficiency)) expect(factor >= 0 && factor <= 1).toBe(true);
    near(
      efficiency.aperture,
      directAperture(bor1(design), {
        ghz: 10,
        diameter: 3,
        focal: 3 * design.fOverD,
        z: design.z,
        shadow: () => disc,
        rays: 8,
        steps: 800,
      }),
      2e-7,
    );
    const { aperture, ...parts } = lossDb;
    near(
      Object.values(parts).reduce((a, b) => a + b),
      aperture,
      1e-9,
    );
  }));

test("taper stays exact where astigmatism puts nulls on the dish", () =>
  holds(
    designs,
    (design) => {
      const [feed, rim, k] = [bor1(design), rimOf(design.fOverD), (2e10 * Math.PI) / C];
      const ring = (psi, power) =>
        simpson(
          (phi) => {
            const [t, p] = feed(k, psi, phi);
            return (
              Math.hypot(
                t[0] * Math.cos(phi) - p[0] * Math.sin(phi),
                t[1] * Math.cos(phi) - p[1] * Math.sin(phi),
              ) ** power
            );
          },
          0,
          Math.PI / 2,
          300,
        ) /
        (Math.PI / 2);
      const size = simpson((psi) => ring(psi, 1) * Math.tan(psi / 2), 0, rim, 600);
      const power = simpson((psi) => ring(psi, 2) * Math.sin(psi), 0, rim, 300);
      near(
        first(optionsOf(design)).efficiency.taper,
        (2 * size * size) / (Math.tan(rim / 2) ** 2 * power),
        1e-6,
      );
    },
    8,
  ));

test("Kildal's factors multiply to the bare dish's efficiency", () =>
  holds(fc.tuple(designs, real(0, 20)), ([design, focusAtXMm]) => {
    const { efficiency, kildal } = first({ ...optionsOf(design), focusAtXMm });
    near(
      Object.values(kildal).reduce((a, b) => a * b),
      efficiency.aperture,
      1e-9,
    );
  }));

test("a model beside the focus has the direct integral", () =>
  holds(
    fc.tuple(designs, real(-0.05, 0.05), real(-0.05, 0.05)),
    ([design, x, y]) => {
      const { efficiency } = first({
        ...optionsOf(design),
        focusAtXMm: 1e3 * x,
        focusAtYMm: 1e3 * y,
      });
      near(
        efficiency.aperture,
        directAperture(bor1({ ...design, x: -x, y: -y }), {
          ghz: 10,
          diameter: 3,
          focal: 3 * design.fOverD,
          z: design.z,
          steps: 400,
        }),
        5e-7,
      );
    },
    6,
  ));

test("a rectangle, however thin, shades exactly its area", () =>
  holds(fc.tuple(real(10, 2000), real(-1, 2.5)), ([width, log]) => {
    const { efficiency } = first({
      feed: "cos",
      exponent: 2,
      fOverD: 0.5,
      blockageWidthMm: width,
      blockageThicknessMm: 10 ** log,
    });
    near((1 - efficiency.unblockedArea) / ((width * 10 ** log) / (Math.PI * 1500 ** 2)), 1, 1e-5);
  }));

test("a rectangle costs the field that a Cartesian integral finds under it", () =>
  holds(fc.tuple(real(50, 1500), real(-0.3, 2.5), real(0.3, 1)), ([width, log, fOverD]) => {
    const [f, thickness, rim] = [3e3 * fOverD, 10 ** log, rimOf(fOverD)];
    const field = (x, y) =>
      Math.cos(2 * Math.atan(Math.hypot(x, y) / (2 * f))) / (f + (x * x + y * y) / (4 * f));
    const shaded =
      4 * simpson((x) => simpson((y) => field(x, y), 0, thickness / 2, 20), 0, width / 2, 100);
    const whole = 8 * Math.PI * f * (Math.sin(rim / 2) ** 2 + Math.log(Math.cos(rim / 2)));
    const { efficiency, blockageLossDb } = first({
      feed: "cos",
      exponent: 2,
      fOverD,
      blockageWidthMm: width,
      blockageThicknessMm: thickness,
    });
    near(
      efficiency.aperture,
      (whole - shaded) ** 2 / (Math.PI * 1500 ** 2 * ((2 * Math.PI) / 3)),
      3e-7,
    );
    near(blockageLossDb, -20 * Math.log10(1 - shaded / whole), 3e-6);
  }));

test("a disc, a board and struts are one outline, with no overlap counted twice", () =>
  holds(
    fc.tuple(fc.integer({ min: 1, max: 6 }), real(20, 200), real(0, 90), real(0, 300)),
    ([struts, width, angle, disc]) => {
      const shadow = (phi) => {
        const strips = Array.from(
          { length: struts },
          (_, n) => phi - rad(angle) - (2 * Math.PI * n) / struts,
        ).filter((turn) => Math.cos(turn) > 0);
        const board = Math.min(0.3 / Math.abs(Math.cos(phi)), 0.04 / Math.abs(Math.sin(phi)));
        return Math.max(
          disc / 2e3,
          board,
          ...strips.map((turn) => width / 2e3 / Math.abs(Math.sin(turn))),
        );
      };
      const design = { e: 90, h: 130, ze: 0.01, zh: -0.01, z: 0.015, fOverD: 0.45 };
      const shadows = {
        struts,
        strutWidthMm: width,
        strutAngleDeg: angle,
        blockageDiameterMm: disc,
        blockageWidthMm: 600,
        blockageThicknessMm: 80,
      };
      const direct = directAperture(bor1(design), {
        ghz: 10,
        diameter: 3,
        focal: 1.35,
        z: design.z,
        shadow,
        rays: 6000,
        steps: 24,
      });
      near(first({ ...optionsOf(design), ...shadows }).efficiency.aperture, direct, 2e-5);
    },
    4,
  ));

test("the best phase centre is the highest of all the peaks", () =>
  holds(fc.tuple(designs, real(1, 6)), ([design, stretch]) => {
    const options = optionsOf({ ...design, ze: stretch * design.ze, zh: stretch * design.zh });
    const phaseAt = (focusAtMm) => first({ ...options, focusAtMm }).efficiency.phase;
    const best = phaseAt(first(options).phaseCenterMm.best);
    for (let z = -400; z <= 400; z += 4) expect(phaseAt(z)).toBeLessThanOrEqual(best + 1e-7);
  }));

test("f/D, focal length and depth describe one dish", () => {
  const feed = { feed: "gaussian", beamwidthDeg: 130 };
  const [a, b, c] = [{ fOverD: 0.4 }, { focalLengthM: 1.2 }, { depthM: 9 / (16 * 1.2) }].map(
    (shape) => first({ ...feed, ...shape }).directivityDbi,
  );
  near(b, a, 1e-12);
  near(c, a, 1e-12);
});

test("a sweep interpolates in log f, whatever the order of the lists", () => {
  const { results } = losses({
    diameterM: 9,
    fOverD: 0.5,
    feed: "gaussian",
    frequencyGHz: [4, 1],
    beamwidthDeg: [60, 100],
    sweep: 4,
  });
  expect(results.map(({ frequencyGHz }) => frequencyGHz)).toEqual([1, 2, 3, 4]);
  near(results[1].beamwidthDeg.e, 80, 1e-9);
});

test("what cannot be known is null", () => {
  const deep = first({ feed: "cos", exponent: 2, fOverD: 0.2 });
  expect([deep.edgeTaperDb.e, deep.noise]).toEqual([null, null]);
  expect(
    first({ feed: "gaussian", beamwidthDeg: 300, beamwidthLevelDb: 3, fOverD: 0.4 }).beamwidthDeg.e,
  ).toBeNull();
  const pencil = losses({
    diameterM: 3,
    frequencyGHz: 10,
    feed: "gaussian",
    beamwidthDeg: 2,
    fOverD: 0.4,
    blockageWidthMm: 900,
    blockageThicknessMm: 1,
  });
  expect([pencil.results[0].planes.e, codesOf(pencil)]).toEqual([
    null,
    ["extrapolated-beam", "dark-plane"],
  ]);
});
