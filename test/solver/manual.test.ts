import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { PAGE, withFreshTables } from "./tables.ts";

test("the manual shows what the solvers give today (npm run docs refreshes it)", () => {
  const page = readFileSync(PAGE, "utf8");
  expect(page).toContain("<!-- solved: ");
  expect(page).toBe(withFreshTables(page));
});
