// Matrices, blocks under headings, and directions and components in another frame.
import { describe, expect, test } from "vitest";
import type { Parameters } from "../../shared/parameters/index.ts";
import { errorOf, gridOf, lines, near, RAD, range, read, refusalOf, sampleAt } from "./helpers.ts";
import { type Field, ludwig, SPHERE, sizesAndPhases, thetaPhi } from "./writers.ts";

const { theta: THETA, phi: PHI } = SPHERE;
const total: Field = (theta, phi) => [Math.hypot(...ludwig(theta, phi)), 0, 0, 0];
const dB = (theta: number, phi: number) => Math.max(20 * Math.log10(total(theta, phi)[0]), -300);
const eachDirection = (write: (t: number, p: number) => unknown[]) =>
  PHI.flatMap((p) => THETA.map((t) => write(t, p).join()));

const phiDown = (level = dB) => PHI.map((p) => [p, ...THETA.map((t) => level(t, p))].join());
const thetaDown = THETA.map((t) => [t, ...PHI.map((p) => dB(t, p))].join());
const elevations = THETA.map((t) => 90 - t);

const HABITS: Record<string, (text: string) => string> = {
  "as written": (text) => text,
  "with tabs, capitals and empty lines": (text) =>
    text.replaceAll(",", "\t").replaceAll("\n", "\r\n\r\n").toUpperCase(),
  "with semicolons and decimal commas": (text) =>
    text.replaceAll(",", ";").replace(/(?<=\d)\.(?=\d)/g, ","),
};

function rangeMatrix(section: string, unit: string, level: typeof dB) {
  return [
    `${section},Frequency  (MHz),,`,
    `,2000,Theta Angle  (?,${THETA}`,
    `,,Phi Angle  (?,${THETA.map(() => `Response  (${unit})`)}`,
    ...phiDown(level).map((cells) => `,,${cells}`),
  ];
}

describe.each<[string, string]>([
  ["a corner that names both sides", lines(`Phi\\Theta,${THETA}`, phiDown())],
  ["the same the other way", lines("Gain (dBi)", `Theta (deg)/Phi (deg),${PHI}`, thetaDown)],
  ["a corner that names the rows", lines(`Theta,${PHI}`, thetaDown)],
  ["a corner that names the columns", lines(`Theta,${THETA}`, phiDown())],
  [
    "a remark among a matrix's rows",
    lines(`Phi\\Theta,${THETA}`, phiDown().toSpliced(4, 0, "# tea")),
  ],
  ["an empty corner", lines(`,${THETA}`, phiDown())],
  ["a heading that names the columns", lines(",Theta", `Phi,${THETA}`, phiDown())],
  ["elevations across", lines(`Azimuth\\Elevation,${elevations}`, phiDown())],
  ["a range's matrix", lines("Model,Horn 7", "Polarization", rangeMatrix("Total", "dB", dB))],
  [
    "HFSS's traces of θ",
    lines(
      ["Phi [deg]", ...THETA.map((t) => `dB(GainTotal) [] - $w='2mm' Theta='${t}deg'`)].join(),
      phiDown(),
    ),
  ],
  [
    "HFSS's linear gain",
    lines(
      "Theta[deg],Phi[deg],abs(GainTotal)",
      eachDirection((t, p) => [t, p, total(t, p)[0] ** 2]),
    ),
  ],
  [
    "a level in dB and linear",
    lines(
      "Theta,Phi,Gain,Gain(dB)",
      eachDirection((t, p) => [t, p, total(t, p)[0] ** 2, dB(t, p)]),
    ),
  ],
  [
    "azimuth and elevation",
    lines(
      "Azimuth,Elevation,Gain (dB)",
      eachDirection((t, p) => [p, 90 - t, dB(t, p)]),
    ),
  ],
  [
    "radians that end at π",
    lines(
      "Phi,Theta,Gain . dB",
      eachDirection((t, p) => [p * RAD, t * RAD, dB(t, p)]),
    ),
  ],
  [
    "a block for each φ",
    lines(
      ...PHI.map((p) => [
        `Phi = ${p} deg`,
        "Theta,Gain (dB)",
        ...THETA.map((t) => `${t},${dB(t, p)}`),
      ]),
    ),
  ],
  [
    "a block for each θ, titled once",
    lines(
      "# theta: 0",
      "Phi,Gain (dB)",
      ...THETA.map((t) => [t > 0 ? `# theta: ${t}` : "", ...PHI.map((p) => `${p},${dB(t, p)}`)]),
    ),
  ],
  [
    "a block for each elevation",
    lines(
      ...THETA.map((t) => [
        `Elevation = ${90 - t}`,
        "Azimuth,Gain (dB)",
        ...PHI.map((p) => `${p},${dB(t, p)}`),
      ]),
    ),
  ],
  [
    "a data frame with its index",
    lines(
      ",theta_deg,phi_deg,s21_db,s11_db",
      eachDirection((t, p) => [t, p, dB(t, p), -t]).map((cells, n) => `${n},${cells}`),
    ),
  ],
  [
    "blocks whose headings only count them",
    lines(
      "Theta,Phi,Gain (dB)",
      ...PHI.map((p, n) => [
        ...THETA.map((t) => `${t},${p},${dB(t, p)}`),
        n < 12 ? `Sweep no. ${n}` : "",
      ]),
    ),
  ],
])("%s gives the total field", (_, text) => {
  test.each(Object.entries(HABITS))("%s", async (_, habit) => {
    const grid = await gridOf(habit(text));
    expect([grid.phi.length, grid.covered]).toEqual([12, Math.PI]);
    expect(errorOf(grid, total)).toBeLessThan(1e-9);
  });
});

const polar = (k: number) => (t: number, p: number) => sizesAndPhases(thetaPhi(t, p), true)[k];

function cartesian(t: number, p: number) {
  const [a, b, c, d] = thetaPhi(t, p);
  const thetaHat = [Math.cos(p * RAD), Math.sin(p * RAD), -Math.tan(t * RAD)];
  const phiHat = [-Math.sin(p * RAD), Math.cos(p * RAD), 0];
  return thetaHat.flatMap((part, k) => {
    const along = part * Math.cos(t * RAD);
    return [a * along + c * phiHat[k], b * along + d * phiHat[k]];
  });
}

const PALACE = ["f (GHz), exc, theta (deg.), phi (deg.)"]
  .concat([..."xyz"].map((axis) => `r*Re{E_${axis}} (V), r*Im{E_${axis}} (V)`))
  .join();

describe.each<[string, string]>([
  [
    "a range's matrices of levels and of phases",
    lines(
      rangeMatrix("Total", "dB", dB),
      rangeMatrix("Theta Log Magnitude", "dB", polar(0)),
      rangeMatrix("Theta Phase", "deg", polar(1)),
      rangeMatrix("Phi Log Magnitude", "dB", polar(2)),
      rangeMatrix("Phi Phase", "deg", polar(3)),
    ),
  ],
  [
    "step and scan axes",
    lines(
      ["Pol. axis,0,90,90,10", "Step axis,0,180,30,10", "Scan axis,0,360,30,10,10"],
      "Pol. Axis,Step Axis,Scan Axis,Magnitude,Phase",
      eachDirection((t, p) => [0, t, p, polar(0)(t, p), polar(1)(t, p)]),
      eachDirection((t, p) => [90, t, p, polar(2)(t, p), polar(3)(t, p)]),
    ),
  ],
  [
    "a block for each polarisation",
    lines(
      ...["E-theta", "E-phi"].map((name, k) => [
        name,
        "Theta,Phi,Level (dB),Phase",
        ...eachDirection((t, p) => [t, p, polar(2 * k)(t, p), polar(2 * k + 1)(t, p)]),
      ]),
    ),
  ],
  [
    "Cartesian components",
    lines(
      PALACE,
      eachDirection((t, p) => [2, 1, t, p, ...cartesian(t, p)]),
    ),
  ],
])("%s gives the whole field", (_, text) => {
  test.each(Object.entries(HABITS))("%s", async (_, habit) => {
    expect(errorOf(await gridOf(habit(text)), ludwig)).toBeLessThan(1e-9);
  });
});

test("rings that each have their own φ are interpolated, and a stray point passed over", async () => {
  const rows = range(0, 180, 15).flatMap((t, i) => {
    const count = t % 180 === 0 ? 1 : 12 + i;
    return range(0, count - 1, 1).map((n) => [t, 7 + (360 * n) / count]);
  });
  const cells = [...rows, [35, 20]].map(([t, p]) => [2, 1, t, p, ...cartesian(t, p)].join());
  const grid = await gridOf(lines(PALACE, cells));
  expect([grid.theta.length, grid.phi.length, grid.covered]).toEqual([13, 24, Math.PI]);
  expect(errorOf(grid, ludwig)).toBeLessThan(1e-4);
});

const CUTS = ["0,0,0", "40,-20,-40", "80,-30,-50"];
const cut = (level: number) => ["0,0", `40,${level}`, "80,-50"];

test.each<[string, string, Parameters?]>([
  ["under a unit", lines("\tFrequencies [MHz]", "Angle,2000,3000", CUTS).replaceAll(",", "\t")],
  ["between spaces", lines("Frequency in GHz", "Angle (deg) 2 3", CUTS).replaceAll(",", " ")],
  ["in hertz", lines("Angle,2e9,3e9", CUTS)],
  ["in frequencyUnit", lines("Angle,2,3", CUTS), { frequencyUnit: "GHz" }],
  ["down the rows", lines("Freq (GHz),0,40,80", "2,0,-20,-30", "3,0,-40,-50")],
  [
    "above blocks, among other keys",
    lines(
      ["freq : 2000.00 MHz", "SWR : 1.5", "Angle Gain(dB)", ...cut(-20)],
      ["freq : 3000.00 MHz", "SWR : 1.7", "Angle Gain(dB)", ...cut(-40)],
    ).replaceAll(",", " "),
  ],
  [
    "in sentences above blocks",
    lines("Horn 7 at 2 GHz", "Angle,Gain (dB)", cut(-20), "Horn 7 at 3 GHz", cut(-40)),
  ],
  [
    "above matrices that are titled once",
    lines(
      ["2 GHz", "Phi\\Theta,0,40,80", "0,0,-20,-30", "90,0,-9,-9"],
      ["3 GHz", "0,0,-40,-50", "90,0,-9,-9"],
    ),
  ],
  [
    "after their unit",
    lines("Frequency (MHz),2000", "Angle,Gain (dB)", cut(-20), "Frequency (MHz),3000", cut(-40)),
  ],
])("frequencies %s", async (_, text, parameters) => {
  const { grids, warnings } = await read(text, parameters);
  expect(warnings).toEqual([]);
  expect(grids.map(({ frequencyHz }) => frequencyHz)).toEqual([2e9, 3e9]);
  expect(grids.map((grid) => sampleAt(grid, 40, 0)[0])).toEqual(near([0.1, 0.01]));
});

test.each([
  ["headings", lines("E-plane", "Angle,Gain (dB)", cut(-20), "H-plane", cut(-40))],
  ["their own titles", lines("Angle,E-plane (dB)", cut(-20), "Angle,H-plane (dB)", cut(-40))],
  ["their axes", lines("Angle,XZ plane (dB),YZ plane (dB)", CUTS)],
  ["their stance", lines("Angle,Azimuth (dB),Elevation (dB)", CUTS)],
  [
    "a digitiser's names",
    lines("E-plane,,H-plane,", "X,Y,X,Y", "0,0,80,-50", "40,-20,0,0", "80,-30,40,-40", ",,99,-60"),
  ],
])("two cuts are told by %s", async (_, text) => {
  const grid = await gridOf(text);
  expect([0, 90].map((phi) => sampleAt(grid, 40, phi)[0])).toEqual(near([0.1, 0.01]));
});

describe("an elevation", () => {
  const table = (titles: string, angle: (theta: number) => number) =>
    lines(
      titles,
      eachDirection((t, p) => [p, angle(t), dB(t, p)]),
    );

  test.each([
    ["Phi,Elevation,Gain (dB)", (t: number) => 90 - t, /taken as the angle above the horizon/],
    ["Phi,Elevation,Gain (dB)", (t: number) => t, /taken as θ/],
    ["Azimuth,Elevation,Gain (dB)", (t: number) => t, /taken as θ/],
  ])("in %s is told by its levels, aloud (%#)", async (titles, angle, message) => {
    const { grids, warnings } = await read(table(titles, angle));
    expect(errorOf(grids[0], total)).toBeLessThan(1e-9);
    expect(warnings).toMatchObject([
      { code: "elevation-or-theta", message: expect.stringMatching(message) },
    ]);
  });

  test.each([
    ["elevation", (t: number) => 90 - t],
    ["angle", (t: number) => t],
  ])("is what the role %s says", async (role, angle) => {
    const text = table("Phi,Elevation,Gain (dB)", angle);
    const grid = await gridOf(text, { columns: ["phi", role, "level"] });
    expect(errorOf(grid, total)).toBeLessThan(1e-9);
  });

  test("or a zenith angle makes vertical Eθ, and horizontal Eφ", async () => {
    const rows = eachDirection((t, p) => [t, p, polar(0)(t, p), polar(2)(t, p), dB(t, p)]);
    const titles = "ZENITH(DEG),AZIMUTH(DEG),VERT(dBi),HORI(dBi),TOTAL(dBi)";
    const [vertical, , horizontal] = sizesAndPhases(thetaPhi(60, 30));
    const grid = await gridOf(lines(titles, rows));
    expect(sampleAt(grid, 60, 30)).toEqual(near([vertical, 0, horizontal, 0]));
  });
});

test.each<[string, string, RegExp]>([
  [
    "several values of a design variable",
    lines("Theta [deg],dB(GainTotal) [] - w='2mm',dB(GainTotal) [] - w='3mm'", CUTS),
    /several antennas, such as "w=2mm" and "w=3mm"/,
  ],
  [
    "blocks of two ports",
    lines("Port 1", "Angle,Gain (dB)", cut(-20), "Port 2", "Angle,Gain (dB)", cut(-20.1)),
    /line 6: "Port 2" stands among the rows/,
  ],
  [
    "two tables that do not say their planes",
    lines("Azimuth,Gain (dB)", cut(-20), "Elevation,Gain (dB)", cut(-20.1)),
    /line 5: "Elevation,Gain \(dB\)" stands among the rows/,
  ],
  ["bare numbers as titles", lines("Angle,2400,3000", CUTS), /set frequencyUnit/],
  ["vertical beside a lone angle", lines("Angle,Vertical (dB),Horizontal (dB)", CUTS), /column 2/],
  [
    "a polar plot's level before its angle",
    lines("X,Y", "0,0", "-3,60", "-10,120", "-30,180"),
    /levelUnit|angles in/,
  ],
  [
    "scattered directions",
    lines(
      "Theta,Phi,Gain (dB)",
      range(1, 50, 1).map((n) => `${3.5 * n},${(137.5 * n) % 360},${-n}`),
    ),
    /neither on cuts/,
  ],
])("%s cannot be one pattern", async (_, text, message) => {
  expect((await refusalOf(text)).message).toMatch(message);
});

test("a matrix with its sides mistaken is doubted", async () => {
  const rows = range(0, 180, 15).map((t) => [t, ...THETA.map((p) => dB(t, p))].join());
  const { warnings } = await read(lines(`Phi\\Theta,${THETA}`, rows));
  expect(warnings).toMatchObject([{ code: "axis-differs" }]);
});

test("a range's sums after its matrices are left out aloud", async () => {
  const sums = ["Point Values,Frequency (MHz),2000", ",Efficiency (%),71", ",Gain (dBi),9.1"];
  const { grids, warnings } = await read(lines(rangeMatrix("Total", "dB", dB), sums));
  expect(errorOf(grids[0], total)).toBeLessThan(1e-9);
  expect(warnings).toMatchObject([{ code: "lines-left-out" }]);
});
