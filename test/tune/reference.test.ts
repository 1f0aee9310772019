import { expect, test } from "vitest";
import { tune } from "../../shared/index.ts";
import cases from "./cases.json" with { type: "json" };

const valueAt = (answer, path) => path.split(".").reduce((value, key) => value[key], answer);

test.each(cases.filter((each) => each.atLeast))("$name does as well as $source", (each) => {
  const answer = tune(each.parameters);
  for (const [path, least] of Object.entries(each.atLeast))
    expect(valueAt(answer, path), path).toBeGreaterThanOrEqual(least);
  expect(answer.tuning.converged).toBe(true);
});

test.each(cases.filter((each) => each.refused))("$name is refused", ({ parameters, refused }) => {
  expect(() => tune(parameters)).toThrow(refused);
});
