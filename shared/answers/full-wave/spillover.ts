// Finds the spillover lobes in a full-wave pattern.

import { greatest, range } from "d3-array";
import { kindOf } from "../../dish-kind.ts";
import type { Range } from "../../numeric/search.ts";
import { angleAt } from "../../reflector/index.ts";
import { degrees } from "../../units.ts";
import type { FullWaveAnswer, FullWaveRow } from "./schema.ts";

/** A spillover lobe at positive angles. There is a matching one at negative angles. */
export interface SpilloverLobe {
  past: "rim" | "subreflector";
  /** The angles searched, which start at the reflector's shadow boundary. */
  spanDeg: Range;
  /** The highest lobe in that span, in either plane and on either side. Null if there is none. */
  peak: { angleDeg: number; levelDbi: number } | null;
}

/** A spillover lobe is sought over this angle, in which a typical feed's pattern falls by 10 dB. */
const SPAN_DEG = 35;

function peakIn({ e, h }: FullWaveRow["cuts"], [from, to]: Range): SpilloverLobe["peak"] {
  const lobes = [h, e].flatMap(({ angleDeg, levelDbi }) =>
    range(angleDeg.length - 2, 0, -1)
      .filter((i) => Math.abs(angleDeg[i]) >= from && Math.abs(angleDeg[i]) <= to)
      .filter((i) => levelDbi[i] >= Math.max(levelDbi[i - 1], levelDbi[i + 1]))
      .map((i) => ({ angleDeg: angleDeg[i], levelDbi: levelDbi[i] })),
  );
  return greatest(lobes, ({ levelDbi }) => levelDbi) ?? null;
}

/**
 * The spillover lobes to mark. An offset or non-round dish has none, since its rim has no one
 * angle.
 */
export function spilloverLobes(
  dish: FullWaveAnswer["dish"],
  { cuts }: FullWaveRow,
): SpilloverLobe[] {
  if (kindOf(dish) === "offset" || dish.outline) return [];
  const lobe = (past: SpilloverLobe["past"], spanDeg: Range): SpilloverLobe => ({
    past,
    spanDeg,
    peak: peakIn(cuts, spanDeg),
  });
  const shadowDeg = 180 - degrees(angleAt(0.5, dish.fOverD));
  const pastRim = lobe("rim", [Math.max(shadowDeg - SPAN_DEG, shadowDeg / 2), shadowDeg]);
  if (kindOf(dish) !== "dual") return [pastRim];
  const { halfAngleDeg } = dish;
  const endDeg = Math.min(halfAngleDeg + SPAN_DEG, 2 * halfAngleDeg);
  return [lobe("subreflector", [halfAngleDeg, endDeg]), pastRim];
}
