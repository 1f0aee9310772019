import { describe, expect, test } from "vitest";
import { gridOf, lines, near, read, refusalOf, sampleAt } from "./helpers.ts";
import { cst, cut, ffd, ffe, ffs, grd, nec, report, SPHERE, thetaPhi } from "./writers.ts";

// θ = 0, 40, 80 by φ = 0, 90. At φ = 90°, Ludwig's x is −Eφ and his y is Eθ.
const ROWS = ["1 2 3 4", "5 6 7 8", "9 10 11 12", "13 14 15 16", "17 18 19 20", "21 22 23 24"];
const BY_THETA = [0, 2, 4, 1, 3, 5].map((i) => ({
  theta: 40 * (i >> 1),
  phi: 90 * (i & 1),
  row: ROWS[i],
}));
const cutOf = (phi: number, header: string) => [
  header,
  ...BY_THETA.filter((each) => each.phi === phi).map(({ row }) => row),
];
const FFE_HEAD = [
  "#No. of Theta Samples: 3",
  "#No. of Phi Samples: 2",
  '#"Theta""Phi""Re(Etheta)""Im(Etheta)""Re(Ephi)""Im(Ephi)"',
];

describe("a tiny file whose values all differ", () => {
  test.each([
    ["HFSS .ffd", 3e9, lines("0 80 3", "0 90 2", "Frequencies 1", "Frequency 3e9", ROWS)],
    ["HFSS .ffd", 3e9, lines("0,80,3", "0;90;2", "freq 1", "frequency,3 GHz", ROWS)],
    ["HFSS .ffd", null, lines("0 80 3", "0 90 2", ROWS)],
    [
      "GRASP .cut",
      null,
      lines("", cutOf(0, "0 40 3 0 1 1 2"), "1st of May", cutOf(90, "0 40 3 90 1 1 2")),
    ],
    ["GRASP .cut", null, lines(cutOf(0, "0 40 3 0 1 1 2"), cutOf(90, "0 40 3 90 1 1 2"))],
    [
      "GRASP .cut",
      3e9,
      lines("Export", "3000.0 MHz", cutOf(0, "0 40 3 0 1"), cutOf(90, "0 40 3 90 1")),
    ],
    [
      "GRASP .grd",
      3e9,
      lines("FREQUENCY: 3.0 GHz,", "++++", "1", "1 1 2 7", "0 0", "0 0 90 80", "2 3 0", ROWS),
    ],
    [
      "GRASP .grd",
      null,
      lines(
        "Grid",
        "++++",
        "1",
        "1 1 2 7",
        "0 1",
        "0 -40 90 40",
        "2 3 1",
        ROWS.flatMap((row, i) => (i % 2 ? [row] : ["1 2", row])),
      ),
    ],
    [
      "CST .ffs",
      3e9,
      lines(
        "3.0",
        "Farfield",
        "1 // count",
        "0 0 0",
        "0 0 1",
        "1 0 0",
        ".4",
        ".5",
        ".6",
        "3e9",
        "2 3",
        BY_THETA.map(({ theta, phi, row }) => `${phi} ${theta} ${row}`),
      ),
    ],
    [
      "FEKO .ffe",
      3e9,
      lines(
        "** note",
        "#Frequency: 3E+9",
        FFE_HEAD,
        BY_THETA.map(({ theta, phi, row }) => `${theta} ${phi} ${row}`),
      ),
    ],
  ])("%s at %s Hz", async (format, frequencyHz, text) => {
    const { files, grids } = await read(text);
    expect(files).toMatchObject([{ name: "upload", format }]);
    expect(grids).toMatchObject([
      { frequencyHz, frequencyFrom: frequencyHz && "file", basis: "ludwig3" },
    ]);
    expect(sampleAt(grids[0], 40, 0)).toEqual(near([9, 10, 11, 12]));
    expect(sampleAt(grids[0], 80, 90)).toEqual(near([-23, -24, 21, 22]));
  });

  test("CST's linear directivity is a power", async () => {
    const titles =
      "Theta [deg.] Phi [deg.] Abs(Dir.)[ ] Abs(Theta)[ ] Phase(Theta)[deg.] Abs(Phi )[ ] Phase(Phi )[deg.] Ax.Ratio[ ]";
    const grid = await gridOf(
      lines(titles, "0 0 61 25 10 36 20 7", "40 0 13 4 90 9 180 8", "80 0 17 1 30 16 50 6"),
    );
    expect(sampleAt(grid, 40, 0)).toEqual(near([0, 2, -3, 0]));
  });

  test("NEC's rows may lack the sense and have columns that touch", async () => {
    const rows = [
      "0.00 0.00 1 2 3 .1 4 LINEAR 5 6 7 8",
      "40.00 0.00 -999.99-999.99-999.99 .2 9  2.0E+00 90.00 3.0E+00-180.00",
      "80.00 0.00 11 12 13 .3 14 LEFT 15 16 17 18",
    ];
    const grid = await gridOf(
      lines(
        "FREQUENCY= 2.9980E+02 MHZ",
        "- - - RADIATION PATTERNS - - -",
        rows,
        "- NORMALIZED GAIN -",
        "0.00 0.00 1.00",
      ),
    );
    expect(grid.frequencyHz).toBe(299.8e6);
    expect(sampleAt(grid, 40, 0)).toEqual(near([0, 2, -3, 0]));
  });

  test("W1GHZ's pair is in dB below the peak, the planes by name", async () => {
    const grid = await gridOf({
      "FEED_H.DAT": lines("0 0 5", "40 40 180", "80 45 7"),
      "FEED_E.DAT": lines("0 -0.0 1", "40 20 90", "80 30 3"),
    });
    expect(grid.basis).toBe("planes");
    expect([sampleAt(grid, 40, 0), sampleAt(grid, 40, 90)]).toEqual([
      near([0, 0.1, 0, 0]),
      near([-0.01, 0, 0, 0]),
    ]);
  });

  test.each([
    [4, 13],
    [9, 5],
  ])("GRASP's ICOMP %i gives only the total", async (icomp, total) => {
    const grid = await gridOf(
      lines("", `0 40 3 0 ${icomp} 1 2`, "20 0 1 0", "3 4 12 0", "2 0 6 0"),
    );
    expect(grid).toMatchObject({ basis: "single", hasPhase: false });
    expect(sampleAt(grid, 40, 0)).toEqual(near([total, 0, 0, 0]));
  });
});

test("a GRASP file's next frequency begins where its first cut comes again", async () => {
  const { grids } = await read(cut() + cut() + cut());
  expect(grids.map(({ frequencyHz, phi }) => [frequencyHz, phi.length])).toEqual(
    Array(3).fill([null, 12]),
  );
});

test("a .ffs says where its header puts the source, and doubts turned axes", async () => {
  const { files, warnings } = await read(ffs().replace("0 0 0\n0 0 1", "0 0 0.02\n0 1 0"));
  expect(files[0].readAs).toContain("(0, 0, 20) mm");
  expect(warnings).toMatchObject([{ code: "own-axes" }]);
});

const dropLines = (text: string, from: number, count: number) =>
  text.split("\n").toSpliced(from, count).join("\n");
const picture = Uint8Array.of(0x89, 0x50, 0x4e, 0x47, 13, 10, 26, 10, 0, 0, 0, 13);

test.each([
  [
    "a .ffd that lacks rows",
    dropLines(ffd(), -4, 3),
    /line 92: the file ends before row 89 of the 91.*truncated/,
  ],
  [
    "a .ffd that lacks a frequency",
    ffd().replace("Frequencies 1", "Frequencies 2"),
    /announces 2 frequencies, but there are 1/,
  ],
  [
    "a .ffd with a row too many",
    `${ffd()}1 2 3 4\n`,
    /line 96: expected the end of the file.*"1 2 3 4"/,
  ],
  [
    "a .ffd with a word for a number",
    ffd().replace(/2e9\n\S+/, "2e9\nNaN"),
    /line 5: expected 4 numbers.*"NaN/,
  ],
  ["a .ffd whose frequency is not in hertz", ffd().replace("2e9", "2.4"), /2.4 Hz.*unit/],
  [
    "a file cut within its last number",
    ffd().slice(0, -5),
    /line 95: the file ends in the middle of a number/,
  ],
  ["a field that is zero", ffd(SPHERE, () => [0, 0, 0, 0]), /no field at 2 GHz/],
  [
    "a .cut whose last frequency is short",
    dropLines(cut() + cut(), -10, 9),
    /13 cuts, but a later one has 12/,
  ],
  [
    "a .cut whose count is too small",
    cut().replace("0 30 7 30", "0 30 6 30"),
    /line 18: expected a cut's header/,
  ],
  ["ratios", cut(SPHERE, 5), /line 2: ICOMP is 5.*ratios/],
  ["a near field in cuts", lines("", "0 40 3 0 1 1 3", Array(3).fill("1 2 3 4 5 6")), /near field/],
  [
    "a planar grid",
    grd().replace("1 1 2 7", "1 3 3 3"),
    /line 5: IGRID is 3.*near field on a plane/,
  ],
  ["two beams at one frequency", grd().replace("1 1 2 7", "2 1 2 7"), /1 frequencies for 2 sets/],
  ["multipoles", ffs().replace("\nFarfield", "\nMultipoles"), /line 3: .*multipoles/],
  ["a CST export that lacks a row", dropLines(cst(), 10, 1), /no row for θ = 30°, φ = 30°/],
  [
    "a CST export that lacks its last row",
    dropLines(cst(), -2, 1),
    /no row for θ = 180°, φ = 360°/,
  ],
  ["Ludwig-2", cst(SPHERE, ["Azimu", "Eleva"], thetaPhi), /line 1: .*Spherical or Ludwig 3/],
  [
    "FEKO's near field",
    ffe().replace("Far Field", "Electric near field"),
    /electric near field.*far field/,
  ],
  ["NEC output cut between two φ", dropLines(nec(), -9, 8), /FR and RP cards.*truncated/],
  ["NEC output with a broken row", nec().replace(/\n3\.0+e\+01 /, "\n****** "), /line \d+/],
  ["NEC output with no pattern", dropLines(nec(), 3, 200), /RP card/],
  ["an HFSS report that lacks a row", dropLines(report(), 10, 1), /no row for θ = 60°, φ = 30°/],
  ["a NEC input deck", lines("CE", "GW 1 9 0 0 0 0 0 1 .01", "GE 0", "EN"), /input deck/],
  ["a picture", picture, /a picture/],
  ["an empty file", " \n", /is empty/],
  ["prose", "Dear colleague,\nhere is the pattern.\n", /no known format/],
])("%s is refused by name", async (_, content, message) => {
  const error = await refusalOf({ "feed.x": content });
  expect(error.code).toBe("bad-file");
  expect(error.message).toMatch(/^"feed.x"/);
  expect(error.message).toMatch(message);
});

test("a Touchstone file is the feed's match, and there is only one", async () => {
  const s1p = lines("# GHz S RI R 50", "1 0.1 0", "3 0.2 0");
  expect(await read({ "feed.s1p": s1p, feed: ffd() })).toMatchObject({
    files: [{ format: "Touchstone" }, { format: "HFSS .ffd" }],
    grids: [{ frequencyHz: 2e9 }],
    match: { file: "feed.s1p" },
  });
  expect((await refusalOf({ a: s1p, b: s1p })).message).toMatch(/"b" is a second Touchstone/);
});
