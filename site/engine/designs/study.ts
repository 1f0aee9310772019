// Calculates one design of a comparison, in the worker that holds its files.

import { losses } from "../../../shared/answers/losses/calculate.ts";
import { patternOutline, patternRow } from "../../../shared/answers/pattern/calculate.ts";
import { notesOf } from "../../../shared/answers/pattern/reading-notes.ts";
import { gridText } from "../../../shared/answers/pattern/words.ts";
import { type Request, shownIndex } from "../../../shared/answers/request/request.ts";
import { kindOf } from "../../../shared/dish-kind.ts";
import { type Inputs, requestFor } from "../inputs.ts";
import type { Jobs } from "../protocol.ts";
import { foundBy } from "../view.ts";
import { sheetChart } from "./sheet-chart.ts";

/** The side view is made lower to fit the sheet, except an offset dish's, which has many labels. */
const DRAWING_HEIGHT = 380;

/** A sentence or two on how the files were read. It is empty if the feed is not a file. */
export function readingText(request: Request): string {
  if (request.parameters.feed) return "";
  const outline = patternOutline(request);
  const formats = new Set(notesOf(outline.files).map(({ format }) => format));
  return `Read as ${[...formats].join(", ")}: ${gridText(outline)}`;
}

export async function study(
  inputs: Inputs,
  { isDrawn }: Jobs["study"]["order"],
): Promise<Jobs["study"]["result"]> {
  const request = requestFor(inputs);
  const answer = losses(request);
  const needsRoom = kindOf(answer.dish) === "offset" || answer.dish.outline !== undefined;
  const height = needsRoom ? undefined : DRAWING_HEIGHT;
  const isOffAxis = answer.warnings.some(({ change }) => change?.boresight);
  return {
    parameters: request.parameters,
    answer,
    cuts: patternRow(request, shownIndex(request)).cuts,
    reading: readingText(request),
    drawing: isDrawn ? await sheetChart(request, "geometry", height) : "",
    found: { ...foundBy(request), proposed: inputs.proposed },
    top: isOffAxis ? inputs.resources.pattern?.grids[0].preview : undefined,
  };
}
