// The answer of `pattern` for a person to read, on the page and from the command.
import { brief } from "../../units.ts";
import type { Column } from "../output/columns.ts";
import { DIRECTIVITY, planeColumns } from "../output/columns.ts";
import { inGHz, topGHzOf } from "../output/format.ts";
import type { PatternOutline } from "./calculate.ts";
import type { PatternAnswer } from "./schema.ts";

function spanText(name: string, span: { from: number; to: number; count: number }): string {
  const { from, to, count } = span;
  if (count === 1) return `${name} = ${brief(from)}°`;
  return `${count} values of ${name} from ${brief(from)}° to ${brief(to)}°`;
}

/** A pattern's frequencies, grid and polarisation. */
export function gridText({ feed, results }: PatternOutline): string {
  const { grid, frequencyGHz: first } = results[0];
  const span = `from ${brief(first)} to ${inGHz(topGHzOf({ results }))}`;
  const band = results.length > 1 ? `${results.length} frequencies ${span}` : inGHz(first);
  const angles = grid ? [spanText("θ", grid.thetaDeg), spanText("φ", grid.phiDeg)] : [];
  const isSlanted = typeof feed.polarization === "number";
  const polarization = isSlanted ? `${feed.polarization}° from x` : feed.polarization;
  const phase = feed.hasPhase ? "with phase" : "without phase";
  const mounting = `Polarisation ${polarization}, looking along ${feed.boresight}, ${phase}`;
  return `${[band, ...angles].join("; ")}. ${mounting}.`;
}

type FeedRow = Omit<PatternAnswer["results"][number], "cuts">;

export const FEED_COLUMNS: Column<FeedRow>[] = [
  DIRECTIVITY,
  ...planeColumns<FeedRow>("10 dB width", "°", 1, (row) => row.beamwidthDeg),
  ...planeColumns<FeedRow>("Phase centre", "mm", 1, (row) => row.phaseCenterMm),
];
