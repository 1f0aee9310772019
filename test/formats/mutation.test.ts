import { gzipSync } from "node:zlib";
import * as fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../shared/errors.ts";
import { BORESIGHTS } from "../../shared/parameters/reading.ts";
import type { Grid } from "../../shared/pattern/pattern.ts";
import { bytesOf, range, read } from "./helpers.ts";
import { eznec, eznecSlice, nsi, planet, uan } from "./printouts.ts";
import { sheet, workbookParts, zip } from "./workbook.ts";
import { cutsTable, ffd, thetaPhi, WRITERS } from "./writers.ts";

const SMALL = { theta: range(-90, 90, 45), phi: [0, 90] };
const FIXTURES = [
  ...Object.values(WRITERS).map((write) => write(SMALL)),
  cutsTable([
    [0, range(-180, 180, 40)],
    [90, range(0, 90, 15)],
  ]),
  "0 0 1\n40 20 90\n80 30 3\n",
  ...[uan(SMALL), nsi(), planet(""), eznec(eznecSlice("Azimuth", 0, thetaPhi))],
  "Phi\\Theta,0,40,80\n0,0,-5,-9\n90,0,-6,-20\n",
  "E-plane\nAngle,Gain (dB)\n0,0\n40,-5\n80,-9\nH-plane\n0,0\n40,-6\n80,-20\n",
  gzipSync(ffd(SMALL)),
  zip({ a: ffd(SMALL) }),
  zip(workbookParts({ Run: sheet(2) })),
].map((fixture) => Buffer.from(bytesOf(fixture)));

const PIECES = [
  "",
  "\n",
  " ",
  ",",
  ";",
  '"',
  "-",
  ".",
  "0",
  "1",
  "9",
  "180",
  "e99",
  "e-320",
  "1e308",
  "9999999999",
  "NaN",
  "#",
  "\0",
  "é",
];
const edit = fc.record({
  at: fc.nat(),
  drop: fc.constantFrom(0, 0, 1, 2, 17, 70, 1e6),
  put: fc.constantFrom(...PIECES),
});

function expectSound({ theta, phi, field, covered }: Grid) {
  const rises = (angles: Float64Array) =>
    angles.every((angle, i) => i === 0 || angle > angles[i - 1]);
  expect(theta[0] === 0 && rises(theta) && theta[theta.length - 1] <= Math.PI).toBe(true);
  expect(phi[0] >= 0 && rises(phi) && phi[phi.length - 1] < 2 * Math.PI).toBe(true);
  expect(field.length).toBe(4 * theta.length * phi.length);
  expect(
    field.every((value) => Number.isFinite(value ** 2)) && field.some((value) => value !== 0),
  ).toBe(true);
  expect(theta.includes(covered)).toBe(true);
}

test("a cut or mutated file gives a sound pattern or a named refusal", async () => {
  const boresights = fc.constantFrom("+z", "+z", "+z", ...BORESIGHTS);
  await fc.assert(
    fc.asyncProperty(
      fc.nat(FIXTURES.length - 1),
      fc.array(edit, { minLength: 1, maxLength: 3 }),
      boresights,
      async (which, edits, boresight) => {
        const mutated = edits.reduce((bytes, { at, drop, put }) => {
          const from = at % (bytes.length + 1);
          return Buffer.concat([
            bytes.subarray(0, from),
            Buffer.from(put),
            bytes.subarray(from + drop),
          ]);
        }, FIXTURES[which]);
        const outcome = await read({ feed_e: mutated }, { boresight }).catch((error) => {
          if (!(error instanceof InputError)) throw error;
          // Only a library may fail on damage: our own readers know what is wrong.
          if (error.cause && !/damaged/.test(error.message)) throw error.cause;
          expect(error.message).toMatch(/feed_e|^"a"|boresight/);
        });
        outcome?.grids.forEach(expectSound);
      },
    ),
    { seed: 3, numRuns: 3000 },
  );
});

test.each([
  ...Object.entries(WRITERS).map(([name, write]) => [name, write(SMALL)]),
  ["uan", uan(SMALL)],
  ["a table without units", "Theta,Phi,Freq,Gain\n0,0,2e9,-4\n30,0,2e9,-9\n60,0,2e9,-20\n"],
  ["Touchstone", "# Hz S DB R 5.0E+01\n2.0E+09 -2.0E+01 3.0E+01\n3.0E+09 -2.0E+01 3.0E+01\n"],
])("%s, cut off within its first rows, is refused as truncated", async (_, text) => {
  for (let length = 4; length < Math.min(text.length, 700); length += 3) {
    const refusal = await read(text.slice(0, length)).catch((error) => error);
    if (!(refusal instanceof Error)) continue;
    expect(refusal.message).toMatch(/truncated/);
    expect(refusal.message).not.toMatch(/Infinity|NaN|undefined/);
  }
});
