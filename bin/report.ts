// Each answer for a person to read.

import { least } from "d3-array";
import { advice } from "../shared/answers/advice/index.ts";
import {
  BEAM_COLUMNS,
  BEST_FOCUS,
  FEED_COLUMNS,
  ledgerColumns,
  NOISE_COLUMNS,
  PEAK_COLUMNS,
  RULE_CAPTION,
  RULE_COLUMNS,
  rankedColumns,
} from "../shared/answers/columns.ts";
import { fixed, inGHz, percent } from "../shared/answers/format.ts";
import { fullWaveColumns } from "../shared/answers/full-wave/table.ts";
import type { Answers, CalculationName } from "../shared/answers/index.ts";
import { notesOf } from "../shared/answers/reading-notes.ts";
import type { Request } from "../shared/answers/request.ts";
import type {
  AdviceAnswer,
  BeamAnswer,
  FeedsAnswer,
  FullWaveAnswer,
  LossesAnswer,
  LossesRow,
  Piece,
} from "../shared/answers/schema.ts";
import type { FeedDimensions } from "../shared/answers/schemas/feeds.ts";
import {
  gainColumns,
  partColumns,
  sourceColumns,
  sunMoonText,
} from "../shared/answers/station-words.ts";
import {
  gridText,
  handNote,
  largestLoss,
  NEEDS_NAMES,
  optimumText,
  placement,
} from "../shared/answers/words.ts";
import { FEED_TITLES } from "../shared/parameters/feed-names.ts";
import type { Parameters } from "../shared/parameters/index.ts";
import { kebabCase } from "../shared/parameters/names.ts";
import { brief } from "../shared/units.ts";
import { table, tableAfter, wrap } from "./text.ts";

const paragraph = (lines: string[]): string => lines.map((line) => wrap(line)).join("\n");

function heading(answer: LossesAnswer | BeamAnswer | FullWaveAnswer): string {
  const { dish, feed } = answer;
  const shape =
    `A ${dish.diameterM} m dish of f/D ${brief(dish.fOverD, 3)}, with its rim ` +
    `${fixed(dish.halfAngleDeg, 1)}° from the feed's axis.`;
  const polarization = handNote(answer) ?? `Polarisation: ${feed.polarization}.`;
  return paragraph([`${shape} ${polarization}`, placement(answer)]);
}

function stationReport(
  results: readonly LossesRow[],
  { frequencyGHz, noise }: LossesRow,
  { solarFluxSfu }: Parameters,
): string[] {
  const gains = gainColumns(results);
  if (!noise) return gains.length > 0 ? [table(results, gains)] : [];
  return [
    table(results, [...gains, ...NOISE_COLUMNS]),
    table(results, partColumns(results)),
    table(results, sourceColumns(results)),
    wrap(sunMoonText(frequencyGHz, noise, solarFluxSfu === undefined)),
  ];
}

/** Its verdict is on the frequency nearest to `atGHz`, or else on the worst. */
function lossesReport(answer: LossesAnswer, parameters: Parameters): string[] {
  const { atGHz } = parameters;
  const { results, band } = answer;
  const rank = (row: LossesRow): number =>
    atGHz === undefined ? row.efficiency.aperture : Math.abs(row.frequencyGHz - atGHz);
  const judged = least(results, rank) ?? results[0];
  const verdict = largestLoss(judged);
  const spread =
    `The efficiency averages ${percent(band.meanEfficiency)} and falls to ` +
    `${percent(band.worstEfficiency)}.`;
  const { dimensions } = answer.feed;
  return [
    heading(answer),
    ...(dimensions ? [`The feed's sizes:\n${dimensionFlags(dimensions)}`] : []),
    table(results, [...ledgerColumns(results), BEST_FOCUS]),
    wrap(results.length > 1 ? `${spread} ${verdict}` : verdict),
    ...stationReport(results, judged, parameters),
  ];
}

/** A piece of advice, and the flags that follow it. */
function pieceText({ message, change }: Piece): string {
  const flags = Object.entries(change).map(([name, value]) => {
    const flag = `--${kebabCase(name)}`;
    return value === null ? `(no ${flag})` : `${flag}=${value}`;
  });
  return `${wrap(message, 98)}\n  ${flags.join(" ")}`.replace(/^/gm, "  ");
}

function adviceReport({ summary, advice: pieces }: AdviceAnswer): string[] {
  const groups = Object.entries(NEEDS_NAMES).flatMap(([needs, title]) => {
    const texts = pieces.filter((piece) => piece.needs === needs).map(pieceText);
    return texts.length > 0 ? [[`${title}:`, ...texts].join("\n")] : [];
  });
  return [wrap(summary), ...groups];
}

function dimensionFlags(dimensions: FeedDimensions): string {
  const flags = Object.entries(dimensions).map(([name, value]) => `--${kebabCase(name)}=${value}`);
  return wrap(flags.join(" "), 98).replace(/^/gm, "  ");
}

function feedsReport(answer: FeedsAnswer): string[] {
  const { feeds, designGHz, objective } = answer;
  if (feeds.length === 0) return ["None of the named feeds can serve."];
  const [best] = feeds;
  const { title, description } = FEED_TITLES[best.feed];
  const names = ["Feed", "", ...feeds.map(({ feed }) => feed)];
  const measure = objective === "sensitivity" ? "G/T" : "gain";
  const verdict = `Best for ${measure} at ${inGHz(designGHz)}: ${title}.`;
  return [
    `${wrap(`${verdict} ${description} Its sizes:`)}\n${dimensionFlags(best.dimensions)}`,
    tableAfter(names, feeds, rankedColumns(answer)),
  ];
}

type Reporter<Answer> = (answer: Answer, request: Request) => string[];

const REPORTS: { [Name in CalculationName]: Reporter<Answers[Name]> } = {
  losses: (answer, request) => [
    ...lossesReport(answer, request.parameters),
    ...adviceReport(advice(request)),
  ],
  optimum: (answer, request) => [
    wrap(optimumText(answer)),
    ...lossesReport(answer, request.parameters),
    `${RULE_CAPTION}:`,
    table(answer.optimum.rule, RULE_COLUMNS),
  ],
  advice: adviceReport,
  feeds: feedsReport,
  tradeoff: ({ results }) => [
    "The peak of spillover times taper. The whole curve is in --format csv and json.",
    table(results, results[0].dish ? PEAK_COLUMNS : PEAK_COLUMNS.slice(0, -1)),
  ],
  beam: (answer) => [heading(answer), table(answer.results, BEAM_COLUMNS)],
  "full-wave"(answer) {
    const { results } = answer;
    const worst = least(results, ({ differenceDb }) => -Math.abs(differenceDb)) ?? results[0];
    return [
      heading(answer),
      table(results, fullWaveColumns(results)),
      wrap(`${worst.summary} The cuts are in --format csv and json, and in the chart full-wave.`),
    ];
  },
  pattern(answer) {
    const files = notesOf(answer.files).map(
      ({ names, format, readAs }) => `${names}: ${format}. ${readAs}`,
    );
    return [paragraph([...files, gridText(answer)]), table(answer.results, FEED_COLUMNS)];
  },
};

export function report<Name extends CalculationName>(
  name: Name,
  answer: Answers[Name],
  request: Request,
): string {
  return `${REPORTS[name](answer, request).join("\n\n")}\n`;
}
