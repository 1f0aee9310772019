// A calculator's answer as the API's CSV. The list of routes is not used, because it would bring
// the answers' schemas, and much of Zod with them, into the script that every page loads first.
import { beam } from "../../shared/answers/beam/calculate.ts";
import { beamTable } from "../../shared/answers/beam/table.ts";
import { feeds } from "../../shared/answers/feeds/calculate.ts";
import { feedsTable } from "../../shared/answers/feeds/table.ts";
import { losses } from "../../shared/answers/losses/calculate.ts";
import { lossesTable } from "../../shared/answers/losses/table.ts";
import { optimum } from "../../shared/answers/optimum/calculate.ts";
import { optimumTable } from "../../shared/answers/optimum/table.ts";
import { toCsv } from "../../shared/answers/output/csv.ts";
import type { Rows } from "../../shared/answers/output/rows.ts";
import type { Request } from "../../shared/answers/request/request.ts";
import { tradeoff } from "../../shared/answers/tradeoff/calculate.ts";
import { tradeoffTable } from "../../shared/answers/tradeoff/table.ts";
import type { PageRoute } from "../lib/calculators.ts";

const TABLES: Record<PageRoute, (request: Request) => Rows> = {
  losses: (request) => lossesTable(losses(request)),
  feeds: (request) => feedsTable(feeds(request)),
  tradeoff: (request) => tradeoffTable(tradeoff(request)),
  optimum: (request) => optimumTable(optimum(request)),
  beam: (request) => beamTable(beam(request)),
};

export const csvOf = (route: PageRoute, request: Request): string => toCsv(TABLES[route](request));
