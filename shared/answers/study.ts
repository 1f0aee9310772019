import { lazy } from "../pattern/field.ts";
import type { Request } from "../request.ts";
import { lossesOf } from "./losses.ts";
import { type OptimumSetup, optimumOf, optimumSetup } from "./optimum.ts";
import type { LossesAnswer, OptimumAnswer, TradeoffAnswer } from "./schema.ts";
import { type Setup, setupOf } from "./setup.ts";
import { tradeoff } from "./tradeoff.ts";

/** One request's results, each computed when a chart first needs it, so that a page of charts shares them. */
export interface Study {
  request: Request;
  setup(): Setup;
  losses(): LossesAnswer;
  tradeoff(): TradeoffAnswer;
  bestSetup(): OptimumSetup;
  optimum(): OptimumAnswer;
  /** The index of the frequency that a chart of one frequency shows: the request's own, unless it asks for another. */
  shown(atGHz?: number): number;
}

export function studyOf(request: Request): Study {
  const { feed } = request;
  const setup = lazy(() => setupOf(request));
  const bestSetup = lazy(() => optimumSetup(request));
  return {
    request,
    setup,
    bestSetup,
    losses: lazy(() => lossesOf(setup())),
    tradeoff: lazy(() => tradeoff(request)),
    optimum: lazy(() => optimumOf(bestSetup())),
    shown(atGHz = request.parameters.atGHz) {
      if (atGHz === undefined) return (feed().fields.length - 1) >> 1;
      const misses = feed().fields.map(({ frequencyHz }) => Math.abs(frequencyHz - atGHz * 1e9));
      return misses.indexOf(Math.min(...misses));
    },
  };
}
