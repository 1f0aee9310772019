// The aperture integrals. On a centred dish they are sums over whole rings (cones of constant ψ),
// less the arcs of those rings that lie in shadow. A rim that is not itself a ring adds the arcs
// that it leaves of the rings that it cuts.
import { type Nodes, quadrature } from "../../numeric/quadrature.ts";
import { zeros } from "../../numeric/zeros.ts";
import { AMPLITUDE, CHANNELS, IM, POWER, RE } from "../../pattern/field.ts";
import { type Arc, apertureCircle, shadowArcs, wholeArcs } from "../geometry/arcs.ts";
import { angleAt, type Dish, innerRim } from "../geometry/dish.ts";
import { rimArcs } from "../geometry/rim-arcs.ts";
import { type Integrals, integrate, meansNeeded, type Wanted } from "./equations.ts";
import { defocusRate, type Illumination, POINT_STEPS, spendOnRings } from "./illumination.ts";

export function integrateRings(lit: Illumination, nodes: Nodes, wanted: Wanted): Integrals {
  spendOnRings(lit, nodes.at.length, wanted);
  const means = lit.field.rings.meansAt(nodes.at, meansNeeded(lit.field, wanted));
  return integrate(lit.field, nodes, means, wanted);
}

/** The steps of work to place the points on one ring, and the further steps for each strip. */
const ARC_STEPS = { perRing: 500, perStrip: 125 };

/** An arc's part in the means of its ring. */
function meansOnArc({ field, dish, meter }: Illumination, { psi, at, weight }: Arc): number[] {
  const placingSteps = ARC_STEPS.perRing + ARC_STEPS.perStrip * dish.shadow.strips.length;
  meter.spend(placingSteps + POINT_STEPS * at.length);
  const circle = apertureCircle(field, dish, psi);
  const value = zeros(4);
  const means = zeros(CHANNELS);
  for (let j = 0; j < at.length; j++) {
    circle(at[j], value);
    const square = value[0] * value[0] + value[1] * value[1];
    means[RE] += weight[j] * value[0];
    means[IM] += weight[j] * value[1];
    means[AMPLITUDE] += weight[j] * Math.sqrt(square);
    means[POWER] += weight[j] * square;
  }
  return means;
}

function integrateArcs(lit: Illumination, arcs: Arc[], wanted: Wanted): Integrals {
  spendOnRings(lit, arcs.length, wanted);
  const perRing = meansNeeded(lit.field, wanted);
  const means = zeros(perRing * arcs.length);
  arcs.forEach((arc, n) => {
    const own = meansOnArc(lit, arc);
    for (let c = 0; c < perRing; c++) means[n * perRing + c] = own[c];
  });
  const nodes = { at: arcs.map(({ psi }) => psi), weight: arcs.map(({ width }) => width) };
  return integrate(lit.field, nodes, means, wanted);
}

/**
 * For a round feed, the integral over an offset dish is that over a centred dish times this factor
 * (see `apertureCircle`).
 */
export const roundFeedGain = ({ tilt }: Dish): number => 1 + Math.tan(tilt / 2) ** 2;

/** That factor, or null for any other feed on an offset dish, which needs a sum over points. */
export function tiltGain({ field, dish }: Illumination): number | null {
  const isRound = field.harmonics <= 2;
  return dish.tilt === 0 || isRound ? roundFeedGain(dish) : null;
}

function integrateOffset(lit: Illumination, rate: number, wanted: Wanted): Integrals {
  const { field, dish } = lit;
  const rim = innerRim(dish);
  const gain = tiltGain(lit);
  if (wanted === "field" && gain !== null) {
    const { at, weight } = quadrature(field.rings.mesh, 0, rim, rate);
    const rings = integrateRings(lit, { at, weight: weight.map((each) => gain * each) }, wanted);
    return { ...rings, energy: gain * rings.energy };
  }
  const integrals = integrateArcs(lit, wholeArcs(field, dish, rate), wanted);
  if (wanted === "field") return integrals;
  // Spillover is the share of the feed's co-polar power inside the rim's cone, as on a centred
  // dish.
  const { power } = integrateRings(lit, quadrature(field.rings.mesh, 0, rim), "all");
  return { ...integrals, power };
}

/** The integrals over two parts of an aperture together. */
function together(first: Integrals, second: Integrals): Integrals {
  return {
    field: {
      origin: first.field.origin,
      rate: first.field.rate.concat(second.field.rate),
      re: first.field.re.concat(second.field.re),
      im: first.field.im.concat(second.field.im),
    },
    amplitude: first.amplitude + second.amplitude,
    power: first.power + second.power,
    energy: first.energy + second.energy,
  };
}

function integrateCentred(lit: Illumination, rate: number, wanted: Wanted): Integrals {
  const { field, dish } = lit;
  const discEdge = angleAt(dish.shadow.disc, dish.focalLength);
  const nodes = quadrature(field.rings.mesh, discEdge, innerRim(dish), rate);
  const rings = integrateRings(lit, nodes, wanted);
  if (dish.shadow.corners.length === 0) return rings;
  // The shaded arcs have negative weights.
  const shaded = integrateArcs(lit, shadowArcs(field, dish, rate), wanted);
  return { ...together(rings, shaded), energy: rings.energy };
}

/** The integrals over the part of the aperture that lies beyond its last whole ring. */
function integrateToRim(lit: Illumination, rate: number, wanted: Wanted): Integrals {
  const { field, dish } = lit;
  // The power has twice as many harmonics as the field.
  const harmonics = (wanted === "all" ? 2 : 1) * field.harmonics;
  const arcs = rimArcs(lit, { rate, harmonics });
  const integrals = integrateArcs(lit, arcs, wanted);
  if (wanted === "field" || dish.tilt === 0) return integrals;
  // Spillover counts the power as it leaves the feed, and so without an offset dish's kernel.
  const { power } = integrateArcs({ ...lit, dish: { ...dish, tilt: 0 } }, arcs, "all");
  return { ...integrals, power };
}

/**
 * The integrals over the unshadowed aperture, with enough nodes for any focus within `reach` of the
 * field's origin.
 */
export function integrateAperture(lit: Illumination, reach: number, wanted: Wanted): Integrals {
  const rate = defocusRate(lit, reach);
  const integrateWhole = lit.dish.tilt > 0 ? integrateOffset : integrateCentred;
  const whole = integrateWhole(lit, rate, wanted);
  return lit.dish.unevenRim ? together(whole, integrateToRim(lit, rate, wanted)) : whole;
}
