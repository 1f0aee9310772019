// A feed's cross-section to scale, with its sizes.
import {
  crossSectionsOf,
  type DrawnPoint,
  type FeedView,
  linesOf,
  type WriteLength,
} from "../answers/antenna/cross-section.ts";
import type { Row } from "../answers/output/rows.ts";
import { clamp, type Range } from "../numeric/search.ts";
import { BUILT_FEEDS, FEED_TITLES, hasDimensions, isFeedName } from "../parameters/feed-names.ts";
import type { Parameters } from "../parameters/index.ts";
import { brief } from "../units.ts";
import { type Figure, noticeFigure } from "./draw/figure.ts";
import { text, wrapText } from "./draw/svg.ts";
import { breadthOf, drawSections, type Extras, layoutOf } from "./feed-section.ts";

export const NO_EXTRAS: Extras = {
  legend: [],
  sentences: [],
  zs: [],
  draw: () => ({ marks: null, probes: [] }),
};

/** More sizes of one kind than this would bury the metal, so only the outermost are drawn. */
const MOST_SIZES = 5;

/** A canvas lower than this has room for the metal alone. */
const LEAST_HEIGHT = 70;
const NO_SIZES = { across: [], lengths: [], upperLengths: [] };

/** The pixels that a second view adds to the drawing. */
const SECOND_VIEW_HEIGHT = 120;

const NO_SECTION =
  "Only a feed that is solved has a drawing. Choose a named feed, or describe yours by its " +
  "dimensions.";

function withFewSizes(section: FeedView): FeedView {
  const { across, lengths } = section;
  const ends = [across[0], across[across.length - 1]];
  return {
    ...section,
    across: across.length > MOST_SIZES ? ends : across,
    lengths: lengths.length > MOST_SIZES ? [[lengths[0][0], 0]] : lengths,
  };
}

function sizesInWords(section: FeedView, write: WriteLength): string {
  const listed = (title: string, ranges: Range[]): string[] =>
    ranges.length > 0
      ? [`${title}: ${ranges.map(([from, to]) => write(to - from)).join(", ")}.`]
      : [];
  return [
    ...(section.name ? [`${section.name}.`] : []),
    `Sizes across the axis: ${section.across.map(({ size }) => write(size)).join(", ")}.`,
    ...listed("Lengths from the back", section.lengths),
    ...listed("Other lengths", section.upperLengths),
  ].join(" ");
}

/** Sheet metal is the same on both sides of the axis, so the table gives one side of it. */
function outlineRows(sections: readonly FeedView[]): Row[] {
  const isMirrorImage = (points: DrawnPoint[]): boolean => points.every(({ x }) => x <= 0);
  return sections.flatMap((section) => {
    const metal = section.metal.filter((points) => !isMirrorImage(points));
    const view = section.name ? { view: section.name } : undefined;
    return linesOf({ ...section, metal }).flatMap((points, n) =>
      points.map(({ x, z }) => ({ line: n + 1, zMm: z, radiusMm: x, ...view })),
    );
  });
}

/** For a drawing on a build sheet, which has its own way to write a size and its own notes. */
interface Lettering {
  write?: WriteLength;
  hasNote?: boolean;
}

/** Drawn from the parameters alone, so it needs no solver and no dish. */
export function sketchOf(
  parameters: Parameters,
  extras: Extras = NO_EXTRAS,
  lettering: Lettering = {},
): Figure {
  const { feed } = parameters;
  const drawing = crossSectionsOf(parameters);
  if (!drawing || !hasDimensions(feed)) return noticeFigure("The feed, to scale", NO_SECTION);
  const { title } = isFeedName(feed) ? FEED_TITLES[feed] : BUILT_FEEDS[feed];
  // A named feed's sizes are rounded to about a thousandth of its width. Given sizes are not
  // rounded.
  const decimals = isFeedName(feed) ? Math.ceil(3 - Math.log10(breadthOf(drawing.views[0]))) : 9;
  const usual: WriteLength = (size) => brief(Number(size.toFixed(Math.max(decimals, 0))), 7);
  const { write = usual, hasNote = true } = lettering;
  const sections = drawing.views.map(withFewSizes);
  const sizes = sections.map((section) => sizesInWords(section, write));
  const tallest = (width: number): number =>
    clamp(0.9 * width, 220, 380) + SECOND_VIEW_HEIGHT * (sections.length - 1);
  const sentences = hasNote ? [drawing.note(write), ...extras.sentences] : [];
  const linesAt = (width: number): string[] =>
    sentences.flatMap((each) => wrapText(each, width, 11));
  return {
    title: `${title}, to scale`,
    description: ["A cross-section.", ...sizes, ...sentences].join(" "),
    legend: extras.legend,
    warnings: [],
    rows: outlineRows(drawing.views),
    height: (width) =>
      layoutOf(sections, extras, { width, height: tallest(width) }, write).height +
      15 * linesAt(width).length +
      8,
    draw(canvas) {
      const all = linesAt(canvas.width);
      const lines = 15 * all.length < canvas.height - 8 - LEAST_HEIGHT ? all : [];
      const height = canvas.height - 15 * lines.length - 8;
      const isCramped = height < LEAST_HEIGHT * sections.length;
      const drawn = isCramped ? [{ ...sections[0], ...NO_SIZES }] : sections;
      const { marks, probes } = drawSections({ ...canvas, height }, drawn, extras, write);
      const notes = lines.map((line, n) =>
        text(canvas.left, canvas.top + height + 17 + 15 * n, line, { "font-size": 11 }),
      );
      return { marks: [marks, notes], probes };
    },
  };
}
