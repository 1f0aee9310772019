import { html, raw } from "hono/html";
import type { LossesRow } from "../../../shared/answers/losses/schema.ts";
import { fixed, inGHz } from "../../../shared/answers/output/format.ts";
import { frequenciesGHz } from "../../../shared/answers/request/given.ts";
import { type Request, shownIndex } from "../../../shared/answers/request/request.ts";
import { type NoiseCurve, noiseCurve } from "../../../shared/answers/station/noise-curve.ts";
import { CAUSES_LEAD, sunMoonText } from "../../../shared/answers/station/words.ts";
import { badParameter } from "../../../shared/errors.ts";
import { numberOf, type Parameters } from "../../../shared/parameters/index.ts";
import { brief } from "../../../shared/units.ts";
import { type Markup, unbroken } from "../markup.ts";
import { dB, type Figure, kelvins, type Summary, shownRow } from "./summary.ts";

const inDbPerK = (gOverT: number): string => `${fixed(gOverT, 1)} dB/K`;

/** The readings against the prediction, and the faults that would explain them. */
export function verdictHtml(request: Request): Markup | null {
  const { verdict, frequencyGHz } = shownRow(request);
  if (!verdict) return null;
  const where =
    frequenciesGHz(request).length > 1 ? `These figures are for ${inGHz(frequencyGHz)}. ` : "";
  const causes = verdict.causes.map(({ message }) => html`<li>${message}</li>`);
  const list = causes.length > 0 && html`<p>${CAUSES_LEAD}</p><ul>${causes}</ul>`;
  const details = raw(unbroken(html`<p>${where}${verdict.message}</p>${list}`));
  return html`<div class="verdict"><p class="lead">${verdict.headline}</p>${details}</div>`;
}

export function noiseFigures({ noise }: LossesRow): Figure[] {
  if (!noise) return [];
  return [
    ["G/T", inDbPerK(noise.gOverTDbK)],
    ["Sun noise", dB(noise.sunDb, 1)],
  ];
}

/** The system's temperature, and what the Sun and the Moon should read against it. */
export function sourcesSentence(row: LossesRow, parameters: Parameters): string | null {
  const { noise, frequencyGHz } = row;
  if (!noise) return null;
  const elevation = `${brief(numberOf(parameters, "elevationDeg"), 3)}° elevation`;
  const sources = sunMoonText(frequencyGHz, noise, parameters);
  return `The system is ${kelvins(noise.systemK)} at ${elevation}. ${sources}`;
}

function peakSentences({ quietest, mostGain }: NoiseCurve): string {
  if (!quietest) return "G/T has no peak within the range of f/D that is searched.";
  const shape = `f/D ${fixed(quietest.fOverD, 2)}`;
  const peak = `G/T is highest near ${shape} (${inDbPerK(quietest.gOverTDbK)})`;
  if (!mostGain) return `${peak}.`;
  const both = `${peak}, and gain near f/D ${fixed(mostGain.fOverD, 2)}.`;
  const givenUp = mostGain.directivityDbi - quietest.directivityDbi;
  if (givenUp < 0.005) return both;
  const ground = `${kelvins(quietest.spilloverK)} against ${kelvins(mostGain.spilloverK)}`;
  return `${both} The first gives up ${dB(givenUp)} of gain, and the ground brings ${ground}.`;
}

export function noiseSummary(request: Request): Summary {
  const row = shownRow(request);
  const { noise } = row;
  if (!noise) throw badParameter("receiverK", "receiverK is missing. Give it in K or in dB.");
  return {
    verdict: verdictHtml(request),
    figures: [
      [`G/T at ${inGHz(row.frequencyGHz)}`, inDbPerK(noise.gOverTDbK)],
      ["System temperature", kelvins(noise.systemK)],
      ["Of which the ground", kelvins(noise.spilloverK)],
      ["Sun noise", dB(noise.sunDb, 1)],
    ],
    sentences: [
      sourcesSentence(row, request.parameters),
      peakSentences(noiseCurve(request, shownIndex(request), "fOverD")),
    ],
  };
}
