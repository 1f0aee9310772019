import { matchReport } from "../match/words.ts";
import { frequencyTable, paragraph, type Report } from "../output/report.ts";
import { notesOf } from "./reading-notes.ts";
import type { PatternAnswer } from "./schema.ts";
import { FEED_COLUMNS, gridText } from "./words.ts";

export function patternReport(answer: PatternAnswer): Report {
  const files = notesOf(answer.files).map(({ names, format, readAs }) =>
    paragraph(`${names}: ${format}. ${readAs}`),
  );
  return [
    [...files, paragraph(gridText(answer))],
    [frequencyTable(answer.results, FEED_COLUMNS)],
    ...matchReport(answer),
  ];
}
