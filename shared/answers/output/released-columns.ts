// A program may read a table's columns by position, so a released column never moves. New columns
// follow the released ones without being listed here.
import type { Row } from "./rows.ts";

const anyOf = (patterns: string[]): RegExp => new RegExp(`^(${patterns.join("|")})$`);

const FACTORS = "unblockedArea|spillover|taper|phase|crossPolar|surface|aperture";

/** The columns of `losses` and `optimum` in version 0.1. */
const VERSION_0_1 = anyOf([
  "frequencyGHz|idealDirectivityDbi|blockageLossDb|warnings|planes\\.[eh]",
  `(planes\\.[eh]\\.)?(directivityDbi|(efficiency|lossDb)\\.(${FACTORS}))`,
  "(edgeTaperDb|beamwidthDeg|phaseCenterMm)\\.(e|h|spaceLoss|best)",
  "kildal\\.(bor1|spillover|polarization|illumination|phase)",
  "noise\\.(spilloverK|antennaK|systemK|gOverTDbK)",
  "dish\\.(diameterM|fOverD|focalLengthM|halfAngleDeg|feedTiltDeg|offsetM|magnification)",
  "dish\\.focusTo(Top|Bottom)RimM",
  "feed\\.(polarization|beamPolarization|focusAtMm)",
  "optimum\\.(objective|score|pinned|tolerance\\.(fOverD|focusAtMm)\\.(low|high))",
  "optimum\\.rule\\.(fOverD|focusAtMm|meanEfficiency|worstEfficiency|score)",
]);

/** The columns that version 0.2 added to them. */
const VERSION_0_2 = anyOf([
  "gainDbi|realizedGainDbi",
  "(planes\\.[eh]\\.)?(efficiency|lossDb)\\.(mesh|strutWedges|diffraction)",
  "noise\\.(skyK|atmosphereDb|receiverK|sefdJy|solarFluxSfu|sunDb|moonDb)",
  "noise\\.partsK\\.(sky|groundPastRim|groundThroughMesh|groundInBeam|cable|receiver)",
  "noise\\.measured\\.(sunDb|gOverTDbK|shortfallDb)",
  "dish\\.(depthM|equivalentFOverD|aimFromBottomRimM|rimTiltDeg)",
  "dish\\.subreflector\\.(kind|diameterM|eccentricity|fociApartM|vertexToFeedM|feedHeightM)",
  "feed\\.(toleranceMm|originToDishM|originToTopRimM|originToBottomRimM)",
  "feed\\.dimensions\\.(feed|hornDiameterMm|hornLengthMm|wallMm|patchDiameterMm)",
  "feed\\.dimensions\\.(choke(Diameter|Depth|Setback)Mm|ground(Diameter|Spacing)Mm)",
]);

const RELEASES = [VERSION_0_1, VERSION_0_2];

function releaseOf(column: string): number {
  const index = RELEASES.findIndex((columns) => columns.test(column));
  return index < 0 ? RELEASES.length : index;
}

/** The same rows, each with every column, in the order of the releases that added the columns. */
export function releasedFirst(rows: Row[]): Row[] {
  const names = [...new Set(rows.flatMap(Object.keys))];
  const ordered = names.toSorted((a, b) => releaseOf(a) - releaseOf(b));
  return rows.map((row) => Object.fromEntries(ordered.map((name) => [name, row[name] ?? null])));
}
