import { listGHz } from "../../feed/frequencies.ts";
import { joinMessages } from "../../message.ts";
import type { Field } from "../../pattern/field.ts";
import { TAU } from "../../units.ts";
import type { Warning, WarningCode } from "./codes.ts";

/** Something to notice at one frequency, and what to say once the `affected` ones are known. */
export interface Doubt<Each extends Field> {
  code: WarningCode;
  holds(field: Each): boolean;
  /** Whether it is worth saying, where it holds at only some frequencies. */
  matters?(affected: readonly Each[], all: readonly Each[]): boolean;
  /** `typical` is the middle one of those affected. */
  say(typical: Each, affected: readonly Each[]): Omit<Warning, "code">;
}

/** A beam that breaks up at one end of its band is no fault of the file. */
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
