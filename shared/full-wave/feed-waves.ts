// A model's or a file's pattern as spherical waves, about the point that needs the fewest.
import { least, sum } from "d3-array";
import type { Meter } from "../limits.ts";
import { squaredSize } from "../numeric/complex.ts";
import { type Nodes, quadrature } from "../numeric/quadrature.ts";
import { clamp, climb, linspace, type Range } from "../numeric/search.ts";
import type { Field } from "../pattern/field.ts";
import { firstOrderAt, ringSteps } from "./first-order.ts";
import { expand, type Sampled, sampledPower, type Waves, wavePower } from "./spherical-waves.ts";
import { outgoingWaves } from "./wave-functions.ts";

/** The share of the power that the waves may leave out. It can still be worth 0.01 dB. */
const NEGLIGIBLE = 1e-4;

/** So where the metal is far enough for them, further waves are kept, down to this share. */
const NOTHING = 1e-7;

/** The orders m = ±1 of a feed. */
export interface FeedWaves {
  centre: number;
  /** In the feed's own polarisation, and in the opposite one unless that is negligible. */
  parts: Waves[];
  /** Of those orders, whether the waves hold it all or not. */
  power: number;
}

const FIRST_DEGREE = 24;
const MOST_DEGREE = 768;

/** The steps for one degree in one direction. */
const WAVE_STEPS = 12;

/** The number of steps in a file's grid of θ, if they are even and go from pole to pole. */
function evenSteps({ rings: { mesh } }: Field): number | null {
  const steps = mesh.edges.length - 1;
  const isEven = (theta: number, i: number): boolean =>
    Math.abs(theta - (Math.PI * i) / steps) < 1e-3 / steps;
  return !mesh.rates && Array.from(mesh.edges).every(isEven) ? steps : null;
}

/** Fejér's second rule, on the samples between the poles, for a function that holds sin θ. */
function sampleRule(steps: number): Nodes {
  const at = linspace(0, Math.PI, steps + 1).slice(1, -1);
  const weight = at.map((theta) => {
    let series = 0;
    for (let n = 1; n < steps; n += 2) series += Math.sin(n * theta) / n;
    return (4 * series) / steps;
  });
  return { at, weight };
}

/**
 * The pattern, finely enough for waves up to `wanted`, and the degree that it can give. A file is
 * summed on its own samples, since interpolation would add waves that the feed does not have.
 */
function sample(field: Field, wanted: number, meter: Meter): { parts: Sampled[]; degree: number } {
  const steps = evenSteps(field);
  const isOnSamples = steps !== null && steps > 4 && steps <= MOST_DEGREE;
  const nodes = isOnSamples
    ? sampleRule(steps)
    : quadrature(field.rings.mesh, 0, Math.PI, 2 * wanted);
  meter.spend(nodes.at.length * ringSteps(field));
  const rings = nodes.at.map((psi) => firstOrderAt(field, psi));
  const { origin, k } = field;
  const both = [0, 1].map((n) => ({ nodes, fields: rings.map((ring) => ring[n]), origin, k }));
  const hasCross = sampledPower(both[1]) > NEGLIGIBLE * sampledPower(both[0]);
  const degree = isOnSamples ? Math.min(wanted, steps - 2) : wanted;
  return { parts: hasCross ? both : [both[0]], degree };
}

function wavesAbout(parts: Sampled[], centre: number, degree: number, meter: Meter): FeedWaves {
  meter.spend(WAVE_STEPS * (degree + 20) * parts.length * parts[0].fields.length);
  const power = sum(parts, sampledPower);
  return { centre, parts: parts.map((part) => expand(part, centre, degree)), power };
}

export const degreeOf = ({ parts }: FeedWaves): number => parts[0].waves.length;

/** Each degree's share of the power. */
const sharesOf = ({ parts, power }: FeedWaves): number[] =>
  parts[0].waves.map((_, i) => sum(parts, ({ waves }) => wavePower(waves[i])) / power);

/** The share of the power that is not in these waves. */
export const shareLeftOut = (feed: FeedWaves): number => Math.max(1 - sum(sharesOf(feed)), 0);

/**
 * The degree that leaves out only this share, between whole numbers so that it can be searched.
 * Where all the waves leave out more, it is past the last by how much they fall short.
 */
export function degreeLeaving(feed: FeedWaves, share: number): number {
  let left = 1;
  for (const [i, own] of sharesOf(feed).entries()) {
    const next = Math.max(left - own, 1e-15);
    if (next <= share) return i + Math.log(left / share) / Math.log(left / next);
    left = next;
  }
  return degreeOf(feed) + Math.log(left / share);
}

function upTo(feed: FeedWaves, degree: number): FeedWaves {
  const parts = feed.parts.map((part) => ({ ...part, waves: part.waves.slice(0, degree) }));
  return { ...feed, parts };
}

/** N: the waves that hold all but a negligible share are the feed's field outside kr = N. */
export const neededDegree = (feed: FeedWaves): number => Math.ceil(degreeLeaving(feed, NEGLIGIBLE));

/** Where a step in the pattern needs as many waves about any point, the main beam decides. */
const sizeOf = (feed: FeedWaves): number =>
  degreeLeaving(feed, NEGLIGIBLE) + 0.05 * degreeLeaving(feed, 0.01);

/** `distance` is to the mirror, far beyond which no sphere of waves is of use. */
export function wavesOf(field: Field, distance: number, meter: Meter): FeedWaves {
  const { origin, k } = field;
  const most = clamp(1.5 * k * distance, 8 * FIRST_DEGREE, MOST_DEGREE);
  for (let wanted = FIRST_DEGREE; ; wanted *= 2) {
    const { parts, degree } = sample(field, wanted, meter);
    const about = (centre: number): FeedWaves => wavesAbout(parts, centre, degree, meter);
    const first = about(origin);
    const isLast = degree < wanted || wanted >= most;
    if (shareLeftOut(first) > NEGLIGIBLE && !isLast) continue;

    // The feed lies within the sphere of its waves, and so does its best centre.
    const reach = degreeLeaving(first, NEGLIGIBLE) / k;
    const sizeAt = (centre: number): number => sizeOf(about(centre));
    const range: Range = [origin - reach, origin + reach];
    const start = least(linspace(...range, 9), sizeAt) ?? origin;
    const best = about(climb((z) => -sizeAt(z), start, reach / 8, range, 1e-3 * reach).at);
    return upTo(best, Math.ceil(degreeLeaving(best, NOTHING)));
  }
}

/**
 * The waves that can be followed in to metal at kr = x. Past the degree x they grow inward, and
 * once they hold more there than the whole feed does, they are no longer the feed's field.
 */
export function soundAt(all: FeedWaves, x: number): FeedWaves {
  const feed = upTo(all, Math.max(neededDegree(all), Math.floor(x)));
  const outgoing = outgoingWaves(x, degreeOf(feed));
  let excess = 0;
  const firstUnsound = sharesOf(feed).findIndex((share, i) => {
    if (i + 1 > x) excess += share * (squaredSize(outgoing[i + 1]) - 1);
    return !(excess <= 1);
  });
  return firstUnsound < 0 ? feed : upTo(feed, Math.max(firstUnsound, 1));
}
