import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import type { Parameters } from "../../shared/parameters/index.ts";
import { ROLES } from "../../shared/parameters/reading.ts";
import { gridOf, inDegrees, lines, near, read, refusalOf, sampleAt } from "./helpers.ts";

const ANGLES = ["0", "40", "80"];
const table = (titles: string | string[], ...cells: string[]) =>
  lines(
    titles,
    ANGLES.map((angle, i) => `${angle},${cells[i]}`),
  );
const LEVELS = ["0", "-20", "-30"];
const WIDE = ["0,1,-1,2", "-20,90,-40,180", "-30,3,-50,4"];
const LONG = ["E,0,0,1", "H,80,-50,4", "E,40,-20,90", "H,0,-1,2", "H,40,-40,180", "E,80,-30,3"];
const spaced = (text: string) => text.replaceAll(",", " ");

describe("an E- and an H-plane cut", () => {
  test.each<[string, string, Parameters?]>([
    ["long, in any order", lines("Plane,Angle (deg),Level (dB),Phase (deg)", LONG)],
    [
      "long, with titles again and remarks",
      lines(
        "# cut,theta_deg,gain_dBi,phase_deg",
        LONG.slice(0, 3),
        "# lunch",
        "# cut,theta_deg,gain_dBi,phase_deg",
        LONG.slice(3),
      ),
    ],
    [
      "long, with units in a row of their own",
      lines("Plane,Azimuth,S21,Phase", ",deg,dB,deg", LONG),
    ],
    [
      "long, with titles on two lines",
      lines('Plane,"Angle\n(deg)","Level\n(dB)","Phase\n(deg)"', LONG),
    ],
    [
      "long, with columns of no interest",
      lines(
        "No.,Plane,Angle,Level,Phase,Who,Range (m),",
        LONG.map((row, i) => `${i},${row},"Smith, J.",3,`),
      ),
    ],
    ["long, parted by spaces", spaced(lines("Plane Angle (deg) Level (dB) Phase (deg)", LONG))],
    [
      "long, as Markdown",
      lines("Plane,Angle,Level (dB),Phase", "---,---,---,---", LONG).replaceAll(",", " | "),
    ],
    ["wide", table("Angle,E-plane (dB),E-plane phase (°),H-plane (dB),H-plane phase (°)", ...WIDE)],
    ["wide, with bare letters and phases", table("Angle,E (dB),Phase,H (dB),Phase", ...WIDE)],
    [
      "wide, under group titles",
      table([",E-plane,,H-plane,", "Angle,Mag (dB),Phase (deg),Mag (dB),Phase (deg)"], ...WIDE),
    ],
    [
      "wide, in Windows-1252 German",
      table("Winkel [°],E-Ebene [dB],Phase [°],H-Ebene [dB],Phase [°]", ...WIDE),
    ],
    [
      "side by side",
      lines(
        "Angle,E (dB),Phase,Angle,H (dB),Phase",
        "0,0,1,80,-50,4",
        "40,-20,90,40,-40,180",
        "80,-30,3,0,-1,2",
      ),
    ],
    [
      "named by parameters",
      table([], ...WIDE),
      { columns: ["angle", "eLevel", "ePhase", "hLevel", "hPhase"], levelUnit: "dB" },
    ],
    [
      "with strange titles and parameters",
      lines("a,b,c [dB],d", LONG),
      { columns: ["plane", "angle", "level", "phase"] },
    ],
  ])("%s", async (_, text, parameters) => {
    const grid = await gridOf(Buffer.from(text, "latin1"), parameters);
    expect(grid).toMatchObject({ basis: "planes", hasPhase: true, frequencyHz: null });
    expect([sampleAt(grid, 40, 0), sampleAt(grid, 40, 90)]).toEqual([
      near([0, 0.1, 0, 0]),
      near([-0.01, 0, 0, 0]),
    ]);
  });
});

test.each<[string, string[], Parameters?]>([
  ["Angle,Level (dBm)", ["30", "10", "0"]],
  ["Angle,Amplitude (mV)", ["1000", "100", "1"]],
  ["Angle,Power (mW)", ["1000", "10", "1"]],
  ["Angle,Gain (linear)", ["1", "0.01", "0.001"]],
  ["Angle,GainTotal []", ["1", "0.01", "0.001"]],
  ["Angle,Level (dB below peak)", ["0", "20", "30"]],
  ["Angle,Level", ["0 dB", "-20 dB", "-inf"]],
  ["Angle,Level (dB)", ["0", "20", "30"], { levelUnit: "dBBelow" }],
  ["Angle,Level", ["1", "0.01", "0.001"], { levelUnit: "power" }],
])("a lone cut titled %s is a field of 0.1 at 40°", async (titles, cells, parameters) => {
  const grid = await gridOf(table(titles, ...cells), parameters);
  expect(grid).toMatchObject({ basis: "planes", hasPhase: false });
  expect(sampleAt(grid, 40, 0)).toEqual(near([0.1, 0, 0, 0]));
});

test.each([
  ["Theta,Phi,Cross-pol (dB),Co-pol (dB)", "copolar", [0.01, 0, 0.1, 0]],
  ["Theta,Phi,Eθ (dB),Eφ (dB)", "thetaPhi", [0.1, 0, 0.01, 0]],
  ["Theta,Phi,dB(GainLHCP),dB(GainRHCP)", "circular", [0.01, 0, 0.1, 0]],
  ["Theta,Phi,Total gain (dBi),Axial ratio (dB)", "single", [0.1, 0, 0, 0]],
])("magnitudes titled %s are %s", async (titles, basis, values) => {
  const grid = await gridOf(table(titles, "45,0,-1", "45,-20,-40", "45,-30,-50"));
  expect(grid).toMatchObject({ basis, hasPhase: false });
  expect(sampleAt(grid, 40, 45)).toEqual(near(values));
});

test("two polarisations of unknown direction give their total power", async () => {
  const rows = ANGLES.flatMap((angle) => [`${angle},H,3`, `${angle},V,4`]);
  expect(sampleAt(await gridOf(lines("Angle,Pol,Level (V)", rows)), 40, 0)).toEqual(
    near([5, 0, 0, 0]),
  );
});

test.each<[string, number[], Parameters?]>([
  [table("Angle,2.4 GHz,1296 MHz", "0,0", "-9,-8", "-20,-21"), [2.4e9, 1296e6]],
  [table(["Frequency:,10.368,GHz", "Angle,Level (dB)"], ...LEVELS), [10.368e9]],
  [table("Angle,Level (dB),Frequency", ...LEVELS.map((level) => `${level},5.7GHz`)), [5.7e9]],
  [
    table("Angle,Level (dB),Frequency", ...LEVELS.map((level) => `${level},432`)),
    [432e6],
    { frequencyUnit: "MHz" },
  ],
])(
  "frequencies come from titles, settings or a column (%#)",
  async (text, frequencies, parameters) => {
    expect((await read(text, parameters)).grids.map(({ frequencyHz }) => frequencyHz)).toEqual(
      frequencies,
    );
  },
);

test("radians are taken when they are stated", async () => {
  const grid = await gridOf(
    lines(
      "Angle,Level (V),Phase (rad)",
      "0,1,0",
      `${Math.PI / 4},2,${Math.PI / 2}`,
      `${Math.PI / 2},3,1`,
    ),
    { angleUnit: "rad" },
  );
  expect(sampleAt(grid, 45, 0)).toEqual(near([0, 2, 0, 0]));
});

test.each<[string, string, string, Parameters?]>([
  ["no titles", table([], ...LEVELS), "columns"],
  ["a strange title", table("Angle,Level (dB),Stage", "0,1", "-20,2", "-30,3"), "columns"],
  ["two levels alike", table("Angle,Gain (dB),Level (dB)", "0,1", "-20,2", "-30,3"), "columns"],
  ["two angles alike", table("Angle,Theta,Gain (dB)", "0,0", "10,-20", "20,-30"), "columns"],
  [
    "Eθ alone in several planes",
    table("Theta,Phi,dB(GainTheta)", "0,0", "45,-20", "90,-30"),
    "columns",
  ],
  ["too few roles", table([], ...LEVELS), "columns", { columns: ["angle"] }],
  ["angles like radians", lines("Angle,Level (dB)", "0,0", "1.57,-20", "3.14,-30"), "angleUnit"],
  ["phases like radians", table("Angle,Level (dB),Phase", "0,0", "-20,1.5", "-30,3"), "phaseUnit"],
  ["levels with no unit", table("Angle,Level", "1", "0.5", "0.1"), "levelUnit"],
  ["dB that rise from the axis", table("Angle,Level (dB)", "0", "20", "30"), "levelUnit"],
  [
    "a unit that contradicts the title",
    table("Angle,Level (dB)", ...LEVELS),
    "levelUnit",
    { levelUnit: "field" },
  ],
  [
    "a frequency with no unit",
    table("Angle,Level (dB),Freq", "0,900", "-20,900", "-30,900"),
    "frequencyUnit",
  ],
])("%s is a question, not a guess", async (_, text, parameter, parameters) => {
  const error = await refusalOf(text, parameters);
  expect(error.parameters[0]).toBe(parameter);
  expect(error.message).toContain(parameter);
  expect(error.table?.rows).toHaveLength(3);
});

test("the preview shows the titles, the rows and the roles that were clear", async () => {
  expect(
    (await refusalOf(table("Angle,H-plane (dB),Stage", "0,1", "-20,2", "-30,3"))).table,
  ).toEqual({
    file: "upload",
    titles: ["Angle", "H-plane (dB)", "Stage"],
    rows: [
      ["0", "0", "1"],
      ["40", "-20", "2"],
      ["80", "-30", "3"],
    ],
    roles: ["angle", "hLevel", null],
  });
});

test.each(ROLES)("the role %s means what the preview calls it", async (role) => {
  const error = await refusalOf(table([], "1,2", "3,4", "5,6"), {
    columns: [role, "skip", "skip"],
  });
  expect(error.table?.roles).toEqual([role, "skip", "skip"]);
});

test.each([
  [
    table("Angle,Level (dB)", "0", "n/a", "-30"),
    /line 3: column 2 \("Level \(dB\)"\) holds "n\/a"/,
  ],
  [table("Angle,Level (dB)", "(1)", "(20)", "-30"), /line 2: .*holds "\(1\)"/],
  [table("Angle,Power (W)", "1", "-2", "3"), /line 3: .*impossible in that column's unit/],
  [table("Angle,Level (dB)", "0", "-20,5", "-30"), /line 3: .*2 columns/],
  [table("Angle,Level (dB),Phase (deg)", "0,1", "-20,", "-30,3"), /line 3: .*is empty/],
  [table("Angle,E (dB),H (dB)", "0,0", "-20,-21", "-3"), /line 4: .*truncated/],
  [table("Angle,Level (dB),Plane", "0,E", "-20,V", "-30,E"), /line 3: .*is not a plane/],
  [
    lines("Angle;Level (dB);f (MHz)", "0;0,5;1.296", "40;-2,5;1.296", "80;-9,5;1.296"),
    /line 2: .*"1.296".*decimal comma/,
  ],
  [
    `${table("Angle,Level (dB)", ...LEVELS)}H-plane\n0,0\n40,-19\n`,
    /line 5: "H-plane" stands among the rows/,
  ],
  [
    `${table("Angle,Level (dB)", ...LEVELS)}# 3 GHz\n0,0\n40,-19\n`,
    /line 5: "# 3 GHz" stands among the rows/,
  ],
])("a row that cannot be read is refused (%#)", async (text, message) => {
  expect((await refusalOf(text)).message).toMatch(message);
});

test.each(["120,\n", "End of data\n"])("the line %j is left out aloud", async (last) => {
  const { warnings } = await read(table("Angle,Level (dB)", ...LEVELS) + last);
  expect(warnings).toMatchObject([
    { code: "lines-left-out", message: expect.stringContaining("line 5") },
  ]);
});

test("words that tell repeated angles apart are asked about", async () => {
  const rows = ["flat", "upright"].flatMap((stance) =>
    ANGLES.map((angle) => `${angle},1,${stance}`),
  );
  expect((await refusalOf(lines("Angle,Level (V),Stance", rows))).table?.roles).toEqual([
    "angle",
    "level",
    "skip",
  ]);
});

test("a polarisation without its partner is refused, or left out aloud", async () => {
  const [titles, cross] = [
    "Angle,Pol,Level (V)",
    [...ANGLES, "120"].map((angle) => `${angle},cross,1`),
  ];
  expect((await refusalOf(lines(titles, cross))).message).toMatch(/only the polarisation "cross"/);
  const { warnings } = await read(
    lines(
      titles,
      cross,
      ANGLES.map((angle) => `${angle},co,5`),
    ),
  );
  expect(warnings).toMatchObject([
    { code: "lines-left-out", message: expect.stringContaining("θ = 120°") },
  ]);
});

test("numbers above the titles are left out aloud", async () => {
  const { warnings } = await read(table(["5,-1", "Angle,Level (dB)"], ...LEVELS));
  expect(warnings).toMatchObject([
    { code: "lines-left-out", message: expect.stringContaining("line 1") },
  ]);
});

test("the template is read unasked, with or without its phases", async () => {
  const template = readFileSync(new URL("../../site/public/template.csv", import.meta.url), "utf8");
  for (const [text, hasPhase] of [
    [template, true],
    [template.replace(/,[-\d.]+$/gm, ","), false],
  ] as const) {
    const { grids, warnings } = await read(text);
    expect(warnings).toEqual([]);
    expect(grids).toMatchObject(
      [2e9, 3e9].map((frequencyHz) => ({
        frequencyHz,
        basis: "planes",
        hasPhase,
        covered: Math.PI,
      })),
    );
    expect(inDegrees(grids[0].phi)).toEqual([0, 90, 180, 270]);
  }
});
