import { frequencyIn, HERTZ, WITH_UNIT } from "../frequency.ts";
import { type Plane, planeIn, withoutPlane } from "../names.ts";
import { levelUnitOf } from "../units.ts";
import { unitNamed } from "./cells.ts";
import { SENSES, type Sense, wordsOf } from "./words.ts";

/** `x` and `y` are Ludwig's; `alongX` and its like are Cartesian. */
const COMPONENTS = [
  ...(["cross", "co", "x", "y", "right", "left", "total", "theta", "phi"] as const),
  ...(["alongX", "alongY", "alongZ", "vertical", "horizontal"] as const),
];
const AXES = ["theta", "zenith", "azimuth", "elevation", "turning"] as const;

export type Component = (typeof COMPONENTS)[number];
export type Quantity = "level" | "phase" | "real" | "imaginary";
type Direction = "angle" | "elevation" | "phi" | "plane";
export type Kind = Quantity | Direction | "frequency" | "polarization" | "skip";

/** What a title says of its column. */
export interface Meaning {
  /** Undefined where the title is not clear. */
  kind?: Kind | undefined;
  component?: Component | undefined;
  plane?: Plane | undefined;
  /** The θ, or the elevation, of all its cells. */
  theta?: number | undefined;
  /** The word for its angle, or for `theta`. */
  axis?: (typeof AXES)[number] | undefined;
  frequencyHz?: number | undefined;
  unit?: string | undefined;
  /** Whether its linear values would be fields or powers. */
  linear?: "field" | "power" | undefined;
  /** HFSS's design variables, as len=12mm. */
  design?: string | undefined;
  /** What the numbers in a column of polarisations stand for. */
  labels?: Record<string, Component> | undefined;
}

export const isQuantity = (kind: Kind | undefined): kind is Quantity =>
  kind === "level" || kind === "phase" || kind === "real" || kind === "imaginary";

/** A cut by the way that it stands. Which is the E-plane is then up to `polarization`. */
export const STANCES = { horizontal: 0, azimuth: 0, vertical: 90, elevation: 90 } as const;

const FIXED_THETA = /(?<![a-z])(theta|θ|elevation)\s?=\s?(-?\d+(?:\.\d+)?)\s?(?:deg\w*|°)?/i;
const VARIABLE = /(?<![\w$])(?!freq=|phi=|theta=)[$a-z]\w*='[^']*'/gi;
const SOLUTION = /\bSetup\w*\s?:\s?\w+/i;
const BRACKETED = /[[(]([^[\]()]*(?:\([^()]*\))?)[\])]/g;
const BARE_ANGLE = /(?<![\w.=])(-?\d+(?:\.\d+)?)\s?(?:°|deg\b)/;

const REFLECTION = /^\W*(s11|s22|v?swr|return loss)(?![a-z\d])/i;

/** A cut by the axes that lie in it. */
export const withPlaneAngles = (text: string): string =>
  text.replace(/\b([xy])-?z[-_ ]?(?:plane|cut)\b/i, (_, axis) =>
    /x/i.test(axis) ? "phi=0" : "phi=90",
  );

type Has = (sense: Sense) => boolean;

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

/** Takes out of a title what it says in numbers and brackets, and leaves its words. */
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

/** A level "in azimuth" or "in the vertical plane" is a cut. */
function takeStance(senses: Set<Sense | undefined>, meaning: Meaning): void {
  const isCut = senses.has("plane");
  const isLevel = senses.has("level") || senses.has("power") || levelUnitOf(meaning.unit ?? "");
  const stances = Object.keys(STANCES) as (keyof typeof STANCES)[];
  const [stance, other] = stances.filter((each) => senses.has(each));
  const isAngle = stance === "azimuth" || stance === "elevation";
  if (!stance || other || senses.has("angle") || !(isAngle ? isLevel : isCut)) return;
  meaning.plane ??= STANCES[stance];
  senses.delete(stance);
  senses.delete("plane");
}

/** `lettersArePlanes` is whether a lone E or H names a plane; otherwise E is the field. */
export function meaningOf(title: string, lettersArePlanes = false): Meaning {
  if (REFLECTION.test(title)) return { kind: "skip" };
  const meaning: Meaning = {};
  const words = wordsOf(takeTags(title, meaning));
  const senses = new Set(words.map((word) => SENSES.get(word)));
  const has: Has = (sense) => senses.has(sense);
  const isUnit = (word: string): boolean => !SENSES.has(word) && unitNamed(word) !== undefined;
  const spelled = words.find((word) => isUnit(word) && (word.length > 1 || word === "°"));
  meaning.unit = unitOf(meaning.unit, spelled);
  if (has("below") && meaning.unit?.startsWith("db")) meaning.unit = "dbbelow";
  if (lettersArePlanes && has("e") !== has("h")) meaning.plane ??= has("e") ? "E" : "H";
  takeStance(senses, meaning);
  meaning.axis ??= AXES.find(has);
  meaning.component = COMPONENTS.find(has);
  meaning.linear = (["power", "field"] as const).find(has);
  if (has("skip")) {
    const isIdle = [...senses].every((sense) => !sense || sense === "skip" || sense === "filler");
    return { ...meaning, kind: isIdle ? "skip" : undefined };
  }
  const isStrange = words.some((word) => !SENSES.has(word) && word !== spelled);
  const isTwofold = COMPONENTS.filter(has).length > 1 || (has("azimuth") && has("elevation"));
  if (isStrange || isTwofold || (has("h") && !lettersArePlanes)) return meaning;
  return { ...meaning, kind: kindOf(has, meaning) };
}

const STEP_AXIS = /^step\W*axis/i;
const SCAN_AXIS = /^scan\W*axis/i;

/** On a range with step and scan axes, those are θ and φ, and its probe's angle is Eθ or Eφ. */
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

/** What each title means beside the others. E and H are planes where the titles have both. */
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
