// Messages that name parameters. The API, the command, the page and the chart element each spell a
// parameter in their own way, so a message keeps its parameters as data beside its text.

/** A parameter in a message: its name, or with `value` a setting such as `feed=horn`. */
export interface Mention {
  parameter: string;
  value?: string | number | readonly (string | number)[];
  /** The sentence has the value without the name, as in "Choose rhcp or lhcp". */
  valueOnly?: true;
}

export type MessagePart = string | Mention;

/** An error, a warning and a piece of advice are each a `Message`. */
export interface Message {
  /** The text, with parameters spelt as in the API. */
  message: string;
  /** The same text with its parameters as data. It is left out where no parameter is named. */
  messageParts?: MessagePart[] | undefined;
}

/** How one interface spells a parameter. */
export type Spelling = (mention: Mention) => string;

/** What a message can be made from. A plain string is never respelt: users' text goes in as one. */
export type Wording = string | number | Message;

/** Spells names as `spellName` does, and settings as `name=value`. */
export function spellingOf(spellName: (parameter: string) => string): Spelling {
  return ({ parameter, value, valueOnly }) => {
    if (value === undefined) return spellName(parameter);
    return valueOnly ? String(value) : `${spellName(parameter)}=${value}`;
  };
}

const API_SPELLING = spellingOf((parameter) => parameter);

function partsOf(wording: Wording): MessagePart[] {
  if (typeof wording !== "object") return [String(wording)];
  return wording.messageParts ?? [wording.message];
}

const spellParts = (parts: readonly MessagePart[], spelling: Spelling): string =>
  parts.map((part) => (typeof part === "string" ? part : spelling(part))).join("");

/** The text of a message, with its parameters in the given spelling. */
export const spell = (message: Message, spelling: Spelling): string =>
  spellParts(partsOf(message), spelling);

/** Neighbouring strings are merged, so that the parts alternate between text and parameters. */
function messageOfParts(parts: readonly MessagePart[]): Message {
  const merged: MessagePart[] = [];
  for (const part of parts.filter((each) => each !== "")) {
    const last = merged.at(-1);
    if (typeof part === "string" && typeof last === "string") merged.splice(-1, 1, last + part);
    else merged.push(part);
  }
  const message = spellParts(merged, API_SPELLING);
  const namesParameter = merged.some((part) => typeof part !== "string");
  return namesParameter ? { message, messageParts: merged } : { message };
}

export const messageOf = (wording: Wording): Message => messageOfParts(partsOf(wording));

/**
 * A template tag for messages, which may hold other messages. A line break in the template stands
 * for one space, so a long message can be wrapped as prose is.
 */
export function say(template: TemplateStringsArray, ...wordings: Wording[]): Message {
  const parts = template.flatMap((text, n) => {
    const unwrapped = text.replace(/\s*\n\s*/g, " ");
    return n < wordings.length ? [unwrapped, ...partsOf(wordings[n])] : [unwrapped];
  });
  return messageOfParts(parts);
}

/** Joins wordings as `Array.join` joins strings. Empty ones are left out. */
export function joinMessages(wordings: readonly Wording[], separator = " "): Message {
  const kept = wordings.map(messageOf).filter(({ message }) => message !== "");
  return messageOfParts(kept.flatMap((each, n) => [n > 0 ? separator : "", ...partsOf(each)]));
}

/** Joins wordings as a list in a sentence: "a, b and c". */
export function listOf(wordings: readonly Wording[], conjunction: "and" | "or"): Message {
  const allButLast = joinMessages(wordings.slice(0, -1), ", ");
  return joinMessages([allButLast, ...wordings.slice(-1)], ` ${conjunction} `);
}

/**
 * A parameter in a message. Use the type-checked functions of `parameters/mention.ts` instead,
 * except in the files that the list of parameters itself imports.
 */
export const mention = (part: Mention): Message => messageOfParts([part]);
