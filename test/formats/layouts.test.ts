import { describe, expect, test } from "vitest";
import { errorOf, gridOf, inDegrees, near, range, read } from "./helpers.ts";
import {
  circular,
  cst,
  cut,
  ffd,
  grd,
  ludwig,
  SPHERE,
  swapped,
  thetaPhi,
  WRITERS,
} from "./writers.ts";

const LAYOUTS = {
  "a closing 360": SPHERE,
  "no closing φ": { theta: range(0, 180, 30), phi: range(0, 330, 30) },
  "φ from −180": { theta: range(0, 180, 30), phi: range(-180, 180, 30) },
  "signed θ": { theta: range(-180, 150, 30), phi: range(-90, 90, 30) },
  "θ past 180": { theta: range(0, 330, 30), phi: range(0, 150, 30) },
  "negative θ only": { theta: range(-180, 0, 30), phi: range(0, 360, 30) },
  "every direction twice": { theta: range(-180, 180, 30), phi: range(0, 330, 30) },
  "falling angles": { theta: range(180, 0, -30), phi: range(330, 0, -30) },
};

async function expectTheField(text: string) {
  const grid = await gridOf(text);
  expect([inDegrees(grid.theta), inDegrees(grid.phi)]).toEqual([
    range(0, 180, 30),
    range(0, 330, 30),
  ]);
  expect(grid).toMatchObject({ hasPhase: true, covered: Math.PI });
  expect(errorOf(grid, ludwig)).toBeLessThan(1e-9);
  return grid;
}

describe.each(Object.entries(WRITERS))("%s gives the one pattern", (_, write) => {
  test.each(Object.entries(LAYOUTS))("with %s", async (_, angles) => {
    expect((await expectTheField(write(angles))).basis).toBe("ludwig3");
  });
});

test.each([
  ["GRASP's circular pair", cut(SPHERE, 2, circular(ludwig)), "ludwig3"],
  ["GRASP's Ludwig-3 pair", cut(SPHERE, 3, ludwig), "ludwig3"],
  ["CST's Ludwig-3 pair", cst(SPHERE, ["Horiz", "Verti"], ludwig), "ludwig3"],
  [
    "CST's hands on Ludwig-3",
    cst(SPHERE, ["Left ", "Right"], swapped(circular(ludwig))),
    "ludwig3",
  ],
  [
    "CST's hands on θ and φ",
    cst(SPHERE, ["Left ", "Right"], swapped(circular(thetaPhi))),
    "ludwig3",
  ],
  [
    "CST's cross and co in dB",
    cst(SPHERE, ["Cross", "Copol"], swapped(ludwig), "dB(V/m)"),
    "copolar",
  ],
  [
    "a GRASP grid whose pole has lost its φ",
    grd(SPHERE, (t, p) => thetaPhi(t, t === 0 && p !== 60 ? 0 : p)),
    "ludwig3",
  ],
])("%s gives the one pattern", async (_, text, basis) => {
  expect((await expectTheField(text)).basis).toBe(basis);
});

test("each frequency keeps its own field, although the grids reuse the file's memory", async () => {
  const scaledBy = (n) => (theta, phi) => thetaPhi(theta, phi).map((part) => n * part);
  const blockOf = (n) =>
    ffd(SPHERE, scaledBy(n)).replace(/[\s\S]*Frequency 2e9/, `Frequency ${n}e9`);
  const { grids } = await read(`0 180 7\n0 360 13\n${[1, 2, 3, 4].map(blockOf).join("")}`);
  const errors = grids.map((grid, n) =>
    errorOf(grid, (theta, phi) => ludwig(theta, phi).map((part) => (n + 1) * part)),
  );
  expect(errors).toEqual(near([0, 0, 0, 0]));
});
