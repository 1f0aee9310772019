import type { Fault } from "../engine/protocol.ts";
import type { State } from "../lib/calculators.ts";
import { all, one } from "./dom.ts";
import { fromTyped } from "./text.ts";

const COLUMNS = [
  "frequencyGHz",
  "eBeamwidthDeg",
  "hBeamwidthDeg",
  "ePhaseCenterMm",
  "hPhaseCenterMm",
];

/** A parameter that gives both planes of two columns at once. */
const BOTH = ["", "beamwidthDeg", "beamwidthDeg", "phaseCenterMm", "phaseCenterMm"];

/** A feed typed from a datasheet: a row for each frequency, and always one empty row to go on in. */
export class Datasheet {
  static readonly names = [...COLUMNS, "beamwidthDeg", "phaseCenterMm"];
  private readonly body: HTMLElement;
  private readonly blank: HTMLElement;

  constructor(table: HTMLElement) {
    this.body = one("tbody", table);
    this.blank = this.body.lastElementChild?.cloneNode(true) as HTMLElement;
    table.addEventListener("input", () => this.grow());
    table.addEventListener("paste", (event) => this.paste(event));
  }

  /** Whether the table can hold this model. */
  static suits(state: State): boolean {
    const count = (name: string): number => state[name]?.split(",").length ?? 0;
    const lists = Datasheet.names.every(
      (name) => count(name) <= 1 || count(name) === count("frequencyGHz"),
    );
    const paired = [1, 3].every(
      (n) =>
        Boolean(state[COLUMNS[n]]) === Boolean(state[COLUMNS[n + 1]]) &&
        !(state[COLUMNS[n]] && state[BOTH[n]]),
    );
    const perPlane =
      state.eBeamwidthDeg ||
      (state.beamwidthDeg && (state.ePhaseCenterMm || state.sweep || count("beamwidthDeg") > 1));
    return Boolean(perPlane) && lists && paired;
  }

  /** An empty column takes the other plane's values. */
  read(): { state: State; fault?: Fault } {
    const rows = this.cells().map((row) => row.map(({ value }) => fromTyped(value, false)));
    const used = rows.filter((row) => row.some(Boolean));
    const given = COLUMNS.map((_, n) => used.map((row) => row[n]));
    const columns = given.map((column, n) =>
      column.some(Boolean) || n === 0 ? column : given[n % 2 ? n + 1 : n - 1],
    );
    const state = Object.fromEntries(
      COLUMNS.flatMap((name, n) =>
        columns[n].some(Boolean) ? [[name, columns[n].join(",")]] : [],
      ),
    );
    for (const [r, row] of this.cells().entries()) {
      const n = rows[r].findIndex(
        (cell, c) =>
          rows[r].some(Boolean) && given[c].some(Boolean) && (cell === "" || cell.includes(",")),
      );
      if (n >= 0)
        return {
          state,
          fault: {
            message: `${row[n].ariaLabel} needs one number. Fill it in, or empty its row or its column.`,
            parameters: [COLUMNS[n]],
          },
        };
    }
    return { state };
  }

  write(state: State): void {
    const columns = COLUMNS.map((name, n) => (state[name] ?? state[BOTH[n]] ?? "").split(","));
    this.body.replaceChildren();
    this.fill(
      columns[0].map((_, r) => columns.map((column) => column[r] ?? column[0])),
      0,
      0,
    );
  }

  private cells(): HTMLInputElement[][] {
    return all("tr", this.body).map((row) => all<HTMLInputElement>("input", row));
  }

  private addRow(): void {
    const row = this.blank.cloneNode(true) as HTMLElement;
    this.body.append(row);
    for (const input of all<HTMLInputElement>("input", row))
      input.ariaLabel =
        input.ariaLabel?.replace(/\d+$/, String(this.body.childElementCount)) ?? null;
  }

  private grow(): void {
    if (
      this.cells()
        .at(-1)
        ?.some(({ value }) => value !== "")
    )
      this.addRow();
  }

  private fill(rows: string[][], top: number, left: number): void {
    while (this.body.childElementCount < top + rows.length) this.addRow();
    const cells = this.cells();
    for (const [r, row] of rows.entries()) {
      for (const [c, value] of row.slice(0, COLUMNS.length - left).entries())
        cells[top + r][left + c].value = value;
    }
    this.grow();
  }

  /** Cells copied from a spreadsheet fill the table from the one that has the caret. */
  private paste(event: ClipboardEvent): void {
    const text = event.clipboardData?.getData("text").trim() ?? "";
    const cells = this.cells();
    const top = cells.findIndex((row) => row.includes(event.target as HTMLInputElement));
    if (!/[\t\n]/.test(text) || top < 0) return;
    event.preventDefault();
    this.fill(
      text.split(/\r?\n/).map((line) => line.split("\t")),
      top,
      cells[top].indexOf(event.target as HTMLInputElement),
    );
    this.body.dispatchEvent(new Event("input", { bubbles: true }));
  }
}
