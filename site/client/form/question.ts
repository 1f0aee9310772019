// Shows the first rows of a file, when an error or a warning asks a question about it.
import type { TablePreview } from "../../../shared/errors.ts";
import { all, create, one } from "../dom.ts";
import type { Editor } from "../state/editor.ts";
import type { PageStore } from "../state/page.ts";

const rowOf = (cells: string[], tag: "th" | "td"): HTMLElement =>
  create("tr", {}, ...cells.map((cell) => create(tag, {}, cell)));

function roleMenu(column: number, store: PageStore): HTMLElement {
  const template = one<HTMLTemplateElement>("#role").content;
  const menu = one("select", template).cloneNode(true) as HTMLSelectElement;
  menu.ariaLabel = `Column ${column + 1} holds`;
  menu.addEventListener("change", () =>
    store.dispatch({ type: "role chosen", column, role: menu.value }),
  );
  return create("td", {}, menu);
}

/** A table gets a menu over each column, to choose what the column holds. */
export function showColumns(table: TablePreview | undefined, store: PageStore): void {
  one("#columns").hidden = !table;
  if (!table) return;
  const { file, titles, rows, roles } = table;
  const menus = create("tr", {}, ...roles.map((_, column) => roleMenu(column, store)));
  const head = titles ? [rowOf(titles, "th")] : [];
  const body = create("tbody", {}, menus, ...head, ...rows.map((row) => rowOf(row, "td")));
  one("#columns table").replaceChildren(create("caption", {}, `The top of ${file}`), body);
}

export function showRoles(question: Editor["question"]): void {
  for (const [column, menu] of all<HTMLSelectElement>("#columns table select").entries())
    menu.value = question?.roles[column] ?? "";
}

/** Any other file is shown as plain lines. */
export function showLines(preview: TablePreview | undefined): void {
  one("#top").hidden = !preview;
  if (!preview) return;
  one("#top h2").textContent = `The top of ${preview.file}`;
  one("#top pre").textContent = preview.rows.map((row) => row.join("\t")).join("\n");
}
