import * as fc from "fast-check";
import { expect, test } from "vitest";
import { compareUrl, designsOf, reportUrl } from "../../site/lib/designs.ts";
import { holds } from "../support/checks.ts";

function opened(link) {
  const { searchParams, hash } = new URL(link, "http://localhost");
  return designsOf(Object.fromEntries(searchParams), hash);
}

test("what designs share is written once, and the rest under their letters", () => {
  const design = (fOverD) => ({ state: { diameterM: "3", fOverD }, file: "a.ffd~1" });
  expect(compareUrl([design("0.4"), design("0.6")])).toBe(
    "/compare?diameterM=3&a.fOverD=0.4&b.fOverD=0.6#file=a.ffd%7E1",
  );
  expect(reportUrl([design("0.4")])).toBe("/report?diameterM=3&fOverD=0.4#file=a.ffd%7E1");
});

test("any one to four designs come back from their link", () => {
  const text = fc.constantFrom("1", "2,3", "a&b=#c");
  const state = fc.dictionary(fc.constantFrom("fOverD", "diameterM", "vswr"), text);
  const design = fc.record({ state, file: fc.constantFrom("", "x.ffd~1", "é #&.cut~2") });
  const designs = fc.array(design, { minLength: 1, maxLength: 4 });
  return holds(designs, (given) => expect(opened(compareUrl(given))).toEqual(given), 200);
});

test("a link holds no more than four", () => {
  expect(opened("/compare?designs=1000&fOverD=1")).toHaveLength(4);
});
