import * as z from "zod/mini";
import manifest from "../package.json" with { type: "json" };
import { CALCULATION_NAMES, CALCULATIONS } from "../shared/answers/index.ts";
import { messageParts } from "../shared/answers/output/fields.ts";
import { CHART_NAMES } from "../shared/charts/names.ts";
import { PARAMETER_NAMES, PARAMETERS, type ParameterName } from "../shared/parameters/index.ts";
import type { Parameter } from "../shared/parameters/kinds.ts";
import { STATUSES, TITLES } from "./problem.ts";

export type Json = { [key: string]: unknown };

const reference = (kind: string, name: string): Json => ({ $ref: `#/components/${kind}/${name}` });
const camel = (name: string): string => name.replace(/-(.)/g, (_, first) => first.toUpperCase());
const capital = (name: string): string => camel(`-${name}`);

function jsonSchema(schema: z.ZodMiniType): Json {
  const { $schema: _, ...rest } = z.toJSONSchema(schema);
  return rest;
}

function parameterSchema(name: ParameterName): Json {
  const { schema, label, unit, help, fallback }: Parameter = PARAMETERS[name];
  return {
    ...jsonSchema(schema),
    description: `${label}${unit ? ` (${unit})` : ""}. ${help}`,
    ...(fallback !== undefined && { default: fallback }),
  };
}

const problem = z.object({
  type: z.string(),
  title: z.string(),
  status: z.int(),
  detail: z
    .string()
    .check(z.describe("Names the parameter, or the file and line, what came, and what to do.")),
  messageParts,
  code: z.optional(z.enum(Object.keys(STATUSES))),
  parameters: z.optional(z.array(z.string())),
  table: z.optional(
    z.looseObject({}).check(z.describe("The top of a file that the refusal asks about.")),
  ),
  change: z.optional(
    z.record(z.string(), z.string()).check(z.describe("Values that very likely mend the request.")),
  ),
});

/** Generators still look for `format`, which OpenAPI 3.1 has replaced with the media type. */
const BINARY = { type: "string", format: "binary", contentMediaType: "application/octet-stream" };
const SVG = { "image/svg+xml": { schema: { type: "string" } } };

const header = (description: string): Json => ({ description, schema: { type: "string" } });
const TAGGED = { ETag: header("Made from the URL and the build. Send it in If-None-Match.") };
const UNCHANGED = { description: "The answer with that ETag still holds", headers: TAGGED };
const WAIT = { "Retry-After": header("How many seconds to wait.") };

function operations(
  id: string,
  summary: string,
  answer: Json,
  refusal: Json,
  inPath: Json[] = [],
): Json {
  const errors = [400, 413, 422, 429].map((status) => [
    status,
    { description: TITLES[status], content: refusal, ...(status === 429 && { headers: WAIT }) },
  ]);
  const answered = { description: summary, content: answer };
  const refused = Object.fromEntries(errors);
  const common = {
    summary,
    parameters: [...inPath, ...PARAMETER_NAMES.map((name) => reference("parameters", name))],
  };
  return {
    get: {
      operationId: id,
      ...common,
      responses: { 200: { ...answered, headers: TAGGED }, 304: UNCHANGED, ...refused },
    },
    post: {
      operationId: `${id}ByPost`,
      ...common,
      requestBody: reference("requestBodies", "Input"),
      responses: { 200: answered, ...refused },
    },
  };
}

/** OpenAPI 3.1, from the schemas that validate the parameters and type the answers. */
export function openApiDocument(): Json {
  const properties = Object.fromEntries(
    PARAMETER_NAMES.map((name) => [name, parameterSchema(name)]),
  );
  const parameters = { type: "object", properties, additionalProperties: false };
  const refusal = { "application/problem+json": { schema: reference("schemas", "Problem") } };
  const calculations = CALCULATION_NAMES.map((name) => {
    const answer = {
      "application/json": { schema: reference("schemas", capital(name)) },
      "text/csv": { schema: { type: "string" } },
    };
    return [
      `/api/v1/${name}`,
      operations(camel(name), CALCULATIONS[name].summary, answer, refusal),
    ];
  });
  const chartName = {
    name: "name",
    in: "path",
    required: true,
    schema: { type: "string", enum: CHART_NAMES },
  };
  const inQuery = Object.entries(properties).map(([name, { description, ...schema }]) => [
    name,
    { name, in: "query", description, style: "form", explode: false, schema },
  ]);
  return {
    openapi: "3.1.0",
    info: {
      title: "dishloss",
      version: manifest.version,
      description:
        "What a feed loses on a parabolic dish. A route requires only the parameters it uses, " +
        "and ignores the other known ones. A list is comma-separated, or its name is repeated. " +
        "A parameter at its default is the same as one left out.",
      license: { name: "MIT", identifier: "MIT" },
    },
    servers: [{ url: "/" }],
    paths: {
      ...Object.fromEntries(calculations),
      "/api/v1/charts/{name}.svg": operations(
        "chart",
        "A chart, as a picture that stands alone",
        SVG,
        SVG,
        [chartName],
      ),
      "/api/v1/openapi.json": {
        get: {
          operationId: "openapi",
          summary: "This document",
          responses: {
            200: {
              description: "OpenAPI 3.1",
              headers: TAGGED,
              content: {
                "application/json": { schema: { type: "object", additionalProperties: true } },
              },
            },
            304: UNCHANGED,
          },
        },
      },
    },
    components: {
      parameters: Object.fromEntries(inQuery),
      requestBodies: {
        Input: {
          description:
            "Parameters as JSON; or files, each in a field named pattern; " +
            "or one file as the whole body.",
          content: {
            // Behind a reference, openapi-typescript would require every name that has a default.
            "application/json": { schema: parameters },
            "multipart/form-data": {
              schema: {
                type: "object",
                properties: { pattern: { type: "array", items: BINARY }, ...properties },
              },
            },
            "application/octet-stream": { schema: BINARY },
          },
        },
      },
      schemas: {
        Parameters: parameters,
        ...Object.fromEntries(
          CALCULATION_NAMES.map((name) => [capital(name), jsonSchema(CALCULATIONS[name].schema)]),
        ),
        Problem: jsonSchema(problem),
      },
    },
  };
}
