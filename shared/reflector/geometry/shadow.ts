import { cornerQuadrature, type Mesh, type Nodes, quadrature } from "../../numeric/quadrature.ts";
import type { Range } from "../../numeric/search.ts";
import { TAU } from "../../units.ts";

/**
 * A rectangle of shadow that runs out from the centre, at `angle` from the E-plane. A strut casts
 * one, and a planar feed two.
 */
export interface Strip {
  angle: number;
  halfWidth: number;
  length: number;
}

/** The shadow on the aperture, seen from the front. Lengths are in metres. */
export interface Shadow {
  /** The radius of the central disc. */
  disc: number;
  strips: Strip[];
  /** For the figures per plane, the radius of the shadow in that plane. */
  planes: { e: number; h: number };
  /** The radii, from the disc out, at which the outline has a corner. */
  corners: number[];
  /** The share of the aperture that it covers. */
  areaShare: number;
  /** The part of `areaShare` that only the struts cover. */
  strutShare: number;
}

/** `diameter` is that of a round aperture of the same area, here and in `shadowOf`. */
export function discShadow(disc: number, diameter: number): Shadow {
  return {
    disc,
    strips: [],
    planes: { e: disc, h: disc },
    corners: [],
    areaShare: ((2 * disc) / diameter) ** 2,
    strutShare: 0,
  };
}

/** The arcs of the circle of this radius that the strips cover, without overlap. */
export function shadedArcs(strips: readonly Strip[], radius: number): Range[] {
  const arcs: Range[] = [];
  const add = (from: number, width: number): void => {
    const start = from - TAU * Math.floor(from / TAU);
    arcs.push([start, Math.min(start + width, TAU)]);
    if (start + width > TAU) arcs.push([0, start + width - TAU]);
  };
  for (const { angle, halfWidth, length } of strips) {
    const side = Math.asin(Math.min(1, halfWidth / radius));
    const end = Math.acos(Math.min(1, length / radius));
    if (end === 0) add(angle - side, 2 * side);
    else if (end < side) for (const from of [angle - side, angle + end]) add(from, side - end);
  }
  const merged: Range[] = [];
  for (const arc of arcs.sort((a, b) => a[0] - b[0])) {
    const last = merged[merged.length - 1];
    if (last && arc[0] <= last[1]) last[1] = Math.max(last[1], arc[1]);
    else merged.push(arc);
  }
  if (merged.length > 1 && merged[0][0] === 0 && merged[merged.length - 1][1] === TAU)
    merged[0][0] = (merged.pop() as Range)[0] - TAU;
  return merged;
}

/**
 * Radial quadrature nodes over the strips, in the coordinate that `at` makes of the radius. Just
 * past each corner the shaded arcs change as a square root, and further out as 1/r. So the panels
 * grow geometrically, which resolves a strip however thin. A panel narrower than `slight` gets one
 * node.
 */
export function stripNodes(
  corners: readonly number[],
  mesh: Mesh,
  at: (radius: number) => number,
  rate: number,
  slight = 0,
): Nodes[] {
  const panels: Nodes[] = [];
  for (let n = 1; n < corners.length; n++) {
    for (let inner = corners[n - 1], first = true; inner < corners[n]; first = false) {
      const outer = inner === 0 ? corners[n] : Math.min(corners[n], inner * (first ? 2 : 5));
      const from = at(inner);
      const to = at(outer);
      if (outer - inner < slight) panels.push({ at: [(from + to) / 2], weight: [to - from] });
      else if (first && inner > 0) panels.push(cornerQuadrature(mesh, from, to, rate));
      else panels.push(quadrature(mesh, from, to, rate + 1 / (to - from)));
      inner = outer;
    }
  }
  return panels;
}

function cornersOf(disc: number, board: Strip[], struts: Strip[], radius: number): number[] {
  const strips = [...board, ...struts];
  if (strips.length === 0) return [];
  const outer = Math.min(
    radius,
    Math.max(...strips.map(({ halfWidth, length }) => Math.hypot(halfWidth, length))),
  );
  const corners = strips.flatMap(({ halfWidth, length }) => [
    halfWidth,
    length,
    Math.hypot(halfWidth, length),
  ]);
  for (const { angle, halfWidth } of struts) {
    if (struts.length > 2) corners.push(halfWidth / Math.sin(Math.PI / struts.length));
    // Where each edge of the strut leaves the board.
    for (const side of board.length > 0 ? [-halfWidth, halfWidth] : []) {
      const cos = Math.cos(angle);
      const sin = Math.sin(angle);
      const exits = [
        (Math.sign(cos) * board[0].length + side * sin) / cos,
        (Math.sign(sin) * board[0].halfWidth - side * cos) / sin,
      ];
      corners.push(Math.hypot(halfWidth, Math.min(...exits.filter((exit) => exit > 0))));
    }
  }
  const inside = corners.filter((corner) => corner > disc && corner < outer).sort((a, b) => a - b);
  const distinct = inside.filter((corner, n) => n === 0 || corner > inside[n - 1] * (1 + 1e-9));
  return outer > disc ? [disc, ...distinct, outer] : [];
}

function stripsArea(strips: Strip[], corners: number[], radius: number): number {
  let area = 0;
  const mesh = { edges: [0, radius], rates: [20 / radius] };
  for (const { at, weight } of stripNodes(corners, mesh, (r) => r, 0)) {
    at.forEach((r, n) => {
      for (const [from, to] of shadedArcs(strips, r)) area += weight[n] * r * (to - from);
    });
  }
  return area;
}

/** The outline of a disc of this radius, a planar feed's two strips and the struts together. */
export function shadowOf(disc: number, board: Strip[], struts: Strip[], diameter: number): Shadow {
  const radius = diameter / 2;
  const strips = [...board, ...struts];
  const corners = cornersOf(disc, board, struts, radius);
  const stripsShare = stripsArea(strips, corners, radius) / (Math.PI * radius * radius);
  const planes = {
    e: Math.max(disc, board[0]?.length ?? 0),
    h: Math.max(disc, board[0]?.halfWidth ?? 0),
  };
  const areaShare = (disc / radius) ** 2 + stripsShare;
  const withoutStruts =
    struts.length > 0 ? shadowOf(disc, board, [], diameter).areaShare : areaShare;
  return { disc, strips, planes, corners, areaShare, strutShare: areaShare - withoutStruts };
}
