import { isSampled } from "../../feed/feed.ts";
import { linspace } from "../../numeric/search.ts";
import { zeros } from "../../numeric/zeros.ts";
import type { Field } from "../../pattern/field.ts";
import { polarizationName } from "../../pattern/polarization.ts";
import type { SampledField } from "../../pattern/sampled.ts";
import type { SolvedField } from "../../pattern/solved.ts";
import { multiply } from "../../pattern/sphere.ts";
import { type PerPlane, type PlaneName, perPlane } from "../../planes.ts";
import { decibels, degrees, gigahertz, millimetres } from "../../units.ts";
import { describeDimensions } from "../antenna/describe.ts";
import { probeMatchAt } from "../match/calculate.ts";
import type { Request } from "../request/request.ts";
import { spendOnAnswer } from "../request/size.ts";
import { feedWarnings } from "../warnings/feed.ts";
import type { FeedCut, PatternAnswer, PatternRow } from "./schema.ts";

/** An angle in degrees, rounded to nine decimals so that a file's angles come back as written. */
const angleDeg = (angle: number): number => Number(degrees(angle).toFixed(9)) + 0;

const span = (angles: Float64Array): { from: number; to: number; count: number } => ({
  from: angleDeg(angles[0]),
  to: angleDeg(angles[angles.length - 1]),
  count: angles.length,
});

/** The power at the pattern's peak. A model's is 1, on its axis. */
function peakOf(field: Field | SampledField | SolvedField): number {
  if ("aim" in field) return field.aim.power;
  return "peak" in field ? field.peak().power : 1;
}

/** The number of angles on each side of the axis. Over 180°, it gives steps of 2°. */
const ANGLES_PER_HALF = 91;

/** The signed angles of a cut: a sampled pattern's own angles, or else even steps. */
function cutAngles({ rings }: Field): number[] {
  const { edges, rates } = rings.mesh;
  const half = rates ? linspace(0, edges[edges.length - 1], ANGLES_PER_HALF) : Array.from(edges);
  const mirrored = half.slice(1).map((psi) => -psi);
  return [...mirrored.reverse(), ...half];
}

function cutOf(field: Field, plane: PlaneName): FeedCut {
  const { k, origin, knows } = field;
  const { cut } = field.planes()[plane];
  const angles = cutAngles(field);
  const peak = peakOf(field);
  const value = zeros(2);
  const levelDb: number[] = [];
  const phaseDeg: number[] = [];
  for (const psi of angles) {
    cut(psi, value);
    const phase = k * origin * (Math.cos(psi) - 1);
    multiply(value, 0, 1, Math.cos(phase), Math.sin(phase));
    levelDb.push(decibels((value[0] * value[0] + value[1] * value[1]) / peak));
    phaseDeg.push(degrees(Math.atan2(value[1], value[0])) + 0);
  }
  return { angleDeg: angles.map(angleDeg), levelDb, phaseDeg: knows.phase ? phaseDeg : null };
}

export function beamwidthsDeg(field: Field): PerPlane<number | null> {
  return perPlane((plane) => {
    const { beamwidth } = field.planes()[plane];
    return beamwidth === null ? null : degrees(beamwidth);
  });
}

export function phaseCentersMm(field: Field): PerPlane<number | null> {
  return perPlane((plane) => {
    const { phaseCenter } = field.planes()[plane];
    return phaseCenter === null ? null : millimetres(phaseCenter);
  });
}

const gridOf = (field: Field | SampledField): PatternRow["grid"] =>
  "grid" in field ? { thetaDeg: span(field.grid.theta), phiDeg: span(field.grid.phi) } : null;

function figuresOf(request: Request, field: Field): Omit<PatternRow, "cuts"> {
  return {
    frequencyGHz: gigahertz(field.frequencyHz),
    directivityDbi: decibels((2 * peakOf(field)) / field.rings.sphere.total),
    beamwidthDeg: beamwidthsDeg(field),
    phaseCenterMm: phaseCentersMm(field),
    grid: gridOf(field),
    match: probeMatchAt(request, field.frequencyHz),
  };
}

/** For the limit on an answer's size: an angle, a level and a phase in each of two planes. */
const NUMBERS_PER_ANGLE = 6;

/** The feed at its nth frequency, with its cuts. */
export function patternRow(request: Request, n: number): PatternRow {
  const field = request.feed().fields[n];
  spendOnAnswer(request, NUMBERS_PER_ANGLE * cutAngles(field).length);
  return { ...figuresOf(request, field), cuts: perPlane((plane) => cutOf(field, plane)) };
}

export type PatternOutline = Omit<PatternAnswer, "results"> & {
  results: Omit<PatternRow, "cuts">[];
};

/** The answer without its cuts, which are most of its bulk. */
export function patternOutline(request: Request): PatternOutline {
  const feed = request.feed();
  const read = isSampled(feed) ? feed.pattern : null;
  return {
    files: read?.files ?? [],
    feed: {
      polarization: polarizationName(feed.polarization),
      boresight: read?.boresight ?? "+z",
      hasPhase: feed.fields.every(({ knows }) => knows.phase),
      ...describeDimensions(request.parameters),
    },
    results: feed.fields.map((field) => figuresOf(request, field)),
    warnings: feedWarnings(request),
  };
}

export const pattern = (request: Request): PatternAnswer => ({
  ...patternOutline(request),
  results: request.feed().fields.map((_, n) => patternRow(request, n)),
});
