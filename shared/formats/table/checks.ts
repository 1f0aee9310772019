import type { Basis } from "../../pattern/pattern.ts";
import { wrap } from "../fold/angles.ts";
import type { Block, Cut } from "../format.ts";
import { type Scanner, TRUNCATED } from "../text/scanner.ts";
import { toField } from "../units.ts";
import { levelUnit } from "./column-units.ts";
import { askColumns, question, type Table } from "./columns.ts";
import { columnOf, PAIRS, type Trace } from "./traces.ts";

/** What the traces' components are, which must be the same for all of them. */
export function basisOf(table: Table, traces: Trace[]): Basis {
  const bases = traces.map(
    ({ signals }) =>
      (signals.length > 1 && PAIRS.find(([first]) => first === signals[0].component)?.[2]) ||
      "single",
  );
  const phases = new Set(
    traces.flatMap(({ signals }) => signals.map(({ second }) => second !== undefined)),
  );
  if (new Set(bases).size > 1 || phases.size > 1) {
    throw askColumns(
      table,
      "has a phase or a second component for some of its levels only. Add the rest, or skip those.",
    );
  }
  const planes = columnOf(table, "plane", "phi");
  for (const component of ["theta", "phi"]) {
    const lone = traces.filter(
      ({ signals }) => signals.length === 1 && signals[0].component === component,
    );
    const spread =
      new Set(lone.map(({ plane }) => (typeof plane === "number" ? wrap(2 * plane, 0) : plane)))
        .size > 1;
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
export function checkSign(
  table: Table,
  { signals: [{ first }] }: Trace,
  [{ theta, field, stride }]: Cut[],
): void {
  const unit = levelUnit(table, first);
  const open = table.source.reading.parameters.levelUnit === undefined && unit.kind === "dB";
  if (!open || first.least < -0.5 || first.least > 1 || first.most < 6) return;
  const onAxis = theta.findIndex((angle) => Math.abs(angle) < 3);
  if (
    onAxis < 0 ||
    Math.hypot(field[stride * onAxis], field[stride * onAxis + 1]) > toField(3, unit)
  )
    return;
  throw question(
    table,
    ["levelUnit"],
    `has levels that rise away from the axis in ${first.label}. Set levelUnit to dBBelow if they are dB below the peak, or to dB.`,
  );
}

/** Where most angles come twice, a column of words that was passed over may be what tells the rows apart. */
export function checkUnlabelled(table: Table, [{ theta }]: Cut[]): void {
  const words = table.columns.find(({ passedOver, varies }) => passedOver && varies);
  if (words && new Set(theta).size < 0.6 * theta.length) {
    throw askColumns(
      table,
      `repeats its angles, and does not make clear what ${words.label} holds.`,
    );
  }
}

/** A solver reports the same directions at every frequency. */
export function checkAlike(scanner: Scanner, blocks: Block[]): void {
  if (new Set(blocks.map(({ cuts }) => `${cuts.length} ${cuts[0].theta.length}`)).size > 1) {
    throw scanner.refusal(`the frequencies do not all have the same directions. ${TRUNCATED}`);
  }
}
