import { expect, test } from "vitest";
import { MAKERS } from "../../shared/charts/index.ts";
import { loadChart } from "../../shared/charts/load.ts";
import { CHART_NAMES } from "../../shared/charts/names.ts";

test("a browser loads under each name the chart that the Worker draws", async () => {
  for (const name of CHART_NAMES) expect(await loadChart(name), name).toBe(MAKERS[name]);
});
