// Requests at the ends of the ranges. `node test/bench/extremes.ts` searches for more of them.
import { expect, test } from "vitest";
import { LIMITS } from "../shared/limits.ts";
import { PARAMETER_NAMES, PARAMETERS, parseParameters } from "../shared/parameters/index.ts";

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
