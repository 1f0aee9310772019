// A probe's match for a person to read, on the page and from the command.
import { greatest } from "d3-array";
import { matchNoteOf } from "../antenna/words.ts";
import type { LossesAnswer } from "../losses/schema.ts";
import type { Column } from "../output/columns.ts";
import { fixed, inGHz } from "../output/format.ts";
import { frequencyTable, paragraph, type Report } from "../output/report.ts";
import type { ProbeMatch } from "./schema.ts";

interface MatchRow {
  frequencyGHz: number;
  match: ProbeMatch | null;
}

interface Matched {
  feed: Pick<LossesAnswer["feed"], "dimensions" | "polarization">;
  results: readonly MatchRow[];
}

/** None without a probe. */
export function matchColumns(results: readonly MatchRow[]): Column<MatchRow>[] {
  if (!results[0].match) return [];
  return [
    ["Resistance", "Ω", 1, ({ match }) => match?.resistanceOhm],
    ["Reactance", "Ω", 1, ({ match }) => match?.reactanceOhm],
    ["VSWR", "", 2, ({ match }) => match?.vswr],
    ["Return loss", "dB", 1, ({ match }) => match?.returnLossDb],
  ];
}

/** Such as "31 − j6 Ω". */
function impedanceText({ resistanceOhm, reactanceOhm }: ProbeMatch): string {
  const sign = Math.round(reactanceOhm) < 0 ? "−" : "+";
  const resistance = fixed(resistanceOhm, resistanceOhm < 10 ? 1 : 0);
  return `${resistance} ${sign} j${fixed(Math.abs(reactanceOhm), 0)} Ω`;
}

export const vswrText = ({ vswr }: ProbeMatch): string => fixed(vswr, vswr < 10 ? 2 : 0);

/** The probe's match, over a band at its best frequency. Null without a probe. */
export function matchSentence(results: readonly MatchRow[]): string | null {
  const best = greatest(results, ({ match }) => match?.returnLossDb ?? 0);
  if (!best?.match) return null;
  const figures = `${impedanceText(best.match)}, a VSWR of ${vswrText(best.match)}`;
  const at = inGHz(best.frequencyGHz);
  if (results.length === 1) return `At ${at} the probe's impedance is ${figures}.`;
  return `The probe is best matched at ${at}, where its impedance is ${figures}.`;
}

/** What is known of a solved feed's match, and what its builder must still do. */
export function matchText({ feed, results }: Matched): string | null {
  const sentences = [matchSentence(results), matchNoteOf(feed)];
  return sentences.filter(Boolean).join(" ") || null;
}

export function matchReport(answer: Matched): Report {
  const text = matchText(answer);
  if (!text) return [];
  const columns = matchColumns(answer.results);
  const table = columns.length > 0 ? [[frequencyTable(answer.results, columns)]] : [];
  return [...table, [paragraph(text)]];
}
