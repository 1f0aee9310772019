import { gzipSync } from "node:zlib";
import { expect, onTestFinished, test } from "vitest";
import { readFiles } from "../../shared/formats/read.ts";
import { LIMITS, type LimitName } from "../../shared/limits.ts";
import { type Files, lines, range, read, refusalOf } from "./helpers.ts";
import { sheet, workbookParts, zip } from "./workbook.ts";
import { cut, cutsTable, ffd, ffe, ffs, grd } from "./writers.ts";

const ROW = "1 0 0 0\n";
const plane = (count: number) => `0 180 ${count}\n0 0 1\n`;
const numbered = (count: number) => range(1, count, 1);

/** A pattern padded with empty lines to this many bytes. */
const padded = (size: number) =>
  Buffer.alloc(size, `${" ".repeat(999)}\n`).fill(ffd(), 0, ffd().length);

/** Two planes at each frequency, a file for each. */
const planeFiles = (count: number) =>
  Object.fromEntries(
    numbered(count).map((i) => [
      `${Math.ceil(i / 2)}MHz_${"eh"[i % 2]}`,
      "Angle,Level (V)\n0,3\n40,2\n80,1\n",
    ]),
  );

function workbookOf(size: number) {
  const parts = workbookParts({ Run: sheet(2) });
  const rest = size - Buffer.byteLength(Object.values(parts).join(""));
  return zip({ ...parts, "docProps/padding.xml": Buffer.alloc(rest, "<a/>".padEnd(999)) });
}

function withSamples(count: number): Files {
  let frequency = 1e6;
  const block = (rows: number) => `Frequency ${frequency++}\n${ROW.repeat(rows)}`;
  const most =
    plane(10_000) +
    numbered(99)
      .map(() => block(10_000))
      .join("");
  return { most, rest: plane(count - 990_000) + block(count - 990_000) };
}

async function expectPast(name: LimitName, files: Files) {
  const { code, message } = await refusalOf(files);
  expect(code).toBe("too-large");
  expect(message).toContain(LIMITS[name].of);
}

test.each<[LimitName, string, (amount: number) => Files]>([
  ["bytes", "a plain file", padded],
  ["files", "an upload", planeFiles],
  ["files", "a .zip", (count) => zip(planeFiles(count))],
  ["lineBytes", "a comment", (size) => `${ffd()}${"#".repeat(size)}\n`],
  ["lineBytes", "a row", (size) => `${plane(3)}${ROW}${ROW.trim().padEnd(size)}\n${ROW}`],
  ["frequencies", "a .cut", (count) => cut({ theta: [0, 40, 80], phi: [0] }).repeat(count)],
  [
    "frequencies",
    "a table",
    (count) =>
      lines(
        "f (MHz),Angle,Level (V)",
        ...numbered(count).map((f) => [0, 40, 80].map((t) => `${f},${t},1`)),
      ),
  ],
  ["samples", "two files", withSamples],
  ["cuts", "a .ffd", (count) => `0 80 3\n0 1 ${count}\n${ROW.repeat(3 * count)}`],
  ["angles", "a cut", (count) => plane(count) + ROW.repeat(count)],
  [
    "columns",
    "a table",
    (count) =>
      ["Angle,Level (V)", "0,3", "40,2", "80,1"]
        .map((row) => row + ",".repeat(count - 2))
        .join("\n"),
  ],
  ["sheetBytes", "a workbook", workbookOf],
])("%s in %s: taken on the limit, refused just over", async (name, _, make) => {
  expect((await read(make(LIMITS[name].api))).grids.length).toBeGreaterThan(0);
  await expectPast(name, make(LIMITS[name].api + 1));
});

// The plain file above shows the limit's real value. A lower one keeps the packing quick.
test.each([
  ["a .gz", (size: number) => gzipSync(padded(size))],
  ["a .zip", (size: number) => zip({ a: padded(size) })],
])("bytes in %s: taken on the limit, refused just over", async (_, make) => {
  const { api } = LIMITS.bytes;
  onTestFinished(() => void Object.assign(LIMITS.bytes, { api }));
  Object.assign(LIMITS.bytes, { api: 1e6 });
  expect((await read(make(1e6))).grids).toHaveLength(1);
  await expectPast("bytes", make(1e6 + 1));
});

test.each<[LimitName, string]>([
  ["angles", ffd().replace("0 180 7", "0 180 7000000000")],
  ["samples", ffd().replace("0 180 7\n0 360 13", "0 180 90000\n0 360 90000")],
  ["frequencies", ffd().replace("Frequencies 1", "Frequencies 4000000000")],
  ["angles", cut().replace("0 30 7", "0 0 7000000000")],
  ["frequencies", grd().replace("1 1 2 7", "4000000000 1 2 7")],
  ["samples", ffs().replace("13 7", "130000 70000")],
  ["samples", ffe().replace("Samples: 7", "Samples: 7000000000")],
])("a header that claims too many %s is refused (%#)", expectPast);

test("sparse angles whose grid would be vast are refused", async () => {
  await expectPast(
    "angles",
    cutsTable(numbered(1500).map((i) => [i / 10, [0, 0.6, 1.2].map((step) => i / 10 + step)])),
  );
});

test("a far cell in a workbook is refused before the sheet is laid out", async () => {
  await expectPast(
    "sheetBytes",
    zip(workbookParts({ Run: `${sheet(2)}<row r="1048576"><c r="XFD1048576"><v>1</v></c></row>` })),
  );
});

test("a .zip that understates its size is not unpacked past it", async () => {
  const bytes = zip({ a: padded(1e6) });
  new DataView(bytes.buffer).setUint32(bytes.length - 22 - 47 + 24, 1000, true);
  expect((await refusalOf(bytes)).message).toMatch(/damaged/);
});

test("files too large together are refused before any is loaded", async () => {
  const file = {
    name: "a",
    size: 0.6 * LIMITS.bytes.local,
    arrayBuffer: () => Promise.reject(new Error("loaded")),
  };
  await expect(readFiles([file, file], {})).rejects.toMatchObject({ code: "too-large" });
});
