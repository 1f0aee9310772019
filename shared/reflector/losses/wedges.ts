// The struts' shadow in the wave from the feed: |1 − W/U|², where U is ∫ Ē tan(ψ/2) from the disc
// to the rim, and W is the same over the wedges. Both change with the feed's position.
import type { Complex } from "../../numeric/complex.ts";
import { type Phasors, sumAt } from "../../numeric/phasors.ts";
import { quadrature } from "../../numeric/quadrature.ts";
import { clamp, fraction, type Range } from "../../numeric/search.ts";
import { type StrutLegs, wedgeShare, wedgeSpan } from "../hardware/strut-wedges.ts";
import { integrateAperture, integrateRings } from "./aperture.ts";
import { defocusRate, type Illumination, reachOf, withDisc } from "./illumination.ts";

/** As a rate of phase, how fast the hidden share changes with ψ. */
const SHARE_RATE = 8;

/** W, for any focus within `reach` of the origin. */
function hiddenField(lit: Illumination, legs: StrutLegs, reach: number): Phasors {
  const { focalLength, rim } = lit.dish;
  const rate = defocusRate(lit, reach) + SHARE_RATE;
  const nodes = quadrature(lit.field.rings.mesh, ...wedgeSpan(legs, focalLength, rim), rate);
  const weight = nodes.at.map((psi, n) => nodes.weight[n] * wedgeShare(legs, focalLength, psi));
  return integrateRings(lit, { at: nodes.at, weight }, "field").field;
}

/** U, at z. */
function ringsAt(lit: Illumination, z: number): Complex {
  const noStruts = withDisc(lit, lit.dish.shadow.disc);
  return sumAt(integrateAperture(noStruts, Math.abs(z - lit.field.origin), "field").field, z);
}

/** Out of focus a wedge can hide a zone of the wrong phase. It then counts as no loss. */
function factorOf(rings: Complex, hidden: Complex): number {
  const whole = rings.re ** 2 + rings.im ** 2;
  const left = (rings.re - hidden.re) ** 2 + (rings.im - hidden.im) ** 2;
  return whole > 0 ? fraction(left, whole) : 1;
}

/** The factor, with the feed's point z at the focus. */
export function strutWedges(lit: Illumination, z: number): number {
  const { legs } = lit.dish;
  if (!legs) return 1;
  const hidden = hiddenField(lit, legs, Math.abs(z - lit.field.origin));
  return factorOf(ringsAt(lit, z), sumAt(hidden, z));
}

/**
 * The aperture's field F for a focus in `range`, times 1 − W/U. The searches need phasors, and
 * F − (F/U)·W is such a sum once F/U is held. That ratio is the strips' shadow, which hardly moves
 * with z. It is taken nearest to the phase centre, so a range of one point is exact.
 */
export function fieldPastWedges(lit: Illumination, range: Range): Phasors {
  const reach = reachOf(lit.field, range);
  const { field } = integrateAperture(lit, reach, "field");
  const { legs } = lit.dish;
  if (!legs) return field;
  const z = clamp(lit.field.origin, ...range);
  const hidden = hiddenField(lit, legs, reach);
  const rings = ringsAt(lit, z);
  lit.meter.spend(20 * (field.rate.length + hidden.rate.length));
  if (factorOf(rings, sumAt(hidden, z)) === 1) return field;
  const whole = sumAt(field, z);
  const square = rings.re ** 2 + rings.im ** 2;
  const ratioRe = (whole.re * rings.re + whole.im * rings.im) / square;
  const ratioIm = (whole.im * rings.re - whole.re * rings.im) / square;
  return {
    origin: field.origin,
    rate: field.rate.concat(hidden.rate),
    re: field.re.concat(hidden.re.map((re, n) => ratioIm * hidden.im[n] - ratioRe * re)),
    im: field.im.concat(hidden.im.map((im, n) => -ratioRe * im - ratioIm * hidden.re[n])),
  };
}
