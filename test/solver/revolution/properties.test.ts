import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { NAMED_FEEDS } from "../../../shared/feed/built/named.ts";
import { fieldOf, solve } from "../../../shared/solver/revolution/index.ts";
import { TAU, wavenumber } from "../../../shared/units.ts";
import { holds, near, real } from "../../support/checks.ts";
import { can, dbi, dishWithCan, inPlaneWave, problemOf, sphere } from "./bodies.ts";

const wall = fc.oneof(fc.constant(0), real(0.001, 0.08));
const bore = real(0.62, 0.85);

const FEEDS = {
  horn: fc
    .tuple(bore, real(0.9, 2.5), real(0.5, 1.5), real(0.1, 2), wall)
    .map(([first, mouth, tube, flare, wall]) => ({
      kind: "horn",
      diameters: [first, first, mouth],
      lengths: [tube, flare],
      wall,
    })),
  "choke feed": fc
    .tuple(
      bore,
      wall,
      real(0.3, 0.6),
      fc.integer({ min: 1, max: 2 }),
      real(0.2, 0.5),
      real(-0.1, 0.3),
    )
    .map(([first, wall, pitch, rings, depth, setback]) => {
      const diameters = Array.from({ length: rings }, (_, i) => first + (i + 1) * pitch);
      return can(first, 1.2, wall, { diameters, depth, setback });
    }),
  patch: fc.record({
    kind: fc.constant("patch"),
    patchDiameter: real(0.45, 0.6),
    groundDiameter: real(0.6, 1.5),
    spacing: real(0.005, 0.08),
  }),
  dipole: fc.record({
    kind: fc.constant("dipole"),
    groundDiameter: real(0.3, 3),
    spacing: real(0.02, 0.35),
  }),
};

const apart = (a, b) => Math.hypot(a.re - b.re, a.im - b.im);

function expectSameField(got, wanted, tolerance) {
  const scale = Math.sqrt(wanted.radiatedPower / (4 * Math.PI));
  for (const theta of [0, 0.7, 1.6, 2.5, Math.PI]) {
    for (const plane of ["e", "h"])
      near(apart(got.farField(theta)[plane], wanted.farField(theta)[plane]) / scale, 0, tolerance);
  }
}

describe.each(Object.keys(FEEDS))("any %s", (kind) => {
  const always = (check) => holds(FEEDS[kind], (feed) => check(problemOf(feed)), 6);

  test("moves by under 0.02 dB when its segments are halved", () =>
    always((problem) => {
      const coarse = solve(problem);
      const fine = solve({ ...problem, fineness: 2 });
      expect(fine.currents).toHaveLength(2 * coarse.currents.length);
      near(dbi(coarse), dbi(fine), 0.02);
    }));

  test("radiates the power that its source gives", () =>
    always((problem) => {
      const { radiatedPower, sourcePower } = solve(problem);
      near(radiatedPower / sourcePower, 1, 2e-4);
    }));

  test("is unchanged when every length scales with the wavelength", () =>
    always(({ outline, source }) => {
      const scale = 0.0123;
      const scaled = {
        outline: outline.map(({ points }) => ({
          points: points.map(({ rho, z }) => ({ rho: rho * scale, z: z * scale })),
        })),
        source: { ...source, z: source.z * scale },
        wavenumber: TAU / scale,
      };
      expectSameField(solve(scaled), solve({ outline, source, wavenumber: TAU }), 1e-6);
    }));

  test("is unchanged when its outline is drawn backward", () =>
    always((problem) => {
      const outline = problem.outline.map(({ points }) => ({ points: points.toReversed() }));
      near(dbi(solve({ ...problem, outline: outline.toReversed() })), dbi(solve(problem)), 0.002);
    }));
});

test.each(["can", "superVe4ma", "w2imu"])("as its wall thins, %s tends to the sheet", (name) => {
  const withWall = (wall) => dbi(solve(problemOf({ ...NAMED_FEEDS[name], wall })));
  const sheet = withWall(0);
  for (const wall of [1e-3, 1e-4, 1e-5, 1e-7, 1e-10])
    near(withWall(wall), sheet, 0.005 + 40 * wall);
});

describe("smoothness in frequency", () => {
  const at = (gigahertz) => solve(problemOf(can(0.16, 0.275, 0.012), wavenumber(gigahertz * 1e9)));

  test("no step shows where the count of segments changes", () => {
    const solutions = Array.from({ length: 60 }, (_, i) => at(1.3 + 0.002 * i));
    expect(new Set(solutions.map(({ currents }) => currents.length)).size).toBeGreaterThan(1);
    const levels = solutions.map((solution) => dbi(solution));
    for (let i = 1; i + 1 < levels.length; i++)
      near(levels[i], (levels[i - 1] + levels[i + 1]) / 2, 0.003);
  });

  // Undamped, the peak is 10⁻⁸ of the frequency wide, and no scan would meet it. But the false
  // current on the outside of the tube rises toward it from far off.
  test("the false resonance of a thick wall leaves no mark", () => {
    const outerCurrent = (gigahertz) =>
      at(gigahertz)
        .currents.filter(({ rho, z }) => rho > 0.09 && z < -0.1)
        .reduce((sum, { along }) => sum + along.re ** 2 + along.im ** 2, 0);
    let peak = 1.386;
    for (let step = 1e-3; step > 1e-9; step /= 4) {
      const tried = [-4, -3, -2, -1, 0, 1, 2, 3, 4].map((n) => peak + n * step);
      const currents = tried.map(outerCurrent);
      peak = tried[currents.indexOf(Math.max(...currents))];
    }
    expect(outerCurrent(peak)).toBeGreaterThan(1.5 * outerCurrent(peak * 1.003));
    for (const angle of [0, 90, 180]) {
      const beside = (dbi(at(peak * 0.999), angle) + dbi(at(peak * 1.001), angle)) / 2;
      for (const offset of [-1e-4, -1e-8, 0, 1e-8, 1e-4])
        near(dbi(at(peak * (1 + offset)), angle), beside, 0.01);
    }
  });
});

describe("a whole dish", () => {
  const problem = dishWithCan(12);
  const solution = solve(problem);

  test("moves by under 0.02 dB, in front and behind, when its segments are halved", () => {
    const fine = solve({ ...problem, fineness: 2 });
    for (const angle of [180, 0]) near(dbi(solution, angle), dbi(fine, angle), 0.02);
  });

  test("radiates the power that its source gives", () =>
    near(solution.radiatedPower / solution.sourcePower, 1, 1e-4));

  test("is the same when its dipole is given as a field", () => {
    const byField = solve({ ...problem, source: fieldOf(problem.source, TAU) });
    expectSameField(byField, solution, 1e-9);
    near(byField.sourcePower / solution.sourcePower, 1, 1e-4);
  });
});

test("a closed shell lets nothing out", () => {
  const source = { kind: "electric", z: 0.1 };
  expect(solve({ ...inPlaneWave(sphere(0.3)), source }).radiatedPower).toBeLessThan(1e-6);
});

test.each(["electric", "magnetic"])(
  "with no metal, an %s dipole has a directivity of 1.5",
  (kind) => {
    const solution = solve({ outline: [], source: { kind, z: 3.3 }, wavenumber: TAU });
    near(dbi(solution), 10 * Math.log10(1.5), 1e-7);
    expect(dbi(solution, 90, kind === "electric" ? "e" : "h")).toBeLessThan(-200);
  },
);
