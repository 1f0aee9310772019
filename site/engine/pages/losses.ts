// The front page: where the feed goes, the gain that results, and how accurate that is.

import { html } from "hono/html";
import {
  handInstruction,
  handNote,
  subreflectorText,
} from "../../../shared/answers/antenna/words.ts";
import { losses } from "../../../shared/answers/losses/calculate.ts";
import type { LossesAnswer, LossesRow } from "../../../shared/answers/losses/schema.ts";
import { largestLoss, ledgerColumns } from "../../../shared/answers/losses/words.ts";
import { matchColumns, matchText, vswrText } from "../../../shared/answers/match/words.ts";
import type { Column } from "../../../shared/answers/output/columns.ts";
import { fixed, inGHz, percent, topGHzOf } from "../../../shared/answers/output/format.ts";
import type { Request } from "../../../shared/answers/request/request.ts";
import { gainColumns } from "../../../shared/answers/station/words.ts";
import { isModel } from "../../../shared/parameters/feed.ts";
import { numberOf, type Parameters } from "../../../shared/parameters/index.ts";
import type { Markup } from "../markup.ts";
import { lossesTable } from "../tables.ts";
import { beamwidthFigures } from "./beamwidth.ts";
import { focusSentence, offsetSentence, placeLines, wayRoundSentence } from "./place.ts";
import { noiseFigures, noiseTables, sourcesSentence, verdictHtml } from "./station.ts";
import { type Figure, type PageContent, type Summary, shownRow } from "./summary.ts";

export function bandSentence({ band, results }: LossesAnswer): string {
  if (results.length < 2) return "";
  const mean = percent(band.meanEfficiency);
  const worst = percent(band.worstEfficiency);
  if (mean === worst) return `Over the band the efficiency stays near ${mean}.`;
  const row = results.find(({ efficiency }) => efficiency.aperture === band.worstEfficiency);
  const where = inGHz((row ?? results[0]).frequencyGHz);
  return `Over the band the efficiency averages ${mean}, and falls to ${worst} at ${where}.`;
}

/** A solved feed is accurate to a few hundredths of a dB, so its figures get one more digit. */
function gainFigures(row: LossesRow, isSolved: boolean): Figure[] {
  const gainDecimals = isSolved ? 2 : 1;
  const dBi = (gain: number): string => `${fixed(gain, gainDecimals)} dBi`;
  const { aperture } = row.efficiency;
  const efficiency = isSolved ? `${fixed(100 * aperture, 1)}%` : percent(aperture);
  const figures: Figure[] = [[`Gain at ${inGHz(row.frequencyGHz)}`, dBi(row.gainDbi)]];
  if (row.realizedGainDbi < row.gainDbi) figures.push(["Realised gain", dBi(row.realizedGainDbi)]);
  figures.push(["Aperture efficiency", efficiency]);
  if (row.match) figures.push(["Probe's VSWR", vswrText(row.match)]);
  return figures;
}

/** Says how far to trust the result, unless the feed is a file or a sample. */
function trustSentence(answer: LossesAnswer, parameters: Parameters): Markup | null {
  if (answer.feed.dimensions) return matchText(answer);
  if (!isModel(parameters.feed)) return null;
  const byWidth = (parameters.beamwidthDeg ?? parameters.eBeamwidthDeg) !== undefined;
  const levelDb = numberOf(parameters, "beamwidthLevelDb");
  const widths = byWidth ? ` that has your beamwidths ${levelDb} dB below its peak` : "";
  const error =
    parameters.feedDirectivityDbi === undefined
      ? "1 to 3 dB too high when the feed's gain was not given"
      : "up to 2 dB too high when the feed's gain was given";
  return html`<b>An estimate</b>, from a smooth model beam${widths}. For a simulated wide-band feed,
such an estimate was ${error}, and worse at frequencies where the real beam splits.`;
}

function summary(request: Request): Summary {
  const { parameters } = request;
  const answer = losses(request);
  const row = shownRow(request);
  const gains = gainFigures(row, Boolean(answer.feed.dimensions));
  const loss = `${largestLoss(row)} ${bandSentence(answer)}`;
  const trust = trustSentence(answer, parameters);
  const turning = handInstruction(answer) ?? wayRoundSentence(answer, parameters);
  return {
    verdict: verdictHtml(request),
    lead: [...placeLines(answer, parameters), ...(turning ? [turning] : [])],
    figures: [...gains, ...beamwidthFigures(request), ...noiseFigures(row)],
    sentences: [
      // That a result is only an estimate must not be folded away.
      ...(isModel(parameters.feed) ? [trust, loss] : [loss, trust]),
      focusSentence(answer, parameters),
      offsetSentence(answer),
      subreflectorText(answer.dish, topGHzOf(answer)),
      handNote(answer),
      sourcesSentence(row, parameters),
    ],
  };
}

const KILDAL_COLUMNS: Column<LossesRow>[] = [
  ["BOR1", "", 3, ({ kildal }) => kildal?.bor1],
  ["Spillover", "", 3, ({ kildal }) => kildal?.spillover],
  ["Polarisation", "", 3, ({ kildal }) => kildal?.polarization],
  ["Illumination", "", 3, ({ kildal }) => kildal?.illumination],
  ["Phase", "", 3, ({ kildal }) => kildal?.phase],
];

function table(request: Request): Markup {
  const { results } = losses(request);
  const [{ noise, kildal }] = results;
  const ledger = lossesTable(request, [...ledgerColumns(results), ...gainColumns(results)]);
  const noises = noise && noiseTables(request);
  const factors = kildal && lossesTable(request, KILDAL_COLUMNS, "For the dish without shadows");
  const fold = factors && html`<details><summary>Kildal's factors</summary>${factors}</details>`;
  const ofMatch = matchColumns(results);
  const match = ofMatch.length > 0 && lossesTable(request, ofMatch, "The probe's match");
  return html`${ledger}${match}${noises}${fold}`;
}

export const lossesPage: PageContent = { summary, table };
