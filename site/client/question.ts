// The top of a file, beside a question about it.
import type { TablePreview } from "../../shared/errors.ts";
import type { State } from "../lib/calculators.ts";
import { all, create, one } from "./dom.ts";

function rolePickers(roles: (string | null)[], onChange: (changes: State) => void): HTMLElement {
  const template = one<HTMLTemplateElement>("#role").content;
  const cells = roles.map((role, n) => {
    const picker = one("select", template).cloneNode(true) as HTMLSelectElement;
    picker.ariaLabel = `Column ${n + 1} holds`;
    picker.value = role ?? "";
    return create("td", {}, picker);
  });
  const row = create("tr", {}, ...cells);
  row.addEventListener("change", () => {
    const chosen = all<HTMLSelectElement>("select", row).map(({ value }) => value);
    if (chosen.every(Boolean)) onChange({ columns: chosen.join(",") });
  });
  return row;
}

const line = (cells: string[], tag: "th" | "td"): HTMLElement =>
  create("tr", {}, ...cells.map((cell) => create(tag, {}, cell)));

/**
 * A table gets a menu over each column, and fields for its units. These stay once they are
 * answered, so that a wrong choice can be put right. Any other file shows only its lines.
 */
export function showQuestion(
  preview: TablePreview | undefined,
  state: State,
  onChange: (changes: State) => void,
): void {
  const columns = one("#columns");
  const isTable = Boolean(preview?.roles.length);
  if (isTable) columns.hidden = false;
  one("#top").hidden = !preview || !columns.hidden;
  if (!preview) return;
  const { file, titles, rows, roles } = preview;
  if (!isTable) {
    one("#top h2").textContent = `The top of ${file}`;
    one("#top pre").textContent = rows.map((row) => row.join("\t")).join("\n");
    return;
  }
  const key = JSON.stringify([file, titles, rows]);
  if (columns.dataset.key === key) return;
  columns.dataset.key = key;
  const given = state.columns?.split(",") ?? [];
  const pickers = rolePickers(
    roles.map((role, n) => given[n] ?? role),
    onChange,
  );
  const head = titles ? [line(titles, "th")] : [];
  const body = create("tbody", {}, pickers, ...head, ...rows.map((row) => line(row, "td")));
  one("table", columns).replaceChildren(create("caption", {}, `The top of ${file}`), body);
}
