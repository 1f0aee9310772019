import * as z from "zod/mini";
import type { Range } from "../numeric/search.ts";

/**
 * One public parameter. The validator, the OpenAPI document, `--help` and the page's fields are all
 * made from these.
 */
export interface Parameter<Value = unknown> {
  label: string;
  help: string;
  unit?: string;
  /** The documented default. Set it only if leaving the parameter out always means this value. */
  fallback?: number | string;
  schema: z.ZodMiniType<Value>;
  /** The allowed values, as words that complete "it must be …". */
  expects: string;
  choices?: readonly string[];
  /** A list may also come an item at a time, under its name repeated. */
  isList?: true;
  /** The list cannot hold an item twice, so its name repeated with one value means that value. */
  hasDistinctItems?: true;
  /**
   * Converts the text of a query string or a flag to what `schema` takes. Text that it cannot
   * convert is returned unchanged.
   */
  fromText: (text: string) => unknown;
}

type Words = Pick<Parameter, "label" | "help" | "unit" | "fallback" | "hasDistinctItems">;

const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

function numberFromText(text: string): number | string {
  const plain = text.trim().replace("\u2212", "-");
  return DECIMAL.test(plain) ? Number(plain) : text;
}

const between = ([least, most]: Range): z.ZodMiniNumber<number> =>
  z.number().check(z.gte(least), z.lte(most));
const span = ([least, most]: Range, unit?: string): string =>
  `from ${least} to ${most}${unit ? ` (${unit})` : ""}`;

export function number(range: Range, words: Words): Parameter<number> {
  return {
    ...words,
    schema: between(range),
    expects: `a number ${span(range, words.unit)}`,
    fromText: numberFromText,
  };
}

export function whole(range: Range, words: Words): Parameter<number> {
  const schema = z.int().check(z.gte(range[0]), z.lte(range[1]));
  return { ...words, schema, expects: `a whole number ${span(range)}`, fromText: numberFromText };
}

export function numbers(range: Range, words: Words): Parameter<number | number[]> {
  return {
    ...words,
    isList: true,
    schema: z.union([between(range), z.array(between(range)).check(z.minLength(1))]),
    expects: `a number ${span(range, words.unit)}, or a list of them`,
    fromText: (text) => text.split(",").map(numberFromText),
  };
}

/** In a query string an unescaped "+y" arrives as " y". */
function choiceFromText(choices: readonly string[], text: string): string {
  const typed = text.trim().toLowerCase();
  return choices.find((choice) => [typed, `+${typed}`].includes(choice.toLowerCase())) ?? text;
}

export function choice<const Choice extends string>(
  choices: readonly Choice[],
  words: Words,
): Parameter<Choice> {
  return {
    ...words,
    choices,
    schema: z.enum(choices),
    expects: `one of ${choices.join(", ")}`,
    fromText: (text) => choiceFromText(choices, text),
  };
}

export function choiceList<const Choice extends string>(
  choices: readonly Choice[],
  words: Words,
): Parameter<Choice[]> {
  return {
    ...words,
    choices,
    isList: true,
    schema: z.array(z.enum(choices)).check(z.minLength(1)),
    expects: `a list of ${choices.join(", ")}`,
    fromText: (text) => text.split(",").map((item) => choiceFromText(choices, item)),
  };
}

export function choiceOrNumber<const Choice extends string>(
  choices: readonly Choice[],
  range: Range,
  words: Words,
): Parameter<Choice | number> {
  return {
    ...words,
    schema: z.union([z.enum(choices), between(range)]),
    expects: `one of ${choices.join(", ")}, or a number ${span(range, words.unit)}`,
    fromText: (text) => numberFromText(choiceFromText(choices, text)),
  };
}

export function freeText(most: number, words: Words): Parameter<string> {
  const schema = z.string().check(z.minLength(1), z.maxLength(most));
  return {
    ...words,
    schema,
    expects: `text of at most ${most} characters`,
    fromText: (text) => text,
  };
}
