// The round solver beside closed forms and other programs.
import { describe, expect, test } from "vitest";
import { directivityAt, solve } from "../../../shared/solver/revolution/index.ts";
import { radians, TAU } from "../../../shared/units.ts";
import { near } from "../../support/checks.ts";
import { inPlaneWave, problemOf, sphere } from "./bodies.ts";
import { CHECKS } from "./checks.ts";

describe.each(CHECKS)("$name", ({ rows }) => {
  test.each(rows)("$quantity is $theirs", ({ ours, theirs, tolerance }) =>
    near(ours(), Number(theirs), tolerance),
  );
});

test("a small sphere carries the current of magnetostatics, 3/2 of n × H", () => {
  const radius = 1e-4;
  const solution = solve(inPlaneWave(sphere(radius)));
  // At each pole the segments make a blunt cone, whose tip has its own current: 2 % less.
  const currents = solution.currents.filter(({ rho }) => rho > radius / 4);
  expect(currents.length).toBeGreaterThan(30);
  // The path runs along θ̂, and r̂ × ŷ = φ̂·cos θ·sin φ − θ̂·cos φ.
  for (const { z, along, around } of currents) {
    near(along.re, -1.5, 0.007);
    near(around.re, (1.5 * z) / radius, 0.007);
  }
});

test("a small disc scatters as the electric dipole of moment 16a³/3", () => {
  const ka = 0.01;
  const disc = {
    points: [
      { rho: 0, z: 0 },
      { rho: ka / TAU, z: 0 },
    ],
  };
  const { e } = solve(inPlaneWave(disc)).farField(0);
  near(e.re / ((16 * ka ** 3) / 3 / (4 * Math.PI)), 1, 0.001);
});

test.each([0.05, 0.25])("a dipole %f λ before a wide disc radiates with its image", (spacing) => {
  const solution = solve(problemOf({ kind: "dipole", groundDiameter: 20, spacing }));
  // Balanis, Antenna Theory, section 4.7.5.
  const x = 2 * TAU * spacing;
  const resistance = 2 / 3 - Math.sin(x) / x - Math.cos(x) / x ** 2 + Math.sin(x) / x ** 3;
  near(solution.sourcePower / (4 * Math.PI * resistance), 1, 0.001);
  const wanted = (4 * Math.sin((x / 2) * Math.cos(radians(30))) ** 2) / resistance;
  near(directivityAt(solution, radians(30)).h / wanted, 1, 0.005);
});
