// The answer of `beam` for a person to read, on the page and from the command.

import type { Column } from "../output/columns.ts";
import { planeColumns } from "../output/columns.ts";
import type { BeamRow } from "./schema.ts";

export const BEAM_COLUMNS: Column<BeamRow>[] = [
  ...planeColumns<BeamRow>("Half-power width", "°", 3, (row) => row.halfPowerBeamwidthDeg),
  ...planeColumns<BeamRow>("First sidelobe", "dB", 2, (row) => row.firstSidelobeDb),
  ["Cross-polar lobe", "dB", 1, (row) => row.crossPolarDb],
];
