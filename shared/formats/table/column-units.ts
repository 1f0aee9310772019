import { listOf, type Message, say } from "../../message.ts";
import type { ParameterName } from "../../parameters/index.ts";
import { nameOf, setting, valueFor } from "../../parameters/mention.ts";
import { brief, degrees, HERTZ, TAU } from "../../units.ts";
import { endsAtRadians } from "../fold/angles.ts";
import { SURELY_HERTZ } from "../frequency.ts";
import { type LevelUnit, levelUnitOf } from "../units.ts";
import { type Column, question, type Table } from "./columns.ts";

/** 2π, rounded up. Angles that all lie within this could be radians. */
const ONE_TURN = 6.3;

/** An angle that equals π or 2π to this precision is certainly in radians. */
const EXACT_PI = 1e-5;

/**
 * HFSS's titles for a gain or a directivity that is not in dB. These are powers, and have no unit.
 */
const HFSS_LINEAR = /\[\s*\]|^(abs|mag)\(\w+\)|^(realized)?(gain|dir)(total|theta|phi|[lr]hcp)$/i;

const reachOf = ({ least, most }: Column): number => Math.max(-least, most);
const rangeOf = ({ least, most }: Column): string =>
  least <= most ? `from ${brief(least)} to ${brief(most)}` : "without any numbers";

/** A parameter and the values to choose from, such as "angleUnit to rad or deg". */
function unitChoice(name: ParameterName, units: string[]): Message {
  const values = units.map((unit) => valueFor(name, unit));
  return say`${nameOf(name)} to ${listOf(values, "or")}`;
}

export const isDirection = ({ kind }: Column): boolean =>
  kind === "angle" || kind === "elevation" || kind === "phi";

/** The unit from the title or from the parameter, which must not contradict each other. */
function agreed(
  table: Table,
  column: Column,
  name: ParameterName,
  stated: string | undefined,
  given: string | undefined,
): string | undefined {
  if (stated === undefined || given === undefined) return stated ?? given;
  if (stated.toLowerCase() === given.toLowerCase()) return stated;
  throw question(
    table,
    [name],
    say`says that ${column.label} is in ${stated}, but ${nameOf(name)} is ${valueFor(name, given)}.
      Correct one of them.`,
  );
}

/** Wrapped phases in radians fill at least this share of one turn. */
const FILLED_TURN = 0.85;

/** Whether a column's values contradict the unit of angle in its title. */
function contradictsTitle(column: Column): boolean {
  const { kind, unit, least, most } = column;
  if (kind !== "phase") return unit === "deg" && most > least && endsAtRadians(reachOf(column), 0);
  if (unit === "rad") return reachOf(column) > ONE_TURN;
  // Wrapped phases in radians fill one turn, and never exceed it.
  const isWithinTurn = least >= 0 ? most < ONE_TURN : reachOf(column) < ONE_TURN / 2;
  return unit === "deg" && isWithinTurn && most - least > FILLED_TURN * TAU;
}

const parameterFor = ({ kind }: Column): "phaseUnit" | "angleUnit" =>
  kind === "phase" ? "phaseUnit" : "angleUnit";

/**
 * Refuses angles, and warns of phases, that contradict the unit in their title, unless a parameter
 * gives the unit.
 */
export function checkAngleUnit(table: Table, column: Column): void {
  const { source } = table;
  if (!contradictsTitle(column) || source.reading.parameters[parameterFor(column)]) return;
  if (column.kind === "phase") {
    const { label, least, most } = column;
    const stated = column.unit === "rad" ? "rad" : "deg";
    source.note({ kind: "phase-unit", column: label, stated, least, most });
    return;
  }
  throw question(
    table,
    ["angleUnit"],
    say`says that ${column.label} is in degrees, but it runs ${rangeOf(column)}, which suggests
      radians. Correct its title, or set ${setting("angleUnit", "rad")}.`,
    { angleUnit: "rad" },
  );
}

function hasRadians({ source, columns }: Table): boolean {
  const isSurely = (column: Column): boolean =>
    isDirection(column) && !column.unit && endsAtRadians(reachOf(column), 0, EXACT_PI);
  return (source.reading.parameters.angleUnit ?? (columns.some(isSurely) && "rad")) === "rad";
}

/** The factor that converts a column of angles or phases to degrees. */
export function degreesPer(table: Table, column: Column): number {
  const name = parameterFor(column);
  const given = table.source.reading.parameters[name];
  const stated = column.unit === "deg" || column.unit === "rad" ? column.unit : undefined;
  const isLike = (other: Column): boolean =>
    parameterFor(other) === name && contradictsTitle(other);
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
  // Unwrapped phases can exceed 2π in radians too, so degrees are assumed only if no other column
  // is in radians.
  if (reach > ONE_TURN && !hasRadians(table) && !table.columns.some(({ unit }) => unit === "rad")) {
    return 1;
  }
  const noticed = `gives no unit for ${column.label}, whose values ${rangeOf(column)}`;
  throw question(
    table,
    [name],
    say`${noticed} could be radians or degrees. Set ${unitChoice(name, ["rad", "deg"])}.`,
  );
}

export function frequencyUnit(table: Table, column: Column): string {
  const stated = Object.hasOwn(HERTZ, column.unit ?? "") ? column.unit : undefined;
  const given = table.source.reading.parameters.frequencyUnit;
  const unit = agreed(table, column, "frequencyUnit", stated, given);
  if (unit) return unit;
  if (column.least >= SURELY_HERTZ) return "Hz";
  const noticed = `gives no unit for ${column.label}, ${rangeOf(column)}.`;
  const choice = unitChoice("frequencyUnit", ["Hz", "kHz", "MHz", "GHz"]);
  throw question(table, ["frequencyUnit"], say`${noticed} Set ${choice}.`);
}

/**
 * Levels without a unit are in dB if they fall below this, which no power can and a field rarely
 * does.
 */
const SURELY_DB = -3;

/**
 * The kind of a level that has no unit, if its title or its range shows it. Only dB go far below
 * zero.
 */
function evidentKind({ layout }: Table, column: Column): LevelUnit["kind"] | undefined {
  const { kind, unit, linear, least, most, index } = column;
  if (kind !== "level") return "field";
  const title = layout.titles?.[index];
  if (title === undefined) return undefined;
  if (unit?.startsWith("lin") || (least >= 0 && HFSS_LINEAR.test(title))) return linear;
  return least < SURELY_DB && -least > most && linear !== "field" ? "dB" : undefined;
}

export function levelUnit(table: Table, column: Column): LevelUnit {
  const stated = levelUnitOf(column.unit ?? "");
  const given = column.kind === "level" ? table.source.reading.parameters.levelUnit : undefined;
  const refined = stated?.kind === "dB" && given === "dBBelow" ? given : stated?.kind;
  const said = agreed(table, column, "levelUnit", refined, given) as LevelUnit["kind"] | undefined;
  const kind = said ?? evidentKind(table, column);
  if (column.kind !== "level" && kind !== "field") {
    const noticed = `has ${column.label} as a real or imaginary part, but not in a linear unit.`;
    throw question(table, ["columns"], `${noticed} Correct its title.`);
  }
  if (kind) return { kind, scale: stated?.scale ?? 1 };
  const noticed = `gives no unit for ${column.label}, ${rangeOf(column)}.`;
  const choice = unitChoice("levelUnit", ["dB", "dBBelow", "field", "power"]);
  throw question(table, ["levelUnit"], say`${noticed} Set ${choice}.`);
}
