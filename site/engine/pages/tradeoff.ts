// The page about spillover against illumination taper.
import { extent } from "d3-array";
import { html } from "hono/html";
import { losses } from "../../../shared/answers/losses/calculate.ts";
import { fixed, inGHz } from "../../../shared/answers/output/format.ts";
import { type Request, shownIndex } from "../../../shared/answers/request/request.ts";
import { tradeoff } from "../../../shared/answers/tradeoff/calculate.ts";
import type { TradeoffAnswer } from "../../../shared/answers/tradeoff/schema.ts";
import { PEAK_COLUMNS } from "../../../shared/answers/tradeoff/words.ts";
import { brief, decibels } from "../../../shared/units.ts";
import { explained, type Markup } from "../markup.ts";
import { tableHtml } from "../tables.ts";
import { offsetSentence } from "./place.ts";
import { dB, type PageContent, type Summary, shownRow } from "./summary.ts";

type TradeoffRow = TradeoffAnswer["results"][number];

function whyItPeaks({ peak }: TradeoffRow): Markup {
  const spillover = explained("spillover");
  const taper = explained("taper");
  const both = `${fixed(peak.spillover, 3)} and ${fixed(peak.taper, 3)}`;
  return html`A deeper dish catches more of the beam, so its ${spillover} efficiency rises. But its
rim is lit less, so its ${taper} efficiency falls. The product of the two peaks in between, where
they are ${both}.`;
}

function ownDishSentence({ peak, dish }: TradeoffRow): string | null {
  if (!dish) return null;
  const shortfall = dB(decibels(peak.product) - decibels(dish.product));
  return (
    `At your dish's rim angle the product is ${fixed(dish.product, 3)}, which is ${shortfall} ` +
    "below the peak. This counts only spillover and taper, and no shadows."
  );
}

/** Some textbooks include the space loss in the edge taper and some do not, so both are given. */
function edgeSentence(request: Request): Markup | null {
  const { e, h, spaceLoss } = shownRow(request).edgeTaperDb;
  if (e === null || h === null) return null;
  const planes = (added: number): string => {
    const inE = dB(e + added, 1);
    const inH = dB(h + added, 1);
    return inE === inH ? inE : `${inE} (E-plane) and ${inH} (H-plane)`;
  };
  const own = planes(0);
  // The answer's space loss is that along the height, so it cannot be added to both planes.
  if (losses(request).dish.outline) {
    return html`On your dish the feed's own ${explained("edge taper")} is ${own}. The longer path
to the top and the bottom of the rim adds a space loss of ${dB(spaceLoss, 1)}.`;
  }
  return html`On your dish the feed's own ${explained("edge taper")} is ${own}. With the space loss
of the longer path to the rim, it is ${planes(spaceLoss)}.`;
}

function travelSentence({ results }: TradeoffAnswer): string | null {
  const [low = 0, high = 0] = extent(results, ({ peak }) => peak.fOverD);
  if (brief(low, 3) === brief(high, 3)) return null;
  return `Over the band the peak moves between f/D ${brief(low, 3)} and ${brief(high, 3)}.`;
}

function summary(request: Request): Summary {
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

export const tradeoffPage: PageContent = {
  summary,
  table(request) {
    const { results } = tradeoff(request);
    return tableHtml("The peak at each frequency", results, PEAK_COLUMNS, shownIndex(request));
  },
  warnings: (request) => [...losses(request).warnings, ...tradeoff(request).warnings],
};
