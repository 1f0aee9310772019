import { listGHz } from "../../feed/frequencies.ts";
import { joinMessages } from "../../message.ts";
import type { Field } from "../../pattern/field.ts";
import { TAU } from "../../units.ts";
import type { Warning, WarningCode } from "./codes.ts";

/** A warning's condition at one frequency, and its wording once the `affected` ones are known. */
export interface Doubt<Each extends Field> {
  code: WarningCode;
  holds(field: Each): boolean;
  /** Whether to warn if the condition holds at only some frequencies. By default, yes. */
  matters?(affected: readonly Each[], all: readonly Each[]): boolean;
  /** The warning's message. `typical` is the middle one of the affected frequencies. */
  say(typical: Each, affected: readonly Each[]): Omit<Warning, "code">;
}

/**
 * True if at least half the band is affected. A real beam often breaks up at one end of its band,
 * which is no fault of the file.
 */
export const mostly = (affected: readonly Field[], all: readonly Field[]): boolean =>
  affected.length >= all.length / 2;

/** An unbroken run of more frequencies than this is named by its ends. */
const MOST_LISTED = 3;

function whereIn(all: readonly Field[], affected: readonly Field[]): string {
  const first = affected[0];
  const last = affected[affected.length - 1];
  const isRun = all.indexOf(last) - all.indexOf(first) === affected.length - 1;
  if (isRun && affected.length > MOST_LISTED)
    return `From ${listGHz([first.frequencyHz])} to ${listGHz([last.frequencyHz])}`;
  return `At ${listGHz(affected.map(({ frequencyHz }) => frequencyHz))}`;
}

export function warningsOf<Each extends Field>(
  doubts: readonly Doubt<Each>[],
  fields: readonly Each[],
): Warning[] {
  return doubts.flatMap(({ code, holds, matters, say }) => {
    const affected = fields.filter(holds);
    if (affected.length === 0 || matters?.(affected, fields) === false) return [];
    const said = say(affected[affected.length >> 1], affected);
    if (affected.length === fields.length) return [{ code, ...said }];
    return [{ code, ...said, ...joinMessages([said, `(${whereIn(fields, affected)}.)`]) }];
  });
}

export const wavelengthsIn = (length: number, { k }: Field): number => (length * k) / TAU;
