import type { Grid } from "../pattern/pattern.ts";
import { decimal, frequencyIn, inHertz } from "./frequency.ts";

/** A cut by the field that lies in it, or by its φ in degrees. */
export type Plane = "E" | "H" | "D" | number;

const BY_ANGLE =
  /(?<![a-z])(?:phi|φ|ϕ)[\s_=]{0,3}(-?\d+(?:\.\d+)?)(?![\d.]*[\s_]?[kmgt]?hz)\s?(?:deg(?:rees?)?|°)?/i;
const BY_FIELD =
  /(?<![a-z])([ehd])[-_ ]?(?:plane?|ebene|cut)(?![a-z])|(?<![a-z])(?:plane|plan(?!e)|plano|piano)[-_ :=]{0,3}([ehd])(?![a-z])/i;
const BY_LETTER = /(?<![a-z\d])([eh])(?![a-z\d]|[-_ ]?(?:field|pol))/i;

/** The file's own name first, then the folders and workbooks around it. */
const partsOf = (name: string): string[] => name.slice(-400).split(/[/\\]/).reverse();

/** The plane that a name or a title spells out: E-plane, plane H, phi=45. */
export function planeIn(text: string): Plane | undefined {
  const [byField, byAngle] = [BY_FIELD.exec(text), BY_ANGLE.exec(text)];
  if (byField)
    return BY_FIELD.test(text.replace(BY_FIELD, " "))
      ? undefined
      : ((byField[1] ?? byField[2]).toUpperCase() as Plane);
  return byAngle ? Number(byAngle[1]) : undefined;
}

/** In a file's name a lone letter is enough, as in feed_e.dat. */
export function planeOfName(name: string): Plane | undefined {
  const [own] = partsOf(name);
  const letter = BY_LETTER.exec(own)?.[1];
  const alone = letter && !BY_LETTER.test(own.replace(BY_LETTER, "x"));
  return (
    planeIn(own.replace(/(?<=[a-z])[A-Z]/g, " $&")) ??
    (alone ? (letter.toUpperCase() as Plane) : undefined)
  );
}

export const withoutPlane = (text: string): string =>
  text.replace(BY_FIELD, " ").replace(BY_ANGLE, " ");

/** What the files of one pattern's planes have in common. */
export const stemOf = (name: string): string =>
  withoutPlane(name).replace(BY_LETTER, " ").toLowerCase();

/** CST's mark of the excitation, as in `farfield (f=2) [1].txt`. */
export const portOfName = (name: string): string | undefined =>
  /\[([^[\]]{1,40})\][^/\\[]*$/.exec(name)?.[1];

export function frequencyOfName(
  name: string,
  unit: string | undefined,
): Pick<Grid, "frequencyHz" | "frequencyFrom"> {
  for (const part of partsOf(name)) {
    const stated = /(?<![a-z])f(?:req)?\s?=\s?(\d+(?:[.,]\d+)?(?:e[-+]?\d+)?)\s?([kmgt]?hz)?/i.exec(
      part,
    );
    const frequencyHz = stated
      ? inHertz(decimal(stated[1]), stated[2] ?? unit ?? "GHz")
      : frequencyIn(withoutPlane(part));
    if (frequencyHz)
      return { frequencyHz, frequencyFrom: stated && !stated[2] && !unit ? "bare name" : "name" };
  }
  return { frequencyHz: null, frequencyFrom: null };
}
