import { describe, expect, test } from "vitest";
import { NAMED_FEEDS } from "../../../shared/feed/built/named.ts";
import * as round from "../../../shared/solver/revolution/index.ts";
import {
  helixModel,
  magneticDipoleAt,
  rectangularHornModel,
  revolvedLines,
  roundHornModel,
  solve,
} from "../../../shared/solver/surface/index.ts";
import { TAU } from "../../../shared/units.ts";
import { holds, near } from "../../support/checks.ts";
import { problemOf, dbi as roundDbi } from "../revolution/bodies.ts";
import { CAN, dbi, inWavelengths, PROBED_CAN, probedBox } from "./bodies.ts";
import { USUAL } from "./random.ts";

const MODELS = { helix: helixModel, round: roundHornModel, rectangular: rectangularHornModel };

const THETAS = [0, 0.5, 1.1, 1.9, 2.7, Math.PI];
const PHIS = [0, 0.9, 2, 4.4];

const normalised = ({ farField, radiatedPower }, phis = PHIS) =>
  farField(THETAS, phis).map((part) => part * Math.sqrt((4 * Math.PI) / radiatedPower));

/** The tolerance is relative to the field of an isotropic antenna. */
function expectSameField(got, wanted, tolerance) {
  for (const [at, part] of got.entries()) near(part, wanted[at], tolerance);
}

function expectSameImpedance({ impedance: got }, { impedance: wanted }, ohms) {
  expect(got === null).toBe(wanted === null);
  if (got) near(Math.hypot(got.re - wanted.re, got.im - wanted.im), 0, ohms, "the change in ohms");
}

const UNSCALED = new Set(["turns", "hand", "kind"]);

function scaled(value, by) {
  if (typeof value === "number") return value * by;
  if (Array.isArray(value)) return value.map((each) => scaled(each, by));
  if (!value) return value;
  const entries = Object.entries(value);
  return Object.fromEntries(
    entries.map(([key, v]) => [key, UNSCALED.has(key) ? v : scaled(v, by)]),
  );
}

describe.each(Object.keys(MODELS))("any %s feed", (kind) => {
  const problemFor = (feed) => inWavelengths(MODELS[kind](feed));

  test("radiates the power that is fed in", () =>
    holds(
      USUAL[kind],
      (feed) => {
        const { radiatedPower, sourcePower } = solve(problemFor(feed));
        // A wire radiates from its axis, which leaves out terms in the square of its radius.
        const ka = Math.PI * (feed.wireDiameter ?? feed.drive.diameter ?? 0);
        near(radiatedPower / sourcePower, 1, 0.001 + ka ** 2 / 2);
      },
      8,
    ));

  test("moves by under 0.05 dB and 3 Ω when its mesh is refined", () =>
    holds(
      USUAL[kind],
      (feed) => {
        const coarse = solve(problemFor(feed));
        const fine = solve({ ...problemFor(feed), fineness: 1.3 });
        expect(fine.currents.length).toBeGreaterThan(1.2 * coarse.currents.length);
        near(dbi(coarse), dbi(fine), 0.05);
        expectSameImpedance(coarse, fine, 3);
      },
      4,
    ));

  test("is unchanged when every length scales with the wavelength", () =>
    holds(
      USUAL[kind],
      (feed) => {
        const small = solve({ ...MODELS[kind](scaled(feed, 0.0123)), wavenumber: TAU / 0.0123 });
        const wanted = solve(problemFor(feed));
        // Rounding may choose between two rules of quadrature, which agree to this.
        expectSameField(normalised(small), normalised(wanted), 2e-3);
        expectSameImpedance(small, wanted, 0.05);
        near(small.centre / 0.0123, wanted.centre, 1e-9);
      },
      2,
    ));
});

test("a mirrored helix has the other hand and the same gain", () =>
  holds(
    USUAL.helix,
    (helix) => {
      const right = solve(inWavelengths(helixModel(helix)));
      const left = solve(inWavelengths(helixModel({ ...helix, hand: -1 })));
      const opposite = PHIS.map((phi) => -phi);
      const mirrored = normalised(left, opposite).map((part, at) => (at % 4 < 2 ? part : -part));
      expectSameField(mirrored, normalised(right), 1e-6);
      expectSameImpedance(left, right, 1e-6);
      const [xRe, xIm, yRe, yIm] = right.farField([0], [0]);
      expect(xIm * yRe - xRe * yIm).toBeGreaterThan(0);
    },
    3,
  ));

/** The same problem with the metal on both sides of one of its mirror planes. */
function unfolded(problem, plane) {
  const flip = ([x, y, z]) => (plane === "x" ? [-x, y, z] : [x, -y, z]);
  const images = problem.patches.map((patch) => ({ ...patch, at: (u, v) => flip(patch.at(u, v)) }));
  const mirrors = { ...problem.mirrors, [plane]: undefined };
  return { ...problem, patches: [...problem.patches, ...images], mirrors };
}

test.each([
  ["an electric wall", CAN, unfolded(CAN, "x")],
  ["both walls", CAN, unfolded(unfolded(CAN, "x"), "y")],
  ["a magnetic wall through a can's probe", PROBED_CAN, unfolded(PROBED_CAN, "y")],
  ["a magnetic wall through a box's probe", probedBox(2.4), unfolded(probedBox(2.4), "y")],
])("using %s changes nothing", (_, folded, whole) => {
  const [got, wanted] = [solve(folded), solve(whole)];
  expectSameField(normalised(got), normalised(wanted), 1e-3);
  expectSameImpedance(got, wanted, 0.02);
  near(got.sourcePower / wanted.sourcePower, 1, 1e-3);
});

test("a patch may run either way, and have its variables exchanged", () => {
  const turns = [
    (at) => (u, v) => at(v, u),
    (at) => (u, v) => at(1 - u, v),
    (at) => (u, v) => at(u, 1 - v),
  ];
  const patches = PROBED_CAN.patches.map((patch, n) =>
    patch.holdsWire ? { ...patch, at: turns[2](patch.at) } : { at: turns[n % 3](patch.at) },
  );
  const [got, wanted] = [solve({ ...PROBED_CAN, patches }), solve(PROBED_CAN)];
  expectSameField(normalised(got), normalised(wanted), 2e-3);
  expectSameImpedance(got, wanted, 0.05);
});

test("a round horn agrees with the round solver", () =>
  holds(
    USUAL.round,
    ({ diameters, lengths, choke }) => {
      const problem = problemOf({ kind: "horn", diameters, lengths, wall: 0, choke });
      const fromBack = problem.source.z + lengths.reduce((a, b) => a + b);
      const drive = { kind: "dipole", fromBack };
      const ours = solve(inWavelengths(roundHornModel({ diameters, lengths, choke, drive })));
      const theirs = round.solve(problem);
      near(dbi(ours), roundDbi(theirs), 0.05);
      near(dbi(ours, 50, 0), roundDbi(theirs, 50, "e"), 0.05);
      near(dbi(ours, 50, 90), roundDbi(theirs, 50, "h"), 0.05);
      const [re, im] = ours.farField([0.3], [0]);
      const { e } = theirs.farField(0.3);
      near(Math.hypot(re - e.re, im - e.im) / Math.hypot(re, im), 0, 0.02, "the complex field");
    },
    8,
  ));

test("three choke rings with walls of 0.002 wavelengths agree with the round solver", () => {
  const problem = problemOf({ ...NAMED_FEEDS.chaparral, wall: 0.002 });
  const whole = revolvedLines(
    problem.outline.map(({ points }) => points),
    0.1,
  );
  const patches = whole.filter(({ at }) => at(0.5, 0.5)[0] > 0 && at(0.5, 0.5)[1] > 0);
  const source = { kind: "dipole", at: [0, 0, problem.source.z] };
  const ours = solve(inWavelengths({ patches, wires: [], source, mirrors: CAN.mirrors }));
  const theirs = round.solve(problem);
  for (const angle of [0, 50]) near(dbi(ours, angle), roundDbi(theirs, angle), 0.1);
});

test("a magnetic dipole's near field is that of the round solver", () => {
  const { rho, z } = round.fieldOf({ kind: "magnetic", z: 0 }, 1).near({ rho: 0.3, z: 0.4 });
  const wanted = [rho.re, rho.im, 0, 0, z.re, z.im, 0, 0];
  expectSameField(magneticDipoleAt([0.3, 0, 0.4], [0, 0, 0], [0, 1, 0]), wanted, 1e-12);
});

test("the far field in any direction is the plain sum over the currents", () => {
  const { currents, farField } = solve(PROBED_CAN);
  const k = PROBED_CAN.wavenumber;
  const scale = Math.hypot(...farField([0], [0]));
  for (const [theta, phi] of [
    [0.37, 0.2],
    [1.5, 2.9],
    [2.8, -1],
  ]) {
    const [sin, cos] = [Math.sin(theta), Math.cos(theta)];
    const outward = [sin * Math.cos(phi), sin * Math.sin(phi), cos];
    const units = [
      [cos * Math.cos(phi), cos * Math.sin(phi), -sin],
      [-Math.sin(phi), Math.cos(phi), 0],
    ];
    const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
    const wanted = [0, 0, 0, 0];
    for (const { at, moment } of currents) {
      const phase = k * dot(at, outward) - Math.PI / 2;
      for (const [n, unit] of units.entries()) {
        const [re, im] = ["re", "im"].map((part) =>
          dot(
            unit,
            moment.map((each) => each[part]),
          ),
        );
        wanted[2 * n] += (re * Math.cos(phase) - im * Math.sin(phase)) / (4 * Math.PI);
        wanted[2 * n + 1] += (re * Math.sin(phase) + im * Math.cos(phase)) / (4 * Math.PI);
      }
    }
    expectSameField(farField([theta], [phi]), wanted, 2e-4 * scale);
  }
});
