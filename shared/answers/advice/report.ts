import { paragraph, type Report, settingsBlock } from "../output/report.ts";
import type { AdviceAnswer } from "./schema.ts";
import { NEEDS_NAMES } from "./words.ts";

/** The pieces of advice under a heading for what they need, each with the parameters to set. */
export function adviceReport({ summary, advice }: AdviceAnswer): Report {
  const sections = Object.entries(NEEDS_NAMES).flatMap(([needs, title]) => {
    const blocks = advice
      .filter((piece) => piece.needs === needs)
      .flatMap((piece) => [paragraph(piece, true), settingsBlock(piece.change, true)]);
    return blocks.length > 0 ? [[paragraph(`${title}:`), ...blocks]] : [];
  });
  return [[paragraph(summary)], ...sections];
}
