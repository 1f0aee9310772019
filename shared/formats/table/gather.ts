import { quote } from "../../errors.ts";
import { radians } from "../../units.ts";
import { inHertz } from "../frequency.ts";
import { type Plane, planeIn } from "../names.ts";
import { Samples } from "../samples.ts";
import type { Scanner } from "../text/scanner.ts";
import { toField } from "../units.ts";
import { numberOf, unitAfter } from "./cells.ts";
import { degreesPer, frequencyUnit, levelUnit } from "./column-units.ts";
import type { Column, Table } from "./columns.ts";
import { eachRow } from "./rows.ts";
import { columnOf, type Signal, type Trace } from "./traces.ts";

/** A table's samples, by frequency and then by the label in its polarisation column ("" without one). */
export interface Gathered {
  samples: Map<number | null, Map<string, Samples>>;
  /** Whether any plane was called E or H, or none was stated at all. */
  named: boolean;
}

/** What the lines above the titles, or the file's name, say of all rows. */
export interface Context {
  plane: Plane | undefined;
  frequencyHz: number | null;
}

const PHI_OF = { E: 0, D: 45, H: 90 };

/** Takes one cell of a row to its value. */
type Take<Value> = (cells: string[]) => Value;

function numberTaker(
  scanner: Scanner,
  { layout }: Table,
  column: Column,
  convert: (value: number) => number,
): Take<number> {
  const unit = unitAfter(layout.sample[0]?.[column.index] ?? "") ?? column.unit;
  return (cells) => {
    const cell = cells[column.index];
    const written = numberOf(cell, layout.mark);
    const otherUnit = cell.charCodeAt(cell.length - 1) > 57 && (unitAfter(cell) ?? unit) !== unit;
    const value = otherUnit ? Number.NaN : convert(written);
    if (Number.isFinite(value)) return value;
    const fault = Number.isNaN(written)
      ? `no number with a decimal ${layout.mark === "." ? "point" : "comma"}`
      : "impossible in that column's unit";
    throw scanner.refusal(
      cell === ""
        ? `${column.label} is empty. Fill it in, or delete the row.`
        : `${column.label} holds ${quote(cell)}, which is ${fault}. Correct it, or delete the row.`,
    );
  };
}

function angleTaker(scanner: Scanner, table: Table, column: Column): Take<number> {
  const scale = degreesPer(table, column);
  return numberTaker(scanner, table, column, (value) =>
    column.kind === "phase" || Math.abs(scale * value) <= 721 ? scale * value : Number.NaN,
  );
}

function planeTaker(scanner: Scanner, table: Table, column: Column): Take<Plane> {
  const takeAngle = angleTaker(scanner, table, column);
  return (cells) => {
    const cell = cells[column.index];
    if (/^[ehd]$/i.test(cell)) return cell.toUpperCase() as Plane;
    if (cell === "" || /^[-+.,\d]/.test(cell)) return takeAngle(cells);
    const plane = planeIn(cell.slice(0, 100));
    if (plane !== undefined) return plane;
    throw scanner.refusal(
      `${column.label} holds ${quote(cell)}, which names no plane. Write E, H, or φ in degrees.`,
    );
  };
}

function signalTaker(
  scanner: Scanner,
  table: Table,
  { first, second }: Signal,
): Take<[re: number, im: number]> {
  const fieldTaker = (column: Column): Take<number> => {
    const unit = levelUnit(table, column);
    return numberTaker(scanner, table, column, (value) => toField(value, unit));
  };
  const takeFirst = fieldTaker(first);
  if (!second) return (cells) => [Math.abs(takeFirst(cells)), 0];
  const takeSecond =
    second.kind === "phase" ? angleTaker(scanner, table, second) : fieldTaker(second);
  return (cells) => {
    const [a, b] = [takeFirst(cells), takeSecond(cells)];
    return second.kind === "phase" ? [a * Math.cos(radians(b)), a * Math.sin(radians(b))] : [a, b];
  };
}

export function gather(
  scanner: Scanner,
  table: Table,
  traces: Trace[],
  context: Context,
): Gathered {
  const { source } = table;
  const [planes, frequencies, labels] = [
    columnOf(table, "plane", "phi"),
    columnOf(table, "frequency"),
    columnOf(table, "polarization"),
  ];
  const unit = frequencies ? frequencyUnit(table, frequencies) : "Hz";
  const takePlane = planes && planeTaker(scanner, table, planes);
  const takeFrequency = frequencies && numberTaker(scanner, table, frequencies, (value) => value);
  const takers = traces.map((trace) => ({
    trace,
    takeAngle: angleTaker(scanner, table, trace.angle),
    takeSignals: trace.signals.map((signal) => signalTaker(scanner, table, signal)),
  }));
  const gathered: Gathered = { samples: new Map(), named: false };
  const samplesFor = (frequencyHz: number | null, label: string): Samples => {
    const byLabel = gathered.samples.get(frequencyHz) ?? new Map<string, Samples>();
    const samples = byLabel.get(label) ?? new Samples(source);
    source.check(
      "frequencies",
      gathered.samples.set(frequencyHz, byLabel.set(label, samples)).size,
    );
    if (byLabel.size > 2)
      throw scanner.refusal(
        `${quote(label)} is a third polarisation. Keep two that are orthogonal.`,
      );
    return samples;
  };
  eachRow(scanner, table.layout, (cells) => {
    const present = takers.filter(({ trace }) =>
      trace.signals.some(
        ({ first, second }) => cells[first.index] || (second && cells[second.index]),
      ),
    );
    if (present.length === 0) {
      source.note({ kind: "no-level", line: scanner.line - 1 });
    }
    for (const { trace, takeAngle, takeSignals } of present) {
      const plane = trace.plane ?? takePlane?.(cells) ?? context.plane ?? "E";
      const frequencyHz =
        trace.frequencyHz ??
        (takeFrequency ? inHertz(takeFrequency(cells), unit) : context.frequencyHz);
      const [[re1, im1], [re2, im2] = [0, 0]] = takeSignals.map((take) => take(cells));
      gathered.named ||= typeof plane === "string";
      const samples = samplesFor(frequencyHz, labels ? cells[labels.index].toLowerCase() : "");
      samples.add(
        takeAngle(cells),
        typeof plane === "string" ? PHI_OF[plane] : plane,
        re1,
        im1,
        re2,
        im2,
      );
    }
  });
  return gathered;
}
