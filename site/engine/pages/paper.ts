// The page that works through the paper's example.
import { losses } from "../../../shared/answers/losses/calculate.ts";
import { fixed, percent } from "../../../shared/answers/output/format.ts";
import { bandSentence, lossesPage } from "./losses.ts";
import { placeLines } from "./place.ts";
import type { PageContent } from "./summary.ts";

export const paperPage: PageContent = {
  summary(request) {
    const answer = losses(request);
    return {
      figures: [
        ["Mean efficiency", percent(answer.band.meanEfficiency)],
        ["Worst efficiency", percent(answer.band.worstEfficiency)],
        ["The dish subtends", `${fixed(2 * answer.dish.halfAngleDeg, 0)}°`],
      ],
      sentences: [bandSentence(answer), ...placeLines(answer, request.parameters)],
    };
  },
  table: lossesPage.table,
};
