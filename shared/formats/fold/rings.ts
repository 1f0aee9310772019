import { blend, isEven } from "../../pattern/meridians.ts";
import { radians } from "../../units.ts";
import { COST } from "../costs.ts";
import type { Block, Cut } from "../format.ts";
import type { Source } from "../source.ts";
import { cluster, clusterRound, evenAngles, SAME, wrap } from "./angles.ts";
import { makeLinear } from "./components.ts";

/** The samples at one θ: for each its φ in degrees, and where its field lies. */
export interface Ring {
  theta: number;
  phi: number[];
  fields: Float64Array[];
  places: number[];
}

/** Degrees. Three samples are the fewest that go round. */
const WIDEST_GAP = 121;

/** Above this many samples a ring is interpolated from its nearest, and not from all of them. */
const MOST_FOR_SINC = 48;

/** By rising θ. */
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

/** Writes a whole ring's field at each of `cuts`' φ, as their sample `i`. */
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

/** A pole is one direction, so one sample gives it in every cut. θ̂ and φ̂ turn with φ there. */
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

/** Interpolates rings that each have their own φ onto common ones. A stray point is passed over. */
export function evenRings(block: Block, rings: readonly Ring[], source: Source): Block {
  if (block.basis === "circular" && block.hasPhase) makeLinear(block);
  const turns = block.basis === "thetaPhi";
  const isPole = ({ theta }: Ring): boolean => theta < SAME || theta > 180 - SAME;
  // Magnitudes cannot be turned, so the fold finds such a pole from the rings beside it.
  const knowsPoles = block.hasPhase || !turns;
  const kept = rings.filter((ring) => goesRound(ring) || (isPole(ring) && knowsPoles));
  const fullest = kept.reduce((most, { phi }) => Math.max(most, phi.length), 0);
  const count = Math.max(24, 4 * Math.ceil(fullest / 4));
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
