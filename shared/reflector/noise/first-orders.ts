// A feed's azimuthal orders m = ±1, as patterns that are quick to evaluate at many angles.
import { sum } from "d3-array";
import { type Complex, squaredSize, ZERO } from "../../numeric/complex.ts";
import { linspace } from "../../numeric/search.ts";
import { knotsAt, Spline } from "../../numeric/spline.ts";
import { zeros } from "../../numeric/zeros.ts";
import type { Bor1Field } from "../../pattern/bor1.ts";
import type { Field } from "../../pattern/field.ts";
import { type FirstOrder, firstOrderAt, ringSteps } from "../../pattern/first-order.ts";
import { type Illumination, litRim } from "../losses/illumination.ts";
import type { RoundPattern } from "./physical-optics.ts";
import type { Surroundings } from "./surroundings.ts";

/** A cross-polar part with less than this fraction of the co-polar power is left out. */
const LEAST_CROSS_POLAR = 0.01;

/** The number of rings on which those two powers are compared. */
const COMPARED_RINGS = 9;

/** Whether the feed has only the orders m = ±1, so that its E- and H-plane cuts describe it. */
const isRound = (field: Field): field is Bor1Field => "cuts" in field && field.harmonics <= 2;

const pairAt = (values: number[], at: number): Complex => ({ re: values[at], im: values[at + 1] });

/** A sampled feed's first orders, interpolated between its own rings. */
function interpolated({ field, meter }: Illumination): (psi: number) => FirstOrder {
  const knots = Array.from(field.rings.mesh.edges);
  meter.spend(knots.length * ringSteps(field));
  const samples = knots.flatMap((psi) =>
    firstOrderAt(field, psi).flatMap(({ e, h }) => [e.re, e.im, h.re, h.im]),
  );
  const spline = new Spline(knotsAt(knots), samples);
  const value = zeros(8);
  return (psi) => {
    spline.evaluate(psi, value);
    return [
      { e: pairAt(value, 0), h: pairAt(value, 2) },
      { e: pairAt(value, 4), h: pairAt(value, 6) },
    ];
  };
}

function firstOrdersOf(lit: Illumination, around: Surroundings): (psi: number) => FirstOrder {
  const { field, meter } = lit;
  if (field.rings.mesh.rates) {
    return (psi) => {
      meter.spend(ringSteps(field));
      return firstOrderAt(field, psi);
    };
  }
  const orders = around.firstOrders.get(field) ?? interpolated(lit);
  around.firstOrders.set(field, orders);
  return orders;
}

function partsOf(lit: Illumination, around: Surroundings): RoundPattern[] {
  const { field } = lit;
  if (isRound(field)) {
    const cuts = zeros(4);
    const pattern: RoundPattern = (psi) => {
      field.cuts(psi, cuts);
      return { e: pairAt(cuts, 0), h: pairAt(cuts, 2) };
    };
    return [pattern];
  }
  const orders = firstOrdersOf(lit, around);
  const rings = linspace(0, litRim(lit), COMPARED_RINGS).map(orders);
  const powerOf = (part: number): number =>
    sum(rings, (ring) => squaredSize(ring[part].e) + squaredSize(ring[part].h));
  const parts = powerOf(1) > LEAST_CROSS_POLAR * powerOf(0) ? [0, 1] : [0];
  return parts.map((part) => (psi) => orders(psi)[part]);
}

/** The co-polar part, and the cross-polar part unless it is negligible. Their powers add. */
export function roundParts(lit: Illumination, around: Surroundings): RoundPattern[] {
  const { edges } = lit.field.rings.mesh;
  const end = edges[edges.length - 1];
  return partsOf(lit, around).map(
    (part) => (psi) => (psi > end ? { e: ZERO, h: ZERO } : part(psi)),
  );
}
