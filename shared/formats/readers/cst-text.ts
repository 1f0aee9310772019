import { quote } from "../../errors.ts";
import type { Basis } from "../../pattern/pattern.ts";
import type { Contents, Format } from "../format.ts";
import { Samples } from "../samples.ts";
import type { Scanner } from "../text/scanner.ts";
import { type LevelUnit, levelUnitOf, toField } from "../units.ts";

const TITLES = /^.{0,80}\].{0,40}abs\s*\(.{0,60}phase\s*\(.{0,60}phase\s*\(/im;

/** Each pair in our order, by the first letters of CST's names. CST lists cross-polar and left first. */
const PAIRS: [string, string, Basis, string][] = [
  ["theta", "phi", "thetaPhi", "Eθ and Eφ"],
  ["hor", "ver", "ludwig3", "Ludwig-3 x and y"],
  ["co", "cross", "copolar", "Co- and cross-polar"],
  ["right", "left", "circular", "Right- and left-hand circular"],
];

interface Title {
  name: string;
  unit: string;
}

/** Titles are padded inside their brackets, so spaces do not part them. */
function titlesOf(line: string): Title[] {
  const packed = line
    .slice(0, 2000)
    .replace(/[\s",;#%]/g, "")
    .toLowerCase();
  return Array.from(packed.matchAll(/([^[\]]{1,40})\[([^\]]{0,40})\]/g), ([, name, unit]) => ({
    name,
    unit,
  }));
}

/** Linear values may have no unit. The total's title then says whether they are fields, or powers as gain is. */
function unitOf(scanner: Scanner, titles: Title[], column: number): LevelUnit {
  const { name, unit } = titles[column];
  const isField = titles.some((title) => /^abs\([ev]\)/.test(title.name));
  const known = levelUnitOf(unit || (isField ? "v" : "w"));
  if (known) return known;
  throw scanner.refusal(
    `${quote(name)} is in ${quote(unit)}, which is no unit of E-field or gain. Export one of those.`,
  );
}

function read(scanner: Scanner): Contents {
  let line = "";
  while (!TITLES.test(line) && scanner.more()) line = scanner.text();
  const titles = titlesOf(line);
  const find = (start: string): number => titles.findIndex(({ name }) => name.startsWith(start));
  const [theta, phi] = [find("theta"), find("phi")];
  const pair = PAIRS.find((names) =>
    [0, 1].every((i) => find(`abs(${names[i]}`) >= 0 && find(`phase(${names[i]}`) >= 0),
  );
  if (theta < 0 || phi < 0 || !pair) {
    throw scanner.refusal(
      `the columns are ${quote(titles.map(({ name }) => name).join(", "), 120)}, which is not a θ–φ grid of known components. ` +
        "In the farfield plot's properties choose the coordinate system Spherical or Ludwig 3, and export again.",
    );
  }
  if (
    find("abs(h)") >= 0 ||
    find("abs(rcs") >= 0 ||
    titles.some(({ unit }) => unit.startsWith("rad"))
  ) {
    throw scanner.refusal(
      "this is an H-field, a radar cross-section, or in radians. Export the E-field or the gain, in degrees.",
    );
  }
  const [[size1, phase1], [size2, phase2]] = [0, 1].map((i) => [
    find(`abs(${pair[i]}`),
    find(`phase(${pair[i]}`),
  ]);
  const [unit1, unit2] = [unitOf(scanner, titles, size1), unitOf(scanner, titles, size2)];
  if (scanner.more() && /^[\s"]*--/.test(scanner.peek())) scanner.skip();
  const samples = new Samples(scanner.source);
  do {
    const row = scanner.row(titles.length, "a row under the titles");
    const [a, b] = [toField(row[size1], unit1), toField(row[size2], unit2)];
    if (!Number.isFinite(a + b))
      throw scanner.refusal(
        "a magnitude does not fit the unit in its title. Export the file again.",
      );
    samples.addPolar(row[theta], row[phi], a, row[phase1], b, row[phase2]);
  } while (scanner.moreRows());
  const blocks = [
    { frequencyHz: null, basis: pair[2], hasPhase: true, cuts: samples.regularCuts(scanner) },
  ];
  return {
    format: "CST text",
    readAs: `${pair[3]}, as ${unit1.kind === "dB" ? "dB" : `linear ${unit1.kind}`} and phase`,
    blocks,
  };
}

export const cstText: Format = {
  recognises: ({ head }) => TITLES.test(head) && /ax\.\s*ratio|^-{20}/im.test(head),
  read,
};
