// Layouts of antenna ranges and of xnec2c: azimuth and elevation, and titles that need a context.
import { describe, expect, test } from "vitest";
import { describePattern } from "../../shared/index.ts";
import {
  gridOf,
  inDegrees,
  lines,
  near,
  RAD,
  range,
  read,
  refusalOf,
  sampleAt,
} from "./helpers.ts";
import { circular, cut, ludwig, sizesAndPhases, thetaPhi } from "./writers.ts";

const { sin, cos } = Math;
const dot = (a, b) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];

/** The direction, then the unit vectors along azimuth and elevation, which are its derivatives. */
const FRAMES = {
  "Az/El": (az, el) => [
    [sin(az) * cos(el), sin(el), cos(az) * cos(el)],
    [cos(az), 0, -sin(az)],
    [-sin(az) * sin(el), cos(el), -cos(az) * sin(el)],
  ],
  "El/Az": (az, el) => [
    [sin(az), cos(az) * sin(el), cos(az) * cos(el)],
    [cos(az), -sin(az) * sin(el), -sin(az) * cos(el)],
    [0, cos(el), -sin(el)],
  ],
};

const ludwig2 = (system) => (az, el) => {
  const [[x, y, z], ...axes] = FRAMES[system](az * RAD, el * RAD);
  const [t, p] = [Math.acos(z), Math.atan2(y, x)];
  const thetaHat = [cos(t) * cos(p), cos(t) * sin(p), -sin(t)];
  const phiHat = [-sin(p), cos(p), 0];
  const field = thetaPhi(t / RAD, p / RAD);
  return axes.flatMap((axis) =>
    [0, 1].map((k) => field[k] * dot(thetaHat, axis) + field[k + 2] * dot(phiHat, axis)),
  );
};

function nsi(azimuths, elevations, options = {}) {
  const { system = "Az/El", field = ludwig2(system), principal = "Linear, Tau = 0.000" } = options;
  const table = (letter, k) => [
    `  Azimuth (deg)  Elevation (deg)    Amp      Phase   ${letter}-pol Data starts on next line:`,
    ...elevations.flatMap((el) =>
      azimuths.map((az) =>
        [az, el, ...sizesAndPhases(field(az, el), true).slice(2 * k, 2 * k + 2)]
          .map((value) => value.toFixed(7))
          .join("  "),
      ),
    ),
  ];
  return lines(
    [`Far-field amplitude, Eprincipal: ${principal}`, "NSI2000 V4.6.3, Filename:horn.nsi"],
    [`   Coordinate system: ${system}; Polarization: L2 ${system}`, "1       2.0000000  GHz"],
    ...(options.letters ?? ["P", "X"]).map(table),
  );
}

/** The largest error out to the angle that the grid claims to cover. */
function errorWithin({ theta, phi, field, covered }, expected) {
  const errors = [...theta.filter((angle) => angle <= covered)].flatMap((t, i) =>
    [...phi].flatMap((p, j) =>
      expected(t / RAD, p / RAD).map((v, k) => Math.abs(v - field[4 * (i * phi.length + j) + k])),
    ),
  );
  return Math.max(...errors);
}

describe("NSI's azimuth–elevation grid", () => {
  const WIDE = range(-80, 80, 5);
  const [AZIMUTHS, ELEVATIONS] = [range(-8.3, 11.7, 0.5), range(-12.1, 7.9, 0.5)];

  test.each([
    ["wide", nsi(WIDE, WIDE), 80],
    ["elevation over azimuth", nsi(WIDE, WIDE, { system: "El/Az" }), 80],
    ["circular", nsi(WIDE, WIDE, { principal: "RHCP", field: circular(ludwig2("Az/El")) }), 80],
    ["narrow and off the centre", nsi(AZIMUTHS, ELEVATIONS), 7.5],
  ])("gives the one pattern when %s", async (_, text, coveredDeg) => {
    const grid = await gridOf(text);
    expect(grid).toMatchObject({ frequencyHz: 2e9, basis: "ludwig3", hasPhase: true });
    expect(grid.covered / RAD).toBeCloseTo(coveredDeg, 6);
    expect(errorWithin(grid, ludwig)).toBeLessThan(2e-4);
  });

  test("keeps the step of a narrow beam, and takes one component as co-polar", async () => {
    const field = (az, el) => [10 ** (-0.5 * ((az / 4) ** 2 + (el / 6) ** 2)), 0, 0, 0];
    const pattern = await read(nsi(AZIMUTHS, ELEVATIONS, { field, letters: ["P"] }));
    expect(inDegrees(pattern.grids[0].theta)[1]).toBe(0.5);
    const { beamwidthDeg } = describePattern({ pattern }).results[0];
    expect([beamwidthDeg.e, beamwidthDeg.h]).toEqual([expect.closeTo(8, 2), expect.closeTo(12, 2)]);
  });

  test.each([
    ["azimuth", WIDE, [0]],
    ["elevation", [0], WIDE],
  ])("may be one cut in %s", async (_, azimuths, elevations) => {
    const grid = await gridOf(nsi(azimuths, elevations));
    expect([grid.phi.length, grid.covered / RAD]).toEqual([2, expect.closeTo(80, 6)]);
    expect(errorWithin(grid, ludwig)).toBeLessThan(1e-6);
  });

  test("is refused where it has fewer rows than its header announces", async () => {
    const header = "Far-field display setup\n Span = 20 deg, #pts = 5\n Span = 20 deg, #pts = 7\n";
    const text = (elevations) => header + nsi(range(-10, 10, 5), elevations, { letters: ["P"] });
    expect((await refusalOf(text([-10, -5, 0, 5]))).message).toMatch(/35 rows.* 20.*truncated/);
    expect((await gridOf(text([0]))).phi).toHaveLength(2);
  });

  test("is refused where it misses the axis", async () => {
    const { message } = await refusalOf(nsi(range(5, 25, 5), range(-10, 10, 5)));
    expect(message).toMatch(/azimuth 5° to 25° and elevation -10° to 10°, which does not surround/);
  });
});

describe("xnec2c's gains", () => {
  const table = (gains) =>
    lines(
      "mhz,phi,theta,gain_total,gain_horiz,gain_vert,gain_rhcp,gain_lhcp",
      range(0, 270, 90).flatMap((p) => range(0, 180, 30).map((t) => `2000,${p},${t},${gains(t)}`)),
    );

  test("are Eφ and Eθ in dB", async () => {
    const grid = await gridOf(table((t) => [0, -999.99, 20 - t / 3, 17 - t / 3, 17 - t / 3]));
    expect(grid).toMatchObject({ frequencyHz: 2e9, basis: "thetaPhi", hasPhase: false });
    expect(sampleAt(grid, 60, 0)).toEqual(near([1, 0, 0, 0]));
  });

  test("give the two hands of a circular feed", async () => {
    const grid = await gridOf(table((t) => [0, 17 - t / 3, 17 - t / 3, -20, 20 - t / 3]));
    expect(grid.basis).toBe("circular");
    expect(sampleAt(grid, 60, 0)).toEqual(near([0.1, 0, 1, 0]));
  });
});

describe("one frequency over each pair of columns", () => {
  const table = (titles, gap) =>
    lines(
      titles,
      range(-90, 90, 30).map((az) => [az, "-0", 100 - az, 90, 200 - az, 180].join(gap)),
    );

  test.each([
    ["in hertz", table("Azimuth    Elevation    2400000000       2500000000", "   "), {}],
    ["with units", table("Azimuth Elevation 2.4 GHz 2500 MHz", " "), {}],
    ["with empty cells", table("Azimuth,Elevation,2.4e9,,2.5e9,", ","), {}],
    ["in a given unit", table("Azimuth\tElevation\t2400\t\t2500", "\t"), { frequencyUnit: "MHz" }],
  ] as const)("is a magnitude and a phase, %s", async (_, text, parameters) => {
    const { grids, warnings } = await read(text, { levelUnit: "field", ...parameters });
    expect([grids.map(({ frequencyHz }) => frequencyHz), warnings]).toEqual([[2.4e9, 2.5e9], []]);
    expect(sampleAt(grids[0], 30, 0)).toEqual(near([0, 70, 0, 0]));
    expect(sampleAt(grids[1], 30, 180)).toEqual(near([-230, 0, 0, 0]));
  });

  test("needs a unit for small numbers", async () => {
    const error = await refusalOf(table("Azimuth Elevation 2400 2500", " "));
    expect(error.parameters).toEqual(["frequencyUnit"]);
  });
});

test.each([
  ["Radio Mobile's levels", lines(range(0, 719, 1).map((n) => `${-n / 10}`)), /Radio Mobile/],
  [
    "a FEKO run with S-parameters alone",
    lines("Altair Feko", " Frequency in Hz:   FREQ =  2.4E+09", "S 1 1 0.1 0", "S 1 1 0.1 0"),
    /FEKO .* no far-field table/,
  ],
  [
    "a dish's own beam",
    cut({ theta: range(-0.2, 0.2, 0.01), phi: [0, 90] }),
    /only θ from -0.2° to 0.2°/,
  ],
])("%s: the refusal names the cause", async (_, text, cause) => {
  expect((await refusalOf(text)).message).toMatch(cause);
});
