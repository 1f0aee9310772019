// The numbers of a feed that a search may change, and their ranges.
import { range } from "d3-array";
import { badParameter } from "../../../errors.ts";
import { type Dimensions, kindNamed, workshopNamed } from "../../../feed/kinds/index.ts";
import { say } from "../../../message.ts";
import type { Point } from "../../../numeric/peaks/index.ts";
import { clamp, type Range } from "../../../numeric/search.ts";
import type { DimensionName, DimensionParameters } from "../../../parameters/built.ts";
import { PROBE_NAMES } from "../../../parameters/feed-names.ts";
import { asList } from "../../../parameters/index.ts";
import { nameOf, namesOf } from "../../../parameters/mention.ts";

/** A feed as the parameters that give it, in mm. */
export type Design = DimensionParameters;

/** A parameter, or one entry of its list. */
interface Place {
  name: DimensionName;
  index: number;
}

/** One number that the search may change. It sets several entries if those must stay equal. */
export interface Variable {
  places: Place[];
  range: Range;
}

/** The lists of sizes along a horn. Equal neighbours in them make a tube, which stays a tube. */
const ALONG_A_HORN: readonly DimensionName[] = ["hornDiameterMm", "hornWidthMm", "hornHeightMm"];

/** A dimension stays within this factor of its starting value. */
const WIDEST_FACTOR = 2;

/** A position, which may be 0 or negative, stays within this many wavelengths of its start. */
const FURTHEST_SHIFT = 0.5;

/** A tuned value has this many significant digits, far finer than any tolerance. */
const DIGITS = 5;

export const isPosition = (name: DimensionName): boolean => name === "chokeSetbackMm";

export const isOfProbe = (name: DimensionName): boolean =>
  PROBE_NAMES.some((each) => each === name);

/** In mm. It refuses a design that cannot be built. */
export const feedOf = (design: Design): Dimensions => kindNamed(design.feed).parse(design);

export const hasProbe = (design: Pick<Design, "probeLengthMm">): boolean =>
  design.probeLengthMm !== undefined;

export function withoutProbe(design: Design): Design {
  const { probeLengthMm: _, probeDiameterMm: __, probeFromBackMm: ___, ...rest } = design;
  return rest;
}

export const valuesOf = (design: Design, name: DimensionName): number[] =>
  asList(design[name] ?? []);

export const nameOfVariable = ({ places }: Variable): DimensionName => places[0].name;

export const valueIn = (design: Design, { places: [{ name, index }] }: Variable): number =>
  valuesOf(design, name)[index];

export function withValue(design: Design, { places }: Variable, value: number): Design {
  const changed = { ...design };
  for (const { name, index } of places) {
    const old = changed[name];
    Object.assign(changed, { [name]: Array.isArray(old) ? old.with(index, value) : value });
  }
  return changed;
}

/** The entries of one parameter, grouped so that entries that must stay equal share a group. */
function groupsOf(design: Design, name: DimensionName): Place[][] {
  const values = valuesOf(design, name);
  const groups: Place[][] = [];
  for (const index of range(values.length)) {
    const continuesTube = ALONG_A_HORN.includes(name) && values[index] === values[index - 1];
    if (continuesTube) groups[groups.length - 1].push({ name, index });
    else groups.push([{ name, index }]);
  }
  return groups;
}

/** Joins the groups that keep a square horn square. */
function withTwinsJoined(design: Design, groups: Place[][], isCircular: boolean): Place[][] {
  const twins = workshopNamed(design.feed).twins?.(feedOf(design), isCircular);
  if (!twins) return groups;
  const [first, second] = twins.names.map((twin) =>
    groups.filter(([{ name, index }]) => name === twin && index < twins.count),
  );
  if (first.length !== second.length) {
    throw badParameter(
      "vary",
      say`This horn is square and must stay square. Give both ${namesOf(twins.names, "and")} in
        ${nameOf("vary")}, or neither.`,
    );
  }
  return groups
    .filter((group) => !second.includes(group))
    .map((group) => [...group, ...(second[first.indexOf(group)] ?? [])]);
}

export function variablesOf(
  design: Design,
  names: readonly DimensionName[],
  { wavelengthMm, isCircular }: { wavelengthMm: number; isCircular: boolean },
): Variable[] {
  const groups = names.flatMap((name) => groupsOf(design, name));
  return withTwinsJoined(design, groups, isCircular).map((places) => {
    const [{ name, index }] = places;
    const value = valuesOf(design, name)[index];
    const shift = FURTHEST_SHIFT * wavelengthMm;
    if (isPosition(name)) return { places, range: [value - shift, value + shift] };
    return { places, range: [value / WIDEST_FACTOR, value * WIDEST_FACTOR] };
  });
}

/** A size is searched on a logarithmic scale, and a position on a linear one. */
function shareOf(variable: Variable, value: number): number {
  const [low, high] = variable.range;
  if (high === low) return 0;
  if (isPosition(nameOfVariable(variable))) return (value - low) / (high - low);
  return Math.log(value / low) / Math.log(high / low);
}

export function valueAt(variable: Variable, share: number): number {
  const [low, high] = variable.range;
  const isLinear = isPosition(nameOfVariable(variable));
  const value = isLinear ? low + share * (high - low) : low * (high / low) ** share;
  return clamp(Number(value.toPrecision(DIGITS)), low, high);
}

export const pointOf = (design: Design, variables: readonly Variable[]): Point =>
  variables.map((variable) => shareOf(variable, valueIn(design, variable)));

/** The design at a point of the unit cube. A variable that has not moved keeps all its digits. */
export function designAt(from: Design, variables: readonly Variable[], point: Point): Design {
  const origin = pointOf(from, variables);
  return variables.reduce(
    (design, variable, n) =>
      point[n] === origin[n] ? design : withValue(design, variable, valueAt(variable, point[n])),
    from,
  );
}

/** What a task starts from. */
export interface Start {
  given: Design;
  /** The dimensions whose first entry must not change, since it is a pipe that the user has. */
  held: readonly DimensionName[];
  /** At the middle of the band. */
  wavelengthMm: number;
  isCircular: boolean;
}

/** The variables of these dimensions in the starting feed, without those that are held. */
export function freeVariables(start: Start, names: readonly DimensionName[]): Variable[] {
  const isHeld = ({ name, index }: Place): boolean => index === 0 && start.held.includes(name);
  return variablesOf(start.given, names, start).filter(({ places }) => !places.some(isHeld));
}
