import { max, min } from "d3-array";
import { type InputError, quote } from "../../errors.ts";
import { ROLES } from "../../parameters/reading.ts";
import type { Source } from "../source.ts";
import { levelUnitOf } from "../units.ts";
import { numberOf } from "./cells.ts";
import type { Layout } from "./layout.ts";
import type { Survey } from "./survey.ts";
import { isQuantity, type Meaning, meaningOf } from "./titles.ts";

export interface Column extends Meaning, Survey {
  index: number;
  /** For messages. */
  label: string;
  /** Whether its role comes from `columns`. */
  isGiven: boolean;
  /** Skipped although nothing said so. */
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

/** As `columns` spells it. Where that has no name for a plane or a component, the title has. */
export function roleOf({ kind, plane, component }: Meaning): string | null {
  if (!isQuantity(kind)) return kind ?? null;
  const part = component === "y" ? "cross" : component;
  const names = [[plane, part, kind], [part, kind], [plane, kind], [kind]].map(camelCase);
  return names.find((name) => ROLES.includes(name)) ?? null;
}

/** A refusal that `parameters` can answer, with the top of the table to answer it from. */
export function question(
  { source, layout, columns }: Table,
  parameters: string[],
  problem: string,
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

export function askColumns(table: Table, problem: string): InputError {
  const { layout, columns } = table;
  const found = quote((layout.titles ?? layout.sample[0] ?? []).slice(0, 40).join(" | "), 160);
  const begins = layout.titles ? "Its titles are" : `It starts, on line ${layout.start.line}, with`;
  const known = columns.slice(0, 12).map((column) => roleOf(column) ?? "?");
  const isAnyKnown = columns.some(({ kind }) => kind && kind !== "skip");
  const example = isAnyKnown ? `so far ${known.join(",")}` : "such as angle,level,phase";
  const unitless = (["angle", "level"] as const).filter(
    (kind) => !columns.some((column) => column.kind === kind && column.unit),
  );
  return question(
    table,
    ["columns", ...unitless.map((kind) => `${kind}Unit`)],
    `${problem} ${begins} ${found}. Give each of its ${columns.length} columns a role with ` +
      `columns (${example}), or use the template's titles.`,
  );
}

/** The role decides what the column is. Its unit, plane and frequency may come from the title. */
function withRole(titled: Meaning, role: string): Meaning {
  if (roleOf(titled) === role) return titled;
  if (role === "skip") return { kind: "skip" };
  if (role === "elevation") return { ...titled, kind: role };
  const { kind, component, plane } = meaningOf(role.replace(/[A-Z]/g, " $&"), true);
  return { ...titled, kind, component, plane: plane ?? titled.plane };
}

export const isInDb = ({ unit }: Column): boolean => levelUnitOf(unit ?? "")?.kind === "dB";

/** Whether the first rows show one column to be the other's dB as a power or as a field. */
function repeatsInDb({ sample, mark }: Layout, linear: Column, inDb: Column): boolean {
  const pairs = sample.map((cells) => ({
    value: numberOf(cells[linear.index] ?? "", mark),
    dB: numberOf(cells[inDb.index] ?? "", mark),
  }));
  const top = pairs.reduce((a, b) => (b.dB > a.dB ? b : a));
  const fits = (decade: number): boolean =>
    pairs.every(({ value, dB }) => {
      const expected = top.value * 10 ** ((dB - top.dB) / decade);
      return Math.abs(value - expected) <= 0.03 * expected + 0.001;
    });
  return top.value >= 0 && (fits(10) || fits(20));
}

/** A level may come both in dB and linear. */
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

/** A matrix's cells are all in one unit, which all of them together show. */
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
    `holds several antennas, as ${designs}. Export one value of each design variable, or skip ` +
      "the other columns with columns.",
  );
}

function checkClear(table: Table): void {
  const { source, layout, columns } = table;
  const roles = source.reading.parameters.columns;
  if (roles && roles.length !== layout.width) {
    throw askColumns(table, `has ${layout.width} columns, but columns names ${roles.length}.`);
  }
  if (layout.matrix?.lacksUnit && !roles) {
    const noticed = "has bare numbers for titles. If they are frequencies, set frequencyUnit.";
    throw question(table, ["frequencyUnit", "columns"], `${noticed} If φ, title them as 45°.`);
  }
  const unclear = columns.find(({ kind }) => !kind);
  if (!unclear) return;
  if (!layout.titles) throw askColumns(table, "has no column titles.");
  throw askColumns(table, `does not make clear what ${unclear.label} holds.`);
}

/** A data frame's first column has no title, and counts the rows. */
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
    // A column of no known meaning can be passed over only if it holds no numbers that differ.
    const isConstant = !meaning.kind && layout.titles !== null && survey.least >= survey.most;
    const isIdle = survey.empty || isConstant || (!isGiven && isIndex(layout, titled, index));
    const named = title ? ` (${quote(title)})` : "";
    return {
      ...survey,
      ...meaning,
      unit: meaning.unit ?? survey.cellUnit,
      kind: isIdle ? "skip" : meaning.kind,
      index,
      label: `column ${index + 1}${named}`,
      isGiven,
      passedOver: isIdle && !meaning.kind,
    };
  });
  const table = { source, layout, columns };
  checkClear(table);
  checkOneDesign(table);
  skipLinearTwins(table);
  if (layout.matrix) poolRanges(table);
  return table;
}
