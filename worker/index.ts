import { type Context, Hono } from "hono";
import { cors } from "hono/cors";
import { HTTPException } from "hono/http-exception";
import type { ContentfulStatusCode } from "hono/utils/http-status";
import {
  answerCsv,
  answerCut,
  CALCULATION_NAMES,
  CALCULATIONS,
  type CalculationName,
} from "../shared/answers/index.ts";
import { loadResources, newResourceCache } from "../shared/answers/request/open.ts";
import { type Request as Calculation, requestOf } from "../shared/answers/request/request.ts";
import { renderError } from "../shared/charts/draw/figure.ts";
import { chartNamed, drawChart, lenientFrame } from "../shared/charts/index.ts";
import { parseParameters } from "../shared/parameters/index.ts";
import type { Environment } from "./environment.ts";
import { etag } from "./etag.ts";
import { readInput } from "./input.ts";
import { missingPage } from "./missing-page.ts";
import { openApiDocument } from "./openapi.ts";
import { problemOf } from "./problem.ts";
import { metered, rateLimit } from "./rate-limit.ts";
import { warmUp } from "./warm-up.ts";

const cache = newResourceCache();
await warmUp(cache);

/** Reads the request and passes it to `answer`, within the work allowed to its IP address. */
async function respond(
  c: Context<Environment>,
  answer: (request: Calculation) => Response,
): Promise<Response> {
  const { entries, files } = await readInput(c.req.raw);
  const parameters = parseParameters(new URL(c.req.url).searchParams, entries);
  return metered(c, files.length > 0, async (meter) => {
    const resources = await loadResources(parameters, files, cache, { meter, maySearch: true });
    return answer(requestOf(parameters, resources, meter));
  });
}

function calculated(c: Context, name: CalculationName, request: Calculation): Response {
  if (request.parameters.format === "cut") {
    return c.body(answerCut(name, request), 200, {
      "Content-Type": "text/plain; charset=utf-8",
      "Content-Disposition": `inline; filename="${name}.cut"`,
    });
  }
  const answer = CALCULATIONS[name].run(request);
  if (request.parameters.format !== "csv") {
    return c.body(JSON.stringify(answer), 200, { "Content-Type": "application/json" });
  }
  return c.body(answerCsv(name, answer), 200, {
    "Content-Type": "text/csv; charset=utf-8",
    "Content-Disposition": `inline; filename="${name}.csv"`,
  });
}

const SVG = { "Content-Type": "image/svg+xml; charset=utf-8" };
const CHART_PATH = "/api/v1/charts/:file{[^/]+\\.svg}";
const PATHS = [
  ...CALCULATION_NAMES.map((name) => `/api/v1/${name}`),
  CHART_PATH,
  "/api/v1/openapi.json",
];

const app = new Hono<Environment>({ strict: false });

app.use(missingPage);
app.use(
  cors({
    allowMethods: ["GET", "HEAD", "POST"],
    exposeHeaders: ["ETag", "Retry-After"],
    maxAge: 86_400,
  }),
);
app.use(async (c, next) => {
  await next();
  const isCacheable = c.req.method !== "POST" && !c.error;
  c.header("Cache-Control", isCacheable ? "public, max-age=3600" : "no-store");
  c.header("Content-Security-Policy", "default-src 'none'; style-src 'unsafe-inline'");
  c.header("Cross-Origin-Resource-Policy", "cross-origin");
  c.header("X-Content-Type-Options", "nosniff");
});
app.use(rateLimit);

for (const name of CALCULATION_NAMES) {
  app.on(["GET", "POST"], `/api/v1/${name}`, etag, (c) =>
    respond(c, (request) => calculated(c, name, request)),
  );
}

app.on(["GET", "POST"], CHART_PATH, etag, (c) => {
  const name = chartNamed(c.req.param("file").slice(0, -".svg".length));
  return respond(c, (request) => c.body(drawChart(name, request).svg, 200, SVG));
});

app.get("/api/v1/openapi.json", etag, (c) => c.json(openApiDocument()));

for (const path of PATHS) {
  app.all(path, (c) => {
    c.header("Allow", path.endsWith(".json") ? "GET, HEAD" : "GET, HEAD, POST");
    throw new HTTPException(405, {
      message: `This route does not accept ${c.req.method}. The Allow header lists its methods.`,
    });
  });
}

app.all("*", () => {
  const routes = [...CALCULATION_NAMES, "charts/{name}.svg"].join(", ");
  throw new HTTPException(404, {
    message: `There is no such route. The routes in /api/v1/ are ${routes} and openapi.json.`,
  });
});

app.onError((error, c) => {
  const problem = problemOf(error);
  const status = problem.status as ContentfulStatusCode;
  if (!c.req.path.endsWith(".svg")) {
    return c.body(JSON.stringify(problem), status, { "Content-Type": "application/problem+json" });
  }
  // Browsers show an image whatever its status, but the Camo image proxy, which GitHub and PyPI
  // use, may drop an image whose status is not 200.
  const proxied = /camo/i.test(c.req.header("user-agent") ?? "");
  const frame = lenientFrame(new URL(c.req.url).searchParams);
  return c.body(renderError(problem.detail, frame).svg, proxied ? 200 : status, SVG);
});

export default app;
