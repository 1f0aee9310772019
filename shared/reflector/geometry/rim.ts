// The rim of any dish, as the feed sees it. The rim of a round dish with a feed aimed at its middle
// is one ring of the feed's pattern. Any other rim cuts a range of rings, each of which falls on
// the dish only along some arcs.
import { max, min, pairs } from "d3-array";
import { climb, linspace, type Range, root } from "../../numeric/search.ts";
import type { Across } from "../../pattern/field.ts";
import { TAU } from "../../units.ts";
import { type EdgePiece, halfEdge, type Outline } from "./outline.ts";

/** An outline on a paraboloid, and a feed at the focus that is tilted from the axis toward +x. */
export interface RimView {
  outline: Outline;
  offset: number;
  focalLength: number;
  tilt: number;
}

/** A part of the rim along which ψ only rises or only falls. */
interface Stretch {
  piece: EdgePiece;
  /** The two ends of this part, as the parameter s of its piece of the edge, and ψ at each end. */
  s: Range;
  psi: Range;
}

export interface UnevenRim extends RimView {
  /** The rings within this ψ fall wholly on the dish. It is 0 if the feed is aimed past it. */
  inner: number;
  /** The rings beyond this ψ miss the dish. */
  outer: number;
  /** The values of ψ, from `inner` to `outer`, between which the arcs change smoothly. */
  breaks: number[];
  stretches: Stretch[];
}

/**
 * The direction from the feed to a point of the aperture, as w = tan(ψ/2)·e^{jφ}. This inverts the
 * map of `apertureCircle`: w = (a − t)/(1 + t·a), with a = (x + jy)/2f and t = tan(tilt/2).
 */
function directionOf({ offset, focalLength, tilt }: RimView, { x, y }: Across): Across {
  const t = Math.tan(tilt / 2);
  const u = (x + offset) / (2 * focalLength);
  const v = y / (2 * focalLength);
  const square = (1 + t * u) ** 2 + (t * v) ** 2;
  return { x: ((u - t) * (1 + t * u) + t * v * v) / square, y: (v * (1 + t * t)) / square };
}

/** The angle ψ between the feed's axis and the ray to a point of the aperture. */
function psiOf(view: RimView, point: Across): number {
  const { x, y } = directionOf(view, point);
  return 2 * Math.atan(Math.sqrt(x * x + y * y));
}

function phiOf(view: RimView, point: Across): number {
  const { x, y } = directionOf(view, point);
  return Math.atan2(Math.abs(y), x);
}

/**
 * ψ has at most two turning points on a piece. These samples find them, and the two that are close
 * to the ends find one that is near an end.
 */
const SAMPLES = [0, ...linspace(1e-4, 1 - 1e-4, 9), 1];

/** Angles that differ by less than this share of their size differ only by rounding. */
const ROUNDING = 1e-12;

function stretchesOf(view: RimView, piece: EdgePiece): Stretch[] {
  const psiAt = (s: number): number => psiOf(view, piece(s));
  const sampled = SAMPLES.map(psiAt);
  const ends = [0];
  for (let n = 1; n < SAMPLES.length - 1; n++) {
    const rise = sampled[n] - sampled[n - 1];
    const fall = sampled[n] - sampled[n + 1];
    const isTurning = rise * fall >= 0 && Math.abs(rise) > ROUNDING * sampled[n];
    if (!isTurning) continue;
    const within: Range = [SAMPLES[n - 1], SAMPLES[n + 1]];
    const upward = (s: number): number => Math.sign(rise) * psiAt(s);
    ends.push(climb(upward, SAMPLES[n], within[1] - within[0], within, 1e-7).at);
  }
  ends.push(1);
  return pairs(ends).map((s) => ({ piece, s, psi: [psiAt(s[0]), psiAt(s[1])] }));
}

/** Whether the ray at this signed ψ in the plane of symmetry meets the dish. */
function meetsDish({ outline, offset, focalLength, tilt }: RimView, psi: number): boolean {
  const x = 2 * focalLength * Math.tan((tilt + psi) / 2) - offset;
  return Math.abs(x) < outline.height / 2;
}

export function unevenRim(view: RimView): UnevenRim {
  const stretches = halfEdge(view.outline).flatMap((piece) => stretchesOf(view, piece));
  const ends = stretches.flatMap(({ psi }) => psi);
  const inner = meetsDish(view, 0) ? (min(ends) ?? 0) : 0;
  const outer = meetsDish(view, Math.PI) ? Math.PI : (max(ends) ?? 0);
  const sorted = [inner, ...ends, outer].sort((a, b) => a - b);
  const breaks = sorted.filter((psi, n) => n === 0 || psi - sorted[n - 1] > 1e3 * ROUNDING * outer);
  return { ...view, inner, outer, breaks, stretches };
}

/** The ranges of φ over which the ring ψ falls on the dish. */
export function arcsOnDish(rim: UnevenRim, psi: number): Range[] {
  const crossings: number[] = [];
  for (const { piece, s, psi: ends } of rim.stretches) {
    if (ends[0] < psi === ends[1] < psi) continue;
    const excess = (at: number): number => psiOf(rim, piece(at)) - psi;
    crossings.push(phiOf(rim, piece(root(excess, ...s, 1e-11, ends[0] - psi, ends[1] - psi))));
  }
  // From φ = 0 to π the ring enters or leaves the dish at each crossing.
  const edges = [...(meetsDish(rim, psi) ? [0] : []), ...crossings.sort((a, b) => a - b), Math.PI];
  const arcs: Range[] = [];
  for (let n = 1; n < edges.length; n += 2) {
    const from = edges[n - 1];
    const to = edges[n];
    if (from === 0) arcs.push([-to, to]);
    else if (to === Math.PI) arcs.push([from, TAU - from]);
    else arcs.push([from, to], [-to, -from]);
  }
  return arcs;
}

/** The ψ at which the half-plane φ meets the rim. Null if the feed is aimed past the dish. */
export function rimToward(rim: UnevenRim, phi: number): number | null {
  if (rim.inner === 0) return null;
  const wanted = Math.acos(Math.cos(phi));
  const pieces = halfEdge(rim.outline);
  const last = pieces[pieces.length - 1];
  const piece = pieces.find((each) => phiOf(rim, each(1)) >= wanted) ?? last;
  const excess = (s: number): number => phiOf(rim, piece(s)) - wanted;
  return psiOf(rim, piece(root(excess, 0, 1, 1e-12)));
}
