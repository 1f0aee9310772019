// The pages that choose a dish: spillover against taper, and the optimum.

import { extent, greatest } from "d3-array";
import { html } from "hono/html";
import { losses } from "../../../shared/answers/losses/calculate.ts";
import { optimum } from "../../../shared/answers/optimum/calculate.ts";
import type { OptimumAnswer } from "../../../shared/answers/optimum/schema.ts";
import { optimumText } from "../../../shared/answers/optimum/words.ts";
import { fixed, inGHz, inMm, percent, topGHzOf } from "../../../shared/answers/output/format.ts";
import { type Request, shownIndex } from "../../../shared/answers/request/request.ts";
import { tradeoff } from "../../../shared/answers/tradeoff/calculate.ts";
import type { TradeoffAnswer } from "../../../shared/answers/tradeoff/schema.ts";
import { kindOf } from "../../../shared/dish-kind.ts";
import { brief, decibels } from "../../../shared/units.ts";
import { explained, type Markup } from "../markup.ts";
import { offsetSentence, placeLines } from "./place.ts";
import { dB, type Summary, shownRow } from "./summary.ts";

type TradeoffRow = TradeoffAnswer["results"][number];

function whyItPeaks({ peak }: TradeoffRow): Markup {
  const spillover = explained("spillover");
  const taper = explained("taper");
  const both = `${fixed(peak.spillover, 3)} and ${fixed(peak.taper, 3)}`;
  return html`A deeper dish catches more of the beam, so ${spillover} improves, but its rim is lit
less, so ${taper} worsens. Their product peaks in between, where they are ${both}.`;
}

function ownDishSentence({ peak, dish }: TradeoffRow): string | null {
  if (!dish) return null;
  const shortfall = dB(decibels(peak.product) - decibels(dish.product));
  return (
    "By these two factors alone, with no shadow, a dish of your rim angle gets " +
    `${fixed(dish.product, 3)}, which is ${shortfall} under that.`
  );
}

/** Textbooks give the edge taper both ways. */
function edgeSentence(request: Request): Markup | null {
  const { e, h, spaceLoss } = shownRow(request).edgeTaperDb;
  if (e === null || h === null) return null;
  const planes = (added: number): string => {
    const inE = dB(e + added, 1);
    const inH = dB(h + added, 1);
    return inE === inH ? inE : `${inE} (E) and ${inH} (H)`;
  };
  const own = planes(0);
  return html`On your dish the feed's own ${explained("edge taper")} is ${own}. With the space loss
of the longer path to the rim, it is ${planes(spaceLoss)}.`;
}

function travelSentence({ results }: TradeoffAnswer): string | null {
  const [low = 0, high = 0] = extent(results, ({ peak }) => peak.fOverD);
  if (brief(low, 3) === brief(high, 3)) return null;
  return `Over the band the peak moves between f/D ${brief(low, 3)} and ${brief(high, 3)}.`;
}

export function tradeoffSummary(request: Request): Summary {
  const answer = tradeoff(request);
  const row = answer.results[shownIndex(request)];
  const offset = offsetSentence(losses(request));
  const shape = offset ? "equivalent f/D" : "f/D";
  return {
    figures: [
      [`Best ${shape} at ${inGHz(row.frequencyGHz)}`, brief(row.peak.fOverD, 3)],
      ["Spillover × taper there", fixed(row.peak.product, 3)],
      ["Feed's own edge taper there", dB(row.peak.edgeTaperDb, 1)],
    ],
    sentences: [
      whyItPeaks(row),
      ownDishSentence(row),
      offset,
      edgeSentence(request),
      travelSentence(answer),
    ],
  };
}

/** What the optimum gains on the paper's rule. */
function ruleSentence({ optimum: { rule, score, pinned } }: OptimumAnswer): string | null {
  const best = greatest(rule, (row) => row.score ?? -1);
  if (!best?.score || best.fOverD === null || pinned.length > 0) return null;
  const gain = decibels(score) - decibels(best.score);
  const design = `applied at ${inGHz(best.frequencyGHz)} (f/D ${brief(best.fOverD, 3)})`;
  const verdict = gain < 0.005 ? "does as well" : `is ${dB(gain)} worse`;
  return `The paper's rule at its best, ${design}, ${verdict}.`;
}

export function optimumSummary(request: Request): Summary {
  const answer = optimum(request);
  const { dish, feed, band } = answer;
  const whose = answer.optimum.pinned.includes("fOverD") ? "Your" : "Best";
  const shape = kindOf(dish) === "offset" ? "paraboloid's f/D" : "f/D";
  const z = feed.focusAtMm === null ? "unknown" : `z = ${inMm(feed.focusAtMm, topGHzOf(answer))}`;
  const efficiencies = [band.meanEfficiency, band.worstEfficiency].map(percent);
  return {
    lead: placeLines(answer, request.parameters),
    figures: [
      [`${whose} ${shape}`, brief(dish.fOverD, 3)],
      ["Point at the focus", z],
      answer.results.length > 1
        ? ["Mean and worst efficiency", efficiencies.join(", ")]
        : ["Aperture efficiency", efficiencies[0]],
    ],
    sentences: [optimumText(answer), offsetSentence(answer), ruleSentence(answer)],
  };
}
