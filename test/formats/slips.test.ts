import { expect, test } from "vitest";
import { notesOf } from "../../shared/answers/pattern/reading-notes.ts";
import { readFiles } from "../../shared/formats/read.ts";
import { readPattern } from "../../shared/index.ts";
import { Meter } from "../../shared/limits.ts";
import { bytesOf, gridOf, lines, near, RAD, range, read, refusalOf, sampleAt } from "./helpers.ts";
import { zip } from "./workbook.ts";
import { cst, cut, ffd } from "./writers.ts";

const table = (titles: string, angle: number, phase: (theta: number) => number) =>
  lines(
    titles,
    range(-180, 180, 5).map((t) => `${(angle * t).toFixed(4)},${-Math.abs(t) / 2},${phase(t)}`),
  );

test.each([
  ffd().replace("0 180 7", "0 3.141593 7"),
  ffd().replace("0 360 13", "0 6.28 13"),
  cut({ theta: range(0, 71, 1).map((n) => 5 * n * RAD), phi: [0] }),
])("angles that end at π or 2π are refused as radians (%#)", async (text) => {
  expect((await refusalOf(text)).message).toMatch(/in radians/);
});

test("a table's title of degrees over radians is a question that angleUnit answers", async () => {
  const text = table("Angle (deg),Level (dB),Phase (deg)", RAD, () => 0);
  const { message, change, table: preview } = await refusalOf(text);
  expect([change, preview?.rows.length]).toEqual([{ angleUnit: "rad" }, 6]);
  expect(message).toMatch(/radians/);
  expect((await gridOf(text, { angleUnit: "rad" })).covered).toBe(Math.PI);
});

const wrapped = (theta: number) => Math.atan2(Math.sin(theta / 10), Math.cos(theta / 10));

test.each([
  ["rad", "deg", (theta: number) => theta / 2, 20 * RAD],
  ["deg", "rad", wrapped, 4],
] as const)("phases in %s that are %s are doubted", async (stated, phaseUnit, phase, at40) => {
  const text = table(`Angle (deg),Level (dB),Phase (${stated})`, 1, phase);
  expect((await read(text)).warnings).toMatchObject([
    {
      code: "phase-unit",
      messageParts: expect.arrayContaining([{ parameter: "phaseUnit", value: phaseUnit }]),
    },
  ]);
  expect(sampleAt(await gridOf(text, { phaseUnit }), 40, 0)).toEqual(
    near([0.1 * Math.cos(at40), 0.1 * Math.sin(at40), 0, 0]),
  );
});

test("a few degrees of phase are no cause for doubt", async () => {
  const { warnings } = await read(table("Angle,Level (dB),Phase (deg)", 1, (t) => t / 90));
  expect(warnings).toEqual([]);
});

test("the question for a frequency shows the file's first lines", async () => {
  const files = [cst(), cut()].map((text, n) => ({ name: `${n}.txt`, bytes: bytesOf(text) }));
  const error = await readPattern(files, { frequencyGHz: 2 }).catch((thrown) => thrown);
  expect(error.table).toMatchObject({ file: "0.txt", titles: null, roles: [] });
  expect(error.table.rows[0][0]).toMatch(/^Theta \[deg\.\]/);
});

test("folders give frequencies, unless one holds several whole patterns", async () => {
  const frequencies = async (...names: string[]) => {
    const { grids } = await read(Object.fromEntries(names.map((name) => [name, cst()])));
    return grids.map(({ frequencyHz }) => frequencyHz);
  };
  expect(await frequencies("e/2GHz/p.txt", "e/3GHz/p.txt")).toEqual([2e9, 3e9]);
  expect(await frequencies("horn 10GHz/a.txt", "horn 10GHz/b.txt")).toEqual([null, null]);
});

test("files that were read alike share a note", async () => {
  const cuts = range(0, 90, 1).map((phi) => [
    `${phi}.cut`,
    cut({ theta: [0, 40, 80], phi: [phi] }),
  ]);
  const { files } = await read({ ...Object.fromEntries(cuts), "a.ffd": ffd() });
  expect(notesOf(files).map(({ names }) => names)).toEqual(["0.cut and 90 more", "a.ffd"]);
});

const LARGE = { theta: range(0, 180, 1), phi: range(0, 360, 1) };

test.each([
  ["a solver's file", () => bytesOf(ffd(LARGE))],
  [
    "a table",
    () =>
      bytesOf(
        `Angle (deg),Level (V)\n${"0,3\n40,2\n80,1\n".replaceAll("\n", `${" ".repeat(200)}\n`).repeat(8000)}`,
      ),
  ],
  ["an archive", () => zip({ a: ffd(LARGE) })],
])("progress rises within %s", async (_, write) => {
  const shares: number[] = [];
  await readFiles(
    [{ name: "a", bytes: write() }],
    {},
    { onProgress: (share) => shares.push(share) },
  );
  expect(shares.length).toBeGreaterThan(3);
  expect(shares).toEqual([...new Set(shares)].sort((a, b) => a - b));
  expect(shares.at(-1)).toBeGreaterThan(0.7);
  expect(shares.at(-1)).toBeLessThanOrEqual(1);
});

test("what onProgress throws is the caller's, and any other fault names the file", async () => {
  const files = [{ name: "a.ffd", bytes: bytesOf(ffd()) }];
  const fail = () => {
    throw new TypeError("stop");
  };
  await expect(readFiles(files, {}, { onProgress: fail })).rejects.toThrow("stop");
  await expect(readFiles(files, {}, { beforePattern: fail })).rejects.toMatchObject({
    code: "bad-file",
    message: expect.stringMatching(/^"a.ffd" could not be read/),
  });
});

test("reading counts on the request's meter, and is refused when that runs out", async () => {
  const files = [{ name: "a.ffd", bytes: bytesOf(ffd()) }];
  const meter = new Meter("api");
  await readFiles(files, {}, { meter });
  meter.spend(2e9 - 1.5 * meter.spent);
  await expect(readFiles(files, {}, { meter })).rejects.toMatchObject({
    code: "too-much-work",
    message: expect.stringMatching(/^Reading "a.ffd"/),
  });
});
