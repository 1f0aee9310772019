// The surface solver beside closed forms and other programs.
import { describe, expect, test } from "vitest";
import { solve } from "../../../shared/solver/surface/index.ts";
import { fanPatch, fedWire } from "../../../shared/solver/surface/shapes/foot.ts";
import { TAU } from "../../../shared/units.ts";
import { near } from "../../support/checks.ts";
import { dbi, inWavelengths, NEC_HELIX, sphere, wireDipole } from "./bodies.ts";
import { CHECKS } from "./checks.ts";

describe.each(CHECKS)("$name", ({ rows }) => {
  test.each(rows)("$quantity is $theirs", ({ ours, theirs, tolerance }) =>
    near(ours(), Number(theirs), tolerance),
  );
});

const quarterDisc = (radius) => ({
  at: (u, v) => [
    radius * u * Math.cos((Math.PI / 2) * v),
    radius * u * Math.sin((Math.PI / 2) * v),
    0,
  ],
});

test("a small disc scatters as the dipole of moment 16a³/3, which needs its edge's singularity", () => {
  const ka = 0.01;
  const solution = solve({ ...sphere(1), patches: [quarterDisc(ka / TAU)] });
  near(solution.farField([0], [0])[0] / ((16 * ka ** 3) / 3 / (4 * Math.PI)), 1, 0.002);
});

test("a small sphere's currents have the magnetic moment −2πa³·H of magnetostatics", () => {
  const radius = 1e-3;
  const { currents } = solve({ ...sphere(radius), fineness: 1.5 });
  const alongY = currents.reduce(
    (sum, { at: [x, , z], moment }) => sum + (TAU * (z * moment[0].re - x * moment[2].re)) / 2,
    0,
  );
  near(alongY / (-2 * Math.PI * (TAU * radius) ** 3), 1, 0.002);
});

test("a short dipole before a wide disc radiates with its image", () => {
  const spacing = 0.1;
  const source = { kind: "dipole", at: [0, 0, spacing] };
  const solution = solve({ ...sphere(1), patches: [quarterDisc(2.5)], source });
  // Balanis, Antenna Theory, section 4.7.5.
  const x = 2 * TAU * spacing;
  const resistance = 2 / 3 - Math.sin(x) / x - Math.cos(x) / x ** 2 + Math.sin(x) / x ** 3;
  near(solution.sourcePower / (4 * Math.PI * resistance), 1, 0.005);
});

test("with no metal, a dipole has a directivity of 1.5 and the phase of its place", () => {
  const source = { kind: "dipole", at: [0.3, -0.2, 0.125] };
  const solution = solve(inWavelengths({ patches: [], wires: [], source }));
  near(dbi(solution), 10 * Math.log10(1.5), 1e-4);
  const [re, im] = solution.farField([0], [0]);
  near(Math.hypot(re - Math.SQRT1_2, im - Math.SQRT1_2), 0, 2e-4);
  expect(solution.impedance).toBeNull();
});

test("a monopole on an electric wall has half the impedance of the dipole", () => {
  const part = (from, to) => ({ at: (u) => [from + u * (to - from), 0, 0], radius: 0.001 });
  const monopole = solve({
    ...wireDipole(0.5, 0.001, 0.02),
    wires: [part(0, 0.01), part(0.01, 0.25)],
    mirrors: { x: "electric" },
  });
  const dipole = solve(wireDipole(0.5, 0.001, 0.02));
  near(2 * monopole.impedance.re, dipole.impedance.re, 0.2);
  near(2 * monopole.impedance.im, dipole.impedance.im, 0.2);
});

test("a short, fat monopole on a disc has the reactance that it has on an endless plane", () => {
  const radius = 0.004;
  const wires = fedWire([0, 0, 0], [0.02, 0, 0], radius);
  const source = { kind: "gap", wire: 0 };
  const rim = (v) => [0.3 * Math.cos(Math.PI * v), 0.3 * Math.sin(Math.PI * v)];
  const disc = fanPatch((z, y) => [0, y, z], [0, 0], radius, rim);
  const onDisc = solve(
    inWavelengths({ patches: [disc], wires, source, mirrors: { y: "magnetic" } }),
  );
  const onPlane = solve(inWavelengths({ patches: [], wires, source, mirrors: { x: "electric" } }));
  near(onDisc.impedance.im / onPlane.impedance.im, 1, 0.005);
});

test("a left-handed helix radiates left-handed waves along its axis", () => {
  const [xRe, xIm, yRe, yIm] = solve(NEC_HELIX).farField([0], [0]);
  // With time as e^{+jωt}, the left hand along +z is x̂ + jŷ.
  const left = Math.hypot(xRe + yIm, xIm - yRe);
  const right = Math.hypot(xRe - yIm, xIm + yRe);
  expect(left / right).toBeGreaterThan(5);
});
