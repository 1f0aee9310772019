// The manual's table of fields for every route, made from the route's schema.
import * as z from "zod/mini";
import { CALCULATION_NAMES, CALCULATIONS } from "../../shared/answers/index.ts";
import { code, type JsonSchema } from "./api-reference.ts";
import { markdownTable } from "./tables.ts";

/** Where the manual first lists something. */
interface Place {
  route: string;
  path: string;
}

/** The fields, and the sets of fields, that are listed already. The key is their schema as JSON. */
type Listed = Map<string, Place & Pick<JsonSchema, "description">>;

const TYPE_NAMES: Record<string, string> = { string: "text", integer: "number" };

const routeLink = (route: string): string => `[${code(route)}](#${route})`;

function typesOf(schema: JsonSchema): string[] {
  if (schema.anyOf) return schema.anyOf.flatMap(typesOf);
  if (schema.enum) return schema.enum.map(code);
  if (schema.const !== undefined) return [code(schema.const)];
  return [schema.type ?? []].flat().map((type) => {
    if (type === "array") return "list";
    return TYPE_NAMES[type] ?? type;
  });
}

/** The object within a field, whether the field is that object, may be null, or is a list. */
function objectWithin(schema: JsonSchema, path: string): [JsonSchema, string] | undefined {
  if (schema.properties) return [schema, path];
  if (schema.items) return objectWithin(schema.items, `${path}[]`);
  return schema.anyOf?.map((each) => objectWithin(each, path)).find(Boolean);
}

/** Numbers in the two planes, and fields that repeat a parameter, need no rows of their own. */
function needsRow(name: string, schema: JsonSchema): boolean {
  if (objectWithin(schema, name)) return true;
  return schema.description !== undefined && name !== "e" && name !== "h";
}

function rowsOf(schema: JsonSchema, isOptional: boolean, here: Place, listed: Listed): string[][] {
  const types = [...typesOf(schema), ...(isOptional ? ["absent"] : [])].join(" or ");
  const row = (note = ""): string[] => {
    return [code(here.path), types, `${schema.description ?? ""} ${note}`.trim()];
  };
  const within = objectWithin(schema, here.path);
  if (!within) return [row()];

  const [{ properties = {}, required = [] }, prefix] = within;
  const fields = Object.entries(properties);
  const withRows = fields.filter(([name, field]) => needsRow(name, field));
  const key = JSON.stringify(properties);
  const earlier = listed.get(key);
  if (earlier && withRows.length > 0) {
    const where = earlier.route === here.route ? "" : ` in ${routeLink(earlier.route)}`;
    const same = `same fields as ${code(earlier.path)}${where}.`;
    const isRepeated = earlier.description === schema.description;
    return [isRepeated ? [code(here.path), types, `The ${same}`] : row(`It has the ${same}`)];
  }
  listed.set(key, { route: here.route, path: prefix, description: schema.description });

  const others = fields.filter((field) => !withRows.includes(field)).map(([name]) => code(name));
  const nested = withRows.flatMap(([name, field]) => {
    const place = { route: here.route, path: `${prefix}.${name}` };
    return rowsOf(field, !required.includes(name), place, listed);
  });
  return [row(others.length > 0 ? `It has ${others.join(", ")}.` : ""), ...nested];
}

export function answerReference(): string {
  const listed: Listed = new Map();
  const sections = CALCULATION_NAMES.map((route) => {
    const { schema } = CALCULATIONS[route];
    const { properties = {}, required = [] } = z.toJSONSchema(schema) as JsonSchema;
    const rows = Object.entries(properties).flatMap(([path, field]) =>
      rowsOf(field, !required.includes(path), { route, path }, listed),
    );
    const table = markdownTable(["Field", "Type", "Meaning"], rows);
    return `### ${code(route)}\n\n${table}`;
  });
  return sections.join("\n\n");
}
