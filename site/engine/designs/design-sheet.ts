// The report of one design.

import { range } from "d3-array";
import { html, raw } from "hono/html";
import { crossSectionsOf } from "../../../shared/answers/antenna/cross-section.ts";
import { sizeText } from "../../../shared/answers/antenna/words.ts";
import { losses } from "../../../shared/answers/losses/calculate.ts";
import type { LossesAnswer, LossesRow } from "../../../shared/answers/losses/schema.ts";
import { EFFICIENCY } from "../../../shared/answers/losses/words.ts";
import type { Column } from "../../../shared/answers/output/columns.ts";
import { decimalsOfMm, topGHzOf } from "../../../shared/answers/output/format.ts";
import { sketchOf } from "../../../shared/charts/feed-sketch.ts";
import type { ChartName } from "../../../shared/charts/names.ts";
import { kindOf } from "../../../shared/dish-kind.ts";
import { isModel } from "../../../shared/parameters/feed.ts";
import type { Parameters } from "../../../shared/parameters/index.ts";
import { brief } from "../../../shared/units.ts";
import type { Design } from "../../lib/designs.ts";
import { type Inputs, requestFor } from "../inputs.ts";
import { type Markup, stateOf } from "../markup.ts";
import { warningsHtml } from "../notices.ts";
import { lossesPage } from "../pages/losses.ts";
import { wholeHtml, withProposal } from "../pages/summary.ts";
import { tableHtml } from "../tables.ts";
import { feedText, inputLines, inputsHtml } from "./inputs.ts";
import type { Sheet } from "./orders.ts";
import { sheetChart, sheetSvg } from "./sheet-chart.ts";
import { readingText } from "./study.ts";

const MOST_ROWS = 11;

const GAIN: Column<LossesRow> = ["Gain", "dBi", 2, (row) => row.gainDbi];
const NOISE: Column<LossesRow>[] = [
  ["System", "K", 1, (row) => row.noise?.systemK],
  ["G/T", "dB/K", 2, (row) => row.noise?.gOverTDbK],
];

/** Of a long list of frequencies, the table shows the first, the last and even steps between. */
function bandTable({ results }: LossesAnswer): Markup {
  const count = Math.min(MOST_ROWS, results.length);
  const rows = range(count).map(
    (n) => results[Math.round((n * (results.length - 1)) / (count - 1))],
  );
  const caption =
    count < results.length ? `At ${count} of ${results.length} frequencies` : "At each frequency";
  return tableHtml(caption, rows, [GAIN, EFFICIENCY, ...(results[0].noise ? NOISE : [])]);
}

/** A chart without a height here chooses its own. */
type Charts = [name: ChartName, height?: number][];

/** The charts of the two columns. A built feed's drawing and a band's table follow the second. */
function chartsFor({ dish, feed, results }: LossesAnswer): Charts[] {
  const left: Charts = [["geometry"]];
  const right: Charts = [["budget", 270]];
  const isBand = results.length > 1;
  // If the column is full, the temperature chart is left out: the band's table has its total.
  const isFull = isBand && feed.dimensions !== undefined;
  if (results[0].noise && !isFull) right.push(["temperature", 210]);
  // A dish that is not round is drawn from the front too, which takes the room of a second chart.
  if (isBand && !dish.outline) left.push(["losses", 270]);
  if (!isBand && !feed.dimensions) right.push(["pattern", 270]);
  return [left, right];
}

/** Adds a named feed's dimensions to the inputs, since the reader will build it from the sheet. */
function withDimensions({ state, file }: Design, answer: LossesAnswer): Design {
  const decimals = 1 + decimalsOfMm(topGHzOf(answer));
  const rounded = (list: string): string =>
    list.replace(/\d+\.\d+/g, (length) => Number(length).toFixed(decimals));
  const dimensions = Object.entries(stateOf(answer.feed.dimensions ?? {}));
  const cut = Object.fromEntries(dimensions.map(([name, list]) => [name, rounded(list)]));
  return { state: { ...cut, ...state }, file };
}

function titleOf(design: Design, { dish }: LossesAnswer): string {
  const feed = isModel(design.state.feed) ? "A modelled feed" : feedText(design);
  const kind = kindOf(dish) === "offset" ? "offset dish" : `dish of f/D ${brief(dish.fOverD, 3)}`;
  return `${feed} on a ${sizeText(dish)} ${kind}`;
}

/** A feed that is drawn in two views gets more room. */
function drawingHeight(parameters: Parameters): number {
  const views = crossSectionsOf(parameters)?.views.length ?? 1;
  return views > 1 ? 390 : 270;
}

export async function designSheet(inputs: Inputs, design: Design): Promise<Sheet> {
  const request = requestFor(inputs);
  const answer = losses(request);
  const drawn = async (charts: Charts): Promise<Markup> => {
    const pictures = charts.map(([name, height]) => sheetChart(request, name, height));
    return raw((await Promise.all(pictures)).join(""));
  };
  const [left, right] = await Promise.all(chartsFor(answer).map(drawn));
  const sketch =
    answer.feed.dimensions &&
    raw(sheetSvg(sketchOf(request.parameters), drawingHeight(request.parameters)));
  const band = answer.results.length > 1 && bandTable(answer);
  // A warning's change would become a button, which is of no use on paper.
  const warnings = warningsHtml(answer.warnings.map(({ change: _, ...warning }) => warning));
  const state = { ...design.state, ...inputs.proposed };
  const given = inputLines([withDimensions({ ...design, state }, answer)]);
  const summary = withProposal(lossesPage.summary(request), inputs);
  // A station that has been judged needs to know what to change.
  const advice = summary.verdict && (await import("../advice.ts")).printedAdvice(request);
  const body = html`<section class="answer">
<div data-region="answer">${raw(wholeHtml(summary))}</div>
<div data-region="warnings">${raw(warnings)}</div></section>${advice}
${inputsHtml("Inputs", given, readingText(request))}
<div class="panels"><div>${left}</div><div>${right}${sketch}${band}</div></div>`;
  return { title: titleOf(design, answer), html: String(body) };
}
