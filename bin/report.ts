// Each answer for a person to read.
import {
  fixed,
  gridText,
  handNote,
  inGHz,
  LOSS_NAMES,
  largestLoss,
  optimumText,
  percent,
  placement,
  shownLosses,
} from "../shared/answers/advice.ts";
import type { Answers, CalculationName } from "../shared/answers/index.ts";
import type { BeamAnswer, LossesAnswer, LossesRow } from "../shared/answers/schema.ts";
import { brief } from "../shared/units.ts";
import { type Column, table, wrap } from "./text.ts";

const FREQUENCY: Column<{ frequencyGHz: number }> = ["Frequency", "GHz", null, (row) => row.frequencyGHz];

const perPlane = <Row>(
  title: string,
  unit: string,
  decimals: number,
  of: (row: Row) => Record<"e" | "h", number | null>,
): Column<Row>[] =>
  (["e", "h"] as const).map((plane) => [`${title} ${plane.toUpperCase()}`, unit, decimals, (row) => of(row)[plane]]);

function heading(answer: LossesAnswer | BeamAnswer): string {
  const { dish, feed } = answer;
  const shape = `A ${dish.diameterM} m dish of f/D ${brief(dish.fOverD, 3)}, with its rim ${fixed(dish.halfAngleDeg, 1)}° from the feed's axis.`;
  return [`${shape} ${handNote(answer) ?? `Polarisation: ${feed.polarization}.`}`, placement(answer)]
    .map((line) => wrap(line))
    .join("\n");
}

/** Its verdict is on the frequency nearest to `atGHz`, or else on the worst. */
function lossesReport(answer: LossesAnswer, atGHz?: number): string[] {
  const { results, band } = answer;
  const keys = shownLosses(results);
  const noise: Column<LossesRow>[] = [
    ["System", "K", 1, (row) => row.noise?.systemK],
    ["G/T", "dB/K", 2, (row) => row.noise?.gOverTDbK],
  ];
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
    table(results, [
      FREQUENCY,
      ...keys.map((each): Column<LossesRow> => [LOSS_NAMES[each], "dB", 2, (row) => row.lossDb[each]]),
      ["Total", "dB", 2, (row) => row.lossDb.aperture],
      ["Efficiency", "", 3, (row) => row.efficiency.aperture],
      ["Directivity", "dBi", 2, (row) => row.directivityDbi],
      ["Best focus", "mm", 1, (row) => row.phaseCenterMm.best],
      ...(results[0].noise ? noise : []),
    ]),
    wrap(`${spread}At ${inGHz(judged.frequencyGHz)} the largest loss is ${LOSS_NAMES[key].toLowerCase()}. ${remedy}`),
  ];
}

const REPORTS: { [Name in CalculationName]: (answer: Answers[Name], atGHz?: number) => string[] } = {
  losses: lossesReport,
  optimum: (answer, atGHz) => [
    wrap(optimumText(answer)),
    ...lossesReport(answer, atGHz),
    "The paper's rule, applied at each frequency and scored over the band:",
    table(answer.optimum.rule, [
      FREQUENCY,
      ["f/D", "", 3, (row) => row.fOverD],
      ["Focus at", "mm", 1, (row) => row.focusAtMm],
      ["Mean", "", 3, (row) => row.meanEfficiency],
      ["Worst", "", 3, (row) => row.worstEfficiency],
    ]),
  ],
  tradeoff: ({ results }) => [
    "The peak of spillover times taper. The whole curve is in --format csv and json.",
    table(results, [
      FREQUENCY,
      ["f/D", "", 3, ({ peak }) => peak.fOverD],
      ["Rim angle", "deg", 1, ({ peak }) => peak.halfAngleDeg],
      ["Edge taper", "dB", 1, ({ peak }) => peak.edgeTaperDb],
      ["Spillover", "", 3, ({ peak }) => peak.spillover],
      ["Taper", "", 3, ({ peak }) => peak.taper],
      ["Product", "", 3, ({ peak }) => peak.product],
    ]),
  ],
  beam: (answer) => [
    heading(answer),
    table(answer.results, [
      FREQUENCY,
      ...perPlane<(typeof answer.results)[number]>("Half-power width", "deg", 3, (row) => row.halfPowerBeamwidthDeg),
      ...perPlane<(typeof answer.results)[number]>("First sidelobe", "dB", 2, (row) => row.firstSidelobeDb),
    ]),
  ],
  pattern: (answer) => [
    [...answer.files.map(({ name, format, readAs }) => `${name}: ${format}. ${readAs}`), gridText(answer)]
      .map((line) => wrap(line))
      .join("\n"),
    table(answer.results, [
      FREQUENCY,
      ["Directivity", "dBi", 2, (row) => row.directivityDbi],
      ...perPlane<(typeof answer.results)[number]>("10 dB width", "deg", 1, (row) => row.beamwidthDeg),
      ...perPlane<(typeof answer.results)[number]>("Phase centre", "mm", 1, (row) => row.phaseCenterMm),
    ]),
  ],
};

export function report<Name extends CalculationName>(name: Name, answer: Answers[Name], atGHz?: number): string {
  return `${REPORTS[name](answer, atGHz).join("\n\n")}\n`;
}
