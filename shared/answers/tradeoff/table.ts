// The answer of `tradeoff` as CSV.
import { codes, type Row } from "../output/rows.ts";
import type { TradeoffAnswer } from "./schema.ts";

export function tradeoffTable({ results, warnings }: TradeoffAnswer): Row[] {
  return results.flatMap(({ frequencyGHz, curve, peak, dish }) =>
    [...curve, peak, ...(dish ? [dish] : [])].map((point) => ({
      frequencyGHz,
      ...point,
      point: point === peak ? "peak" : point === dish ? "dish" : "curve",
      ...codes(warnings),
    })),
  );
}
