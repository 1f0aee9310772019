import { min } from "d3-array";
import { kindOf } from "../../dish-kind.ts";
import { geomspace } from "../../numeric/search.ts";
import { F_OVER_D } from "../../parameters/dish.ts";
import { numberOf } from "../../parameters/index.ts";
import type { Field } from "../../pattern/field.ts";
import { PLANES } from "../../planes.ts";
import {
  type Aperture,
  type Balance,
  balanceCurve,
  balanceOn,
  checkRoundHardware,
  coveredBy,
  coveredShapes,
  type Dish,
  discShadow,
  fOverDFor,
  givenAngles,
  outerRim,
  parseOutline,
  SEARCHED,
  withFOverD,
} from "../../reflector/index.ts";
import { degrees, gigahertz } from "../../units.ts";
import { perRequest } from "../request/request.ts";
import { spendOnAnswer } from "../request/size.ts";
import { feedWarnings } from "../warnings/feed.ts";
import { centredCurveWarnings, curveEdgeWarnings } from "../warnings/search.ts";
import type { TradeoffAnswer, TradeoffPoint } from "./schema.ts";

/** The number of points on each curve, and of numbers in each point. */
const POINTS = 41;
const NUMBERS_PER_POINT = 6;

function pointOf({ dish, edgeTaperDb, spillover, taper }: Balance): TradeoffPoint {
  const halfAngleDeg = degrees(dish.rim);
  const product = spillover * taper;
  return { fOverD: dish.fOverD, halfAngleDeg, edgeTaperDb, spillover, taper, product };
}

/** The centred dish without shadows that has the same outline and rim angle as the given one. */
function equivalentOf(given: Dish, bare: Aperture): Dish {
  const sameRim = given.kind === "offset" ? fOverDFor(bare, given.rim) : null;
  return withFOverD(bare, sameRim ?? given.fOverD);
}

/** The curve extends past the peak and past the user's dish by these factors in f/D. */
const PAST = { peak: 2.5, ownDish: 1.2 };

/** Values of f/D that span every frequency's peak, and the user's own dish. */
function shapesFor(fields: readonly Field[], bare: Aperture, own: Dish | null): number[] {
  const widths = fields.flatMap((field) => PLANES.map((plane) => field.planes()[plane].beamwidth));
  // The peak is near the dish that subtends the beam, whose f/D is about 1 over its width.
  const longestPeak = 1 / (min(widths, (width) => width) ?? Math.PI);
  const pastPeaks = Math.max(SEARCHED[1], PAST.peak * longestPeak) / bare.magnification;
  const high = Math.min(F_OVER_D[1], Math.max(pastPeaks, PAST.ownDish * (own?.fOverD ?? 0)));
  const low = Math.min(SEARCHED[0] / bare.magnification, own?.fOverD ?? high);
  return geomspace(...coveredShapes(fields, bare, [low, high]), POINTS);
}

export const tradeoff = perRequest((request): TradeoffAnswer => {
  const { parameters, meter } = request;
  checkRoundHardware({ ...parameters, struts: undefined });
  const { fields } = request.feed();
  const dish = givenAngles(parameters);
  const given = dish && outerRim(dish) <= coveredBy(fields) ? dish : null;
  const magnification = numberOf(parameters, "magnification");
  const outline = parseOutline(parameters);
  const bare = {
    kind: kindOf({ magnification }),
    diameter: outline ? Math.max(outline.height, outline.width) : 1,
    outline,
    offset: 0,
    magnification,
    surfaceRms: 0,
    shadow: discShadow(0, 1),
  };
  const own = given && equivalentOf(given, bare);
  const shapes = shapesFor(fields, bare, own);
  const results = meter.map(fields, (field) => {
    spendOnAnswer(request, NUMBERS_PER_POINT * POINTS);
    const { curve, peak } = balanceCurve(field, bare, shapes, meter);
    return {
      frequencyGHz: gigahertz(field.frequencyHz),
      curve: curve.map(pointOf),
      peak: pointOf(peak),
      dish: own && pointOf(balanceOn(field, own, meter)),
    };
  });
  const warnings = [
    ...feedWarnings(request),
    ...curveEdgeWarnings(results),
    ...centredCurveWarnings(given),
  ];
  return { results, warnings };
});
