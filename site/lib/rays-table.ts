// The method page's table of rays against full wave. Its solutions take minutes, so
// `npm run rays` keeps their figures in rays-table.json.
import { extent, range } from "d3-array";
import { fixed } from "../../shared/answers/output/format.ts";
import { RAY_DOUBTS } from "../../shared/answers/warnings/rays.ts";
import { fullWave, losses, type Options } from "../../shared/index.ts";
import { SPEED_OF_LIGHT } from "../../shared/units.ts";
import kept from "./rays-table.json" with { type: "json" };
import { markdownTable } from "./tables.ts";

/** An antenna, with its sizes in wavelengths. */
export interface Trial {
  name: string;
  feed: Options & { frequencyGHz: number };
  fOverD: number;
  dish: number;
  subreflector?: number;
}

/** Full wave less rays: the least and the most over a trial's focal lengths. */
export interface Outcome {
  directivityDb: number[];
  groundK: number[];
}

const SMOOTH = { feed: "cosHalf", edgeTaperDb: 11, frequencyGHz: 1 } as const;
const DUAL = { feed: "gaussian", edgeTaperDb: 12, frequencyGHz: 1, magnification: 3 } as const;

const prime = (name: string, feed: Trial["feed"], fOverD: number, dishes: number[]): Trial[] =>
  dishes.map((dish) => ({ name, feed, fOverD, dish }));

/** Each is a dish and its subreflector. */
const PAIRS = [
  [24, 4],
  [48, 8],
  [72, 12],
  [120, 25],
  [170, 20],
];

const dual = (name: string, kind: "cassegrain" | "gregorian"): Trial[] =>
  PAIRS.map(([dish, subreflector]) => ({
    name,
    feed: { ...DUAL, subreflector: kind },
    fOverD: 0.4,
    dish,
    subreflector,
  }));

export const TRIALS: Trial[] = [
  ...prime("A smooth model, 11 dB down at the rim", SMOOTH, 0.4, [1.5, 3, 7, 15, 50]),
  ...prime("`can`", { feed: "can", frequencyGHz: 1 }, 0.38, [4, 8, 20, 50]),
  ...prime("`ve4ma`", { feed: "ve4ma", frequencyGHz: 1 }, 0.35, [6, 12, 30, 50]),
  ...prime("The sample `lpda` at 2 GHz", { feed: "lpda", frequencyGHz: 2 }, 0.45, [4, 15]),
  ...prime("The sample `vivaldi` at 2 GHz", { feed: "vivaldi", frequencyGHz: 2 }, 0.7, [7, 25]),
  ...dual("A Cassegrain of magnification 3", "cassegrain"),
  ...dual("A Gregorian of magnification 3", "gregorian"),
];

/** A wave that goes to and fro turns once in half a wavelength, which these four span. */
function designsOf({ feed, fOverD, dish, subreflector }: Trial): Options[] {
  const wavelength = SPEED_OF_LIGHT / 1e9 / feed.frequencyGHz;
  return range(4).map((eighths) => ({
    ...feed,
    diameterM: dish * wavelength,
    focalLengthM: (fOverD * dish + eighths / 8) * wavelength,
    blockageDiameterMm: subreflector && 1e3 * subreflector * wavelength,
    receiverK: 50,
  }));
}

const spanOf = (values: number[], decimals: number): number[] =>
  extent(values).map((value = 0) => Number(value.toFixed(decimals)) + 0);

export function outcomeOf(trial: Trial): Outcome {
  const rows = designsOf(trial).map((design) => fullWave(design).results[0]);
  const directivities = rows.map(({ differenceDb }) => differenceDb);
  const grounds = rows.map(
    ({ noise, raysNoise }) => (noise?.spilloverK ?? 0) - (raysNoise?.spilloverK ?? 0),
  );
  return { directivityDb: spanOf(directivities, 2), groundK: spanOf(grounds, 0) };
}

export const OUTCOMES: Outcome[] = kept;

/** The warnings by which `losses` points to the check. */
export const doubtsOf = (trial: Trial): string[] =>
  losses(designsOf(trial)[0])
    .warnings.map(({ code }) => code)
    .filter((code) => RAY_DOUBTS.includes(code));

function spanText(span: number[], decimals: number): string {
  const ends = span.map((value) => (value > 0 ? "+" : "") + fixed(value, decimals));
  return [...new Set(ends)].join(" to ");
}

export function raysTable(): string {
  const rows = TRIALS.map((trial, n) => {
    const { name, fOverD, dish, subreflector } = trial;
    const codes = doubtsOf(trial).map((code) => `\`${code}\``);
    return [
      name === TRIALS[n - 1]?.name ? "" : `${name}, f/D ${fOverD}`,
      subreflector ? `${dish} and ${subreflector}` : String(dish),
      spanText(OUTCOMES[n].directivityDb, 2),
      spanText(OUTCOMES[n].groundK, 0),
      codes.join(", "),
    ];
  });
  const titles = [
    "Antenna",
    "Mirrors (λ)",
    "Directivity (dB)",
    "Ground noise (K)",
    "`losses` warns",
  ];
  return markdownTable(titles, rows);
}
