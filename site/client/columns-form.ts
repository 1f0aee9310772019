import type { TablePreview } from "../../shared/errors.ts";
import type { State } from "../lib/calculators.ts";
import { all, create, one } from "./dom.ts";

/** A small form over the top of a table, to say what its columns are. Its units are the form's own fields. */
export function showColumnsForm(
  { file, titles, rows, roles }: TablePreview,
  state: State,
  onChange: (changes: State) => void,
): void {
  const home = one("#columns");
  home.hidden = false;
  const key = JSON.stringify([file, titles, rows]);
  if (home.dataset.key === key) return;
  home.dataset.key = key;
  const given = state.columns?.split(",") ?? [];
  const pickers = roles.map((role, n) => {
    const picker = one<HTMLTemplateElement>("#role").content.firstElementChild?.cloneNode(
      true,
    ) as HTMLSelectElement;
    picker.ariaLabel = `Column ${n + 1} holds`;
    picker.value = given[n] ?? role ?? "";
    picker.addEventListener("change", () => {
      const chosen = all<HTMLSelectElement>("table select", home).map(({ value }) => value);
      if (chosen.every(Boolean)) onChange({ columns: chosen.join(",") });
    });
    return create("td", {}, picker);
  });
  const line = (cells: string[], tag: "th" | "td"): HTMLElement =>
    create("tr", {}, ...cells.map((cell) => create(tag, {}, cell)));
  const body = create(
    "tbody",
    {},
    create("tr", {}, ...pickers),
    ...(titles ? [line(titles, "th")] : []),
    ...rows.map((row) => line(row, "td")),
  );
  one("table", home).replaceChildren(create("caption", {}, `The top of ${file}`), body);
}
