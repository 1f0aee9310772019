// Elevation is 90° − θ, but ranges also call θ so. A pole is one direction, so the levels tell:
// they are the same at every φ where the angle is 0 if it is θ, and at ±90 if it is the elevation.
import { extent, max } from "d3-array";
import { samplePower } from "../../pattern/pattern.ts";
import { eachSample } from "../fold/components.ts";
import type { Block } from "../format.ts";
import type { Table } from "./columns.ts";

/** Of the peak field: readings of one direction differ by less. */
const ALIKE = 0.1;
const FEW_CUTS = 4;

const AZIMUTH = /(?<![a-z])az(?:i|im|imuth?)?(?![a-z])/i;

/** The field round one ring, as shares of the peak. */
function ringAt({ cuts }: Block, angle: number, peak: number): { spread: number; most: number } {
  const fields = cuts.flatMap(({ theta, field, stride }) => {
    const i = theta.findIndex((own) => Math.abs(own - angle) < 0.5);
    return i < 0 ? [] : [Math.sqrt(samplePower(field, i * stride) / peak)];
  });
  const [least = 0, most = 0] = extent(fields);
  return { spread: most - least, most };
}

function judge(block: Block): { isElevation: boolean; isPlain: boolean } {
  let peak = 0;
  eachSample(block.cuts, (field, at) => {
    peak = Math.max(peak, samplePower(field, at));
  });
  const zero = ringAt(block, 0, peak);
  const ends = [ringAt(block, 90, peak), ringAt(block, -90, peak)];
  const endSpread = max(ends, ({ spread }) => spread) ?? 0;
  // A few cuts may each have been normalised apart.
  const isSphere = block.cuts.length > FEW_CUTS;
  if (isSphere && zero.spread > ALIKE && endSpread < zero.spread / 2)
    return { isElevation: true, isPlain: true };
  if (isSphere && endSpread > ALIKE) return { isElevation: false, isPlain: false };
  // Neither tells, so the beam is taken to look along the pole.
  return { isElevation: ends.some(({ most }) => most > zero.most), isPlain: false };
}

/** Turns a table's elevations into θ, unless its levels show that they are θ already. */
export function settleElevation(
  { source, columns, layout }: Table,
  blocks: Block[],
): string | undefined {
  const column = columns.find(
    ({ kind, axis, theta }) =>
      kind === "elevation" || (axis === "elevation" && theta !== undefined),
  );
  if (!column) return undefined;
  const { isElevation, isPlain } = column.isGiven
    ? { isElevation: true, isPlain: true }
    : judge(blocks[0]);
  const isBesideAzimuth = [...layout.preamble.slice(-3), ...layout.titleLines].some((line) =>
    AZIMUTH.test(line),
  );
  if (!isPlain || !(column.isGiven || isBesideAzimuth)) {
    const takenAs = isElevation ? "elevation" : "theta";
    source.note({ kind: "elevation-or-theta", column: column.label, takenAs });
  }
  if (!isElevation) return "the elevation taken as θ";
  const converted = new Map<Float64Array, Float64Array>();
  for (const cut of blocks.flatMap(({ cuts }) => cuts)) {
    const theta = converted.get(cut.theta) ?? cut.theta.map((elevation) => 90 - elevation);
    converted.set(cut.theta, theta);
    cut.theta = theta;
  }
  return "θ is 90° less the elevation";
}
