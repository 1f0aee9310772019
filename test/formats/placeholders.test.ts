// What solvers and analysers write where they have no result.
import { describe, expect, test } from "vitest";
import { describePattern, losses, readPattern } from "../../shared/index.ts";
import { bytesOf, errorOf, gridOf, lines, range, read, refusalOf } from "./helpers.ts";
import { fekoOut } from "./printouts.ts";
import { cst, cut, ffd, ludwig, nec, SPHERE, thetaPhi } from "./writers.ts";

const noise = (theta, phi) => Math.sin(1e3 * theta + 77 * phi);
const constant = (dB) => (theta, phi) => {
  const phase = 9 * noise(theta, phi);
  return [Math.cos(phase), Math.sin(phase), 0, 0].map((part) => part * 10 ** (dB / 20));
};
const EMPTY = {
  zeros: () => [0, 0, 0, 0],
  "−300 dB with noise for its phase": constant(-300),
  "−99.99 dB": constant(-99.99),
  "rounding noise": (theta, phi) => [1e-15 * noise(theta, phi), 0, 1e-16 * noise(phi, theta), 0],
};

describe.each(Object.entries(EMPTY))("a frequency of %s", (_, empty) => {
  const secondBlock = ffd().slice(ffd().indexOf("Frequency 2e9"));
  test.each([
    ["HFSS", ffd(SPHERE, empty).replace("ies 1", "ies 2").replace("2e9", "1e9") + secondBlock],
    ["FEKO", fekoOut() + fekoOut(SPHERE, empty).replace("2.00000E+09", "1.00000E+09")],
    ["CST", { "1GHz.txt": cst(SPHERE, undefined, empty), "2GHz.txt": cst() }],
  ])("is left out of %s's files, with a warning", async (_, files) => {
    const { grids, warnings } = await read(files);
    expect(grids).toMatchObject([{ frequencyHz: 2e9 }]);
    expect(errorOf(grids[0], ludwig)).toBeLessThan(1e-7);
    expect(warnings).toEqual([
      { code: "empty-frequency", message: expect.stringContaining("no field at 1 GHz") },
    ]);
  });
});

test("a file that is empty at every frequency is refused", async () => {
  expect((await refusalOf(ffd(SPHERE, constant(-300)))).message).toMatch(/no field at 2 GHz/);
});

test("a frequency that is only weak is kept", async () => {
  const weak = (theta, phi) => thetaPhi(theta, phi).map((part) => 1e-6 * part);
  const files = { "1GHz.txt": cst(SPHERE, undefined, weak), "2GHz.txt": cst() };
  expect(await read(files)).toMatchObject({ grids: [{}, {}], warnings: [] });
});

test("a list of frequencies may include the empty one, or leave it out", async () => {
  const files = [{ name: "a.cut", bytes: bytesOf(cut() + cut(SPHERE, 1, EMPTY.zeros) + cut()) }];
  const pattern = await readPattern(files);
  const frequenciesOf = (options) => describePattern(options).results.map((r) => r.frequencyGHz);
  expect(frequenciesOf({ pattern, frequencyGHz: [1, 2, 3] })).toEqual([1, 3]);
  expect(frequenciesOf({ pattern, frequencyGHz: [1, 3] })).toEqual([1, 3]);
  const labelled = await readPattern(files, { frequencyGHz: [1, 2, 3] });
  expect(frequenciesOf({ pattern: labelled })).toEqual([1, 3]);
});

test("an empty plane is not scaled up to the other", async () => {
  const plane = (level) => lines("Angle,Gain (dB)", range(0, 90, 30).map(level));
  const files = { "a_e.csv": plane((t) => `${t},${-t / 5}`), "a_h.csv": plane((t) => `${t},-300`) };
  const { grids, warnings } = await read(files);
  expect([[...grids[0].phi], warnings[0].code]).toEqual([[0], "empty-frequency"]);
});

describe("NEC's RP card for the average gain only", () => {
  const TITLES =
    " -- ANGLES --  -- POWER GAINS --  -- POLARIZATION --  -- E(THETA) --  -- E(PHI) --";
  const AVERAGE = lines(
    ["DATA CARD No: 2 RP 0 19 37 1002", "---- RADIATION PATTERNS ----", TITLES, "THETA PHI VERTC"],
    "  AVERAGE POWER GAIN:  9.9372E-01 - SOLID ANGLE USED IN AVERAGING: (+4.0000)*PI STERADIANS",
  );
  const [banner, ...rest] = nec().split("\n");
  const pattern = lines(rest.slice(0, -2));
  const run = (...parts) => lines(banner, parts, "DATA CARD No: 9 EN 0 0 0 0");

  test.each([
    ["before", run(AVERAGE, pattern), [2e9]],
    ["after", run(pattern, AVERAGE), [2e9]],
    ["between", run(pattern, AVERAGE, AVERAGE, pattern.replace("2.0000E", "3.0000E")), [2e9, 3e9]],
  ])("is passed over %s real patterns", async (_, text, frequenciesHz) => {
    const { grids, warnings } = await read(text);
    expect([grids.map(({ frequencyHz }) => frequencyHz), warnings]).toEqual([frequenciesHz, []]);
    for (const grid of grids) expect(errorOf(grid, ludwig)).toBeLessThan(1e-9);
  });

  test("is named as the cause where there is no other", async () => {
    expect((await refusalOf(run(AVERAGE))).message).toMatch(/average gain only/);
  });

  test("nec2++'s CSV has no heading, and commas between its cells", async () => {
    const text = nec()
      .replace(/.*RADIATION.*/, TITLES)
      .replace(/^-?\d.*/gm, (row) => row.replaceAll(" ", ", "));
    expect(errorOf(await gridOf(text), ludwig)).toBeLessThan(1e-9);
  });
});

describe("a Touchstone file", () => {
  const DESIGN = { diameterM: 3, fOverD: 0.4, feed: "cosHalf", beamwidthDeg: 130 } as const;
  const sweep = (form, ...values) =>
    lines(
      `# GHz S ${form} R 50`,
      values.map((value, n) => `${n + 1} ${value}`),
    );
  async function mismatchAt(text, frequencyGHz) {
    const pattern = await readPattern([{ name: "a.s1p", bytes: bytesOf(text) }]);
    const { results } = losses({ ...DESIGN, pattern, frequencyGHz });
    return results[0].gainDbi - results[0].realizedGainDbi;
  }

  test.each([
    ["DB", "-200 45"],
    ["DB", "-999 0"],
    ["DB", "-inf 0"],
    ["DB", "-80 0"],
    ["MA", "0 0"],
    ["MA", "1e-10 45"],
    ["RI", "7.071e-11 7.071e-11"],
  ])("in %s with S11 = %s throughout is refused", async (form, value) => {
    const { message } = await refusalOf(sweep(form, value, value, value));
    expect(message).toMatch(/no measured S11/);
  });

  test("is used where it was measured, and refused where it was not", async () => {
    const text = sweep("MA", "0 0", "0.5 0", "0.5 0", "0 0", "0.5 0", "0 0");
    expect((await read(text)).warnings).toEqual([
      {
        code: "lines-left-out",
        message: expect.stringMatching(/3 of its rows, the first at 1 GHz/),
      },
    ]);
    for (const frequencyGHz of [2, 2.5, 3, 5]) {
      expect(await mismatchAt(text, frequencyGHz)).toBeCloseTo(-10 * Math.log10(0.75), 3);
    }
    for (const frequencyGHz of [1, 1.5, 3.5, 4, 6]) {
      await expect(mismatchAt(text, frequencyGHz)).rejects.toThrow(/placeholder/);
    }
  });

  test("keeps a true resonance", async () => {
    const text = sweep("DB", "-20 0", "-40 0", "-310 0", "-40 0");
    expect((await read(text)).warnings).toEqual([]);
    expect(await mismatchAt(text, 3)).toBeCloseTo(0, 6);
  });

  test("may write its impedance with an exponent", async () => {
    const { match } = await read("# Hz S DB R    7.5000000E+01\n2E+09 -2.0E+01 3.0E+01\n");
    expect(match).toMatchObject({ referenceOhms: 75, reflections: [0.1] });
  });
});
