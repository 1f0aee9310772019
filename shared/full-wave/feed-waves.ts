// The spherical-wave expansion of a feed pattern, about the point that needs the fewest modes.
import { least, sum } from "d3-array";
import type { Meter } from "../limits.ts";
import { squaredSize } from "../numeric/complex.ts";
import { type Nodes, quadrature } from "../numeric/quadrature.ts";
import { clamp, climb, linspace, type Range } from "../numeric/search.ts";
import type { Field } from "../pattern/field.ts";
import { firstOrderAt, ringSteps } from "../pattern/first-order.ts";
import { expand, type Sampled, sampledPower, type Waves, wavePower } from "./spherical-waves.ts";
import { outgoingWaves } from "./wave-functions.ts";

/** The fraction of the power that an expansion may leave out. It can cost up to 0.01 dB. */
const NEGLIGIBLE = 1e-4;

/**
 * Where the reflector is far enough away, more modes are kept, until only this fraction is left.
 */
const FINEST = 1e-7;

/** The azimuthal orders m = ±1 of a feed, as spherical waves. */
export interface FeedWaves {
  centre: number;
  /** The co-polar part, and the cross-polar part unless it is negligible. */
  parts: Waves[];
  /** The total power in those orders, including any that the expansion leaves out. */
  power: number;
}

/** The expansion starts with this degree, which suits most feeds, and doubles it as needed. */
const FIRST_DEGREE = 24;

/** The highest degree that is tried. It describes a feed about 240 wavelengths across. */
const MOST_DEGREE = 768;

/** For the work meter: the steps for one degree in one direction. */
const WAVE_STEPS = 12;

/** Setting up one direction costs as much as this many degrees. */
const SETUP_DEGREES = 20;

/** The number of steps in a file's θ grid, or null unless they are equal and span 0 to π. */
function evenSteps({ rings: { mesh } }: Field): number | null {
  const steps = mesh.edges.length - 1;
  const isEven = (theta: number, i: number): boolean =>
    Math.abs(theta - (Math.PI * i) / steps) < 1e-3 / steps;
  return !mesh.rates && Array.from(mesh.edges).every(isEven) ? steps : null;
}

/**
 * Fejér's second quadrature rule on the samples between the poles. The integrand must include the
 * factor sin θ.
 */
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
 * Samples the pattern finely enough for the degree `wanted`, and returns the degree that the
 * samples support. A file's own samples are used, since interpolation would add false modes.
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
  meter.spend(WAVE_STEPS * (degree + SETUP_DEGREES) * parts.length * parts[0].fields.length);
  const power = sum(parts, sampledPower);
  return { centre, parts: parts.map((part) => expand(part, centre, degree)), power };
}

export const degreeOf = ({ parts }: FeedWaves): number => parts[0].waves.length;

/** The fraction of the power in each degree. */
const sharesOf = ({ parts, power }: FeedWaves): number[] =>
  parts[0].waves.map((_, i) => sum(parts, ({ waves }) => wavePower(waves[i])) / power);

/** The share of the power that is not in these waves. */
export const shareLeftOut = (feed: FeedWaves): number => Math.max(1 - sum(sharesOf(feed)), 0);

/**
 * The degree at which only this fraction of the power is left out. It is interpolated between whole
 * numbers so that a search can minimise it. If all the modes together leave out more, the result is
 * above the last degree, by the logarithm of the excess.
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

/** The degree N that holds nearly all the power. The expansion is valid outside kr = N. */
export const neededDegree = (feed: FeedWaves): number => Math.ceil(degreeLeaving(feed, NEGLIGIBLE));

/**
 * The measure that the search for the best centre minimises. A discontinuous pattern needs as many
 * modes about any centre, so a small term for the main beam (99 % of the power) breaks the tie.
 */
const sizeOf = (feed: FeedWaves): number =>
  degreeLeaving(feed, NEGLIGIBLE) + 0.05 * degreeLeaving(feed, 0.01);

/**
 * Expands a feed's pattern. `distance` is that to the reflector, and limits the degree: modes that
 * are valid only far beyond the reflector are of no use.
 */
export function wavesOf(field: Field, distance: number, meter: Meter): FeedWaves {
  const { origin, k } = field;
  const most = clamp(1.5 * k * distance, 8 * FIRST_DEGREE, MOST_DEGREE);
  for (let wanted = FIRST_DEGREE; ; wanted *= 2) {
    const { parts, degree } = sample(field, wanted, meter);
    const about = (centre: number): FeedWaves => wavesAbout(parts, centre, degree, meter);
    const first = about(origin);
    const isLast = degree < wanted || wanted >= most;
    if (shareLeftOut(first) > NEGLIGIBLE && !isLast) continue;

    // The feed lies inside the expansion's minimum sphere, so the best centre does too.
    const reach = degreeLeaving(first, NEGLIGIBLE) / k;
    const sizeAt = (centre: number): number => sizeOf(about(centre));
    const range: Range = [origin - reach, origin + reach];
    const start = least(linspace(...range, 9), sizeAt) ?? origin;
    const best = about(climb((z) => -sizeAt(z), start, reach / 8, range, 1e-3 * reach).at);
    return upTo(best, Math.ceil(degreeLeaving(best, FINEST)));
  }
}

/**
 * The modes that are valid as near as kr = x, where the reflector is. Modes of a degree above x
 * grow rapidly inward. They are dropped once their energy there exceeds that of the whole feed.
 */
export function validAt(all: FeedWaves, x: number): FeedWaves {
  const feed = upTo(all, Math.max(neededDegree(all), Math.floor(x)));
  const outgoing = outgoingWaves(x, degreeOf(feed));
  let excess = 0;
  const firstInvalid = sharesOf(feed).findIndex((share, i) => {
    if (i + 1 > x) excess += share * (squaredSize(outgoing[i + 1]) - 1);
    return !(excess <= 1);
  });
  return firstInvalid < 0 ? feed : upTo(feed, Math.max(firstInvalid, 1));
}
