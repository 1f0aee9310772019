import type { Row } from "../output/rows.ts";
import type { Cause, Verdict } from "./schema.ts";

const CAUSE_COLUMNS: Record<Cause["code"], string> = {
  "cable-loss": "cableLossDb",
  "noise-figure": "noiseFigureDb",
  defocus: "defocusMm",
  "surface-error": "surfaceRmsMm",
};

/** A verdict as CSV cells: the fault, and a column for the size of each usual cause. */
export function verdictCells(verdict: Verdict | undefined): Row {
  if (!verdict) return {};
  const sizes = Object.entries(CAUSE_COLUMNS).map(([code, column]) => [
    column,
    verdict.causes.find((cause) => cause.code === code)?.size ?? null,
  ]);
  return { fault: verdict.fault, ...Object.fromEntries(sizes) };
}
