// Each answer for a person to read.

import {
  BEAM_COLUMNS,
  BEST_FOCUS,
  FEED_COLUMNS,
  ledgerColumns,
  NOISE_COLUMNS,
  PEAK_COLUMNS,
  RULE_CAPTION,
  RULE_COLUMNS,
} from "../shared/answers/columns.ts";
import { fixed, inGHz, percent } from "../shared/answers/format.ts";
import type { Answers, CalculationName } from "../shared/answers/index.ts";
import { LOSS_NAMES } from "../shared/answers/loss-names.ts";
import type { BeamAnswer, LossesAnswer, LossesRow } from "../shared/answers/schema.ts";
import {
  gridText,
  handNote,
  largestLoss,
  optimumText,
  placement,
} from "../shared/answers/words.ts";
import { brief } from "../shared/units.ts";
import { table, wrap } from "./text.ts";

function heading(answer: LossesAnswer | BeamAnswer): string {
  const { dish, feed } = answer;
  const shape = `A ${dish.diameterM} m dish of f/D ${brief(dish.fOverD, 3)}, with its rim ${fixed(dish.halfAngleDeg, 1)}° from the feed's axis.`;
  return [
    `${shape} ${handNote(answer) ?? `Polarisation: ${feed.polarization}.`}`,
    placement(answer),
  ]
    .map((line) => wrap(line))
    .join("\n");
}

/** Its verdict is on the frequency nearest to `atGHz`, or else on the worst. */
function lossesReport(answer: LossesAnswer, atGHz?: number): string[] {
  const { results, band } = answer;
  const rank = (row: LossesRow): number =>
    atGHz === undefined ? row.efficiency.aperture : Math.abs(row.frequencyGHz - atGHz);
  const judged = results.reduce((a, b) => (rank(b) < rank(a) ? b : a));
  const { key, remedy } = largestLoss(answer, judged);
  const spread =
    results.length > 1
      ? `The efficiency averages ${percent(band.meanEfficiency)} and falls to ${percent(band.worstEfficiency)}. `
      : "";
  return [
    heading(answer),
    table(results, [...ledgerColumns(results), BEST_FOCUS]),
    ...(results[0].noise ? [table(results, NOISE_COLUMNS)] : []),
    wrap(
      `${spread}At ${inGHz(judged.frequencyGHz)} the largest loss is ${LOSS_NAMES[key].toLowerCase()}. ${remedy}`,
    ),
  ];
}

const REPORTS: { [Name in CalculationName]: (answer: Answers[Name], atGHz?: number) => string[] } =
  {
    losses: lossesReport,
    optimum: (answer, atGHz) => [
      wrap(optimumText(answer)),
      ...lossesReport(answer, atGHz),
      `${RULE_CAPTION}:`,
      table(answer.optimum.rule, RULE_COLUMNS),
    ],
    tradeoff: ({ results }) => [
      "The peak of spillover times taper. The whole curve is in --format csv and json.",
      table(results, results[0].dish ? PEAK_COLUMNS : PEAK_COLUMNS.slice(0, -1)),
    ],
    beam: (answer) => [heading(answer), table(answer.results, BEAM_COLUMNS)],
    pattern: (answer) => {
      const lines = [
        ...answer.files.map(({ name, format, readAs }) => `${name}: ${format}. ${readAs}`),
        gridText(answer),
      ];
      return [lines.map((line) => wrap(line)).join("\n"), table(answer.results, FEED_COLUMNS)];
    },
  };

export function report<Name extends CalculationName>(
  name: Name,
  answer: Answers[Name],
  atGHz?: number,
): string {
  return `${REPORTS[name](answer, atGHz).join("\n\n")}\n`;
}
