import type { Source } from "../source.ts";
import type { Scanner } from "../text/scanner.ts";

export const WHAT_TO_GIVE =
  "Give a far-field export (GRASP, CST, HFSS, FEKO, NEC) or a table of angles and levels; " +
  "the manual's page on file formats says how.";

/** Binary files that users may give by mistake, recognised by their first bytes in hexadecimal. */
const BINARY: [RegExp, string][] = [
  [
    /^(89504e47|ffd8ff|47494638|49492a00|4d4d002a|424d.{8}00000000|52494646.{8}57454250)/,
    "a picture. Give the data that was plotted, as a table.",
  ],
  [
    /^25504446/,
    "a PDF document. Give its plotted data as a table, or enter its beamwidths as a model feed.",
  ],
  [
    /^d0cf11e0/,
    "an old or password-protected Office file. Save it as .xlsx or .csv, without a password.",
  ],
  [
    /^(377abcaf|52617221|fd377a58|425a68.{2}314159|28b52ffd|.{514}7573746172)/,
    "an archive of an unsupported kind. Use .zip or .gz.",
  ],
  [
    /^(89484446|4d41544c414220.{6}204d4154|934e554d5059)/,
    "a MATLAB, NumPy or HDF5 file. Save the pattern as a .csv table.",
  ],
  [/^((?:[^0].|0[^0-8])*0[0-8]){3}/, `not a text file. ${WHAT_TO_GIVE}`],
];

const TEXT: [RegExp, string][] = [
  [
    /^TRXV\d/,
    "a Satimo (MVG) .trx file, which holds a range's raw probe readings. In its software, " +
      "export the far field as ASCII: Eθ and Eφ, real and imaginary, against θ and φ.",
  ],
  [/^GW[\s,]+\d[\s\S]*^G[EW]\b/m, "a NEC input deck. Run it with an RP card, and give the output."],
  [/^(<[?!a-z]|[{[]\s*["{[]|\{\\rtf)/i, `a web page, XML or JSON. ${WHAT_TO_GIVE}`],
  [/^\$begin '/, "an HFSS project. Export its far field as .ffd."],
  [/^version https:\/\/git-lfs/, "a Git LFS pointer. Download the file that it points to."],
  [
    /spherical wave|Q-coefficients/i,
    "a spherical wave expansion. Export the far field as cuts or a θ–φ grid.",
  ],
  [
    /^#?\s*"?x ?[[(]\w?m[\])].{0,40}\by ?[[(]\w?m[\])]/im,
    "a near field, given at points in space. Export the far field.",
  ],
];

const HEX = Array.from({ length: 256 }, (_, byte) => byte.toString(16).padStart(2, "0"));

export function refuseBinary(source: Source, bytes: Uint8Array): void {
  let hex = "";
  for (const byte of bytes.subarray(0, 300)) hex += HEX[byte];
  const kind = BINARY.find(([mark]) => mark.test(hex));
  if (kind) throw source.refusal(`is ${kind[1]}`);
}

/** Whether the file has one number on each line, below at most a few lines of text. */
function isBareColumn({ source, head, shape }: Scanner): boolean {
  // A decimal comma looks like two columns, so there only the file's name can tell.
  if (/\.ant$/i.test(source.name) && /^(-?\d+(,\d+)?(\n|$)){20}/.test(head)) return true;
  return /^t{0,3}1{20,}$/.test(shape);
}

export function refuseOtherText(scanner: Scanner): void {
  const { source, head } = scanner;
  if (head === "") throw source.refusal(`is empty. ${WHAT_TO_GIVE}`);
  const kind = TEXT.find(([mark]) => mark.test(head));
  if (kind) throw source.refusal(`is ${kind[1]}`);
  if (!isBareColumn(scanner)) return;
  throw source.refusal(
    "has one number on each line and no angles, like a Radio Mobile .ant file for coverage maps. " +
      "Give a table with a column of angles from the feed's axis beside the levels.",
  );
}
