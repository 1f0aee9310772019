// The few figures that a tuned feed is judged by.
import { max, mean, min } from "d3-array";
import { html } from "hono/html";
import type { LossesAnswer, LossesRow } from "../../../shared/answers/losses/schema.ts";
import { fixed, percent } from "../../../shared/answers/output/format.ts";
import type { Markup } from "../markup.ts";

/** Over a band the gain and G/T are means, and the VSWR is the worst. */
export function figuresHtml({ results, band }: LossesAnswer): Markup {
  const isBand = results.length > 1;
  const meanOf = (value: (row: LossesRow) => number | undefined): number | undefined =>
    mean(results, value);
  const gOverT = meanOf(({ noise }) => noise?.gOverTDbK);
  const vswr = max(results, ({ match }) => match?.vswr);
  const figures = [
    [isBand ? "Mean gain" : "Gain", `${fixed(meanOf((row) => row.gainDbi) ?? 0, 2)} dBi`],
    ["Efficiency", percent(band.meanEfficiency)],
    ...(gOverT === undefined ? [] : [["G/T", `${fixed(gOverT, 2)} dB/K`]]),
    ...(vswr === undefined ? [] : [[isBand ? "Worst VSWR" : "VSWR", fixed(vswr, 2)]]),
  ];
  const items = figures.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`);
  return html`<dl class="figures">${items}</dl>`;
}

/** A number in dB that ranks feeds on one dish as the objective does. */
export function rankOf({ results }: LossesAnswer, objective: string): number {
  const values = results.map(({ noise, lossDb }) =>
    objective === "sensitivity" ? noise?.gOverTDbK : -lossDb.aperture,
  );
  return (objective === "worst" ? min(values, (it) => it) : mean(values)) ?? 0;
}
