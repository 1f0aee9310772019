// The API's reference as Markdown, read from its OpenAPI document.
import { GROUPS } from "../../shared/parameters/index.ts";
import { openApiDocument } from "../../worker/openapi.ts";
import { markdownTable } from "./tables.ts";

interface Schema {
  type?: string;
  description?: string;
  default?: string | number;
  minimum?: number;
  maximum?: number;
  enum?: string[];
  anyOf?: Schema[];
  items?: Schema;
  properties?: Record<string, Schema>;
}

interface Document {
  paths: Record<string, Record<string, { summary: string }>>;
  components: { schemas: Record<string, Schema> };
}

const documentOf = (): Document => openApiDocument() as unknown as Document;
const code = (text: string | number): string => `\`${text}\``;

export function routeReference(): string {
  const rows = Object.entries(documentOf().paths).map(([path, methods]) => [
    code(path),
    Object.keys(methods).join(", ").toUpperCase(),
    methods.get.summary,
  ]);
  return markdownTable(["Route", "Methods", "Answer"], rows);
}

function valuesOf(schema: Schema): string {
  if (schema.anyOf)
    return schema.anyOf.map((each) => (each.items ? "a list" : valuesOf(each))).join(", or ");
  if (schema.items) return "a list of [roles](formats.md)";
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
      return [code(name), description + usual, valuesOf(properties[name])];
    });
    return `### ${title}\n\n${markdownTable(["Name", "Meaning", "Values"], rows)}`;
  });
  return groups.join("\n\n");
}

/**
 * A row for each field that says something, or that has no such field within it. `seen` holds those
 * already listed.
 */
function fieldRows(schema: Schema, path: string, seen: Set<string>): string[][] {
  const inner = schema.anyOf?.[0] ?? schema;
  const within = inner.items?.properties ?? inner.properties ?? {};
  const brackets = inner.items ? "[]" : "";
  const prefix = path && `${path}${brackets}.`;
  const key = JSON.stringify(within);
  const repeated = seen.has(key) && key.includes("description");
  seen.add(key);
  const nested = Object.entries(within).filter(
    ([, each]) => !repeated && /description|properties/.test(JSON.stringify(each)),
  );
  const plain = Object.keys(within).filter((name) => !nested.some(([each]) => each === name));
  const asAbove = repeated ? ", as above" : "";
  const meaning = [
    schema.description,
    plain.length > 0 && `Has ${plain.map(code).join(", ")}${asAbove}.`,
  ]
    .filter(Boolean)
    .join(" ");
  return [
    ...(path && meaning ? [[code(path), meaning]] : []),
    ...nested.flatMap(([name, each]) => fieldRows(each, prefix + name, seen)),
  ];
}

export function answerReference(): string {
  const { Parameters: _, ...schemas } = documentOf().components.schemas;
  const seen = new Set<string>();
  const listed = new Set<string>();
  const sections = ["Losses", "Optimum", "Tradeoff", "Beam", "Pattern"].map((name) => {
    // A top-level field that an earlier answer has in the same form is not listed again.
    const own = Object.entries(schemas[name].properties ?? {}).filter(
      (entry) => !listed.has(JSON.stringify(entry)),
    );
    const shared = Object.keys(schemas[name].properties ?? {}).filter(
      (field) => !own.some(([each]) => each === field),
    );
    for (const entry of own) listed.add(JSON.stringify(entry));
    const lead =
      shared.length > 0 ? `${shared.map(code).join(", ")} as in \`losses\`, and:\n\n` : "";
    const rows = fieldRows({ properties: Object.fromEntries(own) }, "", seen);
    const table = markdownTable(["Field", "Meaning"], rows);
    return `### \`${name.toLowerCase()}\`\n\n${lead}${table}`;
  });
  return sections.join("\n\n");
}
