// The power that a subreflector's edge diffracts past the main reflector. It is found as the power
// of the feed and the subreflector together, by physical optics, minus the feed's own spillover.
import { pairs } from "d3-array";
import { type Complex, phasor, squaredSize, times } from "../../numeric/complex.ts";
import { addSmooth, type Nodes, quadrature } from "../../numeric/quadrature.ts";
import { clamp } from "../../numeric/search.ts";
import { ringOnGround } from "../../station/ground.ts";
import { TAU } from "../../units.ts";
import { type DualReflector, type Mirror, mainRim, mirrorOf } from "../hardware/subreflector.ts";
import { type Illumination, litRim, smoothMesh, spendOnRings } from "../losses/illumination.ts";
import { roundParts } from "./first-orders.ts";
import { type RoundPattern, rayLength, rayLengthSlope, scatteredField } from "./physical-optics.ts";
import type { Diffracted, Surroundings } from "./surroundings.ts";

/**
 * A subreflector of more wavelengths than this is computed at this size, and the result is scaled.
 * The power diffracted at an edge falls as 1/√size, and the surplus in the feed's beam as 1/size².
 */
const LARGEST_COMPUTED = 21;

/**
 * Outside the subreflector's shadow, its field and the feed's interfere in ever finer fringes that
 * add no power. They are faded out between these phase differences, in radians.
 */
const FRINGE_FADE = [20, 40];

/** The quadrature rules aim at eight digits. Three are enough here, so rates are scaled by this. */
const COARSE = 0.65;

/** For the work meter: the steps for one ring of current in one direction. */
const RING_STEPS = 50;

/** For the work meter: the steps to set up one ring of current, or one direction. */
const SETUP_STEPS = 500;

/** The subreflector at the size that is computed. */
interface Scatterer {
  /** The wavenumber that gives it that size. */
  k: number;
  /** k times its radius. */
  radius: number;
  /** k times the distance from the feed to its edge. */
  edgeDistance: number;
  /** k times the distance from the feed's phase reference to the focus. */
  defocus: number;
}

/** The angle from the axis at which the fringes have this phase. */
const fringeAngle = (rim: number, { edgeDistance }: Scatterer, phase: number): number =>
  rim + Math.acos(Math.max(1 - phase / edgeDistance, -1));

/** The directions that miss the main reflector, which end at the angle `to`. */
function directionsOf(lit: Illumination, elevation: number, to: number, body: Scatterer): Nodes {
  const { rim } = lit.dish;
  const fringesEnd = fringeAngle(rim, body, FRINGE_FADE[1]);
  const corners = [0, rim, fringesEnd, Math.PI / 2, elevation, Math.PI - elevation, to];
  const edges = corners.map((angle) => Math.min(angle, to)).sort((a, b) => a - b);
  const nodes: Nodes = { at: [], weight: [] };
  for (const [low, high] of pairs(edges).filter(([low, high]) => high > low)) {
    const steepest = Math.sin(Math.min(high, Math.PI / 2));
    const fringes = low < fringesEnd ? (body.edgeDistance + Math.abs(body.defocus)) * steepest : 0;
    addSmooth(nodes, low, high, (high - low) * (1 + COARSE * (1.5 * body.radius + fringes)));
  }
  return nodes;
}

/** How fast the phase of the currents' far field changes with ψ. It is fastest at the edge. */
function ringRate(mirror: Mirror, rim: number, { k, edgeDistance, defocus }: Scatterer): number {
  const outward = k * Math.abs(rayLengthSlope(mirror, rim));
  return COARSE * (outward + Math.hypot(outward, edgeDistance) + Math.abs(defocus) * Math.sin(rim));
}

/** The feed's pattern with its phase referred to the focus. */
function atFocus(part: RoundPattern, { defocus }: Scatterer): RoundPattern {
  return (psi) => {
    const { e, h } = part(psi);
    const shift = phasor(defocus * (1 - Math.cos(psi)));
    return { e: times(e, shift), h: times(h, shift) };
  };
}

/** |feed + scattered|², without the feed's own power where that is counted as spillover. */
function addedPower(feed: Complex, scattered: Complex, fade: number, isInShadow: boolean): number {
  const interference = 2 * (feed.re * scattered.re + feed.im * scattered.im);
  return squaredSize(scattered) + fade * interference + (isInShadow ? squaredSize(feed) : 0);
}

/** The power that the subreflector diffracts, with the point z of the feed at the focus. */
export function diffractedPower(
  lit: Illumination,
  dual: DualReflector,
  around: Surroundings,
  z: number,
): Diffracted {
  const { field, dish, meter } = lit;
  const { elevation } = around;
  const { rim } = dish;
  const mirror = mirrorOf(dual);
  const k = Math.min(field.k, (TAU * LARGEST_COMPUTED) / dual.subreflectorDiameter);
  const body: Scatterer = {
    k,
    radius: (k * dual.subreflectorDiameter) / 2,
    edgeDistance: k * rayLength(mirror, rim),
    defocus: field.knows.phase ? k * (z - field.origin) : 0,
  };
  const directions = directionsOf(lit, elevation, Math.PI - mainRim(dual), body);
  const rings = quadrature(smoothMesh(field), 0, litRim(lit), ringRate(mirror, rim, body));
  const [fadeFrom, fadeTo] = FRINGE_FADE.map((phase) => fringeAngle(rim, body, phase));
  const fadeAt = (theta: number): number =>
    theta <= fadeFrom
      ? 1
      : Math.cos((Math.PI / 2) * clamp((theta - fadeFrom) / (fadeTo - fadeFrom), 0, 1)) ** 2;

  const diffracted = { onGround: 0, backward: 0, forward: 0 };
  const shrunk = k / field.k;
  const totalPower = 2 * field.rings.sphere.total;
  for (const part of roundParts(lit, around)) {
    const count = rings.at.length + directions.at.length;
    spendOnRings(lit, count, "field");
    meter.spend(SETUP_STEPS * count + RING_STEPS * rings.at.length * directions.at.length);
    const feedAt = atFocus(part, body);
    const scatteredAt = scatteredField(mirror, k, feedAt, rings);
    for (const [n, theta] of directions.at.entries()) {
      const feed = feedAt(theta);
      const scattered = scatteredAt(theta);
      const fade = fadeAt(theta);
      const inE = addedPower(feed.e, scattered.e, fade, theta < rim);
      const inH = addedPower(feed.h, scattered.h, fade, theta < rim);
      const scale = (fade * shrunk ** 2 + (1 - fade) * Math.sqrt(shrunk)) / totalPower;
      const power = scale * directions.weight[n] * Math.sin(theta) * (inE + inH);
      diffracted[theta < Math.PI / 2 ? "forward" : "backward"] += power;
      diffracted.onGround += power * ringOnGround(theta, Math.tan(elevation));
    }
  }
  return diffracted;
}
