// A feed's metal and its sizes in mm, for a drawing. This does not run the solver.

import { dimensionsOf } from "../../feed/built/dimensions.ts";
import {
  type FeedDrawing,
  feedKindOf,
  probeOf,
  resized,
  type SizeAcross,
} from "../../feed/kinds/index.ts";
import { isCircularName } from "../../parameters/feed-names.ts";
import type { Parameters } from "../../parameters/index.ts";
import { polarizationNamed } from "../../pattern/polarization.ts";

export type {
  DrawnPoint,
  DrawnWire,
  FeedDrawing,
  FeedView,
  WriteLength,
} from "../../feed/kinds/index.ts";
export { linesOf } from "../../feed/kinds/index.ts";

/** The sizes in rising order, without repeats. */
function distinct(sizes: SizeAcross[]): SizeAcross[] {
  const rising = sizes.toSorted((a, b) => a.size - b.size || a.z - b.z);
  return rising.filter(({ size }, n) => n === 0 || size > rising[n - 1].size);
}

/** Null for a feed that has no dimensions: a model, a sample or a file. */
export function crossSectionsOf(
  parameters: Parameters,
): (FeedDrawing & { shapeNote: FeedDrawing["note"] }) | null {
  const dimensions = dimensionsOf(parameters);
  if (!dimensions) return null;
  // A polarisation that does not suit the feed is refused with the result, and not by its drawing.
  const usual = isCircularName(parameters.feed) ? "rhcp" : "x";
  const { polarization = usual } = parameters;
  const { hand } = polarizationNamed(polarization === "auto" ? usual : polarization);
  const inMm = resized(dimensions, (length) => length * 1e3);
  const kind = feedKindOf(inMm);
  const { views, note } = kind.drawing(inMm, hand);
  // With a probe, the note on the match is shown beside the calculated match instead.
  const unmatched = probeOf(inMm) ? [] : [kind.matchNote(kind.parameters(inMm), hand)];
  return {
    views: views.map((view) => ({ ...view, across: distinct(view.across) })),
    shapeNote: note,
    note: (write) => [note(write), ...unmatched].join(" "),
  };
}
