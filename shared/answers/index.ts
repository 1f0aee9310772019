// The list of routes. The API, the command, the OpenAPI document and the manual are made from it.
import { badParameter } from "../errors.ts";
import { say } from "../message.ts";
import { setting, valueFor } from "../parameters/mention.ts";
import { adviceRoute } from "./advice/route.ts";
import { beamRoute } from "./beam/route.ts";
import { feedsRoute } from "./feeds/route.ts";
import { fullWaveRoute } from "./full-wave/route.ts";
import { lossesRoute } from "./losses/route.ts";
import { optimumRoute } from "./optimum/route.ts";
import { toCsv } from "./output/csv.ts";
import { cutFile } from "./pattern/cut-file.ts";
import { patternRoute } from "./pattern/route.ts";
import type { Request } from "./request/request.ts";
import type { Route } from "./route.ts";
import { tradeoffRoute } from "./tradeoff/route.ts";
import { tuneRoute } from "./tune/route.ts";

const ROUTES = {
  losses: lossesRoute,
  optimum: optimumRoute,
  advice: adviceRoute,
  feeds: feedsRoute,
  tune: tuneRoute,
  tradeoff: tradeoffRoute,
  beam: beamRoute,
  "full-wave": fullWaveRoute,
  pattern: patternRoute,
};

export type CalculationName = keyof typeof ROUTES;
export type Answers = { [Name in CalculationName]: ReturnType<(typeof ROUTES)[Name]["run"]> };

/** The routes, typed so that the compiler knows that a route's answer fits that route's table. */
export const CALCULATIONS: { [Name in CalculationName]: Route<Answers[Name]> } = ROUTES;

export const CALCULATION_NAMES = Object.keys(CALCULATIONS) as CalculationName[];

export function answerCsv<Name extends CalculationName>(name: Name, answer: Answers[Name]): string {
  return toCsv(CALCULATIONS[name].table(answer));
}

/** The answer as a GRASP cut file, which only `pattern` has. */
export function answerCut(name: CalculationName, request: Request): string {
  if (name === "pattern") return cutFile(request);
  throw badParameter(
    "format",
    say`${setting("format", "cut")} gives a feed's far field, so it is for pattern and not for
      ${name}. Choose ${valueFor("format", "json")} or ${valueFor("format", "csv")}.`,
  );
}
