// A feed's metal and its sizes in mm, for a drawing. This does not run the solver.
import { dimensionsOf } from "../../feed/built/dimensions.ts";
import { drawingOf, type FeedDrawing, resized, type SizeAcross } from "../../feed/kinds/index.ts";
import type { Parameters } from "../../parameters/index.ts";

export type {
  DrawnPoint,
  DrawnWire,
  FeedDrawing,
  FeedView,
  WriteLength,
} from "../../feed/kinds/index.ts";
export { linesOf } from "../../feed/kinds/index.ts";

/** From the smallest to the largest, and each size only once. */
function distinct(sizes: SizeAcross[]): SizeAcross[] {
  const rising = sizes.toSorted((a, b) => a.size - b.size || a.z - b.z);
  return rising.filter(({ size }, n) => n === 0 || size > rising[n - 1].size);
}

/** Null for a feed that has no dimensions: a model, a sample or a file. */
export function crossSectionsOf(parameters: Parameters): FeedDrawing | null {
  const dimensions = dimensionsOf(parameters);
  if (!dimensions) return null;
  const { views, note } = drawingOf(resized(dimensions, (length) => length * 1e3));
  return { views: views.map((view) => ({ ...view, across: distinct(view.across) })), note };
}
