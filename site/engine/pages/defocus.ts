// The page about a feed that is out of focus.
import { beam } from "../../../shared/answers/beam/calculate.ts";
import { losses } from "../../../shared/answers/losses/calculate.ts";
import { astigmatismMm } from "../../../shared/answers/losses/curves.ts";
import type { LossesRow } from "../../../shared/answers/losses/schema.ts";
import { BEST_FOCUS } from "../../../shared/answers/losses/words.ts";
import { type Column, DIRECTIVITY, planeColumns } from "../../../shared/answers/output/columns.ts";
import {
  fixed,
  inGHz,
  inMm,
  topGHzOf,
  wavelengthMm,
} from "../../../shared/answers/output/format.ts";
import { type Request, shownIndex } from "../../../shared/answers/request/request.ts";
import { lossesTable } from "../tables.ts";
import { dB, type PageContent, type Summary, shownRow } from "./summary.ts";

const NO_PHASE =
  "The pattern has no phase, so its phase centre is unknown. The beam is drawn as if the feed " +
  "were perfectly in focus.";

/** Less astigmatism than this would be shown as 0.0 mm. */
const SMALLEST_SHOWN_MM = 0.05;

function summary(request: Request): Summary {
  const answer = losses(request);
  const { frequencyGHz, lossDb, phaseCenterMm } = shownRow(request);
  const { focusAtMm } = answer.feed;
  const { best } = phaseCenterMm;
  const mm = (length: number): string => inMm(length, topGHzOf(answer));
  const distance = (length: number): string =>
    `${mm(length)} (${fixed(length / wavelengthMm(frequencyGHz), 2)} wavelengths)`;
  const apart = astigmatismMm(request, shownIndex(request)) ?? 0;
  const { e, h } = beam(request, shownIndex(request)).results[0].firstSidelobeDb;
  const sidelobes = [e, h].filter((level) => level !== null);
  const position =
    best === null || focusAtMm === null
      ? NO_PHASE
      : `With its point z = ${mm(focusAtMm)} at the focus, the feed is ` +
        `${distance(Math.abs(best - focusAtMm))} from its best position for this frequency.`;
  const astigmatism =
    `On this dish, the best positions for the E-plane and the H-plane are ${distance(apart)} ` +
    "apart. This is astigmatism, which no position of the feed removes.";
  return {
    figures: [
      [`Phase loss at ${inGHz(frequencyGHz)}`, dB(lossDb.phase)],
      ["In focus at", best === null ? "unknown" : `z = ${mm(best)}`],
      ["First sidelobe", sidelobes.length > 0 ? dB(Math.max(...sidelobes), 1) : "none"],
    ],
    sentences: [position, apart >= SMALLEST_SHOWN_MM ? astigmatism : null],
  };
}

const COLUMNS: Column<LossesRow>[] = [
  ...planeColumns<LossesRow>("Main beam's centre", "mm", 1, (row) => row.phaseCenterMm),
  BEST_FOCUS,
  ["Phase loss", "dB", 2, (row) => row.lossDb.phase],
  DIRECTIVITY,
];

export const defocusPage: PageContent = {
  summary,
  table: (request) => lossesTable(request, COLUMNS),
};
