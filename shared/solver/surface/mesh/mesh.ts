// Cuts patches and wires into elements. From here on, lengths are in radians (k = 1).
import { sum } from "d3-array";
import type { Mirrors, Patch, Potentials, Problem, Source, Vector, Wire } from "../problem.ts";
import { scale } from "../vector.ts";
import {
  featuresOf,
  PATCH_PLACES,
  type Profile,
  patchProfiles,
  stepsAlong,
  wireProfile,
} from "./demand.ts";
import { isFree, type Joints, jointsOf } from "./joints.ts";
import {
  type Edges,
  orderFor,
  placeIn,
  reversedSpans,
  type Span,
  spanCount,
  spansOf,
} from "./spans.ts";
import { stripsOf } from "./strips.ts";

/** A curved quadrilateral, with the order of its current along u and along v. */
export interface Quadrilateral extends Patch {
  orders: readonly [number, number];
}

export interface Segment extends Wire {
  order: number;
  /** Whether it is part of the source's gap. */
  inGap: boolean;
}

export interface Mesh {
  patches: Quadrilateral[];
  wires: Segment[];
  joints: Joints;
  source: Source;
  mirrors?: Mirrors;
}

/** A mesh of more elements would need over 10 GB, so it is refused without being made. */
const MOST_ELEMENTS = 3000;

/** A wire that needs more steps than this to be measured has too many elements as well. */
const MOST_WIRE_STEPS = 20 * MOST_ELEMENTS;

function sourceInRadians(source: Source, k: number): Source {
  if (source.kind === "dipole") return { ...source, at: scale(source.at, k) };
  if (source.kind !== "field") return source;
  const potentialsAt = (point: Vector): Potentials => source.potentialsAt(scale(point, 1 / k));
  return { ...source, at: scale(source.at, k), potentialsAt };
}

function inRadians({ patches, wires, source, mirrors, wavenumber: k }: Problem): Problem {
  return {
    patches: patches.map((patch) => ({ ...patch, at: (u, v) => scale(patch.at(u, v), k) })),
    wires: wires.map((wire) => ({
      ...wire,
      at: (u) => scale(wire.at(u), k),
      radius: wire.radius * k,
    })),
    source: sourceInRadians(source, k),
    mirrors,
    wavenumber: 1,
  };
}

/** The measured lines that cross a span of the other variable, and the nearest on each side. */
function linesWithin(lines: readonly Profile[], { from, to }: Span): Profile[] {
  const margin = 1e-9;
  return lines.filter(
    (_, n) =>
      (PATCH_PLACES[n + 1] ?? 2) > from + margin && (PATCH_PLACES[n - 1] ?? -1) < to - margin,
  );
}

function cutPatch(
  { at, holdsWire }: Patch,
  [linesU, linesV]: readonly Profile[][],
  [spansU, spansV]: readonly Span[][],
  fineness: number,
): Quadrilateral[] {
  return spansU.flatMap((spanU) =>
    spansV.map((spanV) => ({
      at: (u: number, v: number) => at(placeIn(spanU, u), placeIn(spanV, v)),
      holdsWire: holdsWire && spanU === spansU[0],
      orders: [
        orderFor(linesWithin(linesU, spanV), spanU, fineness),
        orderFor(linesWithin(linesV, spanU), spanV, fineness),
      ] as const,
    })),
  );
}

function cutPatches(problem: Problem, joints: Joints, fineness: number): Quadrilateral[] | null {
  const { patches, wires, source } = problem;
  const features = featuresOf(wires, source);
  const profiles = patches.flatMap((patch) => patchProfiles(patch, features));
  const strips = stripsOf(patches, joints.sheets, profiles);

  const counts: number[] = [];
  for (const { members, profile, edges } of strips)
    for (const { variable } of members) counts[variable] = spanCount(profile, edges, fineness);
  const elements = patches.reduce((all, _, n) => all + counts[2 * n] * counts[2 * n + 1], 0);
  if (!(elements <= MOST_ELEMENTS)) return null;

  const spans: Span[][] = [];
  for (const { members, profile, edges } of strips) {
    const forward = spansOf(profile, edges, fineness);
    for (const { variable, reversed } of members)
      spans[variable] = reversed ? reversedSpans(forward) : forward;
  }
  return patches.flatMap((patch, n) =>
    cutPatch(patch, profiles.slice(2 * n, 2 * n + 2), spans.slice(2 * n, 2 * n + 2), fineness),
  );
}

function cutWires({ wires, source }: Problem, joints: Joints, fineness: number): Segment[] | null {
  const tips = joints.wires.filter(isFree).map(({ sides }) => sides[0]);
  const segments: Segment[] = [];
  for (const [n, wire] of wires.entries()) {
    const isTip = (end: number): boolean => tips.some((tip) => tip.owner === n && tip.end === end);
    const edges: Edges = [isTip(0), isTip(1)];
    const profile = wireProfile(wire, wires);
    if (!(segments.length + spanCount(profile, edges, fineness) <= MOST_ELEMENTS)) return null;
    for (const span of spansOf(profile, edges, fineness)) {
      segments.push({
        at: (u) => wire.at(placeIn(span, u)),
        radius: wire.radius,
        order: orderFor([profile], span, fineness),
        inGap: source.kind === "gap" && source.wire === n,
      });
    }
  }
  return segments;
}

/** Null if the problem is far too large to solve. That is found quickly, however large it is. */
export function meshOf(given: Problem): Mesh | null {
  if (!(sum(given.wires, stepsAlong) <= MOST_WIRE_STEPS)) return null;
  if (given.patches.length > MOST_ELEMENTS) return null;
  const { fineness = 1 } = given;
  const problem = inRadians(given);
  const joints = jointsOf(problem);
  const wires = cutWires(problem, joints, fineness);
  const patches = wires && cutPatches(problem, joints, fineness);
  if (!wires || !patches) return null;
  const { source, mirrors } = problem;
  return { patches, wires, joints: jointsOf({ patches, wires, mirrors }), source, mirrors };
}
