import { greatest, max } from "d3-array";
import { PLANES, type PlaneName } from "../../planes.ts";
import { brief } from "../../units.ts";
import type { BeamRow } from "../beam/schema.ts";
import { fixed, inGHz } from "../output/format.ts";
import type { Warning } from "./codes.ts";

/** A cut whose peak is this far under the beam's does not pass through its middle. */
const MISSED_DB = 0.5;

const shortfallDb = ({ peak, cuts }: BeamRow, plane: PlaneName): number =>
  peak.directivityDbi - cuts[plane].peakDbi;

const worstShortfallDb = (row: BeamRow): number =>
  max(PLANES, (plane) => shortfallDb(row, plane)) ?? 0;

function missedCut(row: BeamRow, plane: PlaneName): string {
  const cut = `The ${plane.toUpperCase()}-plane cut stays ${fixed(shortfallDb(row, plane), 1)} dB`;
  if (row.halfPowerBeamwidthDeg[plane] === null) {
    return `${cut} below that peak, so it gives no width and no sidelobe.`;
  }
  return `${cut} below that peak, so its width and sidelobe describe the side of the beam.`;
}

function squintWarnings(results: readonly BeamRow[]): Warning[] {
  const row = greatest(results, worstShortfallDb);
  if (!row || worstShortfallDb(row) < MISSED_DB) return [];
  const { angleDeg, directivityDbi } = row.peak;
  const [e, h] = PLANES.map((plane) => brief(Number(angleDeg[plane].toFixed(4)), 3));
  const missed = PLANES.filter((plane) => shortfallDb(row, plane) >= MISSED_DB);
  const sentences = [
    `The beam squints. At ${inGHz(row.frequencyGHz)} its peak of ${fixed(directivityDbi, 1)} dBi`,
    `is ${e}° from the axis along the E-plane and ${h}° along the H-plane.`,
    ...missed.map((plane) => missedCut(row, plane)),
  ];
  return [{ code: "squint", message: sentences.join(" ") }];
}

const highestShoulderDb = ({ shoulderDb }: BeamRow): number | undefined =>
  max(PLANES, (plane) => shoulderDb[plane]);

function shoulderWarnings(results: readonly BeamRow[]): Warning[] {
  const affected = results.filter((row) => highestShoulderDb(row) !== undefined);
  const row = greatest(affected, highestShoulderDb);
  if (!row) return [];
  const level = fixed(highestShoulderDb(row) ?? 0, 1);
  const message =
    `At ${inGHz(row.frequencyGHz)} a lobe has merged into the main beam, as a shoulder at ` +
    `${level} dB. The first separate sidelobe is lower, so its level makes the beam look ` +
    "cleaner than it is. The usual cause is a phase error: see the phase loss.";
  return [{ code: "shoulder", message }];
}

export const beamWarnings = (results: readonly BeamRow[]): Warning[] => [
  ...squintWarnings(results),
  ...shoulderWarnings(results),
];
