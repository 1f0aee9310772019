import { quote } from "../../errors.ts";
import { say } from "../../message.ts";
import { setting } from "../../parameters/mention.ts";
import type { Basis } from "../../pattern/pattern.ts";
import { wrap } from "../fold/angles.ts";
import type { Block, Cut } from "../format.ts";
import type { Source } from "../source.ts";
import { TRUNCATED } from "../text/lines.ts";
import type { Scanner } from "../text/scanner.ts";
import { toField } from "../units.ts";
import { checkAngleUnit, isDirection, levelUnit } from "./column-units.ts";
import { askColumns, question, type Table } from "./columns.ts";
import type { Line } from "./layout.ts";
import { columnOf, SETS, type Signal, type Trace } from "./traces.ts";

function basisOfSignals([first, second]: Signal[]): Basis {
  const set = second && SETS.find(({ components }) => components[0] === first.component);
  return set?.basis ?? "single";
}

/**
 * The basis of the traces' components and whether they have phase, which must be the same for all
 * of them.
 */
export function fieldOf(table: Table, traces: Trace[]): Pick<Block, "basis" | "hasPhase"> {
  const [basis, otherBasis] = new Set(traces.map(({ signals }) => basisOfSignals(signals)));
  const signals = traces.flatMap((trace) => trace.signals);
  const phases = new Set(signals.map(({ second }) => second !== undefined));
  if (!otherBasis && phases.size === 1) return { basis, hasPhase: phases.has(true) };
  throw askColumns(
    table,
    "has a phase or a second component for only some of its levels. Add or skip those columns.",
  );
}

function checkLoneComponent(table: Table, traces: Trace[]): void {
  const planes = columnOf(table, "plane", "phi");
  const isSwept = planes !== undefined && planes.least !== planes.most;
  // In a single cut, including one round the horizon, Eθ or Eφ alone may be the whole field.
  const isOnHorizon = ({ theta, angle }: Trace): boolean =>
    angle ? angle.least === 90 && angle.most === 90 : theta === 90;
  if (traces.every(isOnHorizon)) return;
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

/** A column that spans no more than this could be levels in dB. */
const WIDEST_LEVELS = 100;

/** A column that reaches and spans at least this much could be a sweep of angles in degrees. */
const NARROWEST_SWEEP = 170;

/**
 * Refuses a table whose angles and levels seem to be swapped, as in a digitiser's export of a polar
 * plot.
 */
function checkOrder(table: Table, { angle, signals: [{ first }] }: Trace): void {
  if (!angle || first.kind !== "level" || levelUnit(table, first).kind !== "dB") return;
  if (angle.most - angle.least > WIDEST_LEVELS) return;
  if (first.most < NARROWEST_SWEEP || first.most - first.least < NARROWEST_SWEEP) return;
  throw askColumns(
    table,
    `seems to have angles and levels swapped: ${first.label} looks like angles.`,
  );
}

/** The checks that need the range of each column, and so must wait until all the rows are read. */
export function checkRanges(table: Table, traces: Trace[]): void {
  checkLoneComponent(table, traces);
  checkOrder(table, traces[0]);
  const phases = traces.flatMap(({ signals }) => signals.flatMap(({ second }) => second ?? []));
  for (const column of [...table.columns.filter(isDirection), ...phases]) {
    if (isDirection(column) || column.kind === "phase") checkAngleUnit(table, column);
  }
}

/** Levels in dB below the peak have their smallest value in this range. */
const PEAK_RANGE_DB = [-0.5, 1];

/** Levels in dB below the peak reach at least this value somewhere. */
const LEAST_FALL_DB = 6;

/** On the axis, a beam is within this many dB of its peak. */
const ON_AXIS_DB = 3;

/** A sample within this angle counts as being on the axis. */
const ON_AXIS_DEG = 3;

/**
 * Asks about levels that rise from about 0 dB on the axis, because they are probably dB below the
 * peak.
 */
export function checkSign(table: Table, trace: Trace, [{ theta, field, stride }]: Cut[]): void {
  const [{ first }] = trace.signals;
  if (first.kind !== "level" || table.source.reading.parameters.levelUnit) return;
  const unit = levelUnit(table, first);
  const startsAtZero = first.least >= PEAK_RANGE_DB[0] && first.least <= PEAK_RANGE_DB[1];
  if (unit.kind !== "dB" || !startsAtZero || first.most < LEAST_FALL_DB) return;
  const at = stride * theta.findIndex((angle) => Math.abs(angle) < ON_AXIS_DEG);
  if (at < 0 || Math.hypot(field[at], field[at + 1]) > toField(ON_AXIS_DB, unit)) return;
  throw question(
    table,
    ["levelUnit"],
    say`has levels that rise away from the axis in ${first.label}. If they are dB below the peak,
      set ${setting("levelUnit", "dBBelow")}. If they really rise, set
      ${setting("levelUnit", "dB")}.`,
  );
}

/** Whether less than `share` of a cut's angles are different. */
function repeatsAngles({ theta }: Cut, share: number): boolean {
  return new Set(theta).size < share * theta.length;
}

/** If less than this share of a cut's angles are different, the whole cut is given twice. */
const CUT_GIVEN_TWICE = 0.6;

/** If less than this share of a cut's angles are different, a block of its rows is given twice. */
const BLOCK_GIVEN_TWICE = 0.8;

/**
 * Refuses repeated angles if a column of words was skipped, because that column may distinguish the
 * rows.
 */
export function checkUnlabelled(table: Table, [cut]: Cut[]): void {
  const words = table.columns.find(({ passedOver, varies }) => passedOver && varies);
  if (!words || !repeatsAngles(cut, CUT_GIVEN_TWICE)) return;
  throw askColumns(table, `repeats its angles, and does not make clear what ${words.label} holds.`);
}

export const standsAmongRows = (source: Source, { place, text }: Line): Error =>
  source.refusalAt(
    place.line,
    say`${quote(text.trim())} stands among the rows, but is not a usable heading. Give every block
      of rows, including the first, a heading with its frequency, plane or polarisation, such as
      "Frequency: 2.4 GHz" or "Phi = 90".`,
  );

/**
 * Refuses repeated angles under a heading that was not understood, because that heading may
 * distinguish the rows.
 */
export function checkHeadings(source: Source, blocks: Block[], heading: Line): void {
  const isRepeated = (cut: Cut): boolean =>
    cut.theta.length > 1 && repeatsAngles(cut, BLOCK_GIVEN_TWICE);
  const cuts = blocks.flatMap((block) => block.cuts);
  if (cuts.some(isRepeated)) throw standsAmongRows(source, heading);
}

/**
 * Refuses a solver's report whose frequencies have different directions, which means that it is
 * truncated.
 */
export function checkAlike(scanner: Scanner, blocks: Block[]): void {
  const sizes = new Set(blocks.map(({ cuts }) => `${cuts.length} ${cuts[0].theta.length}`));
  if (sizes.size === 1) return;
  throw scanner.refusal(`the frequencies do not all have the same directions. ${TRUNCATED}`);
}
