// A program may read a table's columns by their place, so those that it knows never move.
import type { Row } from "./csv.ts";

const FACTORS = "unblockedArea|spillover|taper|phase|crossPolar|surface|aperture";

/** The columns of `losses` and `optimum` in the first release. */
const FIRST = new RegExp(
  `^(${[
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
  ].join("|")})$`,
);

/** The same rows, with every later column after those, in every row. */
export function releasedFirst(rows: Row[]): Row[] {
  const names = [...new Set(rows.flatMap(Object.keys))];
  const released = names.filter((name) => FIRST.test(name));
  const later = names.filter((name) => !FIRST.test(name));
  const ordered = [...released, ...later];
  return rows.map((row) => Object.fromEntries(ordered.map((name) => [name, row[name] ?? null])));
}
