// Finds what no answer, chart or refusal may ever contain, such as NaN or a negative size.
import { reportText } from "../../bin/report.ts";
import { answerCsv, CALCULATIONS } from "../../shared/answers/index.ts";
import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import { requestOf } from "../../shared/answers/request/request.ts";
import { drawChart } from "../../shared/charts/index.ts";
import { InputError } from "../../shared/errors.ts";
import { parseParameters } from "../../shared/parameters/index.ts";

const cache = newResourceCache();

/** Does what the Worker does for a GET of `url`, which is a route or a chart with its query. */
export async function respond(url, meter) {
  const [route, query] = url.split("?");
  cache.solutions.clear();
  const parameters = parseParameters(new URLSearchParams(query));
  const resources = await loadResources(parameters, [], cache, { meter, maySearch: true });
  const request = requestOf(parameters, resources, meter);
  const chart = /^charts\/(.*)\.svg$/.exec(route)?.[1];
  if (chart) return { body: drawChart(chart, request).svg };
  const answer = CALCULATIONS[route].run(request);
  const body = parameters.format === "csv" ? answerCsv(route, answer) : JSON.stringify(answer);
  return { route, request, answer, body };
}

const NOT_A_VALUE = /.{0,40}(NaN|Infinity|undefined|\[object ).{0,20}/;
const NEGATIVE_SIZE = /<\w+ [^<]*\b(width|height|r|rx|ry|font-size)="-[^"]*"/;

const found = (what, pattern, text) =>
  text
    .match(pattern)
    ?.slice(0, 1)
    .map((hit) => `${what}: ${hit}`) ?? [];

/** Finds NaN and infinities. JSON would hide them as null, which many fields allow. */
function nonFinitePaths(value, path = "") {
  if (typeof value === "number") return Number.isFinite(value) ? [] : [`${path} is ${value}`];
  if (typeof value !== "object" || value === null) return [];
  return Object.entries(value).flatMap(([key, each]) => nonFinitePaths(each, `${path}.${key}`));
}

function answerFaults({ route, request, answer, body }) {
  const { schema, report } = CALCULATIONS[route];
  const issues = schema.safeParse(answer).error?.issues ?? [];
  return [
    ...nonFinitePaths(answer).slice(0, 1),
    ...issues.slice(0, 1).map(({ path, code }) => `outside the schema: ${path.join(".")} ${code}`),
    ...found("in the answer", NOT_A_VALUE, body),
    ...found("in the report", NOT_A_VALUE, reportText(report(answer, request))),
  ];
}

const chartFaults = (svg) => [
  ...found("in the chart", NOT_A_VALUE, svg),
  ...found("a negative size", NEGATIVE_SIZE, svg),
];

/**
 * Whether the request was answered or refused, and what is wrong with the result. `onResponse` is
 * called when the Worker's part is over, and before the checks begin.
 */
export async function faultsOf(url, meter, onResponse = () => {}) {
  try {
    const response = await respond(url, meter).finally(onResponse);
    const faults = response.answer ? answerFaults(response) : chartFaults(response.body);
    return { isAnswered: true, faults };
  } catch (error) {
    if (error instanceof InputError) {
      return { isAnswered: false, faults: found("in the refusal", NOT_A_VALUE, error.message) };
    }
    const place = /(shared|bin)\/[\w/.-]+:\d+/.exec(error.stack)?.[0];
    return { isAnswered: false, faults: [`a 500: ${error.message} at ${place}`] };
  }
}
