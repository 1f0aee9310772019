import { HERTZ, radians } from "../../units.ts";
import { PHI_OF } from "../names.ts";
import type { SampleStore } from "../sample-store.ts";
import type { Scanner } from "../text/scanner.ts";
import { ColumnReader } from "./column-reader.ts";
import { frequencyUnit } from "./column-units.ts";
import type { Column, Table } from "./columns.ts";
import type { Heading } from "./heading.ts";
import type { Row } from "./row.ts";
import { columnOf, type Trace } from "./traces.ts";

interface SignalReaders {
  first: ColumnReader;
  second: ColumnReader | undefined;
}

interface TraceReaders {
  trace: Trace;
  angle: ColumnReader | undefined;
  signals: SignalReaders[];
  /** Whether it holds only phases, whose levels are in another matrix. */
  isPhaseOnly: boolean;
}

function isPresent({ signals }: TraceReaders, { texts }: Row): boolean {
  for (const { first, second } of signals) {
    if (texts[first.index] !== "" || (second && texts[second.index] !== "")) return true;
  }
  return false;
}

/** Writes a signal's real and imaginary parts at `out[at]`. */
function takeSignal(
  { first, second }: SignalReaders,
  row: Row,
  out: Float64Array,
  at: number,
): void {
  const value = first.number(row);
  if (second && second.column.kind !== "phase") {
    out[at] = value;
    out[at + 1] = second.number(row);
    return;
  }
  const isPhaseOnly = first.column.kind === "phase";
  if (!second && !isPhaseOnly) {
    out[at] = Math.abs(value);
    out[at + 1] = 0;
    return;
  }
  const magnitude = isPhaseOnly ? 1 : value;
  const phase = radians(second ? second.number(row) : value);
  out[at] = magnitude * Math.cos(phase);
  out[at + 1] = magnitude * Math.sin(phase);
}

/** Converts Cartesian components to Eθ and Eφ, in place. */
function project(parts: Float64Array, theta: number, phi: number): void {
  const cosPhi = Math.cos(radians(phi));
  const sinPhi = Math.sin(radians(phi));
  for (let k = 0; k < 2; k++) {
    const outward = parts[k] * cosPhi + parts[k + 2] * sinPhi;
    parts[k + 2] = parts[k + 2] * cosPhi - parts[k] * sinPhi;
    parts[k] = outward * Math.cos(radians(theta)) - parts[k + 4] * Math.sin(radians(theta));
  }
}

/** Turns a table's rows into samples. */
export class RowConverter {
  /** Whether any plane was called E or H, or none was stated at all. */
  hasNamedPlanes = false;
  private readonly scanner: Scanner;
  private readonly store: SampleStore;
  private readonly traces: TraceReaders[];
  private readonly planes: ColumnReader | undefined;
  private readonly frequencies: ColumnReader | undefined;
  private readonly millihertz: number;
  private readonly labels: Column | undefined;
  private readonly parts = new Float64Array(6);

  constructor(scanner: Scanner, table: Table, traces: Trace[], store: SampleStore) {
    const readers = new Map<Column, ColumnReader>();
    const readerOf = (column: Column): ColumnReader => {
      const reader = readers.get(column) ?? new ColumnReader(scanner, table, column);
      readers.set(column, reader);
      return reader;
    };
    const planes = columnOf(table, "plane", "phi");
    const frequencies = columnOf(table, "frequency");
    this.scanner = scanner;
    this.store = store;
    this.labels = columnOf(table, "polarization");
    this.millihertz = frequencies
      ? 1e3 * HERTZ[frequencyUnit(table, frequencies).toLowerCase()]
      : 0;
    this.planes = planes && readerOf(planes);
    this.frequencies = frequencies && readerOf(frequencies);
    this.traces = traces.map((trace) => ({
      trace,
      angle: trace.angle && readerOf(trace.angle),
      signals: trace.signals.map(({ first, second }) => ({
        first: readerOf(first),
        second: second && readerOf(second),
      })),
      isPhaseOnly: trace.signals[0].first.kind === "phase",
    }));
  }

  /** Whether the table's own columns already give what a heading would give as `key`. */
  knows(key: keyof Heading): boolean {
    const [{ trace }] = this.traces;
    if (key === "label") return this.labels !== undefined || trace.signals.length > 1;
    if (key === "theta") return (trace.angle ?? trace.theta) !== undefined;
    return (trace[key] ?? (key === "plane" ? this.planes : this.frequencies)) !== undefined;
  }

  add(row: Row, heading: Heading): void {
    let isAnyPresent = false;
    for (const readers of this.traces) {
      if (!isPresent(readers, row)) continue;
      isAnyPresent = true;
      this.addTrace(readers, row, heading);
    }
    if (!isAnyPresent) this.scanner.source.note({ kind: "no-level", line: this.scanner.line - 1 });
  }

  private addTrace(readers: TraceReaders, row: Row, heading: Heading): void {
    const { trace, angle, signals, isPhaseOnly } = readers;
    const { parts, frequencies } = this;
    const plane = trace.plane ?? this.planes?.plane(row) ?? heading.plane ?? "E";
    const phi = typeof plane === "string" ? PHI_OF[plane] : plane;
    if (typeof plane === "string") this.hasNamedPlanes = true;
    const own = frequencies && Math.round(this.millihertz * frequencies.number(row)) / 1e3;
    const frequencyHz = trace.frequencyHz ?? own ?? heading.frequencyHz ?? null;
    parts[2] = 0;
    parts[3] = 0;
    for (let n = 0; n < signals.length; n++) takeSignal(signals[n], row, parts, 2 * n);
    const theta = angle ? angle.number(row) : (trace.theta ?? heading.theta ?? 0);
    if (signals.length === 3) project(parts, theta, phi);
    const label = signals.length > 1 && !this.labels ? "" : this.labelOf(row, heading);
    const samples = this.store.samplesFor(frequencyHz, label, isPhaseOnly);
    samples.add(theta, phi, parts[0], parts[1], parts[2], parts[3]);
  }

  private labelOf({ texts, values }: Row, heading: Heading): string {
    const { labels } = this;
    if (!labels) return heading.label ?? "";
    const value = values[labels.index];
    if (Number.isNaN(value)) return (texts[labels.index] ?? "").toLowerCase();
    return labels.labels?.[Math.round(value)] ?? String(value);
  }
}
