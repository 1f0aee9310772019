import { gzipSync } from "node:zlib";
import { expect, test } from "vitest";
import { errorOf, gridOf, read, refusalOf, sampleAt } from "./helpers.ts";
import { rowsXml, sheet, workbookParts, zip } from "./workbook.ts";
import { cst, ffd, ludwig } from "./writers.ts";

test.each([
  ["a .gz", gzipSync(ffd())],
  [
    "a .gz in two members",
    Buffer.concat([gzipSync(ffd().slice(0, 900)), gzipSync(ffd().slice(900))]),
  ],
  ["a stored .zip", zip({ a: ffd() }, 0)],
  [
    "a .zip from macOS",
    zip({
      "run/": "",
      "run/a.ffd": ffd(),
      "__MACOSX/run/._a.ffd": "\0\x05",
      "run/.DS_Store": "\0",
    }),
  ],
  ["a .gz within a .zip", zip({ "a.gz": gzipSync(ffd()) })],
])("%s is known by its content", async (_, bytes) => {
  expect(errorOf(await gridOf(bytes), ludwig)).toBeLessThan(1e-9);
});

test("the names within give the frequencies, and what is left out is said", async () => {
  const { files, grids, warnings } = await read({
    "band.zip": zip({ "3GHz.txt": cst(), "README.txt": "Hello", "1GHz.txt": cst() }),
    "2GHz.txt.gz": gzipSync(cst()),
  });
  expect(files.map(({ name }) => name)).toEqual(["3GHz.txt", "1GHz.txt", "2GHz.txt"]);
  expect(grids.map(({ frequencyHz }) => frequencyHz)).toEqual([3e9, 1e9, 2e9]);
  expect(warnings).toMatchObject([
    { code: "files-left-out", message: expect.stringContaining("README.txt") },
  ]);
});

const flipped = (bytes: Uint8Array, at: number) =>
  bytes.map((byte, i) => (i === at ? byte ^ 1 : byte));

test.each([
  ["a truncated .zip", zip({ a: ffd() }).slice(0, -30), /damaged or truncated/],
  ["a truncated .gz", gzipSync(ffd()).subarray(0, -30), /damaged or truncated/],
  ["a .zip with a changed digit", flipped(zip({ a: ffd() }, 0), 500), /damaged/],
  ["a .gz with a changed digit", flipped(gzipSync(ffd(), { level: 0 }), 500), /damaged/],
  ["a .zip of pictures", zip({ "plot.png": "x" }), /no pattern, only "plot.png"/],
  ["archives without end", gzipSync(gzipSync(gzipSync(gzipSync(ffd())))), /too deep/],
  ["a text document", zip({ "[Content_Types].xml": "<a/>" }), /not an .xlsx/],
  [
    "a workbook of notes",
    zip(workbookParts({ Notes: rowsXml([["Hello"]]) })),
    /no visible sheet with rows of numbers/,
  ],
  [
    "a bad cell, by its sheet and row",
    zip(workbookParts({ Run: sheet("oops", 5) })),
    /"upload\/Run", line 7: .*"oops"/,
  ],
])("%s is refused", async (_, bytes, message) => {
  expect((await refusalOf(bytes)).message).toMatch(message);
});

test("each sheet of a workbook is a table, named as a file is", async () => {
  const grid = await gridOf({
    "horn 5GHz.xlsx": zip(
      workbookParts({
        Notes: rowsXml([["Hello"]]),
        "H-plane": sheet(2.5, 3),
        "E-plane": sheet("3,5"),
      }),
    ),
  });
  expect(grid.frequencyHz).toBe(5e9);
  expect([0, 90].map((phi) => sampleAt(grid, 40, phi)[0])).toEqual([3.5, 2.5]);
});

const MEMBERS = [ffd().slice(0, 900), ffd().slice(900)].map((text) => gzipSync(text, { level: 0 }));

test.each([1, 3, 4, 512, 20_000])("%s zeros after the last member are no damage", async (count) => {
  const bytes = Buffer.concat([...MEMBERS, Buffer.alloc(count)]);
  expect(errorOf(await gridOf(bytes), ludwig)).toBeLessThan(1e-9);
});

test.each([0, 1])("a changed digit in member %s of a .gz is refused", async (damaged) => {
  const bytes = Buffer.concat(
    MEMBERS.map((each, n) => (n === damaged ? flipped(each, 500) : each)),
  );
  expect((await refusalOf(bytes)).message).toMatch(/damaged.*checksum/);
});

/** A workbook with one of its parts edited. */
function edited(sheets: Record<string, string>, part: RegExp, from: string, to: string) {
  const parts = Object.entries(workbookParts(sheets));
  return zip(
    Object.fromEntries(
      parts.map(([name, xml]) => [name, part.test(name) ? xml.replace(from, to) : xml]),
    ),
  );
}

test("a hidden sheet is left out aloud", async () => {
  const sheets = { "Old &amp; bad": sheet(7), Run: sheet(2) };
  const { grids, warnings } = await read(
    edited(sheets, /book.xml$/, " r:id", ' state="hidden" r:id'),
  );
  expect(grids.map((grid) => sampleAt(grid, 40, 0)[0])).toEqual([2]);
  expect(warnings).toMatchObject([
    { code: "files-left-out", message: expect.stringContaining('"Old & bad"') },
  ]);
});

test.each([
  ["a chart sheet", edited({ Plot: "", Run: sheet(2) }, /rels$/, "/worksheet", "/chartsheet")],
  [
    "a filter over whole columns",
    edited(
      { Run: sheet(2) },
      /sheet1/,
      "</worksheet>",
      '<autoFilter ref="A1:B1048576"/></worksheet>',
    ),
  ],
  ["a calculated formula", edited({ Run: sheet(2) }, /sheet1/, "<v>2</v>", "<f>1+1</f><v>2</v>")],
])("%s makes no difference", async (_, bytes) => {
  expect(sampleAt(await gridOf(bytes), 40, 0)[0]).toBe(2);
});

test("formulas that were never calculated are doubted, or named in the refusal", async () => {
  const rows = [0, 40, 80].map((angle) => [angle, -angle / 4, 77]);
  const run = rowsXml([["Angle", "Level (dB)", "Phase (deg)"], ...rows]);
  const withFormulas = (from: RegExp, value: string) =>
    zip(workbookParts({ Run: run.replace(from, `<f>D1</f>${value}`) }));
  for (const value of ["<v>0</v>", "<v/>"]) {
    expect((await read(withFormulas(/<v>77<\/v>/g, value))).warnings).toMatchObject([
      { code: "formulas-uncalculated", message: expect.stringMatching(/Open .* save/) },
    ]);
  }
  const { message } = await refusalOf(withFormulas(/(?<=r="B\d">)<v>[^<]*<\/v>/g, ""));
  expect(message).toMatch(/never calculated: open the workbook/);
});
