// The designs of /compare, as a list to choose from, add to and remove from.
import { LETTERS } from "../../../shared/answers/compare/letters.ts";
import { all, one } from "../dom.ts";

export interface ListActions {
  choose(index: number): void;
  add(): void;
  remove(index: number): void;
}

export class DesignList {
  private readonly rows = all("#designs li");

  constructor({ choose, add, remove }: ListActions) {
    for (const [n, row] of this.rows.entries()) {
      one("input", row).addEventListener("change", () => choose(n));
      one("button", row).addEventListener("click", () => remove(n));
    }
    one("#add-design").addEventListener("click", add);
  }

  show(count: number, chosen: number): void {
    for (const [n, row] of this.rows.entries()) {
      row.hidden = n >= count;
      one<HTMLInputElement>("input", row).checked = n === chosen;
      one("button", row).hidden = count <= 2;
    }
    one("#add-design").hidden = count === LETTERS.length;
    for (const letter of all("[data-chosen]")) letter.textContent = LETTERS[chosen];
  }

  showTitles(titles: readonly string[], faulty: readonly boolean[]): void {
    for (const [n, row] of this.rows.entries()) {
      one(".title", row).textContent = titles[n] ?? "";
      one(".needs", row).hidden = !faulty[n];
    }
  }
}
