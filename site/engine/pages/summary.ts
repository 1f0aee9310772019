// The summary at the top of a calculator: a few figures and sentences. The advice is separate.
import { html } from "hono/html";
import { losses } from "../../../shared/answers/losses/calculate.ts";
import type { LossesRow } from "../../../shared/answers/losses/schema.ts";
import { fixed } from "../../../shared/answers/output/format.ts";
import { type Request, shownIndex } from "../../../shared/answers/request/request.ts";
import type { Warning } from "../../../shared/answers/warnings/codes.ts";
import type { State } from "../../lib/calculators.ts";
import { explained, type Markup, unbroken } from "../markup.ts";
import type { Regions } from "../protocol.ts";

export type Figure = [name: string, value: string];

export interface Summary {
  /** The verdict on the user's readings, which comes before everything else. */
  verdict?: Markup | null;
  /** The instructions that stand above the figures, such as where to put the feed. */
  lead?: Markup[];
  figures: Figure[];
  sentences: (Markup | null)[];
}

export interface PageContent {
  summary(request: Request): Summary;
  table(request: Request): Markup;
  /** By default a page shows the warnings of `losses`. */
  warnings?(request: Request): Warning[];
  /** On a page that searches for the best design: that design, as changes to the state. */
  best?(request: Request): State;
}

/** A smaller difference would be shown as 0.00 dB. */
export const SMALLEST_SHOWN_DB = 0.005;

export const dB = (value: number | null, decimals = 2): string =>
  value === null ? "unknown" : `${fixed(value, decimals)} dB`;

export const kelvins = (value: number): string => `${fixed(value, 1)} K`;

export const shownRow = (request: Request): LossesRow =>
  losses(request).results[shownIndex(request)];

export function figuresHtml(figures: Figure[]): Markup {
  const terms = figures.map(
    ([name, value]) => html`<div><dt>${explained(name)}</dt><dd>${value}</dd></div>`,
  );
  return html`<dl class="figures">${terms}</dl>`;
}

/** The region `peek` has the first figure and any G/T. It shows while the answer is off screen. */
export function regionsOf({ verdict, lead = [], figures, sentences }: Summary): Regions {
  const leads = lead.map((line) => html`<p class="lead">${line}</p>`);
  const paragraphs = sentences.map((sentence) => sentence && html`<p>${sentence}</p>`);
  const [[name, value], ...others] = figures;
  const gOverT = others.find(([other]) => other === "G/T");
  return {
    answer: String(html`${verdict}${leads}${figuresHtml(figures)}`) + unbroken(html`${paragraphs}`),
    peek: String(html`${name}: <b>${value}</b>${gOverT && html` · G/T: <b>${gOverT[1]}</b>`}`),
  };
}
