import type { Warning } from "../errors.ts";
import { listGHz } from "../feed/frequencies.ts";
import type { Meter } from "../limits.ts";
import { quadrature } from "../numeric/quadrature.ts";
import { climb, geomspace, highest } from "../numeric/search.ts";
import { F_OVER_D } from "../parameters/dish.ts";
import { numberOf } from "../parameters/index.ts";
import type { Field } from "../pattern/field.ts";
import { type Aperture, type Dish, fOverDFor, givenAngles, shaped } from "../reflector/dish.ts";
import { edgeTaperDb } from "../reflector/edge.ts";
import { spillover, taper } from "../reflector/efficiency.ts";
import { SEARCHED } from "../reflector/optimum.ts";
import { discShadow } from "../reflector/shadow.ts";
import { type Sums, sceneOf, sumRings } from "../reflector/sums.ts";
import type { Request } from "../request.ts";
import { brief, degrees, gigahertz } from "../units.ts";
import { coveredShapes } from "./optimum.ts";
import type { TradeoffAnswer, TradeoffPoint } from "./schema.ts";
import { coveredBy } from "./setup.ts";

const POINTS = 41;

/** A point of the curve, and the sums out to its rim, from which a deeper dish's go on. */
interface Step {
  point: TradeoffPoint;
  rim: number;
  sums: Sums;
  value: number;
}

function stepTo(field: Field, dish: Dish, meter: Meter, from?: Step): Step {
  const scene = sceneOf(field, dish, meter);
  const sums = sumRings(scene, quadrature(field.rings.mesh, from?.rim ?? 0, dish.rim), true);
  sums.size += from?.sums.size ?? 0;
  sums.power += from?.sums.power ?? 0;
  const [spilled, tapered] = [spillover(scene, sums), taper(scene, sums)];
  const point = {
    fOverD: dish.fOverD,
    halfAngleDeg: degrees(dish.rim),
    edgeTaperDb: edgeTaperDb(field.rings, dish.rim),
    spillover: spilled,
    taper: tapered,
    product: spilled * tapered,
  };
  return { point, rim: dish.rim, sums, value: point.product };
}

function curveOf(
  field: Field,
  aperture: Aperture,
  shapes: number[],
  meter: Meter,
): { curve: TradeoffPoint[]; peak: TradeoffPoint } {
  const steps: Step[] = [];
  for (const fOverD of shapes.toReversed())
    steps.push(stepTo(field, shaped(aperture, fOverD), meter, steps[steps.length - 1]));
  const top = steps.indexOf(highest(steps));
  const [before, after] = [steps[Math.max(0, top - 1)], steps[Math.min(steps.length - 1, top + 1)]];
  const at = (fOverD: number): Step => stepTo(field, shaped(aperture, fOverD), meter, before);
  const [low, start, high] = [after, steps[top], before].map(({ point }) => point.fOverD);
  const peak = climb(
    (fOverD) => at(fOverD).value,
    start,
    (high - low) / 2,
    [low, high],
    1e-4 * start,
  );
  return { curve: steps.map(({ point }) => point).reverse(), peak: at(peak.at).point };
}

export function tradeoff(request: Request): TradeoffAnswer {
  const { parameters, meter } = request;
  const feed = request.feed();
  const dish = givenAngles(parameters);
  const given = dish && dish.rim <= coveredBy(feed) ? dish : null;
  const magnification = numberOf(parameters, "magnification");
  const bare: Aperture = {
    diameter: 1,
    offset: 0,
    magnification,
    surfaceRms: 0,
    shadow: discShadow(0, 1),
  };
  const own =
    given &&
    shaped(bare, given.offset === 0 ? given.fOverD : (fOverDFor(bare, given.rim) ?? given.fOverD));

  // The peak lies near the dish that subtends the beam, whose f/D is about 1 over the beamwidth in radians.
  const longest = Math.max(
    ...feed.fields.map(
      (field) => Math.min(field.planes().e.beamwidth ?? 2, field.planes().h.beamwidth ?? 2) ** -1,
    ),
  );
  const high = Math.min(
    F_OVER_D[1],
    Math.max(Math.max(SEARCHED[1], 2.5 * longest) / magnification, 1.2 * (own?.fOverD ?? 0)),
  );
  const low = Math.min(SEARCHED[0] / magnification, own?.fOverD ?? high);
  const shapes = geomspace(...coveredShapes(feed, bare, [low, high]), POINTS);

  const results = feed.fields.map((field) => ({
    frequencyGHz: gigahertz(field.frequencyHz),
    ...curveOf(field, bare, shapes, meter),
    dish: own && stepTo(field, own, meter).point,
  }));
  const warnings: Warning[] = feed.warnings();
  const onEdge = results.filter(
    ({ peak }) => peak.fOverD < 1.001 * shapes[0] || peak.fOverD > shapes[POINTS - 1] / 1.001,
  );
  if (onEdge.length > 0) {
    const where = `At ${listGHz(onEdge.map(({ frequencyGHz }) => frequencyGHz * 1e9))} the peak is on the edge of the curve, at f/D ${brief(onEdge[0].peak.fOverD, 3)}`;
    const message = `${where}, so a higher one may lie beyond. The beam is very wide or broken up there, or the pattern stops short: look at its cuts.`;
    warnings.push({ code: "range-edge", message });
  }
  if (given && given.offset > 0) {
    const message =
      "The curve is a centred dish's. An offset dish has the same spillover at the same rim angle, but another f/D and a little more taper loss. Read the curve by rim angle; the losses have this dish's exact figures.";
    warnings.push({ code: "centered-curve", message });
  }
  return { results, warnings };
}
