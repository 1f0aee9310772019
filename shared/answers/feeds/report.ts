import { FEED_TITLES } from "../../parameters/feed-names.ts";
import { feedSizeText } from "../antenna/words.ts";
import { inGHz } from "../output/format.ts";
import {
  labelledTable,
  paragraph,
  type Report,
  type Section,
  settingsBlock,
} from "../output/report.ts";
import type { FeedsAnswer } from "./schema.ts";
import { ALL_BULKY, passedOverText, rankedColumns, recommendedOf } from "./words.ts";

function verdictOf(answer: FeedsAnswer): Section {
  const best = recommendedOf(answer);
  if (!best) return [paragraph(ALL_BULKY)];
  const { title, description } = FEED_TITLES[best.feed];
  const measure = answer.objective === "sensitivity" ? "G/T" : "gain";
  const aim = `Best for ${measure} at ${inGHz(answer.designGHz)}`;
  const verdict = `${aim}: ${title}, ${feedSizeText(best)}.`;
  const passedOver = passedOverText(answer);
  return [
    paragraph(`${verdict} ${description} Its sizes:`),
    settingsBlock(best.dimensions),
    ...(passedOver ? [paragraph(passedOver)] : []),
  ];
}

export function feedsReport(answer: FeedsAnswer): Report {
  const { feeds } = answer;
  if (feeds.length === 0) return [[paragraph("None of the named feeds can be used here.")]];
  const texts = feeds.map(({ feed, bulky }) => (bulky ? `${feed} (too big)` : feed));
  const table = labelledTable({ title: "Feed", unit: "", texts }, feeds, rankedColumns(answer));
  return [verdictOf(answer), [table]];
}
