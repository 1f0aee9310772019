import { type InputError, quote } from "../../errors.ts";
import { ROLES } from "../../parameters/reading.ts";
import type { Source } from "../source.ts";
import type { Layout } from "./layout.ts";
import type { Survey } from "./rows.ts";
import { isQuantity, type Meaning, meaningOf, meaningsOf } from "./titles.ts";

export interface Column extends Meaning, Omit<Survey, "unit"> {
  index: number;
  /** For messages. */
  label: string;
  /** Skipped although nothing said so. */
  passedOver: boolean;
}

export interface Table {
  source: Source;
  layout: Layout;
  columns: Column[];
}

/** As `columns` spells it. Where that has no name for a plane or a component, the title still supplies it. */
export function roleOf({ kind, plane, component }: Meaning): string | null {
  if (!isQuantity(kind)) return kind ?? null;
  const part = component === "y" ? "cross" : component;
  const camel = (words: unknown[]): string =>
    words
      .filter(Boolean)
      .join(" ")
      .toLowerCase()
      .replace(/ (.)/g, (_, letter: string) => letter.toUpperCase());
  const names = [[plane, part, kind], [part, kind], [plane, kind], [kind]].map(camel);
  return names.find((name) => ROLES.includes(name)) ?? null;
}

/** A refusal that `parameters` can answer, with the top of the table to answer it from. */
export function question(
  { source, layout, columns }: Table,
  parameters: string[],
  problem: string,
): InputError {
  const shown = (cells: string[]): string[] =>
    columns.map(({ index }) => (cells[index] ?? "").slice(0, 80));
  const table = {
    file: source.name,
    titles: layout.titles && shown(layout.titles),
    rows: layout.sample.slice(0, 6).map(shown),
    roles: columns.map(roleOf),
  };
  return source.refusal(problem, { parameters, table });
}

export function askColumns(table: Table, problem: string): InputError {
  const { layout, columns } = table;
  const found = quote((layout.titles ?? layout.sample[0] ?? []).slice(0, 40).join(" | "), 160);
  const sofar = columns
    .slice(0, 12)
    .map((column) => roleOf(column) ?? "?")
    .join(",");
  const example = columns.some(({ kind }) => kind && kind !== "skip")
    ? `so far ${sofar}`
    : "such as angle,level,phase";
  const unitless = (["angle", "level"] as const).filter(
    (kind) => !columns.some((column) => column.kind === kind && column.unit),
  );
  return question(
    table,
    ["columns", ...unitless.map((kind) => `${kind}Unit`)],
    `${problem} ${layout.titles ? "Its titles are" : `It starts, on line ${layout.firstLine}, with`} ${found}. ` +
      `Give each of its ${columns.length} columns a role with columns (${example}), or use the template's titles.`,
  );
}

/** The role decides what the column is. Its unit, plane and frequency may still come from the title. */
function withRole(titled: Meaning, role: string): Meaning {
  if (roleOf(titled) === role) return titled;
  if (role === "skip") return { kind: "skip" };
  const { kind, component, plane } = meaningOf(role.replace(/[A-Z]/g, " $&"), true);
  return { ...titled, kind, component, plane: plane ?? titled.plane };
}

export function tableOf(source: Source, layout: Layout, surveys: Survey[]): Table {
  const roles = source.reading.parameters.columns;
  const titled = meaningsOf(layout.titles ?? surveys.map(() => ""));
  const fits = roles?.length === layout.width;
  const columns = surveys.map((survey, index): Column => {
    const meaning = fits ? withRole(titled[index], roles[index]) : titled[index];
    const title = layout.titles?.[index];
    // A column of no known meaning can be passed over only if it holds no numbers that differ.
    const idle =
      survey.empty || (!meaning.kind && layout.titles !== null && survey.least >= survey.most);
    const label = `column ${index + 1}${title ? ` (${quote(title)})` : ""}`;
    return {
      ...meaning,
      ...survey,
      unit: meaning.unit ?? survey.unit,
      kind: idle ? "skip" : meaning.kind,
      index,
      label,
      passedOver: idle && !meaning.kind,
    };
  });
  const table = { source, layout, columns };
  if (roles && !fits)
    throw askColumns(table, `has ${layout.width} columns, but columns names ${roles.length}.`);
  const unclear = columns.find(({ kind }) => !kind);
  if (!unclear) return table;
  throw askColumns(
    table,
    layout.titles ? `does not make clear what ${unclear.label} holds.` : "has no column titles.",
  );
}
