// The aperture's field on a series of dishes, where it needs only the rings' means. Each dish is
// then the previous one with a thin annulus added at its rim and one removed at its central disc,
// and costs only those annuli.
import { greatest } from "d3-array";
import type { Meter } from "../../limits.ts";
import type { Phasors } from "../../numeric/phasors.ts";
import { type Mesh, type Nodes, quadrature, slowRateOn } from "../../numeric/quadrature.ts";
import type { Field } from "../../pattern/field.ts";
import { angleAt, type Dish } from "../geometry/dish.ts";
import { roundFeedGain, tiltGain } from "../losses/aperture.ts";
import { fieldSum, type Kernel, kernelAt, meansNeeded } from "../losses/equations.ts";
import { defocusRate, spendOnRings } from "../losses/illumination.ts";

/** The nth dish's field is the sum of the phasors before `ends[n]`, times `gains[n]`. */
export interface Annuli {
  phasors: Phasors;
  ends: number[];
  gains: number[];
}

/** The nodes of all the annuli, which serve any field on these edges whose phase is this slow. */
interface Layout {
  kernel: Kernel;
  ends: number[];
  edges: Mesh["edges"];
  slowRate: number;
}

/** Adds nodes for the integral from one angle to another, which is negative if that is smaller. */
function addSigned(nodes: Nodes, mesh: Mesh, from: number, to: number, rate: number): void {
  if (from === to) return;
  const first = nodes.at.length;
  quadrature(mesh, Math.min(from, to), Math.max(from, to), rate, nodes);
  if (to < from) for (let n = first; n < nodes.at.length; n++) nodes.weight[n] *= -1;
}

const discEdge = ({ shadow, focalLength }: Dish): number => angleAt(shadow.disc, focalLength);

function layOut(deepening: readonly Dish[], mesh: Mesh, rate: number): Layout {
  const nodes: Nodes = { at: [], weight: [] };
  const ends = deepening.map((dish, n) => {
    const last = n > 0 ? deepening[n - 1] : null;
    addSigned(nodes, mesh, last?.rim ?? discEdge(dish), dish.rim, rate);
    if (last) addSigned(nodes, mesh, discEdge(dish), discEdge(last), rate);
    return nodes.at.length;
  });
  const slowRate = slowRateOn(mesh);
  return {
    kernel: kernelAt(nodes),
    ends,
    edges: mesh.edges,
    slowRate: rate < slowRate ? slowRate : 0,
  };
}

/**
 * Returns a function that gives a frequency's annuli on these dishes, for any focus within `reach`
 * of its origin. That function returns null if the field needs more than the rings' means. A file's
 * frequencies mostly need the same nodes, which are then laid out once.
 */
export function annuliOn(
  deepening: readonly Dish[],
  meter: Meter,
): (field: Field, reach: number) => Annuli | null {
  const dish = greatest(deepening, ({ rim }) => rim);
  if (!dish || dish.unevenRim || dish.legs || dish.shadow.strips.length > 0) return () => null;
  const gains = deepening.map(roundFeedGain);
  let layout: Layout | undefined;
  return (field, reach) => {
    const widest = { field, dish, meter };
    if (tiltGain(widest) === null) return null;
    const { rings } = field;
    const rate = defocusRate(widest, reach);
    if (layout?.edges !== rings.mesh.edges || rate >= layout.slowRate) {
      layout = layOut(deepening, rings.mesh, rate);
    }
    const { kernel, ends } = layout;
    spendOnRings(widest, kernel.at.length, "field");
    const means = rings.meansAt(kernel.at, meansNeeded(field, "field"));
    return { phasors: fieldSum(field, kernel, means), ends, gains };
  };
}
