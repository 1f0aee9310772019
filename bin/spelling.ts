// How the command spells parameters: as flags, in a form that can be pasted into the next command.
import { type Mention, messageOf, spell, type Wording } from "../shared/message.ts";
import { kebabCase } from "../shared/parameters/names.ts";
import { NO_BREAK_SPACE } from "./text.ts";

type Value = NonNullable<Mention["value"]>;

export const flagOf = (parameter: string): string => `--${kebabCase(parameter)}`;

/** Quotes a value if a shell would otherwise split it or interpret it. */
function shellWord(value: Value): string {
  const text = String(value);
  if (/^[\w+,./:-]+$/.test(text)) return text;
  return `'${text.replaceAll("'", "'\\''").replaceAll(" ", NO_BREAK_SPACE)}'`;
}

/** A flag with its value, such as `--feed horn`. The two are never wrapped onto different lines. */
const settingOf = (parameter: string, value: Value): string =>
  flagOf(parameter) + NO_BREAK_SPACE + shellWord(value);

/** Flags for all of these parameters, except those that are null. */
export function flagsOf(parameters: Readonly<Record<string, Value | null | undefined>>): string {
  return Object.entries(parameters)
    .flatMap(([name, value]) =>
      value === null || value === undefined ? [] : settingOf(name, value),
    )
    .join(" ");
}

function spellMention({ parameter, value, valueOnly }: Mention): string {
  if (value === undefined) return flagOf(parameter);
  return valueOnly ? String(value) : settingOf(parameter, value);
}

/** The text of a message, with its parameters spelt as flags. */
export function withFlags(wording: Wording): string {
  return spell(messageOf(wording), spellMention);
}
