// The advice as HTML: a button for each change, with its gain. It loads after the first answer.
import { html, raw } from "hono/html";
import { advice } from "../../shared/answers/advice/calculate.ts";
import type { Piece } from "../../shared/answers/advice/schema.ts";
import { NEEDS_NAMES } from "../../shared/answers/advice/words.ts";
import { fixed } from "../../shared/answers/output/format.ts";
import type { Request } from "../../shared/answers/request/request.ts";
import type { CalculatorName } from "../lib/calculators.ts";
import { inFormWords } from "../lib/words.ts";
import { changeButton, type Markup, unbroken } from "./markup.ts";
import { warningsHtml } from "./notices.ts";

/** A page about one subject shows only the advice whose code matches its pattern here. */
const SUBJECTS: Partial<Record<CalculatorName, RegExp>> = {
  tradeoff: /er-(dish|beam|subreflector)$/,
  defocus: /^(move|cent(re|er))-feed$/,
  blockage: /^(smaller|thinner)-/,
};

const gainOf = ({ gainDb }: Piece): string => `+${fixed(gainDb, 2)} dB`;

function groupHtml(needs: string, title: string, pieces: Piece[]): Markup {
  const items = pieces.map((piece, n) => {
    const id = `advice-${needs}-${n}`;
    const button = changeButton(piece.change, html`<b>${gainOf(piece)}</b> Try it`, id);
    const words = raw(unbroken(html`${inFormWords(piece)}`));
    const message = html`<span id="${id}">${words}</span>`;
    return html`<li data-code="${piece.code}">${button} ${message}</li>`;
  });
  if (needs !== "dish") return html`<h3>${title}</h3><ul>${items}</ul>`;
  // Most users already own their dish, so advice that needs another one is folded away.
  const summary = html`<summary>${title}: up to ${gainOf(pieces[0])}</summary>`;
  return html`<details>${summary}<ul>${items}</ul></details>`;
}

export function adviceHtml(page: CalculatorName, request: Request): string {
  const answer = advice(request);
  const subject = SUBJECTS[page];
  const pieces = answer.advice.filter(({ code }) => subject?.test(code) ?? true);
  const groups = Object.entries(NEEDS_NAMES).map(([needs, title]) => {
    const group = pieces.filter((piece) => piece.needs === needs);
    return group.length > 0 ? groupHtml(needs, title, group) : "";
  });
  const untried = answer.warnings.filter(({ code }) => code === "not-tried");
  const summary = html`<p>${answer.summary}</p>`;
  if (!subject) return `${html`${summary}${groups}`}${warningsHtml(untried)}`;
  if (pieces.length > 0) return String(html`${groups}`);
  return "<p>None of the changes that were tried for this page gains as much as 0.1 dB.</p>";
}

/** A sheet has room for this many pieces of advice. */
const MOST_PRINTED = 5;

/** The advice for a sheet of paper, without buttons, and without what needs another dish. */
export function printedAdvice(request: Request): Markup {
  const { summary, advice: pieces } = advice(request);
  const printed = pieces.filter(({ needs }) => needs !== "dish").slice(0, MOST_PRINTED);
  const items = printed.map((piece) => html`<li>${inFormWords(piece)}</li>`);
  const list = items.length > 0 && html`<ul>${items}</ul>`;
  return html`<section class="changes"><h3>What to change</h3><p>${summary}</p>${list}</section>`;
}
