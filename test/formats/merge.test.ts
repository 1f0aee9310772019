import { expect, test } from "vitest";
import { readFiles } from "../../shared/formats/read.ts";
import {
  bytesOf,
  errorOf,
  gridOf,
  inDegrees,
  lines,
  range,
  read,
  refusalOf,
  sampleAt,
} from "./helpers.ts";
import { cst, cut, ffd, ffe, ludwig, nec, SPHERE } from "./writers.ts";

const lone = (level: number) => lines("Angle (deg),Level (V)", "0,9", `40,${level}`, "80,1");

test.each([
  ["farfield (f=28.5) [1(1)].txt", 28.5e9, "bare name"],
  ["farfield (f=900 MHz) [1].txt", 900e6, "name"],
  ["horn_2p45GHz.txt", 2.45e9, "name"],
  ["horn.10GHz.txt", 10e9, "name"],
  ["1296MHz/horn.txt", 1296e6, "name"],
  ["horn 2,4 GHz.txt", 2.4e9, "name"],
  ["horn-2-12GHz.txt", null, null],
  ["horn_2_4GHz.txt", null, null],
  ["horn 10.txt", null, null],
])("the name %s gives %s Hz", async (name, frequencyHz, frequencyFrom) => {
  expect(await gridOf({ [name]: cst() })).toMatchObject({ frequencyHz, frequencyFrom });
});

test("frequencyUnit says what a name's bare number is in", async () => {
  expect(await gridOf({ "f=432.txt": cst() }, { frequencyUnit: "MHz" })).toMatchObject({
    frequencyHz: 432e6,
    frequencyFrom: "name",
  });
});

test("a name yields to the file, and labels no more than one pattern", async () => {
  expect((await gridOf({ "5GHz.ffd": ffd() })).frequencyHz).toBe(2e9);
  expect((await read({ "5GHz.cut": cut() + cut() })).grids).toMatchObject([
    { frequencyHz: null },
    { frequencyHz: null },
  ]);
});

test("whole patterns stay apart, in file order", async () => {
  const { grids } = await read({ "3GHz": cst(), a: cst(), "1GHz": cst(), b: cut() });
  expect(grids.map(({ frequencyHz }) => frequencyHz)).toEqual([3e9, null, 1e9, null]);
});

test("a file for each plane makes one pattern", async () => {
  const files = [90, 0, 45].map((phi, i) => [
    `cut${i}`,
    cut({ theta: range(-180, 180, 30), phi: [phi] }),
  ]);
  const grid = await gridOf(Object.fromEntries(files));
  expect(inDegrees(grid.phi)).toEqual([0, 45, 90, 180, 225, 270]);
  expect(errorOf(grid, ludwig)).toBeLessThan(1e-9);
});

test.each([
  ["low_h.csv", "high_e.csv", "low_e.csv", "high_h.csv"],
  ["H-plane 2GHz.csv", "3GHz Eplane.csv", "E-plane 2000MHz.csv", "3GHz_H.csv"],
  ["phi90_2GHz.csv", "phi0_3GHz.csv", "phi0_2GHz.csv", "phi=90 3GHz.csv"],
])("planes pair up by their names: %s", async (...names) => {
  const { grids } = await read(Object.fromEntries(names.map((name, i) => [name, lone(i + 2)])));
  expect(grids.map((grid) => [0, 90].map((phi) => sampleAt(grid, 40, phi)[0]))).toEqual([
    [4, 2],
    [3, 5],
  ]);
});

test.each([
  [
    { "f=2 [1].txt": cst(), "f=2 [2].txt": cst() },
    /"f=2 \[2\].txt" gives the same directions at 2 GHz as "f=2 \[1\].txt"/,
  ],
  [{ "co 2GHz_e": lone(2), "cross 2GHz_e": lone(3) }, /one polarisation/],
  [{ both: ffe() + ffe() }, /same directions at 2 GHz twice/],
  [{ a_e: lone(2), b: cut({ theta: SPHERE.theta, phi: [90] }) }, /differ in their components/],
])("patterns that cannot be one are not averaged (%#)", async (files, message) => {
  expect((await refusalOf(files)).message).toMatch(message);
});

test("ports that differ across the band are doubted", async () => {
  expect((await read({ "f=2 [1].txt": cst(), "f=3 [2].txt": cst() })).warnings).toMatchObject([
    { code: "mixed-ports" },
  ]);
});

test("a cut for plotting beside the whole pattern is left out aloud", async () => {
  const { grids, warnings } = await read(nec({ theta: range(-90, 90, 10), phi: [0] }) + nec());
  expect(grids.map(({ phi }) => phi.length)).toEqual([12]);
  expect(warnings).toMatchObject([{ code: "patterns-left-out" }]);
});

test("a browser's files are loaded in turn, with progress before each", async () => {
  const events: unknown[] = [];
  const files = ["1GHz", "2GHz"].map((name) => {
    const file = new File([cst()], name);
    return Object.assign(file, {
      arrayBuffer: async () => {
        events.push("load");
        return bytesOf(cst()).slice().buffer;
      },
    });
  });
  await readFiles(files, {}, { onProgress: (share, name) => events.push([share, name]) });
  expect(events).toEqual([[0, "1GHz"], "load", [0.5, "2GHz"], "load"]);
});
