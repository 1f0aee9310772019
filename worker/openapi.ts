import * as z from "zod/mini";
import manifest from "../package.json" with { type: "json" };
import { CALCULATION_NAMES, CALCULATIONS } from "../shared/answers/index.ts";
import { messageParts, said } from "../shared/answers/output/fields.ts";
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
  type: said(z.string(), "Always about:blank."),
  title: said(z.string(), "The name of the HTTP status."),
  status: said(z.int(), "The HTTP status."),
  detail: said(z.string(), "What is wrong, in which parameter or file, and what to do about it."),
  messageParts,
  code: z.optional(said(z.enum(Object.keys(STATUSES)), "The kind of error.")),
  parameters: z.optional(
    said(z.array(z.string()), "The parameters to give or to change, the likeliest first."),
  ),
  table: z.optional(said(z.looseObject({}), "The first rows of a file that is ambiguous.")),
  change: z.optional(
    said(z.record(z.string(), z.string()), "Parameter values that will probably fix the request."),
  ),
});

/** In a JSON body, null has the same meaning as leaving the parameter out. */
function orNull({ description, default: fallback, anyOf, ...schema }: Json): Json {
  const allowed = Array.isArray(anyOf) ? anyOf : [schema];
  return { anyOf: [...allowed, { type: "null" }], description, default: fallback };
}

/** OpenAPI 3.1 replaces `format` with the media type, but client generators still need it. */
const BINARY = { type: "string", format: "binary", contentMediaType: "application/octet-stream" };
const SVG = { "image/svg+xml": { schema: { type: "string" } } };

const header = (description: string): Json => ({ description, schema: { type: "string" } });
const TAGGED = { ETag: header("Send this in If-None-Match to check a cached answer.") };
const UNCHANGED = { description: "The cached answer is still valid", headers: TAGGED };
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

/** The OpenAPI 3.1 document, made from the schemas of the parameters and of the answers. */
export function openApiDocument(): Json {
  const properties = Object.fromEntries(
    PARAMETER_NAMES.map((name) => [name, parameterSchema(name)]),
  );
  const parameters = { type: "object", properties, additionalProperties: false };
  const nullable = Object.entries(properties).map(([name, schema]) => [name, orNull(schema)]);
  const jsonBody = { ...parameters, properties: Object.fromEntries(nullable) };
  const refusal = { "application/problem+json": { schema: reference("schemas", "Problem") } };
  const calculations = CALCULATION_NAMES.map((name) => {
    const answer = {
      "application/json": { schema: reference("schemas", capital(name)) },
      "text/csv": { schema: { type: "string" } },
      ...(name === "pattern" && { "text/plain": { schema: { type: "string" } } }),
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
        "A chart, as a self-contained SVG image",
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
            "The body is parameters as JSON, a form with each file in a field named pattern, " +
            "or the contents of one file.",
          content: {
            // Inline, since openapi-typescript makes a referenced field with a default required.
            "application/json": { schema: jsonBody },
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
