import { max, min } from "d3-array";
import { type InputError, quote } from "../../errors.ts";
import { say, type Wording } from "../../message.ts";
import { nameOf, valueFor } from "../../parameters/mention.ts";
import { ROLES } from "../../parameters/reading.ts";
import type { Source } from "../source.ts";
import { levelUnitOf } from "../units.ts";
import { numberOf } from "./cells.ts";
import type { Layout } from "./layout.ts";
import type { Survey } from "./survey.ts";
import { isQuantity, type Meaning, meaningOf } from "./titles.ts";

export interface Column extends Meaning, Survey {
  index: number;
  /** The column's number and title, for messages. */
  label: string;
  /** Whether its role comes from `columns`. */
  isGiven: boolean;
  /**
   * Whether it is skipped because it is empty, constant or an index, and not because of its title
   * or its role.
   */
  passedOver: boolean;
}

export interface Table {
  source: Source;
  layout: Layout;
  columns: Column[];
}

const camelCase = (words: unknown[]): string =>
  words
    .filter(Boolean)
    .join(" ")
    .toLowerCase()
    .replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());

/**
 * A column's role as the parameter `columns` spells it. A plane or a component that has no role
 * there is left out.
 */
export function roleOf({ kind, plane, component }: Meaning): string | null {
  if (!isQuantity(kind)) return kind ?? null;
  const part = component === "y" ? "cross" : component;
  const names = [[plane, part, kind], [part, kind], [plane, kind], [kind]].map(camelCase);
  return names.find((name) => ROLES.includes(name)) ?? null;
}

/**
 * A refusal that the user can resolve by setting `parameters`. It includes the first rows, for the
 * page to show.
 */
export function question(
  { source, layout, columns }: Table,
  parameters: string[],
  problem: Wording,
  change?: Record<string, string>,
): InputError {
  const shown = (cells: string[]): string[] =>
    columns.map(({ index }) => (cells[index] ?? "").slice(0, 80));
  const table = {
    file: source.name,
    titles: layout.titles && shown(layout.titles),
    rows: layout.sample.slice(0, 6).map(shown),
    roles: columns.map(roleOf),
  };
  return source.refusal(problem, { parameters, table, change });
}

export function askColumns(table: Table, problem: Wording): InputError {
  const { layout, columns } = table;
  const found = quote((layout.titles ?? layout.sample[0] ?? []).slice(0, 40).join(" | "), 160);
  const begins = layout.titles ? "Its titles are" : `It starts, on line ${layout.start.line}, with`;
  const known = columns.slice(0, 12).map((column) => roleOf(column) ?? "?");
  const isAnyKnown = columns.some(({ kind }) => kind && kind !== "skip");
  const example = isAnyKnown
    ? say`so far ${valueFor("columns", known)}`
    : say`such as ${valueFor("columns", ["angle", "level", "phase"])}`;
  const unitless = (["angle", "level"] as const).filter(
    (kind) => !columns.some((column) => column.kind === kind && column.unit),
  );
  return question(
    table,
    ["columns", ...unitless.map((kind) => `${kind}Unit`)],
    say`${problem} ${begins} ${found}. Give each of its ${columns.length} columns a role with
      ${nameOf("columns")} (${example}), or use the template's titles.`,
  );
}

/**
 * Applies a role from `columns`, which overrules the title. The unit, plane and frequency may still
 * come from the title.
 */
function withRole(titled: Meaning, role: string): Meaning {
  if (roleOf(titled) === role) return titled;
  if (role === "skip") return { kind: "skip" };
  if (role === "elevation") return { ...titled, kind: role };
  const { kind, component, plane } = meaningOf(role.replace(/[A-Z]/g, " $&"), true);
  return { ...titled, kind, component, plane: plane ?? titled.plane };
}

export const isInDb = ({ unit }: Column): boolean => levelUnitOf(unit ?? "")?.kind === "dB";

/** A linear level repeats one in dB if they agree to 3 %, or to a rounding in the third decimal. */
const TWIN_TOLERANCE = 0.03;
const TWIN_ROUNDING = 0.001;

/** Whether the first rows show that a linear column is the same quantity as a column in dB. */
function repeatsInDb({ sample, mark }: Layout, linear: Column, inDb: Column): boolean {
  const pairs = sample.map((cells) => ({
    value: numberOf(cells[linear.index] ?? "", mark),
    dB: numberOf(cells[inDb.index] ?? "", mark),
  }));
  const top = pairs.reduce((a, b) => (b.dB > a.dB ? b : a));
  const fits = (decade: number): boolean =>
    pairs.every(({ value, dB }) => {
      const expected = top.value * 10 ** ((dB - top.dB) / decade);
      return Math.abs(value - expected) <= TWIN_TOLERANCE * expected + TWIN_ROUNDING;
    });
  return top.value >= 0 && (fits(10) || fits(20));
}

/** Skips each linear column that repeats a column in dB. */
function skipLinearTwins({ layout, columns }: Table): void {
  const levels = columns.filter(({ kind }) => kind === "level");
  const keys = ["component", "plane", "theta", "frequencyHz"] as const;
  const keyOf = (column: Column): string => keys.map((key) => column[key]).join();
  const inDb = new Map(levels.filter(isInDb).map((column) => [keyOf(column), column]));
  for (const column of levels) {
    const twin = inDb.get(keyOf(column));
    if (twin && !isInDb(column) && repeatsInDb(layout, column, twin)) column.kind = "skip";
  }
}

/**
 * Gives every column of a matrix the range of the whole matrix, since all its cells have the same
 * unit.
 */
function poolRanges({ columns }: Table): void {
  const cells = columns.filter(({ kind }) => isQuantity(kind));
  const least = min(cells, (column) => column.least) ?? Infinity;
  const most = max(cells, (column) => column.most) ?? -Infinity;
  for (const column of cells) Object.assign(column, { least, most });
}

function checkOneDesign(table: Table): void {
  const [first, ...others] = table.columns.filter(({ kind }) => isQuantity(kind));
  const other = others.find(({ design }) => design !== first.design);
  if (!other) return;
  const designs = [first, other].map(({ design }) => quote(design ?? "")).join(" and ");
  throw question(
    table,
    ["columns"],
    say`holds several antennas, such as ${designs}. Export one value of each design variable, or
      give the other columns the role ${valueFor("columns", "skip")} in ${nameOf("columns")}.`,
  );
}

function checkClear(table: Table): void {
  const { source, layout, columns } = table;
  const roles = source.reading.parameters.columns;
  if (roles && roles.length !== layout.width) {
    throw askColumns(
      table,
      say`has ${layout.width} columns, but ${nameOf("columns")} names ${roles.length}.`,
    );
  }
  if (layout.matrix?.lacksUnit && !roles) {
    throw question(
      table,
      ["frequencyUnit", "columns"],
      say`has numbers without a unit as its column titles. If they are frequencies, set
        ${nameOf("frequencyUnit")}. If they are values of φ, add the degree sign, as in 45°.`,
    );
  }
  const unclear = columns.find(({ kind }) => !kind);
  if (!unclear) return;
  if (!layout.titles) throw askColumns(table, "has no column titles.");
  throw askColumns(table, `does not make clear what ${unclear.label} holds.`);
}

/**
 * Whether a column is a data frame's index: the first column, with no title, counting rows from 0.
 */
function isIndex({ titles, sample }: Layout, titled: readonly Meaning[], index: number): boolean {
  const counts = sample.every((cells, n) => cells[0] === String(n));
  return index === 0 && titles?.[0] === "" && counts && titled.some(({ kind }) => kind === "angle");
}

export function tableOf(
  source: Source,
  layout: Layout,
  titled: readonly Meaning[],
  surveys: readonly Survey[],
): Table {
  const roles = source.reading.parameters.columns;
  const isGiven = roles?.length === layout.width;
  const columns = surveys.map((survey, index): Column => {
    const meaning = isGiven ? withRole(titled[index], roles[index]) : titled[index];
    const title = layout.titles?.[index];
    // A column with an unknown title can be skipped safely only if it has no numbers that vary.
    const isConstant = !meaning.kind && layout.titles !== null && survey.least >= survey.most;
    const isIgnorable = survey.empty || isConstant || (!isGiven && isIndex(layout, titled, index));
    const named = title ? ` (${quote(title)})` : "";
    return {
      ...survey,
      ...meaning,
      unit: meaning.unit ?? survey.cellUnit,
      kind: isIgnorable ? "skip" : meaning.kind,
      index,
      label: `column ${index + 1}${named}`,
      isGiven,
      passedOver: isIgnorable && !meaning.kind,
    };
  });
  const table = { source, layout, columns };
  checkClear(table);
  checkOneDesign(table);
  skipLinearTwins(table);
  if (layout.matrix) poolRanges(table);
  return table;
}
