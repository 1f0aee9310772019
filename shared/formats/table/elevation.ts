// Elevation normally means 90° − θ, but some antenna ranges use the word for θ itself. The levels
// show which: a pole is one direction, so it has the same level at every φ. The pole is at 0 if the
// angle is θ, and at ±90° if it is an elevation.
import { extent, greatest, max } from "d3-array";
import { samplePower } from "../../pattern/pattern.ts";
import { magnitudeRange } from "../empty.ts";
import { eachSample } from "../fold/components.ts";
import type { Block, Cut } from "../format.ts";
import type { Table } from "./columns.ts";

/** Measurements of one direction differ by less than this share of the peak field. */
const SAME_DIRECTION_SPREAD = 0.1;
const FEW_CUTS = 4;

/** Degrees. Readings of one setting of a positioner differ by less than this. */
const SAME_RING = 0.5;

const AZIMUTH = /(?<![a-z])az(?:i|im|imuth?)?(?![a-z])/i;

/** The spread and the maximum of the field on one ring, as shares of the peak field. */
function ringAt({ cuts }: Block, angle: number, peak: number): { spread: number; most: number } {
  const fields = cuts.flatMap(({ theta, field, stride }) => {
    const i = theta.findIndex((own) => Math.abs(own - angle) < SAME_RING);
    return i < 0 ? [] : [Math.sqrt(samplePower(field, i * stride) / peak)];
  });
  const [least = 0, most = 0] = extent(fields);
  return { spread: most - least, most };
}

function elevationFromLevels(block: Block): { isElevation: boolean; isCertain: boolean } {
  let peak = 0;
  eachSample(block.cuts, (field, at) => {
    peak = Math.max(peak, samplePower(field, at));
  });
  const zero = ringAt(block, 0, peak);
  const ends = [ringAt(block, 90, peak), ringAt(block, -90, peak)];
  const endSpread = max(ends, ({ spread }) => spread) ?? 0;
  // A few cuts may each have been normalised separately, so only a sphere is evidence.
  const isSphere = block.cuts.length > FEW_CUTS;
  if (isSphere && zero.spread > SAME_DIRECTION_SPREAD && endSpread < zero.spread / 2)
    return { isElevation: true, isCertain: true };
  if (isSphere && endSpread > SAME_DIRECTION_SPREAD)
    return { isElevation: false, isCertain: false };
  // The levels do not show where the pole is, so the beam is assumed to point along it.
  return { isElevation: ends.some(({ most }) => most > zero.most), isCertain: false };
}

/** Whether the elevation stays at zero, so that only the azimuth is swept. */
const isAzimuthCut = ({ cuts }: Block): boolean =>
  cuts.length > 2 && cuts.every(({ theta }) => theta.every((angle) => Math.abs(angle) < SAME_RING));

/** An azimuth cut as one cut through the axis, in which the azimuth is θ. */
function throughAxis({ cuts }: Block): Cut {
  const angles = cuts.flatMap(({ phi, theta }) => Array.from(theta, () => phi));
  const values: number[] = [];
  eachSample(cuts, (field, at) => values.push(...field.subarray(at, at + 4)));
  return { phi: 0, theta: Float64Array.from(angles), field: Float64Array.from(values), stride: 4 };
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
  const isOneCut = blocks.every(isAzimuthCut);
  const { boresight = "+z" } = source.reading.parameters;
  const hasFixedAxes = blocks.some(({ basis }) => basis !== "single" && basis !== "copolar");
  if (isOneCut && !column.isGiven && boresight === "+z" && !hasFixedAxes) {
    for (const block of blocks) block.cuts = [throughAxis(block)];
    return "the elevation stays at 0, so the azimuth is the angle from the axis";
  }
  // The strongest frequency decides, since one with no field would show nothing about the angles.
  const strongest = greatest(blocks, ({ cuts }) => magnitudeRange(cuts.slice(0, 1)).most);
  const { isElevation, isCertain } =
    column.isGiven || isOneCut
      ? { isElevation: true, isCertain: true }
      : elevationFromLevels(strongest ?? blocks[0]);
  const isBesideAzimuth = [...layout.preamble.slice(-3), ...layout.titleLines].some((line) =>
    AZIMUTH.test(line),
  );
  if (!isCertain || !(column.isGiven || isBesideAzimuth)) {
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
  return "θ is 90° minus the elevation";
}
