// A feed's cross-section to scale, with its sizes.
import { type CrossSection, crossSectionOf } from "../answers/antenna/cross-section.ts";
import type { Row } from "../answers/output/csv.ts";
import { clamp, type Range } from "../numeric/search.ts";
import { BUILT_FEEDS, FEED_TITLES, isFeedName } from "../parameters/feed-names.ts";
import type { Parameters } from "../parameters/index.ts";
import { brief } from "../units.ts";
import { type Figure, notice } from "./draw/figure.ts";
import { text, wrapText } from "./draw/svg.ts";
import { drawSection, type Extras, layoutOf, type Write } from "./feed-section.ts";

const NO_EXTRAS: Extras = {
  legend: [],
  sentences: [],
  zs: [],
  draw: () => ({ marks: null, probes: [] }),
};

/** More sizes of one kind than this would bury the metal, so only the outermost are drawn. */
const MOST_SIZES = 5;

/** A canvas lower than this has room for the metal alone. */
const LEAST_HEIGHT = 70;
const NO_SIZES = { diameters: [], lengths: [], ringLengths: [] };

const NO_SECTION =
  "Only a feed that is solved has a drawing. Choose a named feed, or give a horn's, a patch's or " +
  "a dipole's dimensions.";

function drawnSizes(section: CrossSection): CrossSection {
  const { diameters, lengths } = section;
  const ends = [diameters[0], diameters[diameters.length - 1]];
  return {
    ...section,
    diameters: diameters.length > MOST_SIZES ? ends : diameters,
    lengths: lengths.length > MOST_SIZES ? [[lengths[0][0], 0]] : lengths,
  };
}

function sizesNote({ kind, wall, outerDiameter }: CrossSection, write: Write): string {
  if (kind === "patch")
    return "Sizes in mm, with air between. The feed point is not designed here.";
  if (kind === "dipole") return "Sizes in mm. The dipole's length is not designed here.";
  const metal = wall > 0 ? `Wall ${write(wall)}, Ø ${write(outerDiameter)} overall` : "Thin sheet";
  return `Inside sizes in mm. ${metal}. The probe is not designed here.`;
}

function sizesInWords({ diameters, lengths, ringLengths }: CrossSection, write: Write): string {
  const listed = (ranges: Range[]): string =>
    ranges.map(([from, to]) => write(to - from)).join(", ");
  const rings =
    ringLengths.length > 0 ? ` The rings' setback and depth: ${listed(ringLengths)}.` : "";
  const across = diameters.map(({ size }) => write(size)).join(", ");
  return `Diameters: ${across}. Lengths from the back: ${listed(lengths)}.${rings}`;
}

const outlineRows = ({ metal }: CrossSection): Row[] =>
  metal.flatMap((points, n) =>
    points.map(({ rho, z }) => ({ line: n + 1, zMm: z, radiusMm: rho })),
  );

const NOTHING: Figure = {
  title: "The feed, to scale",
  description: NO_SECTION,
  legend: [],
  warnings: [],
  rows: [],
  height: () => 110,
  draw: (canvas) => notice(canvas, NO_SECTION),
};

/** From the parameters alone, at once: nothing is solved, and no frequency or dish is needed. */
export function sketchOf(parameters: Parameters, extras: Extras = NO_EXTRAS): Figure {
  const whole = crossSectionOf(parameters);
  if (!whole) return NOTHING;
  const { feed } = parameters;
  const { title } = isFeedName(feed) ? FEED_TITLES[feed] : BUILT_FEEDS[whole.kind];
  // A named feed's sizes are rounded to about a thousandth of its width, and given ones never.
  const decimals = isFeedName(feed) ? Math.ceil(3 - Math.log10(whole.outerDiameter)) : 9;
  const write: Write = (size) => brief(Number(size.toFixed(Math.max(decimals, 0))), 7);
  const section = drawnSizes(whole);
  const sentences = [sizesNote(section, write), ...extras.sentences];
  const linesAt = (width: number): string[] =>
    sentences.flatMap((each) => wrapText(each, width, 11));
  return {
    title: `${title}, to scale`,
    description: ["A cross-section.", sizesInWords(section, write), ...sentences].join(" "),
    legend: extras.legend,
    warnings: [],
    rows: outlineRows(whole),
    height: (width) =>
      layoutOf(section, extras, width, clamp(0.9 * width, 220, 380), write).height +
      15 * linesAt(width).length +
      8,
    draw(canvas) {
      const all = linesAt(canvas.width);
      const lines = 15 * all.length < canvas.height - 8 - LEAST_HEIGHT ? all : [];
      const height = canvas.height - 15 * lines.length - 8;
      const drawn = height < LEAST_HEIGHT ? { ...section, ...NO_SIZES } : section;
      const { marks, probes } = drawSection({ ...canvas, height }, drawn, extras, write);
      const notes = lines.map((line, n) =>
        text(canvas.left, canvas.top + height + 17 + 15 * n, line, { "font-size": 11 }),
      );
      return { marks: [marks, notes], probes };
    },
  };
}
