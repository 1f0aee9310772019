// The manual's tables of routes and of parameters, made from the OpenAPI document.
import { GROUPS } from "../../shared/parameters/index.ts";
import { openApiDocument } from "../../worker/openapi.ts";
import { markdownTable } from "./tables.ts";

export interface JsonSchema {
  type?: string | string[];
  const?: string | number | boolean;
  required?: string[];
  description?: string;
  default?: string | number;
  minimum?: number;
  maximum?: number;
  enum?: string[];
  anyOf?: JsonSchema[];
  items?: JsonSchema;
  properties?: Record<string, JsonSchema>;
}

interface Document {
  paths: Record<string, Record<string, { summary: string }>>;
  components: { schemas: Record<string, JsonSchema> };
}

const documentOf = (): Document => openApiDocument() as unknown as Document;
export const code = (text: string | number | boolean): string => `\`${text}\``;

export function routeReference(): string {
  const rows = Object.entries(documentOf().paths).map(([path, methods]) => [
    code(path),
    Object.keys(methods).join(", ").toUpperCase(),
    methods.get.summary,
  ]);
  return markdownTable(["Route", "Methods", "Answer"], rows);
}

/** Lists of names with too many choices for a table cell, and where those are described. */
const LISTS: Record<string, string> = {
  columns: "a list of [roles](formats.md#tables)",
  vary: "a list of [dimensions](#dimensions)",
};

function valuesOf(schema: JsonSchema): string {
  if (schema.anyOf)
    return schema.anyOf.map((each) => (each.items ? "a list" : valuesOf(each))).join(", or ");
  if (schema.enum) return schema.enum.map(code).join(", ");
  return schema.type === "string"
    ? "text"
    : `${schema.minimum} to ${schema.maximum}`.replace("-", "−");
}

export function parameterReference(): string {
  const properties = documentOf().components.schemas.Parameters.properties ?? {};
  const groups = Object.entries(GROUPS).map(([title, group]) => {
    const rows = Object.keys(group).map((name) => {
      const { description = "", default: fallback } = properties[name];
      const usual = fallback === undefined ? "" : ` Default: ${code(fallback)}.`;
      return [code(name), description + usual, LISTS[name] ?? valuesOf(properties[name])];
    });
    return `### ${title}\n\n${markdownTable(["Name", "Meaning", "Values"], rows)}`;
  });
  return groups.join("\n\n");
}
