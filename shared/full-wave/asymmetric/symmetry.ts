// Mirror planes. Where the metal has one, the source is split into its even and its odd part, and
// each is solved on half of the metal. Two such solves take a quarter of the time of the whole.
import { max, sum } from "d3-array";
import {
  type IncidentField,
  type Mirrors,
  type Model,
  minus,
  type Patch,
  type Vector,
} from "../../solver/surface/index.ts";
import type { Placed } from "./feed-metal.ts";

const AXES = ["x", "y"] as const;

/** Points are the same if they are this close, relative to the size of the antenna. */
const ROUNDING = 1e-12;

/** A part of the source with less than this share of its power is left unscattered. */
const NEGLIGIBLE = 1e-5;

/** Where each patch and wire is sampled. */
const SHARES = [0.1, 0.5, 0.9];

const pointsOn = ({ at }: Patch): Vector[] => SHARES.flatMap((u) => SHARES.map((v) => at(u, v)));

const flipped = ([x, y, z]: Vector, signX: number, signY: number): Vector => [
  signX * x,
  signY * y,
  z,
];

/** Whether the plane on which this coordinate is 0 divides the patches into mirror images. */
function isMirrorPlane({ patches, wires }: Placed, axis: number): boolean {
  const samples = patches.map(pointsOn);
  const tolerance = ROUNDING * (max(samples.flat(), (point) => Math.hypot(...point)) ?? 0);
  const isInPlane = (point: Vector): boolean => Math.abs(point[axis]) < tolerance;
  if (!wires.every(({ at }) => SHARES.map(at).every(isInPlane))) return false;
  const isOnOneSide = (points: Vector[]): boolean =>
    points.every((point) => point[axis] * points[0][axis] > 0);
  const centres = patches.map(({ at }) => at(0.5, 0.5));
  const hasImage = (centre: Vector): boolean => {
    const image = axis === 0 ? flipped(centre, -1, 1) : flipped(centre, 1, -1);
    return centres.some((other) => Math.hypot(...minus(other, image)) < tolerance);
  };
  return samples.every(isOnOneSide) && centres.every(hasImage);
}

/** The power, at these points, of the part of a field that has this symmetry. */
function powerOfPart(field: IncidentField, mirrors: Mirrors, points: readonly Vector[]): number {
  const signsFor = (axis: "x" | "y"): number[] => (mirrors[axis] ? [1, -1] : [1]);
  const parityOf = (axis: "x" | "y", sign: number): number =>
    mirrors[axis] === "electric" ? sign : 1;
  return sum(points, (point) => {
    const total = [0, 0, 0, 0, 0, 0];
    for (const x of signsFor("x")) {
      for (const y of signsFor("y")) {
        const there = field.potentialsAt(flipped(point, x, y));
        const parity = parityOf("x", x) * parityOf("y", y);
        for (let part = 0; part < 6; part++)
          total[part] += parity * [x, y, 1][part >> 1] * there[part];
      }
    }
    return sum(total, (part) => part * part);
  });
}

/** The smallest models whose scattered fields add up to that of the whole antenna. */
export function symmetricParts(whole: Placed): Model[] {
  const { wires, source } = whole;
  const axes = [0, 1].filter((axis) => isMirrorPlane(whole, axis));
  const patches = whole.patches.filter(({ at }) => axes.every((axis) => at(0.5, 0.5)[axis] > 0));
  // A gap's wire lies in each plane, so its field is even.
  const walls =
    source.kind === "gap" ? (["magnetic"] as const) : (["magnetic", "electric"] as const);
  let parts: Mirrors[] = [{}];
  for (const axis of axes)
    parts = parts.flatMap((part) => walls.map((wall) => ({ ...part, [AXES[axis]]: wall })));

  if (source.kind !== "gap") {
    const points = patches.flatMap(pointsOn);
    const powers = parts.map((part) => powerOfPart(source, part, points));
    parts = parts.filter((_, n) => !(powers[n] < NEGLIGIBLE * sum(powers)));
  }
  return parts.map((mirrors) => ({ patches, wires, source, mirrors }));
}
