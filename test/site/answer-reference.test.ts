import { expect, test } from "vitest";
import * as z from "zod/mini";
import { CALCULATION_NAMES, CALCULATIONS } from "../../shared/answers/index.ts";
import { isParameter } from "../../shared/parameters/index.ts";
import { answerReference } from "../../site/lib/answer-reference.ts";

/** Every field at any depth, as its path and its schema. */
function fieldsOf(schema, path = "") {
  const own = Object.entries(schema.properties ?? {}).map(([name, field]) => [
    path ? `${path}.${name}` : name,
    field,
  ]);
  return [
    ...own.flatMap(([name, field]) => [[name, field], ...fieldsOf(field, name)]),
    ...(schema.items ? fieldsOf(schema.items, `${path}[]`) : []),
    ...(schema.anyOf ?? []).flatMap((each) => fieldsOf(each, path)),
  ];
}

const fieldsOfRoute = (route) => fieldsOf(z.toJSONSchema(CALCULATIONS[route].schema));

test.each(CALCULATION_NAMES)("every field of %s has a description", (route) => {
  // A feed's dimensions are parameters, which have their own descriptions.
  const isDimension = (path) => isParameter(path.split("dimensions.")[1] ?? "");
  const bare = fieldsOfRoute(route).filter(([, { description }]) => !description?.endsWith("."));
  expect(bare.map(([path]) => path).filter((path) => !isDimension(path))).toEqual([]);
});

test.each(CALCULATION_NAMES)("the manual lists every field of %s, or says where it is", (route) => {
  const section = answerReference()
    .split("### ")
    .find((each) => each.startsWith(`\`${route}\``));
  const rows = section.split("\n").map((line) => [/^\| `(.*?)`/.exec(line)?.[1], line]);
  const isListed = (path) =>
    rows.some(([listed, line]) => {
      if (listed === path) return true;
      if (!path.startsWith(`${listed}.`) && !path.startsWith(`${listed}[].`)) return false;
      const name = path.slice(listed.length + 1);
      return line.includes("same fields as") || line.includes(`\`${name}\``);
    });
  const paths = fieldsOfRoute(route).map(([path]) => path);
  expect(paths.filter((path) => !isListed(path))).toEqual([]);
});
