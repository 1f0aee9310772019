// The struts' shadow in the wave from the feed: |1 − W/U|², where U is ∫ Ē tan(ψ/2) from the disc
// to the rim, and W is the same over the wedges. Both change with the feed's position.
import type { Complex } from "../../numeric/complex.ts";
import { PHASOR_STEPS, type Phasors, sumAt } from "../../numeric/phasors.ts";
import { quadrature } from "../../numeric/quadrature.ts";
import { clamp, fraction, type Range } from "../../numeric/search.ts";
import { type StrutLegs, wedgeShare, wedgeSpan } from "../hardware/strut-wedges.ts";
import { integrateAperture, integrateRings } from "./aperture.ts";
import { defocusRate, type Illumination, reachOf, withDisc } from "./illumination.ts";

/** How fast the hidden share changes with ψ, as the rate of phase that needs as many nodes. */
const SHARE_RATE = 8;

/** W, the field that the wedges hide, for any focus within `reach` of the origin. */
function hiddenField(lit: Illumination, legs: StrutLegs, reach: number): Phasors {
  const { focalLength, rim } = lit.dish;
  const rate = defocusRate(lit, reach) + SHARE_RATE;
  const nodes = quadrature(lit.field.rings.mesh, ...wedgeSpan(legs, focalLength, rim), rate);
  const weight = nodes.at.map((psi, n) => nodes.weight[n] * wedgeShare(legs, focalLength, psi));
  return integrateRings(lit, { at: nodes.at, weight }, "field").field;
}

/** U, the field of the aperture without struts, with the feed's point z at the focus. */
function ringsAt(lit: Illumination, z: number): Complex {
  const noStruts = withDisc(lit, lit.dish.shadow.disc);
  return sumAt(integrateAperture(noStruts, Math.abs(z - lit.field.origin), "field").field, z);
}

/**
 * |1 − W/U|². Far out of focus a wedge can hide a zone of opposite phase, which would seem a gain;
 * the factor is then held at 1.
 */
function factorOf(rings: Complex, hidden: Complex): number {
  const whole = rings.re ** 2 + rings.im ** 2;
  const left = (rings.re - hidden.re) ** 2 + (rings.im - hidden.im) ** 2;
  return whole > 0 ? fraction(left, whole) : 1;
}

/** The efficiency factor for the wedges, with the feed's point z at the focus. */
export function strutWedges(lit: Illumination, z: number): number {
  const { legs } = lit.dish;
  if (!legs) return 1;
  const hidden = hiddenField(lit, legs, Math.abs(z - lit.field.origin));
  return factorOf(ringsAt(lit, z), sumAt(hidden, z));
}

/**
 * The aperture's field F times 1 − W/U, for a focus in `range`. The searches need a sum of phasors,
 * and F − (F/U)·W is one if F/U is held constant. That ratio is the shadow of the struts' strips,
 * which hardly changes with z. It is evaluated at the point of the range nearest to the phase
 * centre, so the result is exact for a range of one point.
 */
export function fieldPastWedges(lit: Illumination, range: Range): Phasors {
  const reach = reachOf(lit.field, range);
  const { field } = integrateAperture(lit, reach, "field");
  const { legs } = lit.dish;
  if (!legs) return field;
  const z = clamp(lit.field.origin, ...range);
  const hidden = hiddenField(lit, legs, reach);
  const rings = ringsAt(lit, z);
  lit.meter.spend(PHASOR_STEPS * (field.rate.length + hidden.rate.length));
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
