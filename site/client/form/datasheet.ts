// Shows the datasheet's table, and turns typing and pasting in it into actions.
import { all, one } from "../dom.ts";
import { readPasted } from "../pasted.ts";
import { COLUMNS, cellLabel } from "../state/datasheet.ts";
import { type Form, TABLE_LEVEL } from "../state/form.ts";
import type { PageStore } from "../state/page.ts";
import { watch } from "../state/store.ts";
import { understood } from "../text.ts";

function positionOf({ target }: Event): { row: number; column: number } {
  const cell = target as HTMLElement;
  return {
    row: cell.closest("tr")?.sectionRowIndex ?? 0,
    column: cell.closest("td")?.cellIndex ?? 0,
  };
}

/** Existing rows are reused, so that the cell being typed in keeps its focus. */
function showRows(body: HTMLTableSectionElement, rows: string[][]): void {
  while (body.rows.length > rows.length) body.deleteRow(-1);
  while (body.rows.length < rows.length) body.append(body.rows[0].cloneNode(true));
  for (const [row, texts] of rows.entries()) {
    for (const [column, input] of all<HTMLInputElement>("input", body.rows[row]).entries()) {
      input.ariaLabel = cellLabel(row, column);
      if (input.value !== texts[column]) input.value = texts[column];
    }
  }
}

/** Shows the level in the beamwidths' title, and the values that typed units were converted to. */
function showCaptions({ datasheet, texts, extras }: Form): void {
  const levelDb = texts[TABLE_LEVEL] || extras.beamwidthLevelDb;
  one("#table-level").textContent = levelDb ? `Width at ${levelDb} dB` : "Width";
  const conversions = datasheet.rows.flatMap((row) =>
    row.flatMap((text, column) => {
      const meant = understood(text, false, COLUMNS[column].unit);
      return meant ? `${text} = ${meant}` : [];
    }),
  );
  one("#table-understood").textContent = conversions.join(" · ");
  one("#dropped").hidden = !datasheet.lostExampleCentres;
}

export function connectDatasheet(body: HTMLTableSectionElement, store: PageStore): void {
  body.addEventListener("input", (event) => {
    const { value } = event.target as HTMLInputElement;
    store.dispatch({ type: "cells typed", cells: [[value]], ...positionOf(event) });
  });
  body.addEventListener("paste", (event) => {
    const table = readPasted(event.clipboardData?.getData("text") ?? "");
    if (!table?.rows.length) return;
    event.preventDefault();
    const { row, column } = positionOf(event);
    const isBlock = table.rows.length > 1 && table.rows[0].length > 1;
    // A whole table replaces this one. Other cells are filled in from the cell that has the caret.
    if (table.titled || (row === 0 && column === 0 && isBlock)) {
      store.dispatch({ type: "table replaced", table });
      one("input", body).focus();
    } else store.dispatch({ type: "cells typed", cells: table.rows, row, column });
  });
  one("#clear-table").addEventListener("click", () => {
    store.dispatch({ type: "table replaced", table: { rows: [] } });
    one("input", body).focus();
  });
  watch(
    store,
    ({ editor }) => editor.form,
    (form) => {
      showRows(body, form.datasheet.rows);
      showCaptions(form);
    },
  );
}
