// The tables that a person reads, on the page and from the command. Each has a row for each
// frequency.
import { PLANES } from "../planes.ts";
import { decimalsOfMm, topGHzOf } from "./format.ts";
import { LOSS_NAMES, shownLosses } from "./loss-names.ts";
import type {
  BeamRow,
  FeedsAnswer,
  LossesRow,
  PatternAnswer,
  RankedFeed,
  RuleRow,
  TradeoffAnswer,
} from "./schema.ts";

export type Column<Row> = [
  title: string,
  unit: string,
  decimals: number,
  value: (row: Row) => number | null | undefined,
];

/** The columns with their lengths as fine as these rows' highest frequency needs. */
export function fineEnough<Row extends { frequencyGHz: number }>(
  columns: readonly Column<Row>[],
  results: readonly Row[],
): Column<Row>[] {
  const needed = decimalsOfMm(topGHzOf({ results }));
  return columns.map(([title, unit, decimals, value]) => {
    return [title, unit, unit === "mm" ? Math.max(decimals, needed) : decimals, value];
  });
}

export function planeColumns<Row>(
  title: string,
  unit: string,
  decimals: number,
  of: (row: Row) => Record<"e" | "h", number | null>,
): Column<Row>[] {
  return PLANES.map((plane) => [
    `${title}, ${plane.toUpperCase()}`,
    unit,
    decimals,
    (row) => of(row)[plane],
  ]);
}

export const DIRECTIVITY: Column<{ directivityDbi: number }> = [
  "Directivity",
  "dBi",
  2,
  (row) => row.directivityDbi,
];
export const EFFICIENCY: Column<LossesRow> = [
  "Efficiency",
  "",
  3,
  (row) => row.efficiency.aperture,
];
export const BEST_FOCUS: Column<LossesRow> = [
  "Best focus",
  "mm",
  1,
  (row) => row.phaseCenterMm.best,
];

export const ledgerColumns = (results: readonly LossesRow[]): Column<LossesRow>[] => [
  ...shownLosses(results).map(
    (key): Column<LossesRow> => [LOSS_NAMES[key], "dB", 2, (row) => row.lossDb[key]],
  ),
  ["Total", "dB", 2, (row) => row.lossDb.aperture],
  EFFICIENCY,
  DIRECTIVITY,
];

export const NOISE_COLUMNS: Column<LossesRow>[] = [
  ["Spillover", "K", 1, (row) => row.noise?.spilloverK],
  ["Antenna", "K", 1, (row) => row.noise?.antennaK],
  ["System", "K", 1, (row) => row.noise?.systemK],
  ["G/T", "dB/K", 2, (row) => row.noise?.gOverTDbK],
];

export const PEAK_COLUMNS: Column<TradeoffAnswer["results"][number]>[] = [
  ["f/D", "", 3, ({ peak }) => peak.fOverD],
  ["Rim angle", "°", 1, ({ peak }) => peak.halfAngleDeg],
  ["Edge taper", "dB", 1, ({ peak }) => peak.edgeTaperDb],
  ["Spillover", "", 3, ({ peak }) => peak.spillover],
  ["Taper", "", 3, ({ peak }) => peak.taper],
  ["Product", "", 3, ({ peak }) => peak.product],
  ["Your dish", "", 3, ({ dish }) => dish?.product],
];

export const RULE_CAPTION = "The paper's rule at each frequency, scored over the band";

export const RULE_COLUMNS: Column<RuleRow>[] = [
  ["f/D", "", 3, (row) => row.fOverD],
  ["Point at the focus", "mm", 1, (row) => row.focusAtMm],
  ["Mean efficiency", "", 3, (row) => row.meanEfficiency],
  ["Worst efficiency", "", 3, (row) => row.worstEfficiency],
];

export const BEAM_COLUMNS: Column<BeamRow>[] = [
  ...planeColumns<BeamRow>("Half-power width", "°", 3, (row) => row.halfPowerBeamwidthDeg),
  ...planeColumns<BeamRow>("First sidelobe", "dB", 2, (row) => row.firstSidelobeDb),
];

type FeedRow = Omit<PatternAnswer["results"][number], "cuts">;

export const FEED_COLUMNS: Column<FeedRow>[] = [
  DIRECTIVITY,
  ...planeColumns<FeedRow>("10 dB width", "°", 1, (row) => row.beamwidthDeg),
  ...planeColumns<FeedRow>("Phase centre", "mm", 1, (row) => row.phaseCenterMm),
];

/** For a table with a row for each named feed. */
export function rankedColumns({ feeds, designGHz }: FeedsAnswer): Column<RankedFeed>[] {
  const columns: Column<RankedFeed>[] = [["Efficiency", "", 3, (row) => row.meanEfficiency]];
  if (feeds.some((row) => row.worstEfficiency < row.meanEfficiency)) {
    columns.push(["At worst", "", 3, (row) => row.worstEfficiency]);
  }
  columns.push(DIRECTIVITY);
  if (feeds.some((row) => row.gOverTDbK !== null)) {
    columns.push(["G/T", "dB/K", 2, (row) => row.gOverTDbK]);
  }
  const decimals = Math.max(1, decimalsOfMm(designGHz));
  return [...columns, ["Point at the focus", "mm", decimals, (row) => row.focusAtMm]];
}
