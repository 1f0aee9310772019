// The page about the best f/D and feed position.
import { greatest } from "d3-array";
import { optimum } from "../../../shared/answers/optimum/calculate.ts";
import type { OptimumAnswer } from "../../../shared/answers/optimum/schema.ts";
import { optimumText, RULE_CAPTION, RULE_COLUMNS } from "../../../shared/answers/optimum/words.ts";
import {
  inGHz,
  inMm,
  percent,
  roundedMm,
  topGHzOf,
} from "../../../shared/answers/output/format.ts";
import { givesShape } from "../../../shared/answers/request/given.ts";
import type { Request } from "../../../shared/answers/request/request.ts";
import { kindOf } from "../../../shared/dish-kind.ts";
import { brief, decibels } from "../../../shared/units.ts";
import type { State } from "../../lib/calculators.ts";
import { tableHtml } from "../tables.ts";
import { offsetSentence, placeLines, wayRoundSentence } from "./place.ts";
import { dB, type PageContent, SMALLEST_SHOWN_DB, type Summary } from "./summary.ts";

/** Compares the optimum with the best result of the paper's design rule. */
function ruleSentence({ optimum: { rule, score, pinned } }: OptimumAnswer): string | null {
  const best = greatest(rule, (row) => row.score ?? -1);
  if (!best?.score || best.fOverD === null || pinned.length > 0) return null;
  const gain = decibels(score) - decibels(best.score);
  const verdict = gain < SMALLEST_SHOWN_DB ? "as good as" : `${dB(gain)} worse than`;
  return (
    `The paper's design rule does best when it is applied at ${inGHz(best.frequencyGHz)}. ` +
    `It then gives f/D ${brief(best.fOverD, 3)}, and is ${verdict} this design.`
  );
}

function summary(request: Request): Summary {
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
    sentences: [
      optimumText(answer),
      wayRoundSentence(answer, request.parameters),
      offsetSentence(answer),
      ruleSentence(answer),
    ],
  };
}

function best(request: Request): State {
  const answer = optimum(request);
  const { focusAtMm } = answer.feed;
  return {
    ...(!givesShape(request.parameters) && { fOverD: brief(answer.dish.fOverD, 4) }),
    focusAtMm: focusAtMm === null ? "" : String(roundedMm(focusAtMm, topGHzOf(answer))),
    focusAtGHz: "",
  };
}

export const optimumPage: PageContent = {
  summary,
  table: (request) => tableHtml(RULE_CAPTION, optimum(request).optimum.rule, RULE_COLUMNS),
  warnings: (request) => optimum(request).warnings,
  best,
};
