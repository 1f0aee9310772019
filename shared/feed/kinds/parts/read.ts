// Reads the dimensions that a kind of feed requires.
import { badParameter } from "../../../errors.ts";
import { say } from "../../../message.ts";
import { DIMENSIONS, type DimensionName } from "../../../parameters/built.ts";
import { asList, type Parameters } from "../../../parameters/index.ts";
import { nameOf, setting, valueFor } from "../../../parameters/mention.ts";

/** Far more sections than any horn has, and few enough to check and draw at once. */
const MOST_IN_A_LIST = 1000;

/** Surfaces that are nearer than this share of their size count as touching. */
export const TOUCHING = 1e-9;

export function requiredList(parameters: Parameters, name: DimensionName): number[] {
  const given = parameters[name];
  if (given === undefined) {
    const feed = setting("feed", String(parameters.feed));
    throw badParameter(name, say`${feed} needs ${nameOf(name)}. ${DIMENSIONS[name].help}`);
  }
  const values = asList(given);
  if (values.length <= MOST_IN_A_LIST) return values;
  const message = say`${nameOf(name)} has ${values.length} values. Give at most ${MOST_IN_A_LIST}.`;
  throw badParameter(name, message);
}

export const required = (parameters: Parameters, name: DimensionName): number =>
  requiredList(parameters, name)[0];

/** A horn's size at each end of each section. A single given value holds all along the horn. */
export function sizesAlongHorn(parameters: Parameters, name: DimensionName): number[] {
  const given = requiredList(parameters, name);
  const lengths = requiredList(parameters, "hornLengthMm");
  if (given.length === 1) return [given[0], ...lengths.map(() => given[0])];
  if (given.length === lengths.length + 1) return given;
  throw badParameter(
    ["hornLengthMm", name],
    say`${nameOf(name)} has ${given.length} values, so ${nameOf("hornLengthMm")} must have the
      ${given.length - 1} between them, but it has ${lengths.length}. For example, a tube with a
      flare has the sizes ${valueFor(name, [20, 20, 70])} and the lengths
      ${valueFor("hornLengthMm", [35, 80])}.`,
  );
}

/** The reverse of `sizesAlongHorn`. */
export const shortestList = (sizes: readonly number[]): number[] =>
  sizes.every((size) => size === sizes[0]) ? [sizes[0]] : [...sizes];
