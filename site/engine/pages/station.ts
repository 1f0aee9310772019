// The figures, the sentence and the tables about noise. The front page and the noise page use them.
import { html, raw } from "hono/html";
import { losses } from "../../../shared/answers/losses/calculate.ts";
import type { LossesRow } from "../../../shared/answers/losses/schema.ts";
import type { Column } from "../../../shared/answers/output/columns.ts";
import { fixed, inGHz } from "../../../shared/answers/output/format.ts";
import { frequenciesGHz } from "../../../shared/answers/request/given.ts";
import type { Request } from "../../../shared/answers/request/request.ts";
import {
  CAUSES_LEAD,
  measuredColumns,
  partColumns,
  SOURCE_COLUMNS,
  sunMoonText,
} from "../../../shared/answers/station/words.ts";
import { numberOf, type Parameters } from "../../../shared/parameters/index.ts";
import { brief } from "../../../shared/units.ts";
import { type Markup, unbroken } from "../markup.ts";
import { lossesTable } from "../tables.ts";
import { type Figure, kelvins, shownRow } from "./summary.ts";

export const inDbPerK = (gOverT: number): string => `${fixed(gOverT, 1)} dB/K`;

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
    ["System temperature", kelvins(noise.systemK)],
    ["G/T", inDbPerK(noise.gOverTDbK)],
  ];
}

/** The system temperature, and how much the noise should rise on the Sun and on the Moon. */
export function sourcesSentence(row: LossesRow, parameters: Parameters): string | null {
  const { noise, frequencyGHz } = row;
  if (!noise) return null;
  const elevation = `${brief(numberOf(parameters, "elevationDeg"), 3)}° elevation`;
  const sources = sunMoonText(frequencyGHz, noise, parameters);
  return `The system temperature is ${kelvins(noise.systemK)} at ${elevation}. ${sources}`;
}

const G_OVER_T: Column<LossesRow> = ["G/T", "dB/K", 2, ({ noise }) => noise?.gOverTDbK];

export function noiseTables(request: Request): Markup {
  const { results } = losses(request);
  const parts = lossesTable(request, partColumns(results), "Parts of the system temperature");
  const columns = [G_OVER_T, ...SOURCE_COLUMNS, ...measuredColumns(results)];
  return html`${parts}${lossesTable(request, columns, "Sensitivity, Sun and Moon")}`;
}
