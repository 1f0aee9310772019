import { unitNamed } from "./cells.ts";

/**
 * The words that occur in titles, by their meaning. A title is understood only if all its words are
 * listed here.
 */
const WORDS = {
  angle: "angle angles ang winkel angulo angolo psi ψ",
  turning: "rotation turntable heading bearing position",
  azimuth: "azimuth azimut azim azi az",
  elevation: "elevation elev ele el",
  zenith: "zenith",
  theta: "theta th",
  phi: "phi",
  roll: "roll",
  plane: "plane cut ebene plano plan piano schnitt",
  frequency: "frequency frequencies freq f frequenz messfrequenz frequence frecuencia frequenza",
  polarization: "polarization polarisation pol polar polarized polarised component",
  level:
    "level amplitude amplitud ampl amp magnitude mag abs pattern pegel betrag niveau nivel " +
    "messwert signal response rssi",
  power: "gain grlz directivity dir power pwr gewinn ganancia leistung",
  field: "field feld voltage",
  phase: "phase pha phs arg fase",
  real: "real re",
  imaginary: "imaginary imag im",
  co: "co",
  cross: "cross cx xp xpol kreuz",
  x: "ludwigx",
  y: "ludwigy",
  alongX: "cartesianx",
  alongY: "cartesiany",
  alongZ: "cartesianz",
  vertical: "vertical vert",
  horizontal: "horizontal horiz hori",
  right: "right rhcp rhc rcp",
  left: "left lhcp lhc lcp",
  total: "total tot",
  below: "below down attenuation",
  skip:
    "index idx no nr row id sample point time timestamp date comment comments note notes remark " +
    "remarks temperature temp operator unnamed axial ratio tilt einheit unit units",
  e: "e",
  h: "h",
  filler:
    "log realized realised rlzd normalized normalised normalize norm normiert relative rel " +
    "measured meas simulated received rx in of at the to from peak part value hand circular scan " +
    "off axis boresight antenna feed far strength",
};
export type WordClass = keyof typeof WORDS;

export const WORD_CLASSES = new Map(
  Object.entries(WORDS).flatMap(([wordClass, words]) =>
    words.split(" ").map((word) => [word, wordClass as WordClass]),
  ),
);

/** Abbreviations, mainly those of HFSS and Palace, rewritten in the words above. */
const SHORTHAND: [RegExp, string][] = [
  [/[θϑ]|(?<=(?<![a-z])e_?)th?(?![a-z])/g, "theta "],
  [/[φϕ]|(?<=(?<![a-z])e)ph?(?![a-z])/g, "phi "],
  [/c?ang_?(deg|rad)(?:_val)?\s?\(/g, " phase $1 ("],
  [/(?<![a-z])r\s?\*/g, " "],
  [/(?<![a-z])r?e_?([xyz])(?![a-z])/g, " field cartesian$1 "],
  [/\(\s?re(?=theta|phi|total|l3|[lr]hcp)/g, "( field "],
  [/db(?:10(?=\D*(?:gain|dir))|20(?=\D*field)|(?=normalize))/g, " db "],
  [/l(?:udwig)?3[_ ]?([xy])/g, " ludwig$1 "],
  [/(?<![a-z])x[-_ ]pol/g, " xpol"],
  [/(?<![a-z])s(?:21|12)(?!\d)/g, " "],
  // CST's name for a result, and the number that HFSS appends to traces with the same name.
  [/farfield \([^()]*\)(?: \[[^[\]]*\])?/g, " level "],
  [/(?<=\))_\d+/g, " "],
];

/**
 * Splits a compound such as realizedgaintotal into known words, longest first. The only single
 * letters allowed are a leading e or h.
 */
function piecesOf(word: string, depth = 0): string[] | undefined {
  if (WORD_CLASSES.has(word) || unitNamed(word)) {
    return depth === 0 || word.length > 1 ? [word] : undefined;
  }
  for (let length = Math.min(word.length - 1, 14); length > 0 && depth < 4; length--) {
    const first = word.slice(0, length);
    const mayLead = WORD_CLASSES.has(first) && (length > 1 || first === "e" || first === "h");
    const rest = mayLead && piecesOf(word.slice(length), depth + 1);
    if (rest) return [first, ...rest];
  }
  return undefined;
}

/** The words and units of a lower-case text, with "?" for each unknown word. */
export function wordsOf(text: string): string[] {
  const spelled = SHORTHAND.reduce((sofar, [short, long]) => sofar.replace(short, long), text);
  return (spelled.match(/\p{L}+|\d+|[°%]/gu) ?? []).flatMap((word) => piecesOf(word) ?? ["?"]);
}
