// The solver beside closed forms and other programs. The manual's table shows these same checks.
import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { losses } from "../../../shared/index.ts";
import { directivityAt, solve } from "../../../shared/solver/revolution/index.ts";
import { radians, TAU } from "../../../shared/units.ts";
import { near } from "../../support/checks.ts";
import { dbi, inPlaneWave, NEC_CAN, problemOf, sphere } from "./bodies.ts";

const MANUAL = readFileSync("site/docs/validation.md", "utf8").replaceAll("−", "-");

/** `theirs` is as printed. Ours must be within the tolerance, and stand beside it in the manual. */
function agrees(ours, theirs, tolerance) {
  near(ours, Number(theirs), tolerance);
  expect(MANUAL).toContain(`| ${theirs} | ${ours.toFixed(theirs.split(".")[1]?.length ?? 1)} |`);
}

const size = ({ re, im }) => Math.hypot(re, im);

test.each([
  [0.16, "3.6435"],
  [0.5, "0.7564"],
  [1.6, "0.9003"],
])("a sphere of radius %f λ has the echo of Mie's series", (radius, theirs) => {
  const { e } = solve(inPlaneWave(sphere(radius))).farField(Math.PI);
  agrees((4 * size(e) ** 2) / (TAU * radius) ** 2, theirs, 0.001);
});

describe("the can of can.nec, as nec2c solves its grid of wires", () => {
  const solution = solve(NEC_CAN);

  test("has its directivity", () => agrees(dbi(solution), "8.00", 0.05));

  test.each([
    ["e", 30, "-1.95"],
    ["e", 60, "-7.01"],
    ["e", 180, "-13.1"],
    ["h", 30, "-2.22"],
    ["h", 60, "-7.54"],
  ])("has its %s-plane at %i°", (plane, angle, theirs) =>
    agrees(dbi(solution, angle, plane) - dbi(solution), theirs, 0.15),
  );
});

const percentOn = (fOverD, feed) =>
  100 * losses({ diameterM: 3, fOverD, frequencyGHz: 10.368, ...feed }).band.meanEfficiency;

test.each([
  ["w2imu", 0.55, "77"],
  ["w2imuLarge", 0.8, "80"],
  ["superVe4ma", 0.37, "79"],
])("%s at f/D %f has the efficiency that W1GHZ found with NEC-2", (feed, fOverD, theirs) =>
  agrees(percentOn(fOverD, { feed }), theirs, 2),
);

// IZ0JNY's FeedLab, fdtd/results/{ve4ma,chaparral}_fD0.40_3m_confirm.json: `eta_ill` at 10.368 GHz.
// Its cells are about 1 mm, against walls of 1.73 mm.
test.each([
  ["78.0", 20.53, 76.86, [58.69], 13.01, 4.34],
  ["73.2", 22.26, 66.89, [54.64], 14.46, 4.34],
  ["81.3", 22.67, 65.3, [58.13], 17.81, -1.09],
  ["74.1", 20.53, 76.86, [35.56, 50.58, 65.61], 5.78, 11.57],
  ["80.7", 21.31, 71.57, [50.06, 78.8, 107.55], 11.22, 2.25],
])("a ring feed has the %s percent of openEMS", (theirs, bore, length, rings, depth, setback) => {
  const feed = {
    feed: "horn",
    hornDiameterMm: bore,
    hornLengthMm: length,
    wallMm: 1.73,
    chokeDiameterMm: rings,
    chokeDepthMm: depth,
    chokeSetbackMm: setback,
  };
  agrees(percentOn(0.4, feed), theirs, 2.5);
});

test("a small sphere carries the current of magnetostatics, 3/2 of n × H", () => {
  const radius = 1e-4;
  const solution = solve(inPlaneWave(sphere(radius)));
  // At each pole the pieces make a blunt cone, whose tip has its own current: 2 % less.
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
