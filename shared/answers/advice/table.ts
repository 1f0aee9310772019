// The answer of `advice` as CSV.
import { codes, type Row } from "../output/rows.ts";
import type { AdviceAnswer } from "./schema.ts";

/** A change is a query string, in which an empty value means: leave it out. */
export function adviceTable({ objective, summary, advice, warnings }: AdviceAnswer): Row[] {
  const rows = advice.map(({ code, gainDb, needs, change, message }) => {
    const settings = Object.entries(change).map(([name, value]) => `${name}=${value ?? ""}`);
    return { code, gainDb, needs, change: settings.join("&"), message };
  });
  const none = { code: null, gainDb: 0, needs: null, change: null, message: summary };
  return (rows.length > 0 ? rows : [none]).map((row) => ({
    ...row,
    objective,
    ...codes(warnings),
  }));
}
