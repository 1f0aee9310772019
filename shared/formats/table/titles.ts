import { frequencyIn, HERTZ, WITH_UNIT } from "../frequency.ts";
import { type Plane, planeIn, withoutPlane } from "../names.ts";
import { levelUnitOf } from "../units.ts";
import { unitNamed } from "./cells.ts";

export type Component = "co" | "cross" | "theta" | "phi" | "x" | "y" | "right" | "left" | "total";
export type Quantity = "level" | "phase" | "real" | "imaginary";
export type Kind = Quantity | "angle" | "phi" | "plane" | "frequency" | "polarization" | "skip";

/** What a title says of its column. */
export interface Meaning {
  /** Undefined where the title is not clear. */
  kind?: Kind | undefined;
  component?: Component | undefined;
  plane?: Plane | undefined;
  frequencyHz?: number | undefined;
  unit?: string | undefined;
  /** Whether its linear values would be fields or powers. */
  linear?: "field" | "power" | undefined;
}

/** The words of titles, by what they tell. A title is clear only if it is made of these. */
const WORDS = {
  angle: "angle angles ang winkel angulo angolo azimuth azimut azim az elevation elev el psi ψ",
  theta: "theta th",
  phi: "phi",
  roll: "roll",
  plane: "plane cut ebene plano plan piano schnitt",
  frequency: "frequency freq f frequenz messfrequenz frequence frecuencia frequenza",
  polarization: "polarization polarisation pol polar polarized polarised component",
  level:
    "level amplitude amplitud ampl amp magnitude mag abs pattern pegel betrag niveau nivel messwert signal response rssi",
  power: "gain grlz directivity dir power pwr gewinn ganancia leistung",
  field: "field feld voltage",
  phase: "phase pha phs arg fase",
  real: "real re",
  imaginary: "imaginary imag im",
  co: "co",
  cross: "cross cx xp xpol kreuz",
  x: "ludwigx",
  y: "ludwigy",
  right: "right rhcp rhc rcp",
  left: "left lhcp lhc lcp",
  total: "total tot",
  below: "below down attenuation",
  skip: "index idx no nr row id sample point time timestamp date comment comments note notes remark remarks temperature temp operator unnamed axial ratio tilt einheit unit units",
  e: "e",
  h: "h",
  filler:
    "log realized realised rlzd normalized normalised normalize norm normiert relative rel measured meas simulated received rx in of at the to from peak part value hand circular scan off axis boresight antenna feed far",
};
type Sense = keyof typeof WORDS;

const SENSES = new Map(
  Object.entries(WORDS).flatMap(([sense, words]) =>
    words.split(" ").map((word) => [word, sense as Sense]),
  ),
);
const COMPONENTS = ["cross", "co", "x", "y", "right", "left", "total", "theta", "phi"] as const;

/** The trade's shorthand, HFSS's above all, in words of the list. */
const SHORTHAND: [RegExp, string][] = [
  [/[θϑ]|(?<=(?<![a-z])e_?)th?(?![a-z])/g, "theta "],
  [/[φϕ]|(?<=(?<![a-z])e)ph?(?![a-z])/g, "phi "],
  [/c?ang_?(deg|rad)(?:_val)?\s?\(/g, " phase $1 ("],
  [/\(\s?re(?=theta|phi|total|l3|[lr]hcp)/g, "( field "],
  [/db(?:10(?=\D*(?:gain|dir))|20(?=\D*field)|(?=normalize))/g, " db "],
  [/l(?:udwig)?3[_ ]?([xy])/g, " ludwig$1 "],
  [/(?<![a-z])x[-_ ]pol/g, " xpol"],
  [/(?<![a-z])s(?:21|12)(?!\d)/g, " "],
];

/** Parts a word such as realizedgaintotal, longest piece first. Of single letters, only e and h may lead. */
function piecesOf(word: string, depth = 0): string[] | undefined {
  if (SENSES.has(word) || unitNamed(word))
    return depth === 0 || word.length > 1 ? [word] : undefined;
  for (let length = Math.min(word.length - 1, 14); length > 0 && depth < 4; length--) {
    const first = word.slice(0, length);
    const rest =
      SENSES.has(first) &&
      (length > 1 || first === "e" || first === "h") &&
      piecesOf(word.slice(length), depth + 1);
    if (rest) return [first, ...rest];
  }
  return undefined;
}

function kindOf(
  has: (sense: Sense) => boolean,
  { component, plane, frequencyHz, unit }: Meaning,
): Kind | undefined {
  const quantities = (["phase", "real", "imaginary"] as const).filter(has);
  if (quantities.length > 0)
    return quantities.length === 1 && !has("level") ? quantities[0] : undefined;
  const angular = unit === "deg" || unit === "rad";
  const measured =
    has("level") ||
    has("power") ||
    has("field") ||
    has("below") ||
    levelUnitOf(unit ?? "") !== undefined;
  if (measured) return angular || has("angle") || has("frequency") ? undefined : "level";
  if (has("frequency") && frequencyHz === undefined) return "frequency";
  if (Object.hasOwn(HERTZ, unit ?? "")) return "frequency";
  if (has("e") && component) return angular || has("angle") ? undefined : "level";
  if (has("phi") || has("roll")) return has("theta") ? undefined : "phi";
  if (has("plane")) return "plane";
  if (has("theta") || has("angle")) return "angle";
  if (component || plane !== undefined || frequencyHz) return angular ? undefined : "level";
  if (has("polarization")) return "polarization";
  return angular ? "angle" : undefined;
}

/** `lettersArePlanes` is whether a lone E or H names a plane; otherwise E is the field. */
export function meaningOf(title: string, lettersArePlanes = false): Meaning {
  let text = title.slice(0, 200).normalize("NFD").replace(/\p{M}/gu, "").replace(/['"]/g, "");
  const meaning: Meaning = {
    plane: planeIn(text),
    frequencyHz: frequencyIn(withoutPlane(text)) ?? undefined,
  };
  text = withoutPlane(text)
    .replace(/(freq\w*|f)\s?=/gi, " ")
    .replace(WITH_UNIT, " ")
    .replace(/\brE(?=[A-Z])/, "field ")
    .toLowerCase();
  text = text.replace(/[[(]([^[\]()]*(?:\([^()]*\))?)[\])]/g, (whole, inside: string) => {
    meaning.unit = unitNamed(inside) ?? meaning.unit;
    return unitNamed(inside) || inside.trim() === "" ? " " : whole;
  });
  text = text.replace(/(?<![\w.=])(-?\d+(?:\.\d+)?)\s?(?:°|deg\b)/, (_, angle: string) => {
    meaning.plane ??= Number(angle);
    return " ";
  });
  for (const [short, long] of SHORTHAND) text = text.replace(short, long);
  const pieces = (text.match(/\p{L}+|\d+|[°%]/gu) ?? []).flatMap((word) => piecesOf(word) ?? ["?"]);
  const senses = new Set(pieces.map((piece) => SENSES.get(piece)));
  const has = (sense: Sense): boolean => senses.has(sense);
  const spelled =
    pieces.find((piece) => !SENSES.has(piece) && piece.length > 1 && unitNamed(piece)) ??
    pieces.find((piece) => piece === "°");
  // HFSS writes dB(rETheta) with the field's own unit after it.
  meaning.unit =
    spelled === "db" && !meaning.unit?.startsWith("db")
      ? `db${levelUnitOf(meaning.unit ?? "") ? meaning.unit : ""}`
      : (meaning.unit ?? (spelled && unitNamed(spelled)));
  if (has("below") && meaning.unit?.startsWith("db")) meaning.unit = "dbbelow";
  if (lettersArePlanes && has("e") !== has("h")) meaning.plane ??= has("e") ? "E" : "H";
  meaning.component = COMPONENTS.find(has);
  meaning.linear = has("power") ? "power" : has("field") ? "field" : undefined;
  const strange =
    pieces.some((piece) => !SENSES.has(piece) && piece !== spelled) ||
    (has("h") && !lettersArePlanes);
  const twofold = COMPONENTS.filter(has).length > 1;
  if (has("skip"))
    meaning.kind = [...senses].every((sense) => !sense || sense === "skip" || sense === "filler")
      ? "skip"
      : undefined;
  else meaning.kind = strange || twofold ? undefined : kindOf(has, meaning);
  return meaning;
}

/** E and H are planes where the titles have both. */
export function meaningsOf(titles: string[]): Meaning[] {
  const lone = (letter: string): boolean =>
    titles.some((title) =>
      new RegExp(
        `(?<![a-z])${letter}(?![a-z])|^${letter}(level|phase|amp|mag|gain|co|cross|db)`,
        "i",
      ).test(title.slice(0, 200)),
    );
  const lettersArePlanes = lone("e") && lone("h");
  return titles.map((title) => meaningOf(title, lettersArePlanes));
}

export const isQuantity = (kind: Kind | undefined): kind is Quantity =>
  kind === "level" || kind === "phase" || kind === "real" || kind === "imaginary";
