import { describe, expect, test } from "vitest";
import { errorOf, gridOf, near, range, read, refusalOf, sampleAt } from "./helpers.ts";
import { eznec, eznecSlice, fekoOut, mininec, nsi, planet, uan } from "./printouts.ts";
import { ludwig, SPHERE, thetaPhi } from "./writers.ts";

const spaced = (text: string, gap: string) => text.replace(/(?<=\S) +(?=\S)/g, gap);
const withCommas = (text: string) => text.replace(/(?<=[\d -])\.(?=\d)/g, ",");

const HABITS: Record<string, (text: string) => string> = {
  "as written": (text) => text,
  "with Windows' line ends and empty lines": (text) => text.replaceAll("\n", "\r\n\r\n"),
  "with tabs": (text) => spaced(text, "\t"),
  "with semicolons and decimal commas": (text) => spaced(withCommas(text), ";"),
  "in capitals": (text) => text.toUpperCase(),
};

const inSlices = (swept: "Azimuth" | "Elevation", angles: number[]) =>
  eznec(...angles.map((angle) => eznecSlice(swept, angle, thetaPhi)));

describe.each([
  ["FEKO .out", fekoOut()],
  ["MININEC", mininec()],
  ["EZNEC", inSlices("Azimuth", range(-90, 90, 30))],
  ["EZNEC", inSlices("Elevation", range(0, 150, 30))],
  ["NSI2000", nsi()],
  ["XFdtd .uan", uan()],
  ["XFdtd .uan", uan(SPHERE, true)],
])("%s gives the one pattern", (format, text) => {
  test.each(Object.entries(HABITS))("%s", async (_, habit) => {
    const { files, grids, warnings } = await read(habit(text));
    expect([files[0].format, warnings]).toEqual([format, []]);
    expect(grids).toMatchObject([{ frequencyHz: 2e9, basis: "ludwig3", covered: Math.PI }]);
    expect(errorOf(grids[0], ludwig)).toBeLessThan(1e-7);
  });
});

test("MININEC's gains are the magnitudes of Eθ and Eφ", async () => {
  const grid = await gridOf(mininec(SPHERE, thetaPhi, false));
  const [a, b, c, d] = thetaPhi(60, 30);
  expect(grid).toMatchObject({ basis: "thetaPhi", hasPhase: false });
  expect(sampleAt(grid, 60, 30)).toEqual(near([Math.hypot(a, b), 0, Math.hypot(c, d), 0]));
});

test("a listing's further tables are further frequencies", async () => {
  const { grids } = await read(fekoOut() + fekoOut().replace("2.00000E+09", "3.00000E+09"));
  expect(grids.map(({ frequencyHz }) => frequencyHz)).toEqual([2e9, 3e9]);
});

test.each([
  ["POLARIZATION Horizontal", "planes", [0.1, 0.01]],
  ["POLARIZATION V", "planes", [0.01, 0.1]],
  ["POLARIZATION +45", "single", [0.1, 0.01]],
])("MSI Planet with %s", async (polarization, basis, fields) => {
  const grid = await gridOf(planet(polarization));
  expect(grid).toMatchObject({ frequencyHz: 2e9, basis, hasPhase: false });
  expect([0, 90].map((phi) => sampleAt(grid, 40, phi)[0])).toEqual(near(fields));
});

test.each([
  ["a cut that is short of its count", planet("", ["0 0", "40 40"]), /announces 3 rows.*truncated/],
  ["gains for dB below the peak", planet("", ["0 9", "40 -5", "80 -9"]), /negative levels/],
  ["NSI's azimuth components on a θ–φ grid", nsi("Th-Phi; Polarization: L2 Az/El"), /Th-Phi/],
  ["NSI's Eθ alone", nsi().replace(/Theta.*X-pol[\s\S]*/, ""), /only the polarisation "theta"/],
  ["a radar cross-section", fekoOut().replace("gain in dB", "scattering cross sect."), /radar/],
  ["a lost row", fekoOut().replace(/^ +60\.0+ +30\.0+ .*\n/m, ""), /no row for θ = 60°, φ = 30°/],
  ["a cut row", mininec().slice(0, -40), /expected a row of 6 numbers/],
  [
    "a slice without titles",
    inSlices("Azimuth", [0, 30]).replace(/(?<=30 deg.\n).*/, ""),
    /no titles/,
  ],
  ["a compass bearing", inSlices("Azimuth", [0]).replace(" Deg ", "Bear "), /count azimuth/],
  ["real and imaginary gains", uan().replace("mag_phase", "real_imag"), /"real_imag"/],
  ["Satimo's own file", "TRXV5\n3\n4\n4\n", /Satimo.*export the far field as ASCII/],
])("%s is refused", async (_, text, message) => {
  expect((await refusalOf(text)).message).toMatch(message);
});
