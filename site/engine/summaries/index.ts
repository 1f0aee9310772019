// Each calculator's answer, in a few figures and sentences. What to change is the advice's to say.
import { html } from "hono/html";
import type { Request } from "../../../shared/answers/request/request.ts";
import type { OneFeedPage } from "../../lib/calculators.ts";
import { explained, unbroken } from "../markup.ts";
import type { Regions } from "../protocol.ts";
import { optimumSummary, tradeoffSummary } from "./design.ts";
import { blockageSummary, defocusSummary } from "./flaws.ts";
import { lossesSummary, paperSummary } from "./losses.ts";
import { noiseSummary } from "./noise.ts";
import type { Summary } from "./summary.ts";

const SUMMARIES: Record<OneFeedPage, (request: Request) => Summary> = {
  losses: lossesSummary,
  tradeoff: tradeoffSummary,
  optimum: optimumSummary,
  defocus: defocusSummary,
  blockage: blockageSummary,
  noise: noiseSummary,
  paper: paperSummary,
};

/** `peek` is the first figure, and any G/T, for when the answer is off the screen. */
export function regionsOf({ verdict, lead = [], figures, sentences }: Summary): Regions {
  const leads = lead.map((line) => html`<p class="lead">${line}</p>`);
  const terms = figures.map(
    ([name, value]) => html`<div><dt>${explained(name)}</dt><dd>${value}</dd></div>`,
  );
  const paragraphs = sentences.map((sentence) => sentence && html`<p>${sentence}</p>`);
  const head = html`${verdict}${leads}<dl class="figures">${terms}</dl>`;
  const [[name, value], ...others] = figures;
  const also = others.find(([other]) => other === "G/T");
  return {
    answer: String(head) + unbroken(html`${paragraphs}`),
    peek: String(html`${name}: <b>${value}</b>${also && html` · G/T: <b>${also[1]}</b>`}`),
  };
}

export const summaryRegions = (page: OneFeedPage, request: Request): Regions =>
  regionsOf(SUMMARIES[page](request));
