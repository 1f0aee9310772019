import { afterAll, describe, expect, test } from "vitest";
import { query } from "../support/feeds.ts";
import { startServer } from "../support/server.ts";
import { DISH, FILE, MODEL, NEEDS, routesOf } from "./routes.ts";

const { origin, stop } = await startServer();
afterAll(stop);

const document = await (await fetch(`${origin}/api/v1/openapi.json`)).json();
const DEFAULTS = Object.fromEntries(
  Object.values(document.components.parameters)
    .filter(({ schema }) => "default" in schema)
    .map(({ name, schema }) => [name, schema.default]),
);

const TAPED = { rimWidthM: 1.2, rimHeightM: 1.3, rimDepthM: 0.11, receiverK: 30 };
const PLANES = { ePhaseCenterMm: 20, hPhaseCenterMm: 5 };
const CASES = [
  ["a model", { ...DISH, ...MODEL, ...PLANES }],
  ["a sample", { ...DISH, feed: "lpda", frequencyGHz: [1, 2] }],
  ["a file", DISH, FILE],
  ["a tape-measured dish", { ...TAPED, ...MODEL }],
];

/** The cases that a route refuses. The refusal must be the same with and without the defaults. */
const NOT_COVERED = {
  tune: CASES.map(([what]) => what),
};

async function ask(route, parameters, body) {
  const init = { method: body ? "POST" : "GET", body };
  const response = await fetch(`${origin}/api/v1/${route}?${query(parameters)}`, init);
  return { status: response.status, text: await response.text() };
}

test("the document publishes defaults", () => {
  expect(DEFAULTS).toMatchObject({ offsetM: 0, phaseCenterMm: 0, boresight: "+z" });
});

describe.for(routesOf(document))("$route", ({ route }) => {
  test.for(CASES)("every default changes nothing for %s", async ([what, given, file]) => {
    const parameters = { ...given, ...NEEDS[route] };
    const without = await ask(route, parameters, file);
    expect(without.status === 200, without.text).toBe(!NOT_COVERED[route]?.includes(what));
    expect(await ask(route, { ...DEFAULTS, ...parameters }, file)).toEqual(without);
  });
});

test("defaults in the query give way to the body, and the other way round", async () => {
  const parameters = { ...DISH, ...MODEL, elevationDeg: 30, phaseCenterMm: [10, 20] };
  const wanted = await ask("losses", parameters);
  expect(wanted.status).toBe(200);
  expect(await ask("losses", DEFAULTS, JSON.stringify(parameters))).toEqual(wanted);
  expect(await ask("losses", parameters, JSON.stringify(DEFAULTS))).toEqual(wanted);
});

test("a repeated name is a list's next item, or the same again, or an error", async () => {
  const search = query({ ...DISH, feed: "cosHalf" });
  const answer = (more, body) => ask("losses", `${search}&${more}`, body);
  const listed = "frequencyGHz=1,2,3&beamwidthDeg=90,90,60&phaseCenterMm=0,5,0";
  const wanted = await answer(listed);
  expect(wanted.status).toBe(200);
  const repeated = listed.replace(/(\w+)=([^&]+)/g, (_, name, list) =>
    query(list.split(",").map((item) => [name, item])),
  );
  expect(await answer(repeated)).toEqual(wanted);
  expect(await answer(`${listed}&${listed}`)).toEqual(wanted);
  expect(await answer(repeated, listed)).toEqual(wanted);
  for (const [more, body, detail] of [
    ["elevationDeg=30&elevationDeg=90", undefined, "elevationDeg is given twice, as 30 and 90"],
    ["frequencyGHz=4", "frequencyGHz=5", "frequencyGHz is given twice"],
    ["frequencyGHz=4&frequencyGHz=", undefined, "frequencyGHz is empty"],
  ]) {
    expect(await answer(more, body)).toEqual({
      status: 400,
      text: expect.stringContaining(detail),
    });
  }
});
