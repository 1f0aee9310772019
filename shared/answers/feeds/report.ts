import { FEED_TITLES } from "../../parameters/feed-names.ts";
import { inGHz } from "../output/format.ts";
import { labelledTable, paragraph, type Report, settingsBlock } from "../output/report.ts";
import type { FeedsAnswer } from "./schema.ts";
import { rankedColumns } from "./words.ts";

export function feedsReport(answer: FeedsAnswer): Report {
  const { feeds, designGHz, objective } = answer;
  if (feeds.length === 0) return [[paragraph("None of the named feeds can be used here.")]];
  const [best] = feeds;
  const { title, description } = FEED_TITLES[best.feed];
  const measure = objective === "sensitivity" ? "G/T" : "gain";
  const verdict = `Best for ${measure} at ${inGHz(designGHz)}: ${title}.`;
  const labels = { title: "Feed", unit: "", texts: feeds.map(({ feed }) => feed) };
  return [
    [paragraph(`${verdict} ${description} Its sizes:`), settingsBlock(best.dimensions)],
    [labelledTable(labels, feeds, rankedColumns(answer))],
  ];
}
