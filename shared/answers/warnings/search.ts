import { listGHz } from "../../feed/frequencies.ts";
import { joinMessages, type Message, say, type Wording } from "../../message.ts";
import type { Range } from "../../numeric/search.ts";
import { nameOf } from "../../parameters/mention.ts";
import {
  type Antenna,
  coveredShapes,
  type Dish,
  deepestWithMirror,
  SEARCHED,
} from "../../reflector/index.ts";
import { brief } from "../../units.ts";
import type { TradeoffAnswer } from "../tradeoff/schema.ts";
import type { Warning } from "./codes.ts";

/** A search that ends within this ratio of an end of its range has stopped there. */
const AT_THE_END = 1.001;

export const isOnEdge = (fOverD: number, [low, high]: Range): boolean =>
  fOverD <= low * AT_THE_END || fOverD >= high / AT_THE_END;

function edgeCause(dish: Dish, [low, high]: Range): Wording {
  const isDual = dish.kind === "dual";
  const isTooNarrow = dish.fOverD >= high / AT_THE_END;
  if (isTooNarrow && isDual) {
    return say`The feed's beam is too narrow for this subreflector: raise
      ${nameOf("magnification")}.`;
  }
  if (isTooNarrow) {
    return say`The feed's beam is too narrow for a prime focus: try a Cassegrain
      (${nameOf("magnification")}), or give a larger ${nameOf("fOverD")}.`;
  }
  if (low > Math.max(SEARCHED[0], deepestWithMirror(dish))) {
    return "The pattern stops at this dish's rim: export the whole sphere.";
  }
  if (isDual) {
    return say`The feed's beam is too wide for this subreflector: lower
      ${nameOf("magnification")}, or use a feed with a narrower beam.`;
  }
  return say`The feed's beam is very wide: give a smaller ${nameOf("fOverD")} to try a deeper
    dish, or use a feed with a narrower beam.`;
}

/** For an antenna whose f/D was searched. */
export function optimumEdgeWarnings({ fields, dish }: Antenna): Warning[] {
  const range = coveredShapes(fields, dish, SEARCHED);
  if (!isOnEdge(dish.fOverD, range)) return [];
  const message = say`The best f/D, ${brief(dish.fOverD, 3)}, is on the edge of the range
    searched (${brief(range[0], 3)} to ${range[1]}), so a better one may lie outside it.
    ${edgeCause(dish, range)}`;
  return [{ code: "range-edge", ...message }];
}

export function curveEdgeWarnings(results: TradeoffAnswer["results"]): Warning[] {
  const onEdge = results.filter(({ curve, peak }) =>
    isOnEdge(peak.fOverD, [curve[0].fOverD, curve[curve.length - 1].fOverD]),
  );
  if (onEdge.length === 0) return [];
  const where = listGHz(onEdge.map(({ frequencyGHz }) => frequencyGHz * 1e9));
  const message =
    `At ${where} the peak is on the edge of the curve, ` +
    `at f/D ${brief(onEdge[0].peak.fOverD, 3)}, ` +
    "so a higher one may lie outside the range shown. At that frequency the feed's beam is very " +
    "wide or broken up, or the pattern stops before the rim. Look at the feed's pattern cuts.";
  return [{ code: "range-edge", message }];
}

export function centredCurveWarnings(marked: Dish | null): Warning[] {
  if (marked?.kind !== "offset") return [];
  const message =
    "The curve is for a centred dish. An offset dish with the same rim angle has the same " +
    "spillover, but another f/D and a little more taper loss. Read the curve by rim angle. " +
    "For this dish's exact figures, calculate its losses.";
  return [{ code: "centered-curve", message }];
}

/** `reasons` are the errors of the advice's searches that could not be made. */
export function untriedWarnings(reasons: readonly Message[]): Warning[] {
  if (reasons.length === 0) return [];
  const noticed = "Not every kind of change could be tried, so there may be more to gain.";
  return [{ code: "not-tried", ...joinMessages([noticed, reasons[0]]) }];
}
