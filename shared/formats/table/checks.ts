import { quote } from "../../errors.ts";
import type { Basis } from "../../pattern/pattern.ts";
import { wrap } from "../fold/angles.ts";
import type { Block, Cut } from "../format.ts";
import type { Source } from "../source.ts";
import { type Scanner, TRUNCATED } from "../text/scanner.ts";
import { toField } from "../units.ts";
import { checkAngleUnit, isDirection, levelUnit } from "./column-units.ts";
import { askColumns, question, type Table } from "./columns.ts";
import type { Line } from "./layout.ts";
import { columnOf, SETS, type Signal, type Trace } from "./traces.ts";

function basisOfSignals([first, second]: Signal[]): Basis {
  const set = second && SETS.find(({ components }) => components[0] === first.component);
  return set?.basis ?? "single";
}

/** What the traces' components are, which must be the same for all of them. */
export function fieldOf(table: Table, traces: Trace[]): Pick<Block, "basis" | "hasPhase"> {
  const [basis, otherBasis] = new Set(traces.map(({ signals }) => basisOfSignals(signals)));
  const signals = traces.flatMap((trace) => trace.signals);
  const phases = new Set(signals.map(({ second }) => second !== undefined));
  if (!otherBasis && phases.size === 1) return { basis, hasPhase: phases.has(true) };
  throw askColumns(
    table,
    "has a phase or a second component for some of its levels only. Add the rest, or skip those.",
  );
}

function checkLoneComponent(table: Table, traces: Trace[]): void {
  const planes = columnOf(table, "plane", "phi");
  const isSwept = planes !== undefined && planes.least !== planes.most;
  // On the horizon, as in one plane, either may be all of the field.
  const isLevel = ({ theta, angle }: Trace): boolean =>
    angle ? angle.least === 90 && angle.most === 90 : theta === 90;
  if (traces.every(isLevel)) return;
  for (const component of ["theta", "phi"]) {
    const lone = traces.filter(({ signals: [first, second] }) => {
      return !second && first.component === component;
    });
    const circles = lone.map(({ plane }) =>
      typeof plane === "number" ? wrap(2 * plane, 0) : plane,
    );
    if (lone.length === 0 || (new Set(circles).size === 1 && !isSwept)) continue;
    throw askColumns(
      table,
      "has only one of Eθ and Eφ, which cannot be the co-polar field in every plane. Export both.",
    );
  }
}

/** A digitiser's polar plot has the level first. */
function checkOrder(table: Table, { angle, signals: [{ first }] }: Trace): void {
  if (!angle || first.kind !== "level" || levelUnit(table, first).kind !== "dB") return;
  if (angle.most - angle.least > 100 || first.most < 170 || first.most - first.least < 170) return;
  throw askColumns(
    table,
    `seems to have its angles in ${first.label}, and its levels before them.`,
  );
}

/** What can be checked only once all rows have been seen. */
export function checkRanges(table: Table, traces: Trace[]): void {
  checkLoneComponent(table, traces);
  checkOrder(table, traces[0]);
  const phases = traces.flatMap(({ signals }) => signals.flatMap(({ second }) => second ?? []));
  for (const column of [...table.columns.filter(isDirection), ...phases]) {
    if (isDirection(column) || column.kind === "phase") checkAngleUnit(table, column);
  }
}

/** Levels that rise from about 0 dB on the axis are dB below the peak, or a beam that is not. */
export function checkSign(table: Table, trace: Trace, [{ theta, field, stride }]: Cut[]): void {
  const [{ first }] = trace.signals;
  if (first.kind !== "level" || table.source.reading.parameters.levelUnit) return;
  const unit = levelUnit(table, first);
  if (unit.kind !== "dB" || first.least < -0.5 || first.least > 1 || first.most < 6) return;
  const at = stride * theta.findIndex((angle) => Math.abs(angle) < 3);
  if (at < 0 || Math.hypot(field[at], field[at + 1]) > toField(3, unit)) return;
  throw question(
    table,
    ["levelUnit"],
    `has levels that rise away from the axis in ${first.label}. Set levelUnit to dBBelow if they ` +
      "are dB below the peak, or to dB.",
  );
}

/** Whether many angles of a cut come twice. */
function repeatsAngles({ theta }: Cut, share: number): boolean {
  return new Set(theta).size < share * theta.length;
}

/** A column of words that was passed over may be what tells repeated rows apart. */
export function checkUnlabelled(table: Table, [cut]: Cut[]): void {
  const words = table.columns.find(({ passedOver, varies }) => passedOver && varies);
  if (!words || !repeatsAngles(cut, 0.6)) return;
  throw askColumns(table, `repeats its angles, and does not make clear what ${words.label} holds.`);
}

export const standsAmongRows = (source: Source, { place, text }: Line): Error =>
  source.refusalAt(
    place.line,
    `${quote(text.trim())} stands among the rows. Head every block, the first too, with its ` +
      'own frequency, plane or polarisation, as "Frequency: 2.4 GHz" or "Phi = 90".',
  );

/** So may a heading that told nothing new. */
export function checkHeadings(source: Source, blocks: Block[], heading: Line): void {
  const isRepeated = (cut: Cut): boolean => cut.theta.length > 1 && repeatsAngles(cut, 0.8);
  const cuts = blocks.flatMap((block) => block.cuts);
  if (cuts.some(isRepeated)) throw standsAmongRows(source, heading);
}

/** A solver reports the same directions at every frequency. */
export function checkAlike(scanner: Scanner, blocks: Block[]): void {
  const sizes = new Set(blocks.map(({ cuts }) => `${cuts.length} ${cuts[0].theta.length}`));
  if (sizes.size === 1) return;
  throw scanner.refusal(`the frequencies do not all have the same directions. ${TRUNCATED}`);
}
