import type { Fault } from "../engine/protocol.ts";
import { PAPER_FEED, type State } from "../lib/calculators.ts";
import { all, one } from "./dom.ts";
import { COLUMNS, readPasted } from "./pasted.ts";
import { fromTyped, understood } from "./text.ts";

/** For each plane's column: the other plane's, and the parameter that gives both at once. */
const PLANES: Record<string, { other: string; both: string }> = {
  eBeamwidthDeg: { other: "hBeamwidthDeg", both: "beamwidthDeg" },
  hBeamwidthDeg: { other: "eBeamwidthDeg", both: "beamwidthDeg" },
  ePhaseCenterMm: { other: "hPhaseCenterMm", both: "phaseCenterMm" },
  hPhaseCenterMm: { other: "ePhaseCenterMm", both: "phaseCenterMm" },
};
const FIRST_CENTER = COLUMNS.indexOf("ePhaseCenterMm");

const LEVEL_QUESTION: Fault = {
  message:
    "Are your widths taken 3 dB or 10 dB down? Datasheets mostly give 3 dB (half power). " +
    "The answer depends on it, so choose one above the table.",
  parameters: ["beamwidthLevelDb"],
};

const valueIn = ({ value, dataset }: HTMLInputElement): string =>
  fromTyped(value, false, dataset.unit);

/** A feed typed from a datasheet: a row for each frequency, and always an empty one to go on in. */
export class Datasheet {
  static readonly names = [...COLUMNS, "beamwidthDeg", "phaseCenterMm"];
  private readonly body = one("#datasheet tbody");
  private readonly blank = this.body.lastElementChild?.cloneNode(true) as HTMLElement;
  private readonly levels = all<HTMLInputElement>("[name=table-level]");
  private readonly onOwnRows: () => void;
  /** Whether the rows are still the wide-band example's, and whether the level is. */
  private exampleRows = true;
  private exampleLevel = true;

  /** `onOwnRows` is called when the table becomes another feed. */
  constructor(onOwnRows: () => void) {
    this.onOwnRows = onOwnRows;
    this.body.addEventListener("input", ({ target }) => this.typed(target as HTMLInputElement));
    this.body.addEventListener("paste", (event) => this.paste(event));
    for (const level of this.levels)
      level.addEventListener("click", () => {
        this.exampleLevel = false;
      });
    one("#clear-table").addEventListener("click", () => {
      this.replace([[]]);
      this.cells()[0][0].focus();
    });
  }

  /** Whether the table can hold this model. */
  static suits(state: State): boolean {
    // Only the table asks for its level, so this is one that was left half filled in.
    if (state.beamwidthLevelDb === "") return true;
    const count = (name: string): number => state[name]?.split(",").length ?? 0;
    const lists = Datasheet.names.every(
      (name) => count(name) <= 1 || count(name) === count("frequencyGHz"),
    );
    const paired = Object.entries(PLANES).every(
      ([name, { other, both }]) => !state[name] || (state[other] && !state[both]),
    );
    const tabular = state.ePhaseCenterMm || state.sweep || count("beamwidthDeg") > 1;
    return Boolean(state.eBeamwidthDeg || (state.beamwidthDeg && tabular)) && lists && paired;
  }

  /** An empty column takes the other plane's values. */
  read(): { state: State; fault?: Fault | undefined; rows: number } {
    const used = this.cells().filter((row) => row.some(valueIn));
    const given: State = {};
    let gap: Fault | undefined;
    for (const [n, name] of COLUMNS.entries()) {
      const cells = used.map((row) => row[n]);
      if (!cells.some(valueIn)) continue;
      given[name] = cells.map(valueIn).join(",");
      const bad = cells.find((cell) => valueIn(cell) === "" || Number.isNaN(+valueIn(cell)));
      const fix = "needs one number. Fill it in, or empty its row or its column.";
      if (bad) gap ??= { message: `${bad.ariaLabel} ${fix}`, parameters: [name] };
    }
    const state = { ...given };
    for (const [name, { other }] of Object.entries(PLANES))
      if (given[other]) state[name] ??= given[other];
    if (!state.frequencyGHz || !state.eBeamwidthDeg) {
      const message = "Each row needs a frequency and at least one plane's width.";
      gap ??= { message, parameters: ["frequencyGHz"] };
    }
    return { state, fault: gap, rows: used.length };
  }

  /** The question to ask while neither level is chosen. */
  question(): Fault | undefined {
    return this.levels.some(({ checked }) => checked) ? undefined : LEVEL_QUESTION;
  }

  /** Call it once the level is set. An empty level is one that was asked for and not yet given. */
  write(state: State): void {
    const columns = COLUMNS.map((name) =>
      (state[name] ?? state[PLANES[name]?.both] ?? "").split(","),
    );
    this.body.replaceChildren();
    this.fill(columns[0].map((_, row) => columns.map((column) => column[row] ?? column[0])));
    this.exampleRows = COLUMNS.every((name) => state[name] === PAPER_FEED[name]);
    this.exampleLevel = this.exampleRows && state.beamwidthLevelDb === undefined;
    one("#dropped").hidden = true;
    if (state.beamwidthLevelDb === "") this.setLevel(undefined);
  }

  /** Heads the widths with their level, and says what the cells with units were taken for. */
  showUnderstood(levelDb: string | undefined): void {
    one("#table-level").textContent = levelDb === "" ? "Width" : `Width at ${levelDb ?? 10} dB`;
    const meant = this.cells()
      .flat()
      .map(({ value, dataset }) => [value, understood(value, false, dataset.unit)])
      .filter(([, text]) => text !== "");
    one("#table-understood").textContent = meant.map((pair) => pair.join(" = ")).join(" · ");
  }

  private cells(): HTMLInputElement[][] {
    return all("tr", this.body).map((row) => all<HTMLInputElement>("input", row));
  }

  private setLevel(levelDb: string | undefined): void {
    for (const level of this.levels) level.checked = level.value === levelDb;
  }

  private typed(cell: HTMLInputElement): void {
    const column = cell.closest("td")?.cellIndex ?? 0;
    if (column < FIRST_CENTER) this.leaveExample();
    this.exampleRows = false;
    this.grow();
  }

  /** The example's phase centres and level say nothing about the user's own feed. */
  private leaveExample(): void {
    if (this.exampleLevel) this.setLevel(undefined);
    this.exampleLevel = false;
    if (!this.exampleRows) return;
    this.exampleRows = false;
    for (const cell of this.cells().flatMap((row) => row.slice(FIRST_CENTER))) cell.value = "";
    one("#dropped").hidden = false;
    this.onOwnRows();
  }

  private addRow(): void {
    const row = this.blank.cloneNode(true) as HTMLElement;
    this.body.append(row);
    const number = String(this.body.childElementCount);
    for (const input of all("input", row))
      input.ariaLabel = input.ariaLabel?.replace(/\d+$/, number) ?? null;
  }

  private grow(): void {
    const last = this.cells().at(-1) ?? [];
    if (last.some(({ value }) => value !== "")) this.addRow();
  }

  private fill(rows: string[][], top = 0, left = 0): void {
    while (this.body.childElementCount < top + rows.length) this.addRow();
    const cells = this.cells();
    for (const [r, row] of rows.entries()) {
      for (const [c, value] of row.slice(0, COLUMNS.length - left).entries())
        cells[top + r][left + c].value = value;
    }
    this.grow();
  }

  private announce(): void {
    this.body.parentElement?.dispatchEvent(new Event("input", { bubbles: true }));
  }

  private replace(rows: string[][], levelDb?: string): void {
    this.leaveExample();
    this.onOwnRows();
    if (levelDb) this.setLevel(levelDb);
    this.body.replaceChildren();
    this.fill(rows);
    this.announce();
  }

  /** A whole table replaces this one. Other cells fill it from the one that has the caret. */
  private paste(event: ClipboardEvent): void {
    const pasted = readPasted(event.clipboardData?.getData("text") ?? "");
    const cell = (event.target as HTMLElement).closest("td");
    if (!pasted?.rows.length || !cell) return;
    event.preventDefault();
    const { rows, titled, levelDb } = pasted;
    const top = cell.closest("tr")?.sectionRowIndex ?? 0;
    const left = cell.cellIndex;
    if (titled || (top === 0 && left === 0 && rows.length > 1 && rows[0].length > 1)) {
      this.replace(rows, levelDb);
      this.cells()[0][0].focus();
      return;
    }
    if (left < FIRST_CENTER) this.leaveExample();
    this.exampleRows = false;
    this.fill(rows, top, left);
    this.announce();
  }
}
