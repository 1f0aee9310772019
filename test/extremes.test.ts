// Requests at the ends of the ranges. `node test/bench/extremes.ts` searches for more of them.
import { expect, test } from "vitest";
import { CALCULATION_NAMES } from "../shared/answers/index.ts";
import { CHART_NAMES } from "../shared/charts/names.ts";
import { LIMITS, Meter } from "../shared/limits.ts";
import { PARAMETER_NAMES, PARAMETERS, parseParameters } from "../shared/parameters/index.ts";
import { extremeTrials } from "./bench/extreme-requests.ts";
import { faultsOf } from "./support/faults.ts";

const LISTS = PARAMETER_NAMES.filter((name) => PARAMETERS[name].isList);

test.each(LISTS)("the list %s is taken up to its limit, and refused just over", (name) => {
  const item = PARAMETERS[name].choices?.[0] ?? 2;
  const most = LIMITS.listItems.api;
  const listOf = (count) => Array(count).fill(item);
  expect(parseParameters([[name, listOf(most)]])[name]).toHaveLength(most);
  const refusal = expect.objectContaining({ code: "too-large", parameters: [name] });
  expect(() => parseParameters([[name, listOf(most + 1)]])).toThrow(refusal);
  const inTwoParts = [
    [name, listOf(most)],
    [name, item],
  ];
  expect(() => parseParameters(inTwoParts)).toThrow(refusal);
});

// Each of these once gave a 500, took gigabytes, or drew a negative width.
test.each([
  "charts/design-map.svg?feed=can&frequencyGHz=1.42&diameterM=3&fOverD=1000",
  "charts/feeds.svg?frequencyGHz=1.42&diameterM=3&fOverD=0.4&surfaceRmsMm=369",
])("%s has no fault", async (url) => {
  expect((await faultsOf(url, new Meter("api"))).faults).toEqual([]);
});

test("the benchmark's extremes reach both ends of a range on every route and chart", async () => {
  const trials = (await extremeTrials(3, 1)).filter(({ name }) => name === "surfaceRmsMm");
  const routesAt = (value) =>
    new Set(
      trials.filter(({ changes }) => changes.surfaceRmsMm === value).map(({ route }) => route),
    );
  const count = CALCULATION_NAMES.length + CHART_NAMES.length;
  expect([routesAt(0).size, routesAt(1000).size]).toEqual([count, count]);
});
