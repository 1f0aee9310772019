import type { Grid } from "../pattern/pattern.ts";
import { decimal, frequencyIn, inHertz } from "./frequency.ts";

/** The plane of a cut: E, H or diagonal, or its φ in degrees. */
export type Plane = "E" | "H" | "D" | number;

export const PHI_OF = { E: 0, D: 45, H: 90 };

const anyOf = (...forms: RegExp[]): RegExp =>
  new RegExp(forms.map(({ source }) => source).join("|"), "i");

const PHI = /(?<![a-z])(?:phi|φ|ϕ)[\s_=]{0,3}/;
const DEGREES = /(-?\d+(?:\.\d+)?)(?![\d.]*[\s_]?[kmgt]?hz)\s?(?:deg(?:rees?)?|°)?/;
const BY_ANGLE = new RegExp(PHI.source + DEGREES.source, "i");
const BY_FIELD = anyOf(
  /(?<![a-z])([ehd])[-_ ]?(?:plane?|ebene|cut)(?![a-z])/,
  /(?<![a-z])(?:plane|plan(?!e)|plano|piano)[-_ :=]{0,3}([ehd])(?![a-z])/,
);
const BY_LETTER = /(?<![a-z\d])([eh])(?![a-z\d]|[-_ ]?(?:field|pol))/i;

/** A frequency as CST writes it in file names: f=2.4, in the project's unit. */
const STATED = /(?<![a-z])f(?:req)?\s?=\s?(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)\s?([kmgt]?hz)?/i;

/**
 * Only the file's name and its two nearest folders are searched. Outer folders rarely describe the
 * pattern.
 */
const TELLING_PARTS = 3;

/** The parts of a path, starting with the file's own name and going outward. */
const partsOf = (name: string): string[] =>
  name.slice(-400).split(/[/\\]/).reverse().slice(0, TELLING_PARTS);

export const ownName = (name: string): string => partsOf(name)[0];

/** The plane that a name or a title states, such as "E-plane", "plane H" or "phi=45". */
export function planeIn(text: string): Plane | undefined {
  const byField = BY_FIELD.exec(text);
  if (!byField) {
    const byAngle = BY_ANGLE.exec(text);
    return byAngle ? Number(byAngle[1]) : undefined;
  }
  const namesTwo = BY_FIELD.test(text.replace(BY_FIELD, " "));
  return namesTwo ? undefined : ((byField[1] ?? byField[2]).toUpperCase() as Plane);
}

/** The plane that a file's name states. There a single letter is enough, as in feed_e.dat. */
export function planeOfName(name: string): Plane | undefined {
  const own = ownName(name);
  const spelled = planeIn(own.replace(/(?<=[a-z])[A-Z]/g, " $&"));
  if (spelled !== undefined) return spelled;
  const letter = BY_LETTER.exec(own)?.[1];
  const isAlone = letter && !BY_LETTER.test(own.replace(BY_LETTER, "x"));
  return isAlone ? (letter.toUpperCase() as Plane) : undefined;
}

export const withoutPlane = (text: string): string =>
  text.replace(BY_FIELD, " ").replace(BY_ANGLE, " ");

/** A file's path without its plane, which is the same for all the planes of one pattern. */
export function stemOf(name: string): string {
  const own = ownName(name);
  const folders = name.slice(0, name.length - own.length);
  return folders + withoutPlane(own).replace(BY_LETTER, " ").toLowerCase();
}

/** The port that CST puts in square brackets, as in `farfield (f=2) [1].txt`. */
export const portOfName = (name: string): string | undefined =>
  /\[([^[\]]{1,40})\][^/\\[]*$/.exec(name)?.[1];

export function frequencyOfName(
  name: string,
  unit: string | undefined,
): Pick<Grid, "frequencyHz" | "frequencyFrom"> {
  for (const part of partsOf(name)) {
    const [, value, ownUnit] = STATED.exec(part) ?? [];
    const frequencyHz = value
      ? inHertz(decimal(value), ownUnit ?? unit ?? "GHz")
      : frequencyIn(withoutPlane(part));
    const isBare = value && !ownUnit && !unit;
    if (frequencyHz) return { frequencyHz, frequencyFrom: isBare ? "bare name" : "name" };
  }
  return { frequencyHz: null, frequencyFrom: null };
}
