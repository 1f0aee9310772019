// Where on the whole circle the power that misses a mirror comes out.

import { greatest, range } from "d3-array";
import { kindOf } from "../../dish-kind.ts";
import type { Range } from "../../numeric/search.ts";
import { angleAt } from "../../reflector/index.ts";
import { degrees } from "../../units.ts";
import type { FullWaveAnswer, FullWaveRow } from "./schema.ts";

/** On the positive side of the axis. The other side has its like. */
export interface SpilloverLobe {
  past: "rim" | "subreflector";
  /** From the edge of the mirror's shadow, out into what the mirror leaves lit. */
  spanDeg: Range;
  /** The highest lobe there, in either plane and on either side. Null where the cuts only fall. */
  peak: { angleDeg: number; levelDbi: number } | null;
}

/** A usual feed has fallen by another 10 dB this far past the edge. */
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

export function spilloverLobes(
  dish: FullWaveAnswer["dish"],
  { cuts }: FullWaveRow,
): SpilloverLobe[] {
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
