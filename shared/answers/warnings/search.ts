import { listGHz } from "../../feed/frequencies.ts";
import type { Range } from "../../numeric/search.ts";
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

export const isOnEdge = (fOverD: number, [low, high]: Range): boolean =>
  fOverD <= low * 1.001 || fOverD >= high / 1.001;

function edgeCause(dish: Dish, [low, high]: Range): string {
  const isDual = dish.kind === "dual";
  if (dish.fOverD >= high / 1.001) {
    if (isDual) return "The feed's beam is too narrow for this subreflector: raise magnification.";
    return (
      "The feed's beam is too narrow for a prime focus: try a Cassegrain (magnification), or " +
      "give a longer fOverD."
    );
  }
  if (low > Math.max(SEARCHED[0], deepestWithMirror(dish))) {
    return "The pattern stops at this dish's rim: export the whole sphere.";
  }
  if (isDual) {
    return "The feed's beam is too wide for this subreflector: lower magnification, or narrow it.";
  }
  return "The feed's beam is very wide: give a shorter fOverD to try one, or use a narrower feed.";
}

/** For an antenna whose f/D was searched. */
export function optimumEdgeWarnings({ fields, dish }: Antenna): Warning[] {
  const range = coveredShapes(fields, dish, SEARCHED);
  if (!isOnEdge(dish.fOverD, range)) return [];
  const message =
    `The best f/D, ${brief(dish.fOverD, 3)}, is on the edge of the range searched ` +
    `(${brief(range[0], 3)} to ${range[1]}), so a better one may lie beyond. ` +
    edgeCause(dish, range);
  return [{ code: "range-edge", message }];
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
    "so a higher one may lie beyond. The beam is very wide or broken up there, or the pattern " +
    "stops short: look at its cuts.";
  return [{ code: "range-edge", message }];
}

export function centredCurveWarnings(marked: Dish | null): Warning[] {
  if (marked?.kind !== "offset") return [];
  const message =
    "The curve is a centred dish's. An offset dish has the same spillover at the same rim angle, " +
    "but another f/D and a little more taper loss. Read the curve by rim angle; the losses have " +
    "this dish's exact figures.";
  return [{ code: "centered-curve", message }];
}

/** For searches of the advice that were refused, each with its reason. */
export function untriedWarnings(reasons: readonly string[]): Warning[] {
  if (reasons.length === 0) return [];
  const noticed = "Not every kind of change could be tried, so there may be more to gain.";
  const message = `${noticed} ${reasons[0]}`;
  return [{ code: "not-tried", message }];
}
