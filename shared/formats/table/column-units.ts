import { brief, degrees, TAU } from "../../units.ts";
import { endsAtRadians } from "../fold/angles.ts";
import { HERTZ, SURELY_HERTZ } from "../frequency.ts";
import { type LevelUnit, levelUnitOf } from "../units.ts";
import { type Column, question, type Table } from "./columns.ts";

/** Angles that all lie within this could be radians. */
const ONE_TURN = 6.3;

/** No angle in degrees is π or 2π to five digits. */
const SURELY = 1e-5;

/** HFSS's gain and directivity without a function for dB are powers, and have no unit. */
const HFSS_LINEAR = /\[\s*\]|^(abs|mag)\(\w+\)|^(realized)?(gain|dir)(total|theta|phi|[lr]hcp)$/i;

const reachOf = ({ least, most }: Column): number => Math.max(-least, most);
const rangeOf = ({ least, most }: Column): string =>
  least <= most ? `from ${brief(least)} to ${brief(most)}` : "without any numbers";

export const isDirection = ({ kind }: Column): boolean =>
  kind === "angle" || kind === "elevation" || kind === "phi";

/** The unit from the title or from the parameter, which must not contradict each other. */
function agreed(
  table: Table,
  column: Column,
  name: string,
  stated: string | undefined,
  given: string | undefined,
): string | undefined {
  if (stated === undefined || given === undefined) return stated ?? given;
  if (stated.toLowerCase() === given.toLowerCase()) return stated;
  const clash = `says that ${column.label} is in ${stated}, but ${name} is ${given}.`;
  throw question(table, [name], `${clash} Correct one of them.`);
}

/** Whether a column's values belie the unit of angle in its title. */
function beliesTitle(column: Column): boolean {
  const { kind, unit, least, most } = column;
  if (kind !== "phase") return unit === "deg" && most > least && endsAtRadians(reachOf(column), 0);
  if (unit === "rad") return reachOf(column) > ONE_TURN;
  // Radians that wrap fill one turn, and never pass it.
  const isWithinTurn = least >= 0 ? most < ONE_TURN : reachOf(column) < ONE_TURN / 2;
  return unit === "deg" && isWithinTurn && most - least > 0.85 * TAU;
}

const parameterFor = ({ kind }: Column): "phaseUnit" | "angleUnit" =>
  kind === "phase" ? "phaseUnit" : "angleUnit";

/** Refuses angles, and doubts phases, that belie their title. The parameter overrules it then. */
export function checkAngleUnit(table: Table, column: Column): void {
  const { source } = table;
  if (!beliesTitle(column) || source.reading.parameters[parameterFor(column)]) return;
  if (column.kind === "phase") {
    const { label, least, most } = column;
    const stated = column.unit === "rad" ? "rad" : "deg";
    source.note({ kind: "phase-unit", column: label, stated, least, most });
    return;
  }
  throw question(
    table,
    ["angleUnit"],
    `says that ${column.label} is in degrees, but it runs ${rangeOf(column)}, as radians do. ` +
      "Correct its title, or set angleUnit to rad.",
    { angleUnit: "rad" },
  );
}

function hasRadians({ source, columns }: Table): boolean {
  const isSurely = (column: Column): boolean =>
    isDirection(column) && !column.unit && endsAtRadians(reachOf(column), 0, SURELY);
  return (source.reading.parameters.angleUnit ?? (columns.some(isSurely) && "rad")) === "rad";
}

/** How many degrees one unit of an angle or a phase is. */
export function degreesPer(table: Table, column: Column): number {
  const name = parameterFor(column);
  const given = table.source.reading.parameters[name];
  const stated = column.unit === "deg" || column.unit === "rad" ? column.unit : undefined;
  const isLike = (other: Column): boolean => parameterFor(other) === name && beliesTitle(other);
  const isOverruled = given && stated !== given && table.columns.some(isLike);
  const unit = isOverruled ? given : agreed(table, column, name, stated, given);
  const reach = reachOf(column);
  if (unit === "rad" && name === "angleUnit" && reach > 2 * ONE_TURN) {
    const noticed = `has angles ${rangeOf(column)} in ${column.label}, which cannot be radians.`;
    throw question(table, [name], `${noticed} Correct the unit.`);
  }
  if (unit) return unit === "rad" ? degrees(1) : 1;
  if (!(reach > 0)) return 1;
  if (name === "angleUnit" && reach > ONE_TURN) return 1;
  if (name === "angleUnit" && hasRadians(table)) return degrees(1);
  // Phases that were unwrapped pass a turn in any unit.
  if (reach > ONE_TURN && !hasRadians(table) && !table.columns.some(({ unit }) => unit === "rad")) {
    return 1;
  }
  const noticed = `gives no unit for ${column.label}, whose values ${rangeOf(column)}`;
  throw question(table, [name], `${noticed} could be radians. Set ${name} to rad or deg.`);
}

export function frequencyUnit(table: Table, column: Column): string {
  const stated = Object.hasOwn(HERTZ, column.unit ?? "") ? column.unit : undefined;
  const given = table.source.reading.parameters.frequencyUnit;
  const unit = agreed(table, column, "frequencyUnit", stated, given);
  if (unit) return unit;
  if (column.least >= SURELY_HERTZ) return "Hz";
  const noticed = `gives no unit for ${column.label}, ${rangeOf(column)}.`;
  throw question(table, ["frequencyUnit"], `${noticed} Set frequencyUnit to Hz, kHz, MHz or GHz.`);
}

/** Only dB go far below zero, and further below than above. */
function evidentKind({ layout }: Table, column: Column): LevelUnit["kind"] | undefined {
  const { kind, unit, linear, least, most, index } = column;
  if (kind !== "level") return "field";
  const title = layout.titles?.[index];
  if (title === undefined) return undefined;
  if (unit?.startsWith("lin") || (least >= 0 && HFSS_LINEAR.test(title))) return linear;
  return least < -3 && -least > most && linear !== "field" ? "dB" : undefined;
}

export function levelUnit(table: Table, column: Column): LevelUnit {
  const stated = levelUnitOf(column.unit ?? "");
  const given = column.kind === "level" ? table.source.reading.parameters.levelUnit : undefined;
  const refined = stated?.kind === "dB" && given === "dBBelow" ? given : stated?.kind;
  const said = agreed(table, column, "levelUnit", refined, given) as LevelUnit["kind"] | undefined;
  const kind = said ?? evidentKind(table, column);
  if (column.kind !== "level" && kind !== "field") {
    const noticed = `has ${column.label} as a real or imaginary part, but not in a unit of field.`;
    throw question(table, ["columns"], `${noticed} Correct its title.`);
  }
  if (kind) return { kind, scale: stated?.scale ?? 1 };
  const noticed = `gives no unit for ${column.label}, ${rangeOf(column)}.`;
  throw question(table, ["levelUnit"], `${noticed} Set levelUnit to dB, dBBelow, field or power.`);
}
