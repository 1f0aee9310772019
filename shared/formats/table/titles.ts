import { HERTZ } from "../../units.ts";
import { frequencyIn, WITH_UNIT } from "../frequency.ts";
import { type Plane, planeIn, withoutPlane } from "../names.ts";
import { levelUnitOf } from "../units.ts";
import { unitNamed } from "./cells.ts";
import { WORD_CLASSES, type WordClass, wordsOf } from "./words.ts";

/** `x` and `y` are Ludwig-3 components. `alongX`, `alongY` and `alongZ` are Cartesian. */
const COMPONENTS = [
  ...(["cross", "co", "x", "y", "right", "left", "total", "theta", "phi"] as const),
  ...(["alongX", "alongY", "alongZ", "vertical", "horizontal"] as const),
];
const AXES = ["theta", "zenith", "azimuth", "elevation", "turning"] as const;

export type Component = (typeof COMPONENTS)[number];
export type Quantity = "level" | "phase" | "real" | "imaginary";
type Direction = "angle" | "elevation" | "phi" | "plane";
export type Kind = Quantity | Direction | "frequency" | "polarization" | "skip";

/** What a title says about its column. */
export interface Meaning {
  /** Undefined where the title is not clear. */
  kind?: Kind | undefined;
  component?: Component | undefined;
  plane?: Plane | undefined;
  /** The θ or the elevation of the whole column, if the title gives one. */
  theta?: number | undefined;
  /** What the title calls its angle, or its `theta`. */
  axis?: (typeof AXES)[number] | undefined;
  frequencyHz?: number | undefined;
  unit?: string | undefined;
  /** Whether its linear values would be fields or powers. */
  linear?: "field" | "power" | undefined;
  /** HFSS's design variables, such as len=12mm. */
  design?: string | undefined;
  /** What the numbers in a column of polarisations stand for. */
  labels?: Record<string, Component> | undefined;
}

export const isQuantity = (kind: Kind | undefined): kind is Quantity =>
  kind === "level" || kind === "phase" || kind === "real" || kind === "imaginary";

/**
 * The φ of a cut that is named by its orientation. The parameter `polarization` decides which is
 * the E-plane.
 */
export const CUT_ORIENTATIONS = { horizontal: 0, azimuth: 0, vertical: 90, elevation: 90 } as const;

const FIXED_THETA = /(?<![a-z])(theta|θ|elevation)\s?=\s?(-?\d+(?:\.\d+)?)\s?(?:deg\w*|°)?/i;
const VARIABLE = /(?<![\w$])(?!freq=|phi=|theta=)[$a-z]\w*='[^']*'/gi;
const SOLUTION = /\bSetup\w*\s?:\s?\w+/i;
const BRACKETED = /[[(]([^[\]()]*(?:\([^()]*\))?)[\])]/g;
const BARE_ANGLE = /(?<![\w.=])(-?\d+(?:\.\d+)?)\s?(?:°|deg\b)/;

const REFLECTION = /^\W*(s11|s22|v?swr|return loss)(?![a-z\d])/i;

/** Rewrites "XZ plane" as "phi=0", and "YZ plane" as "phi=90". */
export const withPlaneAngles = (text: string): string =>
  text.replace(/\b([xy])-?z[-_ ]?(?:plane|cut)\b/i, (_, axis) =>
    /x/i.test(axis) ? "phi=0" : "phi=90",
  );

type Has = (wordClass: WordClass) => boolean;

function kindOf(has: Has, meaning: Meaning): Kind | undefined {
  const { component, plane, theta, frequencyHz, unit } = meaning;
  const quantities = (["phase", "real", "imaginary"] as const).filter(has);
  if (quantities.length > 1 || (quantities.length > 0 && has("level"))) return undefined;
  if (quantities.length > 0) return quantities[0];
  const isAngular = unit === "deg" || unit === "rad";
  const namesAngle = (["angle", "zenith", "azimuth", "elevation", "turning"] as const).some(has);
  const namesLevel = (["level", "power", "field", "below"] as const).some(has);
  if (namesLevel || levelUnitOf(unit ?? "")) {
    return isAngular || has("angle") || has("zenith") || has("frequency") ? undefined : "level";
  }
  if (has("frequency") && frequencyHz === undefined) return "frequency";
  if (Object.hasOwn(HERTZ, unit ?? "")) return "frequency";
  if (has("e") && component) return isAngular || namesAngle ? undefined : "level";
  if (has("phi") || has("roll")) return has("theta") ? undefined : "phi";
  if (has("plane")) return "plane";
  if (has("theta") || namesAngle) return "angle";
  const isTagged = (component ?? plane ?? theta ?? frequencyHz) !== undefined;
  if (isTagged) return isAngular ? undefined : "level";
  if (has("polarization")) return "polarization";
  return isAngular ? "angle" : undefined;
}

/**
 * Moves a title's angles, frequency, plane and unit into `meaning`, and returns the remaining
 * words.
 */
function takeTags(title: string, meaning: Meaning): string {
  const own = title.slice(0, 400).replace(SOLUTION, " ");
  meaning.design = own.match(VARIABLE)?.join(" ").replaceAll("'", "");
  let text = own.replace(VARIABLE, " ").slice(0, 200);
  text = text.normalize("NFD").replace(/\p{M}|['"]/gu, "");
  text = text.replace(FIXED_THETA, (_, word: string, angle: string) => {
    meaning.theta = Number(angle);
    meaning.axis = /^e/i.test(word) ? "elevation" : "theta";
    return " ";
  });
  text = withPlaneAngles(text);
  meaning.plane = planeIn(text);
  text = withoutPlane(text);
  meaning.frequencyHz = frequencyIn(text) ?? undefined;
  text = text.replace(/(freq\w*|f)\s?=/gi, " ").replace(WITH_UNIT, " ");
  text = text.replace(/\brE(?=[A-Z][A-Za-z\d])/, "field ").toLowerCase();
  text = text.replace(BRACKETED, (whole, inside: string) => {
    meaning.unit = unitNamed(inside) ?? meaning.unit;
    return unitNamed(inside) || inside.trim() === "" ? " " : whole;
  });
  return text.replace(BARE_ANGLE, (_, angle: string) => {
    meaning.plane ??= Number(angle);
    return " ";
  });
}

function unitOf(bracketed: string | undefined, spelled: string | undefined): string | undefined {
  if (spelled !== "db" || bracketed?.startsWith("db")) {
    return bracketed ?? (spelled && unitNamed(spelled));
  }
  // HFSS writes dB(rETheta) with the field's own unit after it.
  return levelUnitOf(bracketed ?? "") ? `db${bracketed}` : "db";
}

/**
 * A level "in azimuth" or "in the vertical plane" names the plane of a cut, and not an angle or a
 * component.
 */
function takeOrientation(classes: Set<WordClass | undefined>, meaning: Meaning): void {
  const isCut = classes.has("plane");
  const isLevel = classes.has("level") || classes.has("power") || levelUnitOf(meaning.unit ?? "");
  const orientations = Object.keys(CUT_ORIENTATIONS) as (keyof typeof CUT_ORIENTATIONS)[];
  const [orientation, other] = orientations.filter((each) => classes.has(each));
  const isAngle = orientation === "azimuth" || orientation === "elevation";
  if (!orientation || other || classes.has("angle") || !(isAngle ? isLevel : isCut)) return;
  meaning.plane ??= CUT_ORIENTATIONS[orientation];
  classes.delete(orientation);
  classes.delete("plane");
}

/**
 * Interprets one title. If `lettersArePlanes`, a single E or H names a plane. Otherwise E is the
 * electric field.
 */
export function meaningOf(title: string, lettersArePlanes = false): Meaning {
  if (REFLECTION.test(title)) return { kind: "skip" };
  const meaning: Meaning = {};
  const words = wordsOf(takeTags(title, meaning));
  const classes = new Set(words.map((word) => WORD_CLASSES.get(word)));
  const has: Has = (wordClass) => classes.has(wordClass);
  const isUnit = (word: string): boolean =>
    !WORD_CLASSES.has(word) && unitNamed(word) !== undefined;
  const spelled = words.find((word) => isUnit(word) && (word.length > 1 || word === "°"));
  meaning.unit = unitOf(meaning.unit, spelled);
  if (has("below") && meaning.unit?.startsWith("db")) meaning.unit = "dbbelow";
  if (lettersArePlanes && has("e") !== has("h")) meaning.plane ??= has("e") ? "E" : "H";
  takeOrientation(classes, meaning);
  meaning.axis ??= AXES.find(has);
  meaning.component = COMPONENTS.find(has);
  meaning.linear = (["power", "field"] as const).find(has);
  if (has("skip")) {
    const isIgnorable = [...classes].every(
      (wordClass) => !wordClass || wordClass === "skip" || wordClass === "filler",
    );
    return { ...meaning, kind: isIgnorable ? "skip" : undefined };
  }
  const isStrange = words.some((word) => !WORD_CLASSES.has(word) && word !== spelled);
  const isTwofold = COMPONENTS.filter(has).length > 1 || (has("azimuth") && has("elevation"));
  if (isStrange || isTwofold || (has("h") && !lettersArePlanes)) return meaning;
  return { ...meaning, kind: kindOf(has, meaning) };
}

const STEP_AXIS = /^step\W*axis/i;
const SCAN_AXIS = /^scan\W*axis/i;

/**
 * On a range with step and scan axes, the step axis is θ and the scan axis is φ. The probe's angle
 * selects Eθ or Eφ.
 */
function positionerMeanings(titles: string[]): Meaning[] {
  return titles.map((title) => {
    const meaning = meaningOf(title.replace(STEP_AXIS, "theta").replace(SCAN_AXIS, "phi"));
    if (!/^pol\W*axis/i.test(title)) return meaning;
    return { kind: "polarization", labels: { 0: "theta", 90: "phi" } };
  });
}

/** xnec2c's gains are in dBi, and as in NEC, vertical is Eθ and horizontal is Eφ. */
const XNEC2C_TITLES = ["theta", "phi", "gain_horiz", "gain_vert"];

function xnec2cMeaning(title: string): Meaning {
  const named = title.replace("_vert", "_theta").replace("_horiz", "_phi");
  if (title.startsWith("gain_")) return meaningOf(`${named} (dBi)`);
  return meaningOf(XNEC2C_TITLES.includes(title) ? `${title} (deg)` : title);
}

/** Interprets a table's titles together. E and H are planes if both occur among the titles. */
export function meaningsOf(titles: string[]): Meaning[] {
  const some = (form: RegExp): boolean => titles.some((title) => form.test(title.slice(0, 200)));
  if (some(STEP_AXIS) && some(SCAN_AXIS)) return positionerMeanings(titles);
  const inLowerCase = titles.map((title) => title.toLowerCase().replace(/^gain[ -]/, "gain_"));
  if (XNEC2C_TITLES.every((title) => inLowerCase.includes(title))) {
    return inLowerCase.map(xnec2cMeaning);
  }
  const lone = (letter: string): RegExp =>
    new RegExp(
      `(?<![a-z])${letter}(?![a-z])|^${letter}(level|phase|amp|mag|gain|co|cross|db)`,
      "i",
    );
  const lettersArePlanes = some(lone("e")) && some(lone("h"));
  return titles.map((title) => meaningOf(title, lettersArePlanes));
}
