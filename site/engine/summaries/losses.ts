// The front page: where the feed goes, what that gives, and how far to trust it.
import { html } from "hono/html";
import { handNote, subreflectorText } from "../../../shared/answers/antenna/words.ts";
import { losses } from "../../../shared/answers/losses/calculate.ts";
import type { LossesAnswer, LossesRow } from "../../../shared/answers/losses/schema.ts";
import { largestLoss } from "../../../shared/answers/losses/words.ts";
import { fixed, inGHz, percent, topGHzOf } from "../../../shared/answers/output/format.ts";
import type { Request } from "../../../shared/answers/request/request.ts";
import { isModel } from "../../../shared/parameters/feed.ts";
import { numberOf, type Parameters } from "../../../shared/parameters/index.ts";
import type { Markup } from "../markup.ts";
import { noiseFigures, sourcesSentence, verdictHtml } from "./noise.ts";
import { focusSentence, offsetSentence, placeLines } from "./place.ts";
import { type Figure, type Summary, shownRow } from "./summary.ts";

function bandSentence({ band, results }: LossesAnswer): string {
  if (results.length < 2) return "";
  const mean = percent(band.meanEfficiency);
  const worst = percent(band.worstEfficiency);
  if (mean === worst) return `Over the band the efficiency stays near ${mean}.`;
  const row = results.find(({ efficiency }) => efficiency.aperture === band.worstEfficiency);
  const where = inGHz((row ?? results[0]).frequencyGHz);
  return `Over the band the efficiency averages ${mean}, and falls to ${worst} at ${where}.`;
}

/** A solved feed is good to a few hundredths of a dB, and gets a digit more than the others. */
function gainFigures(row: LossesRow, isSolved: boolean): Figure[] {
  const gainDecimals = isSolved ? 2 : 1;
  const dBi = (gain: number): string => `${fixed(gain, gainDecimals)} dBi`;
  const { aperture } = row.efficiency;
  const efficiency = isSolved ? `${fixed(100 * aperture, 1)}%` : percent(aperture);
  const figures: Figure[] = [[`Gain at ${inGHz(row.frequencyGHz)}`, dBi(row.gainDbi)]];
  if (row.realizedGainDbi < row.gainDbi) figures.push(["Realised gain", dBi(row.realizedGainDbi)]);
  return [...figures, ["Aperture efficiency", efficiency]];
}

const SOLVED = "The feed's metal is solved, but not its probe, so its match is yours to tune.";

/** What the answer rests on, where that is not a pattern of the user's own. */
function trustSentence({ feed }: LossesAnswer, parameters: Parameters): Markup | null {
  if (feed.dimensions) return SOLVED;
  if (!isModel(parameters.feed)) return null;
  const byWidth = (parameters.beamwidthDeg ?? parameters.eBeamwidthDeg) !== undefined;
  const levelDb = numberOf(parameters, "beamwidthLevelDb");
  const beam = byWidth ? `a smooth beam with your widths ${levelDb} dB down` : "a smooth beam";
  const limit =
    parameters.feedDirectivityDbi === undefined
      ? "with no gain given comes out 1 to 3 dB too high"
      : "with the gain given comes out up to 2 dB too high";
  const trial = `Tried on a simulated wide-band feed, such an estimate ${limit}`;
  return html`<b>An estimate</b>, from ${beam}. ${trial}, and more where the beam breaks up.`;
}

export function lossesSummary(request: Request): Summary {
  const { parameters } = request;
  const answer = losses(request);
  const row = shownRow(request);
  return {
    verdict: verdictHtml(request),
    lead: placeLines(answer, parameters),
    figures: [...gainFigures(row, Boolean(answer.feed.dimensions)), ...noiseFigures(row)],
    sentences: [
      focusSentence(answer, parameters),
      offsetSentence(answer),
      subreflectorText(answer.dish, topGHzOf(answer)),
      handNote(answer),
      sourcesSentence(row, parameters),
      `${largestLoss(row)} ${bandSentence(answer)}`,
      trustSentence(answer, parameters),
    ],
  };
}

export function paperSummary(request: Request): Summary {
  const answer = losses(request);
  return {
    figures: [
      ["Mean efficiency", percent(answer.band.meanEfficiency)],
      ["Worst efficiency", percent(answer.band.worstEfficiency)],
      ["The dish subtends", `${fixed(2 * answer.dish.halfAngleDeg, 0)}°`],
    ],
    sentences: [bandSentence(answer), ...placeLines(answer, request.parameters)],
  };
}
