import { group } from "d3-array";
import { badParameter, type InputError, quote } from "../errors.ts";
import { LIMITS, pastLimit } from "../limits.ts";
import { listOf, type Message, mention, say, type Wording } from "../message.ts";
import { BUILT } from "./built.ts";
import { DESIGN, DISH, NOISE, SHADOWS } from "./dish.ts";
import { FEED, FOCUS, MODEL, SWEEP } from "./feed.ts";
import type { Parameter } from "./kinds.ts";
import { CHART, FORMAT } from "./output.ts";
import { READING } from "./reading.ts";
import { AMPLIFIER, CLEAR_SKY, FRONT_END, MESH, STRUT_LEGS, SUBREFLECTOR, SUN } from "./station.ts";
import { TUNING } from "./tuning.ts";

/** The parameters by subject, in the order in which they are documented. */
export const GROUPS = {
  Dish: { ...DISH, ...SUBREFLECTOR, ...MESH },
  Shadows: { ...SHADOWS, ...STRUT_LEGS },
  Feed: { ...FEED, ...SWEEP },
  Models: MODEL,
  Dimensions: BUILT,
  Files: READING,
  Focus: FOCUS,
  Cable: FRONT_END,
  Noise: { ...NOISE, ...AMPLIFIER, ...CLEAR_SKY, ...SUN },
  Optimum: DESIGN,
  Tuning: TUNING,
  Output: { ...CHART, ...FORMAT },
};

/**
 * Every parameter. The query string, the JSON body, the library, the command and the chart element
 * all use these names.
 */
export const PARAMETERS = {
  ...GROUPS.Dish,
  ...GROUPS.Shadows,
  ...FEED,
  ...MODEL,
  ...SWEEP,
  ...BUILT,
  ...READING,
  ...FOCUS,
  ...FRONT_END,
  ...GROUPS.Noise,
  ...DESIGN,
  ...TUNING,
  ...GROUPS.Output,
};

export type ParameterName = keyof typeof PARAMETERS;
type ValueOf<Name extends ParameterName> =
  (typeof PARAMETERS)[Name] extends Parameter<infer Value> ? Value : never;
export type Parameters = { [Name in ParameterName]?: ValueOf<Name> | undefined };

/** The parameters as a caller may give them: lists may be readonly, and null leaves one out. */
export type GivenParameters = {
  readonly [Name in ParameterName]?: Readonly<ValueOf<Name>> | null | undefined;
};

export const PARAMETER_NAMES = Object.keys(PARAMETERS) as ParameterName[];
export const isParameter = (name: string): name is ParameterName => Object.hasOwn(PARAMETERS, name);

/** The Dice coefficient of two names' letter pairs, below which they are unrelated. */
const LEAST_SIMILARITY = 0.5;

/**
 * The parameter that shares most letter pairs with `typed`, if it is near enough to be a typing
 * error.
 */
export function likelyName(typed: string): ParameterName | undefined {
  const pairs = (word: string): string[] => {
    const letters = word
      .slice(0, 40)
      .toLowerCase()
      .replace(/[^a-z]/g, "");
    return [...new Set(Array.from(letters.slice(1), (letter, i) => letters[i] + letter))];
  };
  const ours = pairs(typed);
  const similarity = (name: string): number => {
    const theirs = pairs(name);
    return (
      (2 * theirs.filter((pair) => ours.includes(pair)).length) / (ours.length + theirs.length)
    );
  };
  const best = PARAMETER_NAMES.reduce((a, b) => (similarity(b) > similarity(a) ? b : a));
  return similarity(best) >= LEAST_SIMILARITY ? best : undefined;
}

const nameOf = (parameter: ParameterName): Message => mention({ parameter });
const namesOf = (names: readonly ParameterName[]): Message => listOf(names.map(nameOf), "and");

function shown(value: unknown): string {
  if (typeof value === "string") return quote(value);
  if (!Array.isArray(value))
    return typeof value === "object" && value !== null ? "an object" : String(value);
  return quote(
    value
      .slice(0, 40)
      .map((item) => (typeof item === "object" ? "…" : String(item)))
      .join(","),
  );
}

/** A further sentence for text that looks like a decimal comma, or like a badly separated list. */
function hintFor(name: ParameterName, given: unknown): Wording {
  const { isList, choices }: Parameter = PARAMETERS[name];
  if (typeof given !== "string") return "";
  if (!isList) return /^-?\d+,\d+$/.test(given) ? " Use a decimal point." : "";
  const value = choices?.slice(0, 2) ?? [2, 12];
  const example = mention({ parameter: name, value, valueOnly: true });
  return /\S[\s;]+\S/.test(given) ? say` Write a list like this: ${example}.` : "";
}

function parseValue(name: ParameterName, given: unknown): unknown {
  const { schema, fromText, expects }: Parameter = PARAMETERS[name];
  if (typeof given === "string" && given.trim() === "") {
    throw badParameter(name, say`${nameOf(name)} is empty. Give ${expects}, or leave it out.`);
  }
  const result = schema.safeParse(typeof given === "string" ? fromText(given) : given);
  if (result.success) return result.data;
  const hint = hintFor(name, given);
  const message = say`${nameOf(name)} is ${shown(given)}, but must be ${expects}.${hint}`;
  throw badParameter(name, message);
}

type Entries = Iterable<readonly [string, unknown]>;

function knownName(name: string): ParameterName {
  if (isParameter(name)) return name;
  const likely = likelyName(name);
  const advice = likely ? say`Did you mean ${nameOf(likely)}?` : "The manual lists the parameters.";
  throw badParameter([], say`${quote(name)} is not a parameter. ${advice}`);
}

/** A list of one is the same as its item. */
const isSame = (a: unknown, b: unknown): boolean => String(a) === String(b);

function givenTwice(name: ParameterName, first: unknown, second: unknown): InputError {
  const both = `${shown(first)} and ${shown(second)}`;
  return badParameter(name, say`${nameOf(name)} is given twice, as ${both}. Give it once.`);
}

/**
 * The value of a name that is given once or more. A list's items are joined, equal ones too. Any
 * other name may be repeated only with the same value, and so may a list of distinct items.
 */
function joinRepeats(name: ParameterName, values: unknown[]): unknown {
  const [first] = values;
  const { isList, hasDistinctItems }: Parameter = PARAMETERS[name];
  const firstText = String(first);
  const other = values.find((value) => !isSame(value, firstText));
  const isRestated = other === undefined && (!isList || hasDistinctItems);
  if (values.length === 1 || isRestated) return first;
  if (isList) return values.flat();
  throw givenTwice(name, first, other);
}

/** Limits a list's length, so that it is safe to spread into a call such as `Math.max`. */
function checkLength(name: ParameterName, value: unknown): void {
  if (!Array.isArray(value) || value.length <= LIMITS.listItems.local) return;
  throw pastLimit("listItems", "local", mention({ parameter: name }), "Give fewer values.", [name]);
}

/**
 * Validates names and values, typed or as text, from one place or several (a query and a body).
 * Null leaves a parameter out. So does its published default, which then contradicts nothing.
 * Whether the rest fit together is for the calculation that uses them.
 */
export function parseParameters(...places: Entries[]): Parameters {
  const parsed: Record<string, unknown> = {};
  for (const entries of places) {
    const given = [...entries].filter(([, value]) => value !== undefined);
    for (const [name, repeats] of group(given, ([name]) => knownName(name))) {
      const present = repeats.filter(([, value]) => value !== null);
      if (present.length === 0) continue;
      const values = present.map(([, value]) => parseValue(name, value));
      const value = joinRepeats(name, values);
      checkLength(name, value);
      const { fallback } = PARAMETERS[name];
      if (fallback !== undefined && isSame(value, fallback)) continue;
      if (name in parsed && !isSame(parsed[name], value)) {
        throw givenTwice(name, parsed[name], value);
      }
      parsed[name] = value;
    }
  }
  return parsed;
}

export const asList = (value: number | number[]): number[] =>
  Array.isArray(value) ? value : [value];

/** Those of `names` that are given. */
export function givenOf<Name extends ParameterName>(
  parameters: Parameters,
  names: readonly Name[],
): Name[] {
  return names.filter((name) => parameters[name] !== undefined);
}

/** Of parameters that exclude each other, the one that is given. Two or more are refused. */
export function oneOf<Name extends ParameterName>(
  parameters: Parameters,
  ...names: Name[]
): Name | undefined {
  const given = givenOf(parameters, names);
  if (given.length > 1)
    throw badParameter(given, say`${namesOf(given)} contradict each other. Give only one of them.`);
  return given[0];
}

/** Whether parameters that need each other are given. Some without the others are refused. */
export function allOf(parameters: Parameters, ...names: ParameterName[]): boolean {
  const given = givenOf(parameters, names);
  const missing = names.filter((name) => !given.includes(name));
  if (given.length > 0 && missing.length > 0) {
    throw badParameter(
      missing,
      say`${namesOf(given)} cannot be used alone. Give ${namesOf(missing)} too.`,
    );
  }
  return missing.length === 0;
}

/** A numeric parameter's value, or else its default, or else 0. */
export function numberOf(parameters: Parameters, name: ParameterName): number {
  return Number(parameters[name] ?? PARAMETERS[name].fallback ?? 0);
}
