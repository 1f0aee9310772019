import type { Block, Contents } from "../format.ts";
import { frequencyIn } from "../frequency.ts";
import { planeIn, planeOfName } from "../names.ts";
import { basisOf, checkAlike, checkSign, checkUnlabelled } from "../table/checks.ts";
import { degreesPer, levelUnit } from "../table/column-units.ts";
import { askColumns, type Column, roleOf, type Table, tableOf } from "../table/columns.ts";
import { type Context, gather } from "../table/gather.ts";
import { layoutOf } from "../table/layout.ts";
import { checkLone, joinPolarizations } from "../table/polarizations.ts";
import { survey } from "../table/rows.ts";
import { type Trace, tracesOf } from "../table/traces.ts";
import type { Scanner } from "../text/scanner.ts";

const HFSS_TITLE = /^\w+\((rE|(Realized)?Gain|Dir)\w+\)\s*\[/i;
const LEVEL_UNITS = {
  dB: "dB",
  dBBelow: "dB below the peak",
  field: "linear field",
  power: "linear power",
};

/** Above the titles, only a line that is a setting counts: "Frequency: 2.4 GHz", "Plane: H". */
function contextOf({ source, layout }: Table): Context {
  const settings = (name: RegExp): string =>
    layout.preamble
      .filter((line) => name.test(line))
      .join(" ")
      .replace(/["\t;]|,(?!\d)|(?<!\d),/g, " ");
  return {
    frequencyHz: frequencyIn(settings(/^\W*freq\w*\s*[:=,;\t ]/i)),
    plane: planeOfName(source.name) ?? planeIn(settings(/^\W*(plane|cut|phi)\b/i)),
  };
}

function describe(table: Table, traces: Trace[]): string {
  const used = new Set(
    traces.flatMap(({ signals }) =>
      signals.flatMap(({ first, second }) => [first.index, second?.index]),
    ),
  );
  const words = (column: Column): string => {
    const { kind, index } = column;
    if (kind === "angle" || (kind === "phase" && used.has(index)))
      return `${roleOf(column)} (${degreesPer(table, column) === 1 ? "degrees" : "radians"})`;
    if (used.has(index)) return `${roleOf(column)} (${LEVEL_UNITS[levelUnit(table, column).kind]})`;
    return kind === "phi" || kind === "plane" || kind === "frequency" || kind === "polarization"
      ? kind
      : "unused";
  };
  const { length } = table.columns;
  return `Columns: ${table.columns.slice(0, 12).map(words).join(", ")}${length > 12 ? ` and ${length - 12} more` : ""}`;
}

/** Chamber tables, spreadsheets and HFSS's reports: long or wide, by their titles or by `columns`. */
export function readTable(scanner: Scanner): Contents {
  const { source } = scanner;
  const layout = layoutOf(scanner);
  const table = tableOf(source, layout, survey(scanner, layout));
  const traces = tracesOf(table);
  const own = basisOf(table, traces);
  const hasPhase = traces[0].signals[0].second !== undefined;
  const isReport = layout.titles?.some((title) => HFSS_TITLE.test(title)) ?? false;
  const { samples, named } = gather(scanner, table, traces, contextOf(table));
  const notes = new Set([describe(table, traces)]);

  const blocks = Array.from(samples, ([frequencyHz, byLabel]): Block => {
    const [[label, rows], other] = byLabel;
    if (!other) {
      const cuts = isReport ? rows.regularCuts(scanner) : rows.cuts();
      checkLone(source, label, cuts);
      return { frequencyHz, basis: own, hasPhase, cuts };
    }
    if (own !== "single")
      throw askColumns(table, "has both a polarisation column and two components in a row.");
    const joined = joinPolarizations(source, byLabel, hasPhase);
    if (joined.basis === "single") notes.add("the powers of its two polarisations added");
    return { frequencyHz, hasPhase, ...joined };
  });
  if (blocks.length === 0 || blocks[0].cuts.length === 0)
    throw askColumns(table, "has no row with a level.");
  checkSign(table, traces[0], blocks[0].cuts);
  checkUnlabelled(table, blocks[0].cuts);
  if (isReport && traces.length === 1) checkAlike(scanner, blocks);
  for (const block of named ? blocks : []) {
    if (block.basis === "thetaPhi" || block.basis === "ludwig3") {
      throw askColumns(
        table,
        "has components on fixed axes, but not the φ of its cuts. Add a column Phi, in degrees.",
      );
    }
    if (block.basis !== "circular") block.basis = "planes";
  }
  return { format: isReport ? "HFSS report" : "Table", readAs: [...notes].join("; "), blocks };
}
