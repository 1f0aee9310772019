import { describe, expect, test } from "vitest";
import { describePattern } from "../../shared/index.ts";
import { turnPattern } from "../../shared/pattern/boresight.ts";
import type { Boresight } from "../../shared/pattern/pattern.ts";
import {
  errorOf,
  type Files,
  gridOf,
  inDegrees,
  lines,
  RAD,
  range,
  read,
  refusalOf,
  sampleAt,
} from "./helpers.ts";
import { eznec, eznecSlice, fekoOut, mininec } from "./printouts.ts";
import { cst, type Field, ffd, grd, ludwig, SPHERE, thetaPhi } from "./writers.ts";

/** The feed's (x, y, z) from the file's, as the manual defines them. */
const TO_FEED: Record<Boresight, (v: number[]) => number[]> = {
  "+z": ([x, y, z]) => [x, y, z],
  "-z": ([x, y, z]) => [x, -y, -z],
  "+x": ([x, y, z]) => [y, z, x],
  "-x": ([x, y, z]) => [y, -z, -x],
  "+y": ([x, y, z]) => [z, x, y],
  "-y": ([x, y, z]) => [z, -x, -y],
};

const dot = (a: number[], b: number[]) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** Eθ and Eφ of crossed dipoles under a cardioid, six wavelengths from the origin, in a file that looks along `boresight`. */
const feedAlong =
  (boresight: Boresight): Field =>
  (theta, phi) => {
    const [st, ct, sp, cp] = [
      Math.sin(theta * RAD),
      Math.cos(theta * RAD),
      Math.sin(phi * RAD),
      Math.cos(phi * RAD),
    ];
    const [r, ...units] = [
      [st * cp, st * sp, ct],
      [ct * cp, ct * sp, -st],
      [-sp, cp, 0],
    ].map(TO_FEED[boresight]);
    const [size, phase] = [(1 + r[2]) / 2, dot([3, -2, 37], r)];
    return units.flatMap(([x, y]) =>
      [
        x * Math.cos(phase) - 0.3 * y * Math.sin(phase),
        x * Math.sin(phase) + 0.3 * y * Math.cos(phase),
      ].map((value) => size * value),
    );
  };

const expected: Field = (theta, phi) => {
  const [[a, b, c, d], cos, sin] = [
    feedAlong("+z")(theta, phi),
    Math.cos(phi * RAD),
    Math.sin(phi * RAD),
  ];
  return [a * cos - c * sin, b * cos - d * sin, a * sin + c * cos, b * sin + d * cos];
};

const FINE = { theta: range(0, 180, 5), phi: range(0, 360, 5) };

test.each(["+x", "-x", "+y", "-y"] as const)(
  "%s is resampled, though the phase turns by 3 rad a step",
  async (boresight) => {
    const grid = await gridOf(ffd(FINE, feedAlong(boresight)), { boresight });
    expect([grid.theta.length, grid.phi.length, grid.covered]).toEqual([37, 72, Math.PI]);
    expect(errorOf(grid, expected)).toBeLessThan(1e-4);
  },
);

test("-z is exact, even on a coarse grid", async () => {
  expect(
    errorOf(await gridOf(ffd(SPHERE, feedAlong("-z")), { boresight: "-z" }), expected),
  ).toBeLessThan(1e-9);
});

test("a turned pattern turns again from the file's own axes", async () => {
  const pattern = await read(ffd(FINE, feedAlong("+y")), { boresight: "-z" });
  const turned = turnPattern(pattern, "+y");
  expect(turned.boresight).toBe("+y");
  expect(errorOf(turned.grids[0], expected)).toBeLessThan(1e-4);
  expect(turnPattern(turned, "+y")).toBe(turned);
});

test("a cut that contains the new axis stays a cut, exactly", async () => {
  const grid = await gridOf(ffd({ theta: range(-180, 180, 10), phi: [0, 90] }, feedAlong("+x")), {
    boresight: "+x",
  });
  expect([inDegrees(grid.phi), grid.covered]).toEqual([[90, 270], Math.PI]);
  expect(errorOf(grid, expected)).toBeLessThan(1e-9);
});

test("a sector about the new axis is whole out to its nearest edge", async () => {
  const grid = await gridOf(
    ffd({ theta: range(30, 150, 5), phi: range(-70, 70, 5) }, feedAlong("+x")),
    {
      boresight: "+x",
    },
  );
  expect(grid.covered).toBeCloseTo(60 * RAD, 9);
  expect(sampleAt(grid, 120, 0)).toEqual([0, 0, 0, 0]);
});

test("a turntable's cut that peaks at 90° keeps its plane", async () => {
  const grid = await gridOf(
    lines(
      "Angle,Level (V)",
      range(0, 350, 10).map((angle) => `${angle},${400 - Math.abs(angle - 90)}`),
    ),
    { boresight: "+x" },
  );
  expect(inDegrees(grid.phi)).toEqual([0, 180]);
  expect([sampleAt(grid, 0, 0)[0], sampleAt(grid, 30, 180)[0]]).toEqual([400, 370]);
});

test.each<[string, string, Boresight]>([
  ["co- and cross-polar of unknown polarisation", cst(SPHERE, ["Copol", "Cross"], ludwig), "+x"],
  ["the front hemisphere", ffd({ theta: range(0, 90, 30), phi: SPHERE.phi }), "-z"],
  ["a cut that misses the axis", ffd({ theta: range(-180, 180, 30), phi: [0] }), "+y"],
])("%s cannot be turned", async (_, text, boresight) => {
  const error = await refusalOf(text, { boresight });
  expect(error.parameters).toEqual(["boresight"]);
  expect(error.message).toContain(`boresight=${boresight}`);
});

const HORIZON = { theta: [90], phi: range(0, 350, 10) };
const vertical = (phi: number) => ({ theta: range(-180, 180, 10), phi: [phi] });

describe.each([
  ["+x", 0],
  ["-x", 0],
  ["+y", 90],
  ["-y", 270],
] as const)("a horizon cut and a vertical one along %s", (boresight, phi) => {
  const field = feedAlong(boresight);
  const slices = [eznecSlice("Azimuth", 0, field, 10), eznecSlice("Elevation", phi, field, 10)];

  test.each<[string, Files]>([
    [
      "in two files",
      { a: cst(HORIZON, undefined, field), b: cst(vertical(phi), undefined, field) },
    ],
    ["in two requests", fekoOut(vertical(phi), field) + fekoOut(HORIZON, field)],
    ["in two slices", eznec(...slices)],
  ])("%s are the E- and the H-plane", async (_, files) => {
    const grid = await gridOf(files, { boresight });
    expect([inDegrees(grid.phi), grid.covered]).toEqual([[0, 90, 180, 270], Math.PI]);
    expect(errorOf(grid, expected)).toBeLessThan(1e-7);

    const unturned = await read(files);
    expect(unturned.warnings).toMatchObject([{ code: "horizon-unused" }]);
    const { warnings } = describePattern({ pattern: unturned, frequencyGHz: 2 });
    expect(warnings.find(({ code }) => code === "off-axis")?.change).toEqual({ boresight });
    const later = turnPattern(unturned, boresight);
    expect(later.warnings).toEqual([]);
    expect(later.grids[0].field).toEqual(grid.field);
  });

  test("the horizon alone is one cut, and asks for its boresight", async () => {
    const text = fekoOut(HORIZON, field);
    expect(errorOf(await gridOf(text, { boresight }), expected)).toBeLessThan(1e-7);
    expect(await refusalOf(text)).toMatchObject({
      parameters: ["boresight"],
      change: { boresight },
    });
  });
});

test.each([[[80]], [[60, 70, 80]]])("cones at θ = %j are left out aloud", async (cones) => {
  const field = feedAlong("+x");
  const text =
    fekoOut(vertical(0), field) +
    cones.map((t) => fekoOut({ ...HORIZON, theta: [t] }, field)).join("");
  const { grids, warnings } = await read(text, { boresight: "+x" });
  expect(warnings).toMatchObject([{ code: "patterns-left-out" }]);
  expect(errorOf(grids[0], expected)).toBeLessThan(1e-7);
});

/** A Huygens source along +x, which has no cross-polar field: polarised along y, or along z. */
const huygens =
  (alongY: number, alongZ: number): Field =>
  (theta, phi) => {
    const both = Math.sin(theta * RAD) + Math.cos(phi * RAD);
    const skew = Math.cos(theta * RAD) * Math.sin(phi * RAD);
    return [alongY * skew - alongZ * both, 0, alongY * both + alongZ * skew, 0];
  };

test.each([
  ["y", huygens(1, 0), "ludwig3", [1, 0, 0, 0]],
  ["z", huygens(0, 1), "ludwig3", [0, 0, 1, 0]],
  ["a slant", huygens(0.6, 0.8), "single", [1, 0, 0, 0]],
])("magnitudes of a feed polarised along %s are turned", async (_, field, basis, parts) => {
  const grid = await gridOf(mininec(FINE, field, false), { boresight: "+x" });
  expect(grid).toMatchObject({ basis, hasPhase: false });
  const cardioid: Field = (theta) => parts.map((part) => part * (1 + Math.cos(theta * RAD)));
  expect(errorOf(grid, cardioid)).toBeLessThan(1e-4);
});

test.each([
  [range(-180, 180, 30), range(0, 150, 30)],
  [range(0, 360, 30), range(0, 180, 30)],
  [range(-180, 150, 30), range(-90, 60, 30)],
])("GRASP's grid past a pole has the real direction's components (%#)", async (theta, phi) => {
  const real: Field = (t, p) => {
    const sign = Math.sin(t * RAD) < -1e-9 ? -1 : 1;
    return thetaPhi(t, t % 180 === 0 ? 0 : p).map((part) => (t === 360 ? -part : sign * part));
  };
  expect(errorOf(await gridOf(grd({ theta, phi }, real)), ludwig)).toBeLessThan(1e-9);
});

/** Ludwig's second definition, by the direction of two angles; each component is along its rise. */
function ludwig2(names: string[], towards: (first: number, second: number) => number[]) {
  const field: Field = (first, second) => {
    const [x, y, z] = towards(first * RAD, second * RAD);
    const [theta, phi] = [Math.acos(z), Math.atan2(y, x)];
    const [a, b, c, d] = feedAlong("+z")(theta / RAD, phi / RAD);
    const thetaHat = [z * Math.cos(phi), z * Math.sin(phi), -Math.sin(theta)];
    const phiHat = [-Math.sin(phi), Math.cos(phi), 0];
    const units = [towards((first + 90) * RAD, second * RAD), towards(0, (second + 90) * RAD)];
    return units.flatMap((unit) => [
      a * dot(unit, thetaHat) + c * dot(unit, phiHat),
      b * dot(unit, thetaHat) + d * dot(unit, phiHat),
    ]);
  };
  return cst({ theta: range(-90, 90, 5), phi: range(0, 355, 5) }, names, field)
    .replace("Theta [", `${names[0]} [`)
    .replace("Phi   [", `${names[1]} [`);
}

const { cos, sin } = Math;

test.each([
  ludwig2(["Eleva", "Azimu"], (el, az) => [cos(el) * sin(az), sin(el), cos(el) * cos(az)]),
  ludwig2(["Alpha", "Epsil"], (a, e) => [sin(a), cos(a) * sin(e), cos(a) * cos(e)]),
])("CST's Ludwig-2 grids are brought to the z axis (%#)", async (text) => {
  expect(errorOf(await gridOf(text), expected)).toBeLessThan(1e-4);
});
