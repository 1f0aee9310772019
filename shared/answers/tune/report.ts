import { ALL_DIMENSIONS, DIMENSIONS } from "../../parameters/built.ts";
import { asList } from "../../parameters/index.ts";
import { lossesReport } from "../losses/report.ts";
import { decimalsOfMm, topGHzOf } from "../output/format.ts";
import {
  type Block,
  labelledTable,
  paragraph,
  type Report,
  settingsBlock,
} from "../output/report.ts";
import type { Request } from "../request/request.ts";
import type { TuneAnswer } from "./schema.ts";
import { entryLabel, toleranceNote, tuningText } from "./words.ts";

function toleranceTable(answer: TuneAnswer): Block {
  const { tolerance } = answer.tuning;
  const rows = ALL_DIMENSIONS.filter((name) => name in tolerance).flatMap((name) => {
    const values = asList(answer.feed.dimensions?.[name] ?? []);
    const { unit } = DIMENSIONS[name];
    return values.map((value, n) => ({
      label: entryLabel(name, n, values.length) + (unit ? ` (${unit})` : ""),
      value,
      tolerance: asList(tolerance[name] ?? []).at(n),
    }));
  });
  const decimals = decimalsOfMm(topGHzOf(answer)) + 1;
  return labelledTable({ title: "Size", unit: "", texts: rows.map(({ label }) => label) }, rows, [
    ["Tuned", "", decimals, (row) => row.value],
    ["Tolerance", "±", decimals, (row) => row.tolerance],
  ]);
}

export function tuneReport(answer: TuneAnswer, request: Request): Report {
  const { tuning, feed } = answer;
  return [
    [paragraph(`${tuningText(tuning)} To get the tuned feed, set:`), settingsBlock(tuning.change)],
    [toleranceTable(answer)],
    [paragraph(toleranceNote(feed.dimensions?.probeLengthMm !== undefined && "the probe"))],
    ...lossesReport(answer, request),
  ];
}
