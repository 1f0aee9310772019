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
  /** The diameter, or a rectangle's width. */
  dish: number;
  /** Only for a rectangle. */
  height?: number;
  /** As a fraction of the diameter. */
  offset?: number;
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

const named = (feed: Options["feed"]): Trial["feed"] => ({ feed, frequencyGHz: 1 });

/** At 0.55 of the diameter the focus is just below the beam, as on a TV dish. */
const BELOW_BEAM = 0.55;
const IN_BEAM = 0.3;

const offset = (name: string, feed: Trial["feed"], share: number, dishes: number[]): Trial[] =>
  dishes.map((dish) => ({ name, feed, fOverD: 0.55, dish, offset: share }));

/** Each size is a height and a width. */
const rectangular = (name: string, feed: Trial["feed"], sizes: number[][]): Trial[] =>
  sizes.map(([height, dish]) => ({ name, feed, fOverD: 0.4, dish, height }));

export const TRIALS: Trial[] = [
  ...prime("A smooth model, 11 dB down at the rim", SMOOTH, 0.4, [1.5, 3, 7, 15, 50]),
  ...prime("`can`", { feed: "can", frequencyGHz: 1 }, 0.38, [4, 8, 20, 50]),
  ...prime("`ve4ma`", { feed: "ve4ma", frequencyGHz: 1 }, 0.35, [6, 12, 30, 50]),
  ...prime("The sample `lpda` at 2 GHz", { feed: "lpda", frequencyGHz: 2 }, 0.45, [4, 15]),
  ...prime("The sample `vivaldi` at 2 GHz", { feed: "vivaldi", frequencyGHz: 2 }, 0.7, [7, 25]),
  ...dual("A Cassegrain of magnification 3", "cassegrain"),
  ...dual("A Gregorian of magnification 3", "gregorian"),
  ...offset("Offset, with the smooth model", SMOOTH, BELOW_BEAM, [2, 4, 8]),
  ...offset("Offset, with `can`", named("can"), BELOW_BEAM, [3, 5, 10]),
  ...offset("Offset, with `splashPlate`", named("splashPlate"), BELOW_BEAM, [5, 10]),
  ...offset("Offset, with `helix3`", named("helix3"), BELOW_BEAM, [3, 5, 8]),
  ...offset("Offset, with `ve4ma`", named("ve4ma"), BELOW_BEAM, [5, 8]),
  ...offset("Offset, with `can` in the beam", named("can"), IN_BEAM, [5, 10]),
  ...offset("Offset, with `ve4ma` in the beam", named("ve4ma"), IN_BEAM, [8]),
  ...rectangular("A rectangle, with `splashPlate`", named("splashPlate"), [
    [3, 5],
    [6, 10],
  ]),
  ...rectangular("A rectangle, with `can`", named("can"), [
    [2, 6],
    [4, 8],
    [9, 12],
  ]),
  ...rectangular("A rectangle, with `ve4ma`", named("ve4ma"), [
    [4, 8],
    [9, 12],
  ]),
];

/** A wave that goes to and fro turns once in half a wavelength, which these four span. */
function designsOf(trial: Trial): Options[] {
  const { feed, fOverD, dish, height, subreflector } = trial;
  const wavelength = SPEED_OF_LIGHT / 1e9 / feed.frequencyGHz;
  const size = height
    ? { apertureHeightM: height * wavelength, apertureWidthM: dish * wavelength }
    : { diameterM: dish * wavelength, offsetM: trial.offset && trial.offset * dish * wavelength };
  return range(4).map((eighths) => ({
    ...feed,
    ...size,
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

function sizeText({ dish, height, subreflector }: Trial): string {
  if (height) return `${height} by ${dish}`;
  return subreflector ? `${dish} and ${subreflector}` : String(dish);
}

export function raysTable(): string {
  const rows = TRIALS.map((trial, n) => {
    const { name, fOverD } = trial;
    const codes = doubtsOf(trial).map((code) => `\`${code}\``);
    return [
      name === TRIALS[n - 1]?.name ? "" : `${name}, f/D ${fOverD}`,
      sizeText(trial),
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
