import { brief, degrees } from "../../units.ts";
import { HERTZ } from "../frequency.ts";
import { type LevelUnit, levelUnitOf } from "../units.ts";
import { type Column, question, type Table } from "./columns.ts";

/** Angles that all lie within this could be radians. */
const ONE_TURN = 6.3;

const sizeOf = ({ least, most }: Column): number => Math.max(-least, most);
const rangeOf = ({ least, most }: Column): string => `from ${brief(least)} to ${brief(most)}`;

/** The unit from the title or from the parameter, which must not contradict each other. */
function agreed(
  table: Table,
  column: Column,
  name: string,
  stated: string | undefined,
  given: string | undefined,
): string | undefined {
  if (stated === undefined || given === undefined || stated.toLowerCase() === given.toLowerCase())
    return stated ?? given;
  throw question(
    table,
    [name],
    `says that ${column.label} is in ${stated}, but ${name} is ${given}. Correct one of them.`,
  );
}

/** How many degrees one unit of an angle or a phase is. */
export function degreesPer(table: Table, column: Column): number {
  const name = column.kind === "phase" ? "phaseUnit" : "angleUnit";
  const stated = column.unit === "deg" || column.unit === "rad" ? column.unit : undefined;
  const { parameters } = table.source.reading;
  const unit = agreed(table, column, name, stated, parameters[name]);
  if (unit === "rad" && name === "angleUnit" && sizeOf(column) > 2 * ONE_TURN) {
    throw question(
      table,
      [name],
      `has angles ${rangeOf(column)} in ${column.label}, which cannot be radians. Correct the unit.`,
    );
  }
  if (unit) return unit === "rad" ? degrees(1) : 1;
  // Phases that were unwrapped pass a turn in any unit.
  const besideRadians =
    name === "phaseUnit" &&
    (parameters.angleUnit === "rad" || table.columns.some((other) => other.unit === "rad"));
  if (!(sizeOf(column) > 0) || (sizeOf(column) > ONE_TURN && !besideRadians)) return 1;
  throw question(
    table,
    [name],
    `gives no unit for ${column.label}, whose values ${rangeOf(column)} could be radians. Set ${name} to rad or deg.`,
  );
}

export function frequencyUnit(table: Table, column: Column): string {
  const stated = Object.hasOwn(HERTZ, column.unit ?? "") ? column.unit : undefined;
  const unit = agreed(
    table,
    column,
    "frequencyUnit",
    stated,
    table.source.reading.parameters.frequencyUnit,
  );
  if (unit) return unit;
  if (column.least >= 1e8) return "Hz";
  throw question(
    table,
    ["frequencyUnit"],
    `gives no unit for ${column.label}, ${rangeOf(column)}. Set frequencyUnit to Hz, kHz, MHz or GHz.`,
  );
}

/** Only dB go far below zero, and further below than above. Gain that says it is linear, or has HFSS's [], is a power. */
function evidentKind(table: Table, column: Column): LevelUnit["kind"] | undefined {
  if (column.kind !== "level") return "field";
  if (column.unit?.startsWith("lin") || table.layout.titles?.[column.index].includes("[]"))
    return column.linear;
  return column.least < -3 &&
    -column.least > column.most &&
    table.layout.titles &&
    column.linear !== "field"
    ? "dB"
    : undefined;
}

export function levelUnit(table: Table, column: Column): LevelUnit {
  const stated = levelUnitOf(column.unit ?? "");
  const given = column.kind === "level" ? table.source.reading.parameters.levelUnit : undefined;
  const refined = stated?.kind === "dB" && given === "dBBelow" ? given : stated?.kind;
  const kind =
    (agreed(table, column, "levelUnit", refined, given) as LevelUnit["kind"] | undefined) ??
    evidentKind(table, column);
  if (column.kind !== "level" && kind !== "field") {
    throw question(
      table,
      ["columns"],
      `has ${column.label} as a real or imaginary part, but not in a unit of field. Correct its title.`,
    );
  }
  if (kind) return { kind, scale: stated?.scale ?? 1 };
  throw question(
    table,
    ["levelUnit"],
    `gives no unit for ${column.label}, ${rangeOf(column)}. Set levelUnit to dB, dBBelow, field or power.`,
  );
}
