import type { Basis } from "../../pattern/pattern.ts";
import { wrap } from "../fold/angles.ts";
import type { Block, Contents, Cut } from "../format.ts";
import { frequencyIn } from "../frequency.ts";
import { planeIn, planeOfName } from "../names.ts";
import { degreesPer, levelUnit } from "../table/column-units.ts";
import { askColumns, type Column, question, roleOf, type Table, tableOf } from "../table/columns.ts";
import { type Context, gather } from "../table/gather.ts";
import { layoutOf } from "../table/layout.ts";
import { joinPolarizations } from "../table/polarizations.ts";
import { survey } from "../table/rows.ts";
import { columnOf, PAIRS, type Trace, tracesOf } from "../table/traces.ts";
import type { Scanner } from "../text/scanner.ts";
import { toField } from "../units.ts";

const HFSS_TITLE = /^\w+\((rE|(Realized)?Gain|Dir)\w+\)\s*\[/i;
const LEVEL_UNITS = { dB: "dB", dBBelow: "dB below the peak", field: "linear field", power: "linear power" };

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

/** What the traces' components are, which must be the same for all of them. */
function basisOf(table: Table, traces: Trace[]): Basis {
  const bases = traces.map(
    ({ signals }) => (signals.length > 1 && PAIRS.find(([first]) => first === signals[0].component)?.[2]) || "single",
  );
  const phases = new Set(traces.flatMap(({ signals }) => signals.map(({ second }) => second !== undefined)));
  if (new Set(bases).size > 1 || phases.size > 1) {
    throw askColumns(
      table,
      "has a phase or a second component for some of its levels only. Add the rest, or skip those.",
    );
  }
  const planes = columnOf(table, "plane", "phi");
  for (const component of ["theta", "phi"]) {
    const lone = traces.filter(({ signals }) => signals.length === 1 && signals[0].component === component);
    const spread = new Set(lone.map(({ plane }) => (typeof plane === "number" ? wrap(2 * plane, 0) : plane))).size > 1;
    if (lone.length > 0 && (spread || (planes && planes.least !== planes.most))) {
      throw askColumns(
        table,
        "has only one of Eθ and Eφ, which cannot be the co-polar field in every plane. Export both.",
      );
    }
  }
  return bases[0];
}

/** Levels that rise from about 0 dB on the axis are dB below the peak, or else a beam that looks elsewhere. */
function checkSign(table: Table, { signals: [{ first }] }: Trace, [{ theta, field, stride }]: Cut[]): void {
  const unit = levelUnit(table, first);
  const open = table.source.reading.parameters.levelUnit === undefined && unit.kind === "dB";
  if (!open || first.least < -0.5 || first.least > 1 || first.most < 6) return;
  const onAxis = theta.findIndex((angle) => Math.abs(angle) < 3);
  if (onAxis < 0 || Math.hypot(field[stride * onAxis], field[stride * onAxis + 1]) > toField(3, unit)) return;
  throw question(
    table,
    ["levelUnit"],
    `has levels that rise away from the axis in ${first.label}. Set levelUnit to dBBelow if they are dB below the peak, or to dB.`,
  );
}

function describe(table: Table, traces: Trace[]): string {
  const used = new Set(
    traces.flatMap(({ signals }) => signals.flatMap(({ first, second }) => [first.index, second?.index])),
  );
  const words = (column: Column): string => {
    const { kind, index } = column;
    if (kind === "angle" || (kind === "phase" && used.has(index)))
      return `${roleOf(column)} (${degreesPer(table, column) === 1 ? "degrees" : "radians"})`;
    if (used.has(index)) return `${roleOf(column)} (${LEVEL_UNITS[levelUnit(table, column).kind]})`;
    return kind === "phi" || kind === "plane" || kind === "frequency" || kind === "polarization" ? kind : "unused";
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
    const [first, second] = byLabel.values();
    if (second && own !== "single")
      throw askColumns(table, "has both a polarisation column and two components in a row.");
    const { cuts, basis } = second
      ? joinPolarizations(source, byLabel, hasPhase)
      : { cuts: isReport ? first.regularCuts(scanner) : first.cuts(), basis: own };
    if (second && basis === "single") notes.add("the powers of its two polarisations added");
    if (named && (basis === "thetaPhi" || basis === "ludwig3")) {
      throw askColumns(table, "has components on fixed axes, but not the φ of its cuts. Add a column Phi, in degrees.");
    }
    return { frequencyHz, basis: named && basis !== "circular" ? "planes" : basis, hasPhase, cuts };
  });
  if (blocks.length === 0 || blocks[0].cuts.length === 0) throw askColumns(table, "has no row with a level.");
  checkSign(table, traces[0], blocks[0].cuts);
  if (isReport && traces.length === 1) {
    for (const { cuts } of blocks) {
      if (cuts.length !== blocks[0].cuts.length || cuts[0].theta.length !== blocks[0].cuts[0].theta.length) {
        throw scanner.refusal(
          "the frequencies do not all have the same directions. The report seems truncated: export it again.",
        );
      }
    }
  }
  return { format: isReport ? "HFSS report" : "Table", readAs: [...notes].join("; "), blocks };
}
