import { quote } from "../../errors.ts";
import type { Basis } from "../../pattern/pattern.ts";
import type { Block, Contents, Format } from "../format.ts";
import { Samples } from "../samples.ts";
import type { Scanner } from "../text/scanner.ts";
import { type LevelUnit, levelUnitOf, toField } from "../units.ts";

const TITLES = /^.{0,80}\].{0,40}abs\s*\(.{0,60}phase\s*\(.{0,60}phase\s*\(/im;

/**
 * One of CST's coordinate systems with a pair of components, named by the first letters of their
 * titles.
 */
interface System {
  angles: [string, string];
  /**
   * In the order of a `Block`. CST itself lists the cross-polar and the left-hand component first.
   */
  components: [string, string];
  basis: Basis;
  readAs: string;
  /** For Ludwig's second definition, whose angles are an azimuth and an elevation. */
  about?: {
    rotationToZ: Block["rotationToZ"];
    phi(second: number): number;
    /**
     * Degrees to add to each component's phase: 180 where its unit vector is opposite to θ̂ or φ̂.
     */
    turns: [number, number];
  };
}

const spherical = (components: [string, string], basis: Basis, readAs: string): System => ({
  angles: ["theta", "phi"],
  components,
  basis,
  readAs,
});

const SYSTEMS: System[] = [
  spherical(["theta", "phi"], "thetaPhi", "Eθ and Eφ"),
  spherical(["hor", "ver"], "ludwig3", "Ludwig-3 x and y"),
  spherical(["co", "cross"], "copolar", "Co- and cross-polar"),
  spherical(["right", "left"], "circular", "Right- and left-hand circular"),
  {
    angles: ["elev", "azim"],
    components: ["elev", "azim"],
    basis: "thetaPhi",
    readAs: "Ludwig-2 azimuth over elevation, resampled about z",
    about: { rotationToZ: "+x", phi: (azimuth) => azimuth, turns: [180, 0] },
  },
  {
    angles: ["alpha", "epsil"],
    components: ["alpha", "epsil"],
    basis: "thetaPhi",
    readAs: "Ludwig-2 elevation over azimuth, resampled about z",
    about: { rotationToZ: "+y", phi: (epsilon) => 90 - epsilon, turns: [180, 180] },
  },
];

interface Title {
  name: string;
  unit: string;
}

/**
 * Splits the line of titles. CST pads titles with spaces inside their brackets, so spaces are not
 * separators.
 */
function titlesOf(line: string): Title[] {
  const packed = line.slice(0, 2000).replace(/[\s",;#%]/g, "");
  const found = packed.toLowerCase().matchAll(/([^[\]]{1,40})\[([^\]]{0,40})\]/g);
  return Array.from(found, ([, name, unit]) => ({ name, unit }));
}

const placeOf = (titles: Title[], start: string): number =>
  titles.findIndex(({ name }) => name.startsWith(start));

/**
 * A column's unit. Linear values may have none, and the total's title then shows whether they are
 * fields or powers.
 */
function unitOf(scanner: Scanner, titles: Title[], column: number): LevelUnit {
  const { name, unit } = titles[column];
  const isField = titles.some((title) => /^abs\([ev]\)/.test(title.name));
  const known = levelUnitOf(unit || (isField ? "v" : "w"));
  if (known) return known;
  throw scanner.refusal(
    `${quote(name)} is in ${quote(unit)}, which is not a unit of E-field or gain. ` +
      "Export one of those.",
  );
}

function systemOf(scanner: Scanner, titles: Title[]): System {
  const has = (start: string): boolean => placeOf(titles, start) >= 0;
  if (has("abs(h)") || has("abs(rcs") || titles.some(({ unit }) => unit.startsWith("rad"))) {
    throw scanner.refusal(
      "this is an H-field, a radar cross-section, or in radians. " +
        "Export the E-field or the gain, in degrees.",
    );
  }
  const hasComponent = (name: string): boolean => has(`abs(${name}`) && has(`phase(${name}`);
  const system = SYSTEMS.find(
    ({ angles, components }) => angles.every(has) && components.every(hasComponent),
  );
  if (system) return system;
  const names = quote(titles.map(({ name }) => name).join(", "), 120);
  throw scanner.refusal(
    `the columns are ${names}, which are not known components. In CST's farfield plot ` +
      "properties choose the coordinate system Spherical or Ludwig 3, and export again.",
  );
}

function read(scanner: Scanner): Contents {
  let line = "";
  while (!TITLES.test(line) && scanner.more()) line = scanner.text();
  const titles = titlesOf(line);
  const { angles, components, basis, readAs, about } = systemOf(scanner, titles);
  const [polar, around] = angles.map((name) => placeOf(titles, name));
  const [first, second] = components.map((name, k) => {
    const level = placeOf(titles, `abs(${name}`);
    const phase = placeOf(titles, `phase(${name}`);
    return { level, phase, unit: unitOf(scanner, titles, level), turn: about?.turns[k] ?? 0 };
  });
  if (scanner.more() && /^[\s"]*--/.test(scanner.peek())) scanner.skip();
  const samples = new Samples(scanner.source);
  do {
    const row = scanner.row(titles.length, "a row under the titles");
    const a = toField(row[first.level], first.unit);
    const b = toField(row[second.level], second.unit);
    if (!Number.isFinite(a + b)) {
      throw scanner.refusal("a magnitude does not fit the unit in its title. Export it again.");
    }
    const theta = about ? 90 - row[polar] : row[polar];
    const phi = about ? about.phi(row[around]) : row[around];
    samples.addPolar(
      theta,
      phi,
      a,
      row[first.phase] + first.turn,
      b,
      row[second.phase] + second.turn,
    );
  } while (scanner.moreRows());
  const cuts = samples.regularCuts(scanner);
  const form = first.unit.kind === "dB" ? "dB" : `linear ${first.unit.kind}`;
  return {
    format: "CST text",
    readAs: `${readAs}, as ${form} and phase`,
    blocks: [{ frequencyHz: null, basis, hasPhase: true, cuts, rotationToZ: about?.rotationToZ }],
  };
}

export const cstText: Format = {
  recognises: ({ head }) => /ax\.\s*ratio|^-{20}/im.test(head) && TITLES.test(head),
  read,
};
