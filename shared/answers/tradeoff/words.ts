// The answer of `tradeoff` for a person to read, on the page and from the command.

import type { Column } from "../output/columns.ts";
import type { TradeoffAnswer } from "./schema.ts";

export const PEAK_COLUMNS: Column<TradeoffAnswer["results"][number]>[] = [
  ["f/D", "", 3, ({ peak }) => peak.fOverD],
  ["Rim angle", "°", 1, ({ peak }) => peak.halfAngleDeg],
  ["Edge taper", "dB", 1, ({ peak }) => peak.edgeTaperDb],
  ["Spillover", "", 3, ({ peak }) => peak.spillover],
  ["Taper", "", 3, ({ peak }) => peak.taper],
  ["Product", "", 3, ({ peak }) => peak.product],
  ["Your dish", "", 3, ({ dish }) => dish?.product],
];
