// The manual's tables of the solvers' outside checks. Run as a script, this refreshes them.
import { readFileSync, writeFileSync } from "node:fs";
import { markdownTable } from "../../site/lib/tables.ts";
import { CHECKS as ROUND } from "./revolution/checks.ts";
import { CHECKS as SURFACE } from "./surface/checks.ts";

export const PAGE = "site/docs/validation.md";

const TABLES = { round: ROUND, surface: SURFACE };

const withMinus = (number) => number.replace("-", "−");

function tableOf(checks) {
  const lines = checks.flatMap(({ name, source, rows }) =>
    rows.map(({ quantity, theirs, tolerance, ours }, n) => [
      n === 0 ? `**${name}.** Source: ${source}.` : "",
      quantity,
      withMinus(theirs),
      withMinus(ours().toFixed(theirs.split(".")[1]?.length ?? 1)),
      String(tolerance),
    ]),
  );
  return markdownTable(["Case", "Quantity", "Outside value", "Ours", "Tolerance"], lines);
}

export const withFreshTables = (markdown) =>
  markdown.replace(
    /<!-- solved: (\w+) -->[\s\S]*?<!-- end -->/g,
    (_, name) => `<!-- solved: ${name} -->\n\n${tableOf(TABLES[name])}\n\n<!-- end -->`,
  );

if (import.meta.main) writeFileSync(PAGE, withFreshTables(readFileSync(PAGE, "utf8")));
