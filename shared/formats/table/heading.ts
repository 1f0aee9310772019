import { decimal, frequencyIn, inHertz, SURELY_HERTZ } from "../frequency.ts";
import { type Plane, planeIn, withoutPlane } from "../names.ts";
import { CUT_ORIENTATIONS, meaningOf, withPlaneAngles } from "./titles.ts";

/** What the lines above a block of rows state for the whole block. */
export interface Heading {
  frequencyHz?: number;
  plane?: Plane;
  theta?: number;
  /** The block's polarisation. */
  label?: string;
}

export const HEADING_KEYS = ["frequencyHz", "plane", "theta", "label"] as const;

const FREQUENCY_SETTING = /^\W*freq\w*\s*[:=,;\t ([]/i;
const PLANE_SETTING = /^\W*(plane|cut|phi)\b/i;
const THETA_SETTING = /^\W*(theta|θ)\s*[:=]/i;

const UNIT_FIRST = /freq\w*\s*[[(]\s*([kmgt]?hz)\s*[\])][\s=]*(\d+(?:[.,]\d+)?(?:e\+?\d+)?)\s*$/i;
const IN_HERTZ = /freq\w*[\s=]*(\d+(?:[.,]\d+)?(?:e\+?\d+)?)\s*$/i;
const THETA = /(?<![a-z])(theta|θ|elevation)(?: angle)?=(-?\d+(?:\.\d+)?)/i;
const AZIMUTH = /(?<![a-z])azimuth(?: angle)?=(-?\d+(?:\.\d+)?)/i;
const CUT_ANGLE = /^\W*(?:cut|plane|roll)(?: angle)?[\s=]*(-?\d+(?:\.\d+)?)\s?(?:°|deg)/i;
const ORIENTATION = /\b(horizontal|vertical|azimuth|elevation)[-\s]+(?:cut|plane|pattern)\b/i;
const POLARIZATION = /\bpol(?:ari[sz]ation|\.)?\s?=\s?([\p{L}\d][\p{L}\d_ -]{0,40})/iu;

/**
 * Simplifies a line: it removes separators and units of angle, and replaces a colon by an equals
 * sign.
 */
const plain = (line: string): string =>
  line
    .slice(0, 400)
    .replace(/["\t;]|,(?!\d)|(?<!\d),/g, " ")
    .replace(/[[(](?:deg\w*\.?|°)[\])]/gi, " ")
    .replace(/\s*[:=]\s*/g, "=")
    .replace(/\s+/g, " ")
    .trim();

function frequencyOf(text: string): number | undefined {
  const [, unit, value] = UNIT_FIRST.exec(text) ?? [];
  if (unit) return inHertz(decimal(value), unit);
  const bare = decimal(IN_HERTZ.exec(text)?.[1] ?? "0");
  return frequencyIn(text) ?? (bare >= SURELY_HERTZ ? bare : undefined);
}

function planeOf(text: string): Plane | undefined {
  const pointed = text.replace(/(?<=\d),(?=\d)/g, ".");
  const angle = (CUT_ANGLE.exec(pointed) ?? AZIMUTH.exec(pointed))?.[1];
  const orientation = ORIENTATION.exec(text)?.[1].toLowerCase() as
    | keyof typeof CUT_ORIENTATIONS
    | undefined;
  return (
    planeIn(withPlaneAngles(pointed)) ??
    (angle ? Number(angle) : orientation && CUT_ORIENTATIONS[orientation])
  );
}

function thetaOf(text: string): number | undefined {
  const [, word, angle] = THETA.exec(text.replace(/(?<=\d),(?=\d)/g, ".")) ?? [];
  if (!angle) return undefined;
  return /^e/i.test(word) ? 90 - Number(angle) : Number(angle);
}

/**
 * The polarisation in a setting such as "Polarization: V", or in a line that only names one, such
 * as "Co-pol".
 */
function labelOf(text: string): string | undefined {
  const stated = POLARIZATION.exec(text)?.[1].trim().toLowerCase();
  const { kind, component } = meaningOf(stated ?? withoutPlane(text));
  const isPart = kind === "real" || kind === "imaginary";
  const isTurned = component === "vertical" || component === "horizontal";
  return (kind && !isPart && !isTurned && component) || stated;
}

/** The last value that any line gives. */
function lastOf<Value>(
  lines: readonly string[],
  read: (text: string) => Value | undefined,
): Value | undefined {
  return lines.map(read).findLast((value) => value !== undefined);
}

function withoutUnknown(heading: { [Key in keyof Heading]: Heading[Key] | undefined }): Heading {
  return Object.fromEntries(Object.entries(heading).filter(([, value]) => value !== undefined));
}

/**
 * The heading of one block among several. Any mention of a value counts, and the one nearest to the
 * rows wins.
 */
export function headingOf(lines: readonly string[]): Heading {
  const texts = lines.map(plain);
  return withoutUnknown({
    frequencyHz: lastOf(texts, frequencyOf),
    plane: lastOf(texts, planeOf),
    theta: lastOf(texts, thetaOf),
    label: lastOf(texts, labelOf),
  });
}

/**
 * The heading of a file's only table. Only explicit settings such as "Frequency: 2.4 GHz" count,
 * and only if they agree.
 */
export function settingsOf(lines: readonly string[]): Heading {
  function only<Value>(setting: RegExp, read: (text: string) => Value): Value | undefined {
    const values = lines.filter((line) => setting.test(line)).map((line) => read(plain(line)));
    const distinct = [...new Set(values)].filter((value) => value !== undefined);
    return distinct.length === 1 ? distinct[0] : undefined;
  }
  return withoutUnknown({
    frequencyHz: only(FREQUENCY_SETTING, frequencyOf),
    plane: only(PLANE_SETTING, planeOf),
    theta: only(THETA_SETTING, thetaOf),
  });
}
