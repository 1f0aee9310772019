import type { Basis } from "../../pattern/pattern.ts";
import type { Plane } from "../names.ts";
import { askColumns, type Column, type Table } from "./columns.ts";
import { type Component, isQuantity, type Kind } from "./titles.ts";

/** The columns of one component: its level or real part, and its phase or imaginary part. */
export interface Signal {
  component: Component;
  first: Column;
  second: Column | undefined;
}

/** The columns that share a plane and a frequency. A long table has one trace, and a wide one many. */
export interface Trace {
  angle: Column;
  plane: Plane | undefined;
  frequencyHz: number | undefined;
  signals: Signal[];
}

/** What two components make together, the most telling first. */
export const PAIRS: [Component, Component, Basis][] = [
  ["theta", "phi", "thetaPhi"],
  ["x", "y", "ludwig3"],
  ["right", "left", "circular"],
  ["co", "cross", "copolar"],
];

/** What can stand alone. Eθ or Eφ can only in one plane, where it may be all of the field. */
const ALONE: Component[] = ["co", "total", "x", "y", "right", "left", "theta", "phi"];

/** The one column of a kind, if there is any. */
export function columnOf(table: Table, ...kinds: Kind[]): Column | undefined {
  const [first, second] = table.columns.filter(({ kind }) => kind && kinds.includes(kind));
  if (second)
    throw askColumns(table, `has both ${first.label} and ${second.label} for the ${kinds[0]}.`);
  return first;
}

/** A bare "Phase" belongs to the level before it. */
function adopt(columns: Column[]): Column[] {
  let owner: Column | undefined;
  return columns.map((column) => {
    if (column.kind === "level" || column.kind === "real") owner = column;
    if (!owner || owner === column) return column;
    const keys = ["component", "plane", "frequencyHz"] as const;
    if (keys.some((key) => column[key] !== undefined && column[key] !== owner?.[key]))
      return column;
    const component = owner.component;
    return { ...column, component, plane: owner.plane, frequencyHz: owner.frequencyHz };
  });
}

function signalOf(table: Table, columns: Column[], component: Component): Signal | undefined {
  const [level, phase, real, imaginary] = (["level", "phase", "real", "imaginary"] as const).map(
    (kind) => {
      const [first, second] = columns.filter(
        (column) => column.kind === kind && (column.component ?? "co") === component,
      );
      if (second)
        throw askColumns(table, `does not say how ${first.label} and ${second.label} differ.`);
      return first;
    },
  );
  if (real && imaginary) return { component, first: real, second: imaginary };
  // The total of two components has no phase.
  if (level) return { component, first: level, second: component === "total" ? undefined : phase };
  const stray = phase ?? real ?? imaginary;
  if (stray) throw askColumns(table, `has no level, or other part, to go with ${stray.label}.`);
  return undefined;
}

function signalsOf(table: Table, columns: Column[]): Signal[] {
  const found = new Map(
    [...ALONE, "cross" as const].map((component) => [
      component,
      signalOf(table, columns, component),
    ]),
  );
  const choices = [
    ...PAIRS.map((pair) => pair.slice(0, 2) as Component[]),
    ...ALONE.map((component) => [component]),
  ]
    .filter((components) => components.every((component) => found.get(component)))
    .map((components) => components.flatMap((component) => found.get(component) ?? []));
  if (choices.length === 0)
    throw askColumns(table, "has a cross-polar level without its co-polar one.");
  const isWhole = (signals: Signal[]): boolean =>
    signals.length === 2 && signals.every(({ second }) => second);
  return choices.find(isWhole) ?? choices[0];
}

/** Several angle columns are several tables side by side, each with its levels to the right of its angles. */
function angleFor(table: Table, { index }: Column): Column {
  const angles = table.columns.filter(({ kind }) => kind === "angle");
  return angles.findLast((angle) => angle.index < index) ?? angles[0];
}

export function tracesOf(table: Table): Trace[] {
  const values = adopt(table.columns.filter(({ kind }) => isQuantity(kind)));
  const angles = table.columns.filter(({ kind }) => kind === "angle");
  if (angles.length === 0)
    throw askColumns(table, "has no column that is clearly the angle from the feed's axis.");
  if (values.length === 0) throw askColumns(table, "has no column that is clearly a level.");
  const groups = new Map<string, Column[]>();
  for (const column of values) {
    const key = `${column.plane} ${column.frequencyHz}`;
    if (!groups.get(key)?.push(column)) groups.set(key, [column]);
  }
  const traces = [...groups.values()].map((columns): Trace => {
    const signals = signalsOf(table, columns);
    return {
      angle: angleFor(table, signals[0].first),
      plane: columns[0].plane,
      frequencyHz: columns[0].frequencyHz,
      signals,
    };
  });
  const spare = angles.find((angle) => !traces.some((trace) => trace.angle === angle));
  if (spare)
    throw askColumns(table, `has more than one angle, and ${spare.label} is not clearly θ or φ.`);
  for (const key of ["plane", "frequencyHz"] as const) {
    const untagged = traces.find((trace) => trace[key] === undefined);
    if (untagged && traces.some((trace) => trace[key] !== undefined)) {
      throw askColumns(
        table,
        `does not say which ${key === "plane" ? key : "frequency"} ${untagged.signals[0].first.label} is for.`,
      );
    }
  }
  return traces;
}
