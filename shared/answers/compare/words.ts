// A comparison in words.
import { brief } from "../../units.ts";
import { LOSS_NAMES } from "../losses/names.ts";
import { fixed } from "../output/format.ts";
import { type Cause, type Comparison, LEVEL_DB, type Metric, type Standing } from "./index.ts";
import { LETTERS } from "./letters.ts";

export const METRIC_WORDS: Record<Metric, string> = { gain: "gain", gOverT: "G/T" };

const listed = (items: readonly string[]): string => new Intl.ListFormat("en-GB").format(items);

/** As "A, B and C". */
export const named = (designs: readonly number[]): string => listed(designs.map((n) => LETTERS[n]));

/** The designs' names with a verb, as "A is" or "A and B are". */
export function withVerb(designs: readonly number[], one: string, several: string): string {
  const verb = designs.length > 1 ? several : one;
  return `${named(designs)} ${verb}`;
}

const inDb = (db: number): string => `${fixed(db, 1)} dB`;

function runText([from, to]: readonly [number, number]): string {
  const last = `${brief(to, 5)} GHz`;
  return from === to ? `at ${last}` : `from ${brief(from, 5)} to ${last}`;
}

/** The frequencies at which every design is known, from the first to the last. */
export const commonText = ({ common }: Comparison): string =>
  runText([common[0].frequencyGHz, common[common.length - 1].frequencyGHz]);

/** A sentence on which design is best over the frequencies that all share. */
export function verdictOf(comparison: Comparison): string {
  const { overall, common, metric } = comparison;
  if (!overall?.lead) return "No frequency is common to all, so none is best overall.";
  const { leaders, contenders, lead } = overall;
  const where = commonText(comparison);
  const by = METRIC_WORDS[metric];
  const scope = common.length > 1 ? `on average ${where}` : where;
  if (leaders.length > 1) {
    const ahead = leaders.length < contenders.length ? " and best" : "";
    return `${named(leaders)} are equal${ahead} in ${by} ${scope}.`;
  }
  const best = named(leaders);
  if (contenders.length === 2) return `${best} is better ${scope}, by ${inDb(lead.db)} in ${by}.`;
  return `${best} is best ${scope}, ${inDb(lead.db)} ahead of ${named([lead.over])} in ${by}.`;
}

function causeText(cause: Cause, db: number): string {
  if (cause === "size") return `its larger dish gives ${inDb(db)}`;
  if (cause === "noise") return `its lower noise gives ${inDb(db)}`;
  if (cause === "frontEnd") return `it loses ${inDb(db)} less to cable and mismatch`;
  return `it loses ${inDb(db)} less to ${LOSS_NAMES[cause].toLowerCase()}`;
}

function standingText(standing: Standing, count: number): string {
  const { leaders, contenders, runsGHz, widest } = standing;
  const where = listed(runsGHz.map(runText));
  if (contenders.length === 1) return `Only ${named(contenders)} has figures ${where}.`;
  const others = contenders.filter((n) => !leaders.includes(n));
  if (!widest) {
    const ahead = others.length > 0 ? `, and ahead of ${named(others)}` : "";
    return `${named(leaders)} are within ${inDb(LEVEL_DB)} ${where}${ahead}.`;
  }
  const ofWhom = contenders.length < count ? ` of ${named(others)}` : "";
  const ahead = `${named(leaders)} is ahead${ofWhom} ${where}`;
  const why = causeText(widest.cause, widest.causeDb);
  const isAlone = runsGHz.length === 1 && runsGHz[0][0] === runsGHz[0][1];
  if (isAlone) return `${ahead}, by ${inDb(widest.db)}: ${why}.`;
  const at = runText([widest.frequencyGHz, widest.frequencyGHz]);
  return `${ahead}, by up to ${inDb(widest.db)} ${at}, where ${why}.`;
}

/** One sentence for each group of frequencies, which says which design wins there and why. */
export function standingsOf({ standings, points }: Comparison): string[] {
  // At one frequency the verdict has named the winner, and only the reason is left to give.
  if (points.length === 1) {
    const [{ widest }] = standings;
    const [{ lead }] = points;
    if (!widest || !lead) return [];
    return [`Against ${named([lead.over])}, ${causeText(widest.cause, widest.causeDb)}.`];
  }
  return standings.map((standing) => standingText(standing, points[0].readings.length));
}
