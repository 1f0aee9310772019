import { expect, test } from "vitest";
import { fromTyped, toTyped } from "../../site/client/text.ts";
import { curlLine } from "../../site/lib/snippets.ts";

test.each([
  ["0,45", false, "0.45"],
  [" -1,5 ", false, "-1.5"],
  ["3,", false, "3"],
  ["2,4", true, "2.4"],
  ["2,4; 5,8", true, "2.4,5.8"],
  ["2, 12", true, "2,12"],
  ["1 1.5  2", true, "1,1.5,2"],
  ["1,1.05,1.1", true, "1,1.05,1.1"],
])("a field with %j gives its value", (typed, list, value) =>
  expect(fromTyped(typed, list)).toBe(value),
);

test("a list from a link survives being shown in a field", () =>
  expect(fromTyped(toTyped("2,12", true), true)).toBe("2,12"));

test("a file's name stays one word of a curl line", () => {
  expect(curlLine("http://h", "losses", { diameterM: "3" }, ["it's; $(x).csv"])).toBe(
    `curl -F 'pattern=@"it'\\''s; $(x).csv"' 'http://h/api/v1/losses?diameterM=3'`,
  );
});
