// Files as large as the API takes, in the layouts that cost most to read.
import { gzipSync } from "node:zlib";
import { rowsXml, workbookParts, zip } from "../formats/workbook.ts";

const RAD = Math.PI / 180;
const steps = (first, last, step) =>
  Array.from({ length: Math.round((last - first) / step) + 1 }, (_, i) => first + i * step);

/** Eθ and Eφ of a cardioid along z, three wavelengths from the origin. */
function field(theta, phi) {
  const size = 0.01 + (1 + Math.cos(theta * RAD)) / 2;
  const phase = 19 * Math.cos(theta * RAD);
  const parts = [size * Math.cos(phase), size * Math.sin(phase)];
  return [Math.cos(phi * RAD), -Math.sin(phi * RAD)].flatMap((turn) => parts.map((x) => turn * x));
}

const level = (theta) => (-theta / 5).toFixed(2);
const phase = (theta) => (170 * Math.cos(theta * RAD)).toFixed(1);

function sphere(frequencies, step, row) {
  const blocks = steps(1, frequencies, 1).flatMap((f) =>
    steps(0, 360 - step, step).map((phi) =>
      steps(0, 180, step)
        .map((theta) => row(f, phi, theta))
        .join("\n"),
    ),
  );
  return `${blocks.join("\n")}\n`;
}

const quoted = (cells) => cells.map((cell) => `"${cell}"`).join();

/** 20 MB, with every cell in quotes and the fields to 15 digits. */
export function hfssReport() {
  const parts = ["re(rETheta)", "im(rETheta)", "re(rEPhi)", "im(rEPhi)"].map((x) => `${x} [V]`);
  const row = (f, phi, theta) =>
    quoted([f, phi, theta, ...field(theta, phi).map((x) => x.toPrecision(15))]);
  return `${quoted(["Freq [GHz]", "Phi [deg]", "Theta [deg]", ...parts])}\n${sphere(13, 2, row)}`;
}

const TITLES = "Frequency (GHz),Phi (deg),Theta (deg),Level (dB),Phase (deg)\n";
const longRow = (f, phi, theta) =>
  `${f.toFixed(2)},${phi.toFixed(1)},${theta.toFixed(1)},${level(theta)},${phase(theta)}`;

/** Nearly a million rows. */
export const longTable = () => TITLES + sphere(15, 1, longRow);

function ffd(thetas, phis, frequencies) {
  const rows = steps(0, 180, 180 / (thetas - 1)).map((theta) =>
    steps(0, 360, 360 / (phis - 1))
      .map((phi) =>
        field(theta, phi)
          .map((x) => x.toFixed(3))
          .join(" "),
      )
      .join("\n"),
  );
  const blocks = steps(1, frequencies, 1).map((f) => `Frequency ${f}e9\n${rows.join("\n")}\n`);
  return `0 180 ${thetas}\n0 360 ${phis}\nFrequencies ${frequencies}\n${blocks.join("")}`;
}

/** A million directions at one frequency. */
export const fineSphere = () => ffd(701, 1401, 1);

function matrices() {
  const thetas = steps(0, 180, 1);
  const matrix = (f) => [
    `,${1000 * f},Theta Angle (deg),${thetas}`,
    `,,Phi Angle (deg),${thetas.map(() => "Power (dBm)")}`,
    ...steps(0, 358, 2).map((phi) => `,,${phi},${thetas.map(level)}`),
  ];
  return `Total,Frequency (MHz)\n${steps(1, 30, 1).flatMap(matrix).join("\n")}\n`;
}

function nec() {
  const row = (_, phi, theta) =>
    `${theta.toFixed(2)} ${phi.toFixed(2)} -1.00 -2.00 -3.00 0.00000 0.00 LINEAR `.padStart(70) +
    `${(1 - theta / 200).toExponential(5)} ${phase(theta)} 0.00000E+00 0.00`.padStart(44);
  const table = `---- RADIATION PATTERNS ----\nTHETA PHI\n${sphere(1, 1, row)}`;
  const runs = steps(1, 4, 1).map((f) => `FREQUENCY : ${f}.0E+03 MHz\n${table}`);
  return `NUMERICAL ELECTROMAGNETICS CODE\n${runs.join("")}`;
}

function workbook() {
  const rows = steps(0, 359, 1).flatMap((phi) =>
    steps(0, 180, 1).map((theta) => [phi, theta, Number(level(theta))]),
  );
  return zip(workbookParts({ Run: rowsXml([["Phi (deg)", "Theta (deg)", "Gain (dB)"], ...rows]) }));
}

const labelled = (f, phi, theta) =>
  ["co", "cross"].map((label) => `${f};${phi};${theta};${label};${level(theta)};dB`).join("\n");
const jittered = (f, phi, theta) =>
  longRow(f, phi, theta + (theta % 180 && 0.2 * Math.sin(7 * phi + 13 * theta)));

/** Each file's name, its writer, and how it is read. */
export const LARGE_FILES = [
  ["A table of a million rows", longTable, {}],
  [
    "The same without units",
    () => longTable().replace(TITLES, "f (GHz),Phi,Theta,Level,Phase\n"),
    {},
  ],
  ["The same as .gz", () => gzipSync(longTable()), {}],
  ["The same, turned to +x", longTable, { boresight: "+x" }],
  ["The same with jittered angles", () => TITLES + sphere(4, 2, jittered), {}],
  [
    "A row for each polarisation",
    () => `f (GHz);Phi;Theta;Pol;Level;Unit\n${sphere(7, 1, labelled)}`,
    {},
  ],
  ["Thirty matrices", matrices, {}],
  ["A million directions", fineSphere, {}],
  ["The same, turned to +x", fineSphere, { boresight: "+x" }],
  ["NEC output", nec, {}],
  ["A workbook", workbook, { frequencyGHz: 2 }],
];
