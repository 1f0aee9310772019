// The summary at the top of a calculator: a few figures and sentences. The advice is separate.
import { html, raw } from "hono/html";
import { proposalText } from "../../../shared/answers/antenna/words.ts";
import { losses } from "../../../shared/answers/losses/calculate.ts";
import type { LossesRow } from "../../../shared/answers/losses/schema.ts";
import { fixed } from "../../../shared/answers/output/format.ts";
import { type Request, shownIndex } from "../../../shared/answers/request/request.ts";
import type { Warning } from "../../../shared/answers/warnings/codes.ts";
import type { State } from "../../lib/calculators.ts";
import type { Inputs } from "../inputs.ts";
import { explained, type Markup, unbroken } from "../markup.ts";
import type { Regions } from "../protocol.ts";

export type Figure = [name: string, value: string];

export interface Summary {
  /** The verdict on the user's readings, which comes before everything else. */
  verdict?: Markup | null;
  /** The instructions that stand above the figures, such as where to put the feed. */
  lead?: Markup[];
  figures: Figure[];
  /** The page shows the first of these, and folds the others away. */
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

/** Adds the line that says which of a subreflector's values were proposed. */
export function withProposal(summary: Summary, { proposed = {} }: Inputs): Summary {
  const text = proposalText(proposed);
  return text ? { ...summary, lead: [...(summary.lead ?? []), text] } : summary;
}

function headHtml({ verdict, lead = [], figures }: Summary): string {
  const leads = lead.map((line) => html`<p class="lead">${line}</p>`);
  return String(html`${verdict}${raw(unbroken(html`${leads}`))}${figuresHtml(figures)}`);
}

const paragraphsOf = ({ sentences }: Summary): string[] =>
  sentences.filter(Boolean).map((sentence) => unbroken(html`<p>${sentence}</p>`));

/** The summary with nothing folded away, for paper. */
export const wholeHtml = (summary: Summary): string =>
  headHtml(summary) + paragraphsOf(summary).join("");

/** The region `peek` has the first figure and any G/T. It shows while the answer is off screen. */
export function regionsOf(summary: Summary): Regions {
  const [first = "", ...rest] = paragraphsOf(summary);
  const [[name, value], ...others] = summary.figures;
  const gOverT = others.find(([other]) => other === "G/T");
  const more = `<details><summary>More about this result</summary>${rest.join("")}</details>`;
  return {
    answer: headHtml(summary) + first,
    more: rest.length > 0 ? more : "",
    peek: String(html`${name}: <b>${value}</b>${gOverT && html` · G/T: <b>${gOverT[1]}</b>`}`),
  };
}
