import Ajv from "ajv/dist/2020.js";
import * as fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { holds, real } from "../support/checks.ts";
import { query } from "../support/feeds.ts";
import { startServer } from "../support/server.ts";

const { origin, stop } = await startServer();
afterAll(stop);

const document = await (await fetch(`${origin}/api/v1/openapi.json`)).json();
const ajv = new Ajv({ strict: false }).addSchema(document, "api");
const { properties } = document.components.schemas.Parameters;

/** Values that the schema allows: its ends, and every order of magnitude between them. */
function allowed(schema) {
  if (schema.anyOf) return fc.oneof(...schema.anyOf.map(allowed));
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.items) return fc.array(allowed(schema.items), { minLength: 1, maxLength: 2 });
  if (schema.type === "string") return fc.string({ unit: "binary", maxLength: 30 });
  const { minimum, maximum } = schema;
  if (schema.type === "integer")
    return fc.integer({ min: minimum, max: minimum === 2 ? 5 : maximum });
  const spread = real(Math.log(Math.max(minimum, 1e-4)), Math.log(maximum)).map((log) =>
    Math.min(maximum, Math.max(minimum, Math.exp(log))),
  );
  return fc.oneof(fc.constantFrom(minimum, maximum), spread, spread, spread);
}

const junk = fc.constantFrom("", "NaN", "1e999", "-1", "0", "1,,2", "<x>", "٣", "1e-320");
const change = fc
  .constantFrom(...Object.keys(properties).filter((name) => name !== "format"))
  .chain((name) =>
    fc.tuple(
      fc.constant(name),
      fc.oneof(
        { weight: 12, arbitrary: allowed(properties[name]) },
        { weight: 1, arbitrary: junk },
      ),
    ),
  );
const feeds = fc.constantFrom(
  { feed: "cos", exponent: 2, frequencyGHz: 10 },
  {
    feed: "gaussian",
    eBeamwidthDeg: 60,
    hBeamwidthDeg: 150,
    ePhaseCenterMm: 30,
    hPhaseCenterMm: 0,
    frequencyGHz: [2, 9],
  },
  { feed: "cosHalf", beamwidthDeg: 100, frequencyGHz: 5, receiverK: 30 },
  { feed: "lpda", frequencyGHz: [1, 3] },
);
const dishes = fc.constantFrom(
  { diameterM: 3, fOverD: 0.4 },
  { diameterM: 3 },
  { diameterM: 1, focalLengthM: 0.6, offsetM: 0.55 },
  { rimWidthM: 0.8, rimHeightM: 0.87, rimDepthM: 0.07 },
  {
    diameterM: 3,
    depthM: 0.5,
    struts: 3,
    strutWidthMm: 20,
    blockageWidthMm: 150,
    blockageThicknessMm: 1,
  },
);
/** Only a feed with dimensions can be tuned. One dimension keeps the search short. */
const TUNABLE = fc.constantFrom(
  { feed: "splashPlate", frequencyGHz: 2.4, vary: "groundSpacingMm" },
  { feed: "can", frequencyGHz: 5, receiverK: 30, vary: "hornDiameterMm" },
);
const requestsTo = (path) =>
  fc
    .tuple(path.endsWith("/tune") ? TUNABLE : feeds, dishes, fc.array(change, { maxLength: 3 }))
    .map(([feed, dish, changes]) => ({ ...feed, ...dish, ...Object.fromEntries(changes) }));
const RUNS = Number(process.env.RUNS ?? 80);

test.each(Object.keys(document.paths).filter((path) => /v1\/\w+$/.test(path)))(
  "%s answers within its schema, or refuses",
  async (path) => {
    let answered = 0;
    await holds(
      requestsTo(path),
      async (parameters) => {
        const response = await fetch(`${origin}${path}?${query(parameters)}`);
        const described =
          document.paths[path].get.responses[response.status]?.content[
            response.headers.get("content-type")
          ];
        const answer = await response.json();
        expect(described, `${response.status} ${answer.detail}`).toBeDefined();
        ajv.validate(`api${described.schema.$ref}`, answer);
        expect(ajv.errors).toBeNull();
        expect(answer.detail ?? "").not.toMatch(/undefined|(?<!")NaN/);
        // JSON writes NaN as null, which many fields allow. CSV shows it.
        if (response.ok)
          expect(
            await (await fetch(`${origin}${path}?${query(parameters)}&format=csv`)).text(),
          ).not.toMatch(/NaN|Infinity/);
        answered += Number(response.ok);
      },
      RUNS,
    );
    expect(answered).toBeGreaterThan(RUNS / 5);
  },
  0,
);

test("the schema of a JSON body allows null, as the API does", async () => {
  const { schema } = document.components.requestBodies.Input.content["application/json"];
  const nulls = Object.fromEntries(Object.keys(properties).map((name) => [name, null]));
  const body = { ...nulls, feed: "lpda", diameterM: 3, fOverD: 0.4, frequencyGHz: [1, 3] };
  const allows = ajv.compile(schema);
  expect([allows(body), allows({ diameterM: -1 }), allows({ feed: 3 })]).toEqual([
    true,
    false,
    false,
  ]);
  const init = { method: "POST", body: JSON.stringify(body) };
  expect((await fetch(`${origin}/api/v1/losses`, init)).status).toBe(200);
});

test(
  "every chart is a picture, whatever is asked",
  () =>
    holds(
      fc.tuple(
        fc.constantFrom(
          ...document.paths["/api/v1/charts/{name}.svg"].get.parameters[0].schema.enum,
        ),
        requestsTo("charts"),
      ),
      async ([name, parameters]) => {
        const response = await fetch(`${origin}/api/v1/charts/${name}.svg?${query(parameters)}`);
        const svg = await response.text();
        expect(response.status, svg).toBeLessThan(500);
        expect(svg).toMatch(/^<svg[\s\S]*<\/svg>\n$/);
        expect(svg).not.toMatch(/(?<!&quot;)NaN|Infinity|undefined/);
      },
      3 * RUNS,
    ),
  0,
);
