import { group } from "d3-array";
import type { Basis } from "../../pattern/pattern.ts";
import type { Plane } from "../names.ts";
import { askColumns, type Column, isInDb, type Table } from "./columns.ts";
import { type Component, isQuantity, type Kind, type Quantity } from "./titles.ts";

/**
 * The columns of one component: its level and phase, or its real and imaginary parts. A matrix of
 * phases has only `first`.
 */
export interface Signal {
  component: Component;
  first: Column;
  second: Column | undefined;
}

/**
 * The columns that share a plane, a frequency and possibly a θ. A long table has one trace, and a
 * wide table several.
 */
export interface Trace {
  /** The column of θ. Undefined if a title or a heading gives θ instead. */
  angle: Column | undefined;
  theta: number | undefined;
  plane: Plane | undefined;
  frequencyHz: number | undefined;
  signals: Signal[];
}

/** The sets of components that describe a whole field, in order of preference. */
export const SETS: { components: Component[]; basis: Basis }[] = [
  { components: ["theta", "phi"], basis: "thetaPhi" },
  { components: ["x", "y"], basis: "ludwig3" },
  { components: ["alongX", "alongY", "alongZ"], basis: "thetaPhi" },
  { components: ["right", "left"], basis: "circular" },
  { components: ["co", "cross"], basis: "copolar" },
];

/** The components that can be used alone. Eθ or Eφ can be used alone only in a single plane. */
const ALONE: Component[] = ["co", "total", "x", "y", "right", "left", "theta", "phi"];

const TAGS = ["plane", "theta", "frequencyHz"] as const;
const TAG_NAMES = { plane: "plane", theta: "θ", frequencyHz: "frequency" };

/** The column of one of these kinds, if there is one. Two such columns are refused. */
export function columnOf(table: Table, ...kinds: Kind[]): Column | undefined {
  const [first, second] = table.columns.filter(({ kind }) => kind && kinds.includes(kind));
  if (!second) return first;
  throw askColumns(table, `has both ${first.label} and ${second.label} for the ${kinds[0]}.`);
}

/**
 * Gives a column such as a plain "Phase" the component, plane and frequency of the level before it.
 */
function inheritTags(columns: Column[]): Column[] {
  let owner: Column | undefined;
  for (const column of columns) {
    if (column.kind === "level" || column.kind === "real") owner = column;
    if (!owner || owner === column) continue;
    const { component, plane, theta, frequencyHz } = owner;
    const inherited = { component, plane, theta, frequencyHz };
    const differs = (key: keyof typeof inherited): boolean =>
      column[key] !== undefined && column[key] !== inherited[key];
    if (!differs("component") && !TAGS.some(differs)) Object.assign(column, inherited);
  }
  return columns;
}

function signalOf(table: Table, columns: Column[], component: Component): Signal {
  const find = (quantity: Quantity): Column | undefined => {
    const [first, second] = columns.filter(({ kind }) => kind === quantity);
    if (!second) return first;
    throw askColumns(table, `does not say how ${first.label} and ${second.label} differ.`);
  };
  const level = find("level");
  const phase = find("phase");
  const real = find("real");
  const imaginary = find("imaginary");
  if (real && imaginary) return { component, first: real, second: imaginary };
  // The total field of two components has no one phase, so only its level is used.
  if (level) return { component, first: level, second: component === "total" ? undefined : phase };
  if (phase && table.layout.matrix) return { component, first: phase, second: undefined };
  throw askColumns(
    table,
    `has ${columns[0].label}, but not the level or the other part that belongs to it.`,
  );
}

/** With this many dB between its two hands, a field is as near to circular as to linear. */
const CIRCULAR_DB = 7.7;

/** Whether the signals are the two hands, in dB, of a circularly polarised feed. */
function areCircular([right, left]: Signal[]): boolean {
  if (right.component !== "right" || !left) return false;
  if (!isInDb(right.first) || !isInDb(left.first)) return false;
  return Math.abs(right.first.most - left.first.most) > CIRCULAR_DB;
}

function signalsOf(table: Table, columns: Column[]): Signal[] {
  const found = new Map<Component, Signal>();
  for (const [component, own] of group(columns, ({ component }) => component ?? "co")) {
    found.set(component, signalOf(table, own, component));
  }
  const choices = [...SETS.map(({ components }) => components), ...ALONE.map((one) => [one])]
    .filter((components) => components.every((component) => found.has(component)))
    .map((components) => components.flatMap((component) => found.get(component) ?? []));
  const hasPhase = (signals: Signal[]): boolean => signals.every(({ second }) => second);
  // Cartesian components can be converted to Eθ and Eφ only if they have phase.
  const usable = choices.filter((signals) => signals.length < 3 || hasPhase(signals));
  if (usable.length === 0)
    throw askColumns(table, "has no co-polar level, and no pair of orthogonal components.");
  const withPhase = usable.find((signals) => signals.length > 1 && hasPhase(signals));
  // Without phase, linear components cannot describe a circular feed.
  return withPhase ?? usable.find(areCircular) ?? usable[0];
}

function checkTags(table: Table, traces: Trace[]): void {
  for (const key of TAGS) {
    const untagged = traces.find((trace) => trace[key] === undefined);
    if (!untagged || traces.every((trace) => trace[key] === undefined)) continue;
    const { label } = untagged.signals[0].first;
    throw askColumns(table, `does not say which ${TAG_NAMES[key]} ${label} is for.`);
  }
}

/** Groups a table's columns into traces. `isThetaHeaded` is whether a heading gives θ. */
export function tracesOf(table: Table, isThetaHeaded: boolean): Trace[] {
  const values = inheritTags(table.columns.filter(({ kind }) => isQuantity(kind)));
  const angles = table.columns.filter(({ kind }) => kind === "angle" || kind === "elevation");
  if (angles.length === 0 && !isThetaHeaded && values[0]?.theta === undefined) {
    throw askColumns(table, "has no column that is clearly the angle from the feed's axis.");
  }
  if (values.length === 0) throw askColumns(table, "has no column that is clearly a level.");
  const groups = group(values, (column) => TAGS.map((key) => column[key]).join());
  const traces = Array.from(groups.values(), (columns): Trace => {
    const signals = signalsOf(table, columns);
    const [{ plane, theta, frequencyHz }] = columns;
    // Several columns of angles mean several cuts side by side, each with its levels after its
    // angles.
    const angle = angles.findLast(({ index }) => index < signals[0].first.index) ?? angles[0];
    return { angle: theta === undefined ? angle : undefined, theta, plane, frequencyHz, signals };
  });
  const used = new Set(traces.map(({ angle }) => angle));
  const spare = angles.find((angle) => !used.has(angle));
  if (spare) {
    throw askColumns(table, `has more than one angle, and ${spare.label} is not clearly θ or φ.`);
  }
  checkTags(table, traces);
  return traces;
}
