import { expect, test } from "vitest";
import {
  comparisonOf,
  reduceComparison,
  viewInputs,
} from "../../../site/client/state/comparison.ts";
import { titleOf } from "../../../site/lib/signature.ts";
import { afterActions, calculated, FORM, given, HORN, typed } from "./support.ts";

const SHARED = {
  feeds: ["diameterM", "fOverD"],
  dishes: ["feed", "frequencyGHz", "hornLengthMm"],
  anything: [],
};
const after = (page, ...actions) => afterActions(reduceComparison, page, actions);
const opened = (...states) =>
  after(comparisonOf(FORM, SHARED, 1000), {
    type: "opened",
    link: states.map((state) => ({ state, file: "" })),
  });
const valuesOf = ({ designs }, name) => designs.map(({ state }) => state[name]);

test("two dishes share their feed, and each keeps its own size", () => {
  const page = opened(HORN, { ...HORN, fOverD: "0.6" });
  const edited = after(page, typed("hornLengthMm", "80"), typed("diameterM", "5"));
  expect(valuesOf(edited, "hornLengthMm")).toEqual(["80", "80"]);
  expect(valuesOf(edited, "diameterM")).toEqual(["5", "3"]);
  const other = after(edited, { type: "design chosen", index: 1 });
  expect([other.designs, other.editor.form.texts.fOverD]).toEqual([edited.designs, "0.6"]);
});

test("a single design gets a copy, and the chosen design stays chosen when another is removed", () => {
  const page = after(opened(HORN), { type: "design added" }, typed("diameterM", "5"));
  expect(valuesOf(page, "diameterM")).toEqual(["3", "3", "5"]);
  const left = after(page, { type: "design removed", index: 0 });
  expect([valuesOf(left, "diameterM"), left.chosen]).toEqual([["3", "5"], 1]);
});

test("files that are different feeds become a design each, unless the refusal is stale", () => {
  const page = after(opened({}), given(["a.ffd", "b.ffd"]));
  const refusal = calculated("view", viewInputs(page), { fault: { rivals: ["a.ffd", "b.ffd"] } });
  const split = after(page, refusal);
  expect(split.designs.map(({ file }) => titleOf(file))).toEqual(["a.ffd", "b.ffd"]);
  expect([split.editor.lastEdit, split.results.view]).toEqual(["amendment", undefined]);
  const edited = after(page, typed("diameterM", "5"));
  expect(after(edited, refusal).designs).toEqual(edited.designs);
});
