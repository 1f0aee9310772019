import { linspace } from "../numeric/search.ts";
import type { Field, Plane } from "../pattern/field.ts";
import { polarizationName } from "../pattern/polarization.ts";
import { zeros } from "../pattern/rings.ts";
import type { SampledField } from "../pattern/sampled.ts";
import { multiply } from "../pattern/sphere.ts";
import type { Request } from "../request.ts";
import { decibels, degrees, gigahertz } from "../units.ts";
import { beamwidthsDeg, perPlane, phaseCentersMm } from "./losses.ts";
import type { FeedCut, PatternAnswer } from "./schema.ts";

type PatternRow = PatternAnswer["results"][number];

/** To the nanodegree, so that a file's own angles come back as they were written. */
const angleDeg = (angle: number): number => Number(degrees(angle).toFixed(9)) + 0;

const span = (angles: Float64Array): { from: number; to: number; count: number } => ({
  from: angleDeg(angles[0]),
  to: angleDeg(angles[angles.length - 1]),
  count: angles.length,
});

function cutOf(
  { k, origin, knows }: Field,
  plane: Plane,
  half: readonly number[],
  peak: number,
): FeedCut {
  const angles = [
    ...half
      .slice(1)
      .reverse()
      .map((psi) => -psi),
    ...half,
  ];
  const value = zeros(2);
  const levelDb: number[] = [];
  const phaseDeg: number[] = [];
  for (const psi of angles) {
    plane.cut(psi, value);
    const phase = k * origin * (Math.cos(psi) - 1);
    multiply(value, 0, 1, Math.cos(phase), Math.sin(phase));
    levelDb.push(decibels((value[0] * value[0] + value[1] * value[1]) / peak));
    phaseDeg.push(degrees(Math.atan2(value[1], value[0])) + 0);
  }
  return { angleDeg: angles.map(angleDeg), levelDb, phaseDeg: knows.phase ? phaseDeg : null };
}

/** The power at the pattern's peak. A model's is 1, on its axis. */
const peakOf = (field: Field | SampledField): number => ("aim" in field ? field.aim.power : 1);

export function feedFigures(field: Field): Omit<PatternRow, "grid" | "cuts"> {
  return {
    frequencyGHz: gigahertz(field.frequencyHz),
    directivityDbi: decibels((2 * peakOf(field)) / field.rings.sphere.total),
    beamwidthDeg: beamwidthsDeg(field),
    phaseCenterMm: phaseCentersMm(field),
  };
}

const gridOf = (field: Field | SampledField): PatternRow["grid"] =>
  "grid" in field ? { thetaDeg: span(field.grid.theta), phiDeg: span(field.grid.phi) } : null;

export function patternRow(field: Field): PatternRow {
  const { edges, rates } = field.rings.mesh;
  // A sampled pattern's mesh is its own angles.
  const half = rates ? linspace(0, edges[edges.length - 1], 91) : Array.from(edges);
  return {
    ...feedFigures(field),
    grid: gridOf(field),
    cuts: perPlane(field, (plane) => cutOf(field, plane, half, peakOf(field))),
  };
}

export type PatternOutline = Omit<PatternAnswer, "results"> & {
  results: Omit<PatternRow, "cuts">[];
};

/** The answer without its cuts, which are most of its bulk. */
export function patternOutline(request: Request): PatternOutline {
  const feed = request.feed();
  const read = "pattern" in feed ? feed.pattern : null;
  return {
    files: read?.files ?? [],
    feed: {
      polarization: polarizationName(feed.polarization),
      boresight: read?.boresight ?? "+z",
      hasPhase: feed.fields.every(({ knows }) => knows.phase),
    },
    results: feed.fields.map((field) => ({ ...feedFigures(field), grid: gridOf(field) })),
    warnings: feed.warnings(),
  };
}

export const pattern = (request: Request): PatternAnswer => ({
  ...patternOutline(request),
  results: request.feed().fields.map(patternRow),
});
