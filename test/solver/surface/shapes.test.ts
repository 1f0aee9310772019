// A seam that the mesh failed to join would be a slit in the metal, and give a plausible wrong answer.
import { describe, expect, test } from "vitest";
import {
  helixModel,
  rectangularHornModel,
  roundHornModel,
  solve,
} from "../../../shared/solver/surface/index.ts";
import { isFree } from "../../../shared/solver/surface/mesh/joints.ts";
import { meshOf } from "../../../shared/solver/surface/mesh/mesh.ts";
import { distance } from "../../../shared/solver/surface/vector.ts";
import { holds, near } from "../../support/checks.ts";
import { dbi, inWavelengths } from "./bodies.ts";
import { ODD } from "./random.ts";

/** The length of all the free edges of the mesh, in wavelengths, and the number of wire tips. */
function openingsOf(model) {
  const { patches, joints } = meshOf(inWavelengths(model));
  let length = 0;
  for (const {
    sides: [{ owner, axis, end }],
  } of joints.sheets.filter(isFree)) {
    const at = (t) => (axis === 0 ? patches[owner].at(end, t) : patches[owner].at(t, end));
    for (let n = 0; n < 100; n++) length += distance(at(n / 100), at((n + 1) / 100));
  }
  const copies = 2 ** Object.keys(model.mirrors ?? {}).length;
  return { length: (copies * length) / (2 * Math.PI), tips: joints.wires.filter(isFree).length };
}

function expectOpenAt(model, mouth, { choke, drive, lengths }) {
  const hasFlange = choke && Math.abs(choke.setback + choke.depth) < 1e-9 * lengths[0];
  const rims = choke ? Math.PI * choke.diameters[0] : 0;
  const { length, tips } = openingsOf(model);
  near(length / (rims + (hasFlange ? 0 : mouth)), 1, 1e-4);
  expect(tips).toBe(drive.kind === "probe" ? 1 : 0);
}

describe("however odd its dimensions, the mesh has no free edge but the real ones", () => {
  test("of a helix", () =>
    holds(
      ODD.helix,
      (helix) => {
        const { length, tips } = openingsOf(helixModel(helix));
        near(length / (Math.PI * helix.groundDiameter), 1, 1e-4);
        expect(tips).toBe(1);
      },
      40,
    ));

  test("of a round horn", () =>
    holds(
      ODD.round,
      (horn) => expectOpenAt(roundHornModel(horn), Math.PI * horn.diameters.at(-1), horn),
      60,
    ));

  test("of a rectangular horn", () =>
    holds(
      ODD.rectangular,
      (horn) => {
        const mouth = 2 * (horn.widths.at(-1) + horn.heights.at(-1));
        expectOpenAt(rectangularHornModel(horn), mouth, horn);
      },
      60,
    ));
});

const PROBE = { kind: "probe", length: 0.22, diameter: 0.02, fromBack: 0.38 };
const canWith = (changes) =>
  solve(
    inWavelengths(
      roundHornModel({ diameters: [0.76, 0.76], lengths: [1], drive: PROBE, ...changes }),
    ),
  );

test.each([
  ["just past the probe", [0.4, 0.6]],
  ["twice, a hair apart", [0.7, 1e-4, 0.2999]],
])("a tube that is divided %s is the same tube", (_, lengths) => {
  const whole = canWith({});
  const divided = canWith({ lengths, diameters: [0.76, ...lengths.map(() => 0.76)] });
  near(dbi(divided), dbi(whole), 0.02);
  near(divided.impedance.re, whole.impedance.re, 0.5);
  near(divided.impedance.im, whole.impedance.im, 0.5);
});

test("a choke's floor at the very place of the probe is between those on each side of it", () => {
  const [behind, at, ahead] = [0.65, 0.62, 0.59].map((floor) =>
    canWith({ choke: { diameters: [1.2], depth: 0.2, setback: floor - 0.2 } }),
  );
  near(dbi(at), (dbi(behind) + dbi(ahead)) / 2, 0.05);
  near(at.impedance.re, (behind.impedance.re + ahead.impedance.re) / 2, 0.5);
});

test.each([
  ["close turns", { spacing: 0.02, turns: 4.3 }],
  ["a fat wire", { wireDiameter: 0.06, groundSpacing: 0.05 }],
  ["a hair of a wire", { wireDiameter: 2e-4 }],
  ["a plate no wider than itself", { groundDiameter: 0.36 }],
])("a helix with %s keeps its power, and its gain when refined", (_, changes) => {
  const sizes = { diameter: 0.33, spacing: 0.22, turns: 2.6, wireDiameter: 0.016 };
  const ground = { groundDiameter: 0.7, groundSpacing: 0.03, cupHeight: 0, hand: 1 };
  const problem = inWavelengths(helixModel({ ...sizes, ...ground, ...changes }));
  const solution = solve(problem);
  near(solution.radiatedPower / solution.sourcePower, 1, 0.005);
  near(dbi(solution), dbi(solve({ ...problem, fineness: 1.3 })), 0.05);
});
