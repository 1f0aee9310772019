import * as fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Source } from "../../shared/formats/source.ts";
import { scanLines } from "../../shared/formats/text/numbers.ts";
import { Scanner } from "../../shared/formats/text/scanner.ts";
import { scanScientific } from "../../shared/formats/text/scientific.ts";
import { Meter } from "../../shared/limits.ts";
import { bytesOf, errorOf, gridOf, range } from "./helpers.ts";
import { ludwig, WRITERS } from "./writers.ts";

const utf16 = (text: string) => Buffer.from(text, "utf16le");

const HABITS: Record<string, (text: string) => string | Uint8Array> = {
  "a byte-order mark": (text) => `\ufeff${text}`,
  "UTF-16": (text) => utf16(`\ufeff${text}`),
  "big-endian UTF-16 with no mark": (text) => utf16(text).swap16(),
  "Windows line ends and an end-of-file mark": (text) => `${text.replaceAll("\n", "\r\n")}\x1a`,
  "old Mac line ends": (text) => text.replaceAll("\n", "\r"),
  "no last line end": (text) => text.trimEnd(),
  "empty rows and padding": (text) => text.replaceAll("\n", " \n\n"),
  "upper case": (text) => text.toUpperCase(),
  "lower case": (text) => text.toLowerCase(),
  "the Unicode minus": (text) => text.replace(/-(?=\d)/g, "\u2212"),
  "Fortran's D": (text) => text.replace(/(?<=\d)e(?=[-+])/g, "D"),
  "semicolons and decimal commas": (text) =>
    text.replace(/,|(?<=\d) (?=-?\d+\.)/g, ";").replace(/(?<=\d)\.(?=\d)/g, ","),
  "a title": (text) => `Horn 3, second run\n${text}`,
};

describe.each(Object.entries(WRITERS))("%s gives the clean file's answer", (_, write) => {
  test.each(Object.entries(HABITS))("with %s", async (_, habit) => {
    expect(errorOf(await gridOf(habit(write())), ludwig)).toBeLessThan(1e-9);
  });
});

function scan(line: string) {
  const scanner = new Scanner(
    new Source(
      "line",
      { parameters: {}, meter: new Meter("api"), spent: {}, findings: [], onProgress() {} },
      [0, 1],
    ),
    bytesOf(`${line}\n`),
  );
  const count = scanner.numbers();
  return count < 0 ? null : [...scanner.values.subarray(0, count)];
}

test("the scanner agrees with Number: exactly on short numbers, and to rounding on all", () => {
  fc.assert(
    fc.property(
      fc.double({ min: -1e300, max: 1e300, noNaN: true }),
      fc.integer({ min: -1e9, max: 1e9 }),
      (any, whole) => {
        const short = (whole / 1e4).toExponential(8);
        const [first, second] = scan(`${any} ${short}`) ?? [];
        expect(Math.abs(first - any)).toBeLessThanOrEqual(2e-15 * Math.abs(any) + 1e-322);
        expect(second).toBe(Number(short));
      },
    ),
    { seed: 1, numRuns: 500 },
  );
});

test.each([
  ["+.5 5. -0.25E+01", [0.5, 5, -2.5]],
  ["0.5+003 0.5-003", [500, 0.0005]],
  ["1.5E+00-2.5E+00 -999.99-999.99", [1.5, -2.5, -999.99, -999.99]],
  ['"1","2" // two', [1, 2]],
  ["1,5\t2,5", [1.5, 2.5]],
  ["1,5,2,5", [1, 5, 2, 5]],
])("%s is read as %j", (line, values) => {
  expect(scan(line)).toEqual(values);
});

test.each(["1.2.3", "1e", "-", ".", "1e999", "12abc", "2021-04-14", "nan", "1+2"])(
  "%s is no number",
  (line) => {
    expect(scan(line)).toBeNull();
  },
);

test.each([1, 3, 4, 5, 6, 7, 8, 10, 14])(
  "numbers with %i decimals are read to the last bit",
  (n) => {
    const written = (value: number, k: number) => {
      const text = value.toExponential(n).replace(/e([-+])(\d)$/, "e$10$2");
      return k % 3 === 0 ? text.toUpperCase() : text;
    };
    const cells = Array.from({ length: 400 }, (_, k) =>
      written(Math.sin(k * k) * 10 ** ((k % 15) - 6), k),
    );
    // Rows in another layout send the rest of the file to the general scanner.
    cells[301] = "1.5";
    cells[390] = "-2.5e-007";
    const rows = range(0, 99, 1).map((row) => cells.slice(4 * row, 4 * row + 4).join("  "));
    const scanner = scannerOn(rows.map((row) => ` ${row}\r\n`).join(""));
    expect([...scanner.rows(100, 4, "fields")]).toEqual(cells.map(Number));
  },
);

test.each(["1.2x45e+00", "1.2345e+0x", "1.2345e*00", "1.2345f+00", ":.2345e+00", "1.2345e/00"])(
  "%s is no number, although it has the length of the others",
  (cell) => {
    const row = (first: string) => `${first} 1.0000e+00\n`;
    const scanner = scannerOn(row("1.2345e+00") + row(cell) + row("1.2345e+00").repeat(3));
    expect(() => scanner.rows(5, 2, "fields")).toThrow(/line 2: expected 2 numbers/);
  },
);

test.each([4, 5, 6, 9])(
  "with %i decimals, any one wrong character is read as the general scanner reads it",
  (decimals) => {
    const cell = (value: number) => value.toExponential(decimals).replace(/(\d)$/, "0$1");
    const row = `${cell(-12.3456789)} ${cell(0.00987654321)} ${cell(-4.56789e7)}\r\n`;
    for (let at = 0; at < row.length; at++) {
      for (const wrong of " +-.,/:079eEdx\r\n\0") {
        const changed = row.slice(0, at) + wrong + row.slice(at + 1);
        const bytes = new TextEncoder().encode(row + changed + row + row);
        const [fast, general] = [0, 1].map(() => new Float64Array(9));
        const cursors = [0, 1].map(() => ({ at: 0, count: 0, stop: 0, leading: 0 }));
        const taken = scanScientific(new DataView(bytes.buffer), cursors[0], fast, 0, 3, 3);
        expect(taken, changed).toBeGreaterThanOrEqual(changed === row ? 3 : 1);
        expect(scanLines(bytes, cursors[1], 46, general, 0, 3, taken), changed).toBe(taken);
        expect(cursors[0].at, changed).toBe(cursors[1].at);
        for (let n = 0; n < 3 * taken; n++)
          expect(fast[n] / general[n], changed).toBeCloseTo(1, 14);
      }
    }
  },
);

function scannerOn(text: string) {
  const reading = { parameters: {}, meter: new Meter("api"), spent: {}, findings: [] };
  const source = new Source("a", { ...reading, onProgress() {} }, [0, 1]);
  return new Scanner(source, new TextEncoder().encode(text));
}
