import { blend, FEWEST_PER_RING, isEven } from "../../pattern/meridians.ts";
import { radians } from "../../units.ts";
import { COST } from "../costs.ts";
import type { Block, Cut } from "../format.ts";
import type { Source } from "../source.ts";
import { cluster, clusterRound, evenAngles, SAME_ANGLE, wrap } from "./angles.ts";
import { makeLinear } from "./components.ts";

/**
 * The samples at one θ. For each: its φ in degrees, and the array and the index that hold its
 * field.
 */
export interface Ring {
  theta: number;
  phi: number[];
  fields: Float64Array[];
  places: number[];
}

/**
 * Degrees. A ring goes all the way round if it has no wider gap, so three even samples are enough.
 */
const WIDEST_GAP = 121;

/**
 * A ring with more samples than this is interpolated locally, because the periodic sinc would be
 * slow.
 */
const MOST_FOR_SINC = 48;

/** Regroups the samples of cuts into rings, in order of rising θ. */
export function ringsOf(cuts: readonly Cut[]): Ring[] {
  const byTheta = new Map<number, Ring>();
  for (const { phi, theta, field, stride } of cuts) {
    theta.forEach((angle, i) => {
      const ring = byTheta.get(angle) ?? { theta: angle, phi: [], fields: [], places: [] };
      byTheta.set(angle, ring);
      ring.phi.push(phi);
      ring.fields.push(field);
      ring.places.push(i * stride);
    });
  }
  const exact = [...byTheta.values()];
  return cluster(exact.map(({ theta }) => theta)).map(({ angle, members }) => ({
    theta: angle,
    phi: members.flatMap((i) => exact[i].phi),
    fields: members.flatMap((i) => exact[i].fields),
    places: members.flatMap((i) => exact[i].places),
  }));
}

export function goesRound({ phi }: Ring): boolean {
  const sorted = Float64Array.from(phi, (angle) => wrap(angle, 0)).sort();
  return sorted.every((angle, j) => (sorted[j + 1] ?? sorted[0] + 360) - angle < WIDEST_GAP);
}

/**
 * Interpolates a complete ring at the φ of each of `cuts`, and writes the result as their sample
 * `i`.
 */
function fillRing({ phi, fields, places }: Ring, cuts: Cut[], i: number): void {
  const distinct = clusterRound(phi, 0);
  const angles = distinct.map(({ angle }) => radians(angle));
  const even = angles.length <= MOST_FOR_SINC && isEven(angles);
  for (const cut of cuts) {
    for (const [j, weight] of blend(angles, even, radians(cut.phi))) {
      const { members } = distinct[j];
      for (const m of members) {
        for (let k = 0; k < 4; k++) {
          cut.field[4 * i + k] += (weight * fields[m][places[m] + k]) / members.length;
        }
      }
    }
  }
}

/**
 * Copies a pole's one sample to every cut. If `turns` is set, Eθ and Eφ are rotated to each cut's
 * φ.
 */
function fillPole(ring: Ring, cuts: Cut[], i: number, turns: boolean): void {
  const [field] = ring.fields;
  const [at] = ring.places;
  const sense = ring.theta < 90 ? 1 : -1;
  for (const cut of cuts) {
    const turn = turns ? sense * radians(cut.phi - ring.phi[0]) : 0;
    for (const part of [0, 1]) {
      const first = field[at + part];
      const second = field[at + part + 2];
      cut.field[4 * i + part] = first * Math.cos(turn) + second * Math.sin(turn);
      cut.field[4 * i + part + 2] = second * Math.cos(turn) - first * Math.sin(turn);
    }
  }
}

/** Interpolates rings with different values of φ onto common ones. Incomplete rings are skipped. */
export function evenRings(block: Block, rings: readonly Ring[], source: Source): Block {
  if (block.basis === "circular" && block.hasPhase) makeLinear(block);
  const turns = block.basis === "thetaPhi";
  const isPole = ({ theta }: Ring): boolean => theta < SAME_ANGLE || theta > 180 - SAME_ANGLE;
  // Magnitudes of Eθ and Eφ cannot be rotated, so such a pole is later extrapolated from the rings
  // beside it.
  const knowsPoles = block.hasPhase || !turns;
  const kept = rings.filter((ring) => goesRound(ring) || (isPole(ring) && knowsPoles));
  const fullest = kept.reduce((most, { phi }) => Math.max(most, phi.length), 0);
  const count = Math.max(FEWEST_PER_RING, 4 * Math.ceil(fullest / 4));
  source.check("samples", count * kept.length);
  source.work(COST.interpolate * count * kept.length);
  const theta = Float64Array.from(kept, (ring) => ring.theta);
  const cuts = Array.from(evenAngles(0, 360 / count, count), (phi) => {
    return { phi, theta, field: new Float64Array(4 * kept.length), stride: 4 };
  });
  kept.forEach((ring, i) => {
    if (goesRound(ring)) fillRing(ring, cuts, i);
    else fillPole(ring, cuts, i, turns);
  });
  if (!block.hasPhase) for (const cut of cuts) cut.field = cut.field.map(Math.abs);
  return { ...block, cuts };
}
