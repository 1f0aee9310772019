import { csvParse } from "d3-dsv";
import { afterAll, expect, test } from "vitest";
import { near } from "../support/checks.ts";
import { query } from "../support/feeds.ts";
import { startServer } from "../support/server.ts";

const { origin, stop } = await startServer();
afterAll(stop);

const MODEL = { diameterM: 3, fOverD: 0.4, feed: "cosHalf", beamwidthDeg: 130, frequencyGHz: 1.42 };
const post = (parameters, body) =>
  fetch(`${origin}/api/v1/losses?${query({ ...MODEL, ...parameters })}`, { method: "POST", body });

test("a Touchstone file as the body serves a model, under a clear sky, in a table", async () => {
  const given = { receiverK: 30, sky: "clear", measuredSunDb: 10, format: "csv" };
  const response = await post(given, "#\n1 0.5 0\n2 0.5 90\n");
  const table = csvParse(await response.text());
  const [row] = table;
  near(row.gainDbi - row.realizedGainDbi, 1.2494, 1e-4);
  near(row["noise.partsK.receiver"], 40, 1e-9);
  near(row["noise.skyK"], 5.3435, 0.02);
  const afterTheOld = table.columns.slice(table.columns.indexOf("warnings"));
  const added = ["gainDbi", "efficiency.mesh", "noise.sunDb", "noise.measured.shortfallDb"];
  expect(afterTheOld).toEqual(expect.arrayContaining(added));
});

test.each([
  ["1 2 3 4 5\n", /feed=cosHalf and a pattern file contradict/],
  ["# GHz Z RI R 50\n1 1 0\n", /Z-parameters/],
])("beside a named feed, the file %j is refused for its own cause", async (body, detail) => {
  expect((await (await post({}, body)).json()).detail).toMatch(detail);
});
