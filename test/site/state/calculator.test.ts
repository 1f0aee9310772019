import { expect, test } from "vitest";
import {
  answeredDesign,
  carriedDesign,
  isBusy,
  viewInputs,
} from "../../../site/client/state/calculator.ts";
import { designOf, faultIn, usedFiles } from "../../../site/client/state/editor.ts";
import { linkTo } from "../../../site/client/state/links.ts";
import { WIDE_BAND } from "../../../site/lib/calculators.ts";
import { after, calculated, fileNamed, given, HORN, opened, typed } from "./support.ts";

const ANSWER = { found: { frequenciesGHz: [5], shown: 0 } };
const answered = (page, view = ANSWER) => after(page, calculated("view", viewInputs(page), view));
const namesIn = (page) => usedFiles(page.editor).map(({ name }) => name);

test("an answer to earlier inputs leaves the page busy, and starts no advice", () => {
  const page = opened(WIDE_BAND);
  const edited = after(page, typed("diameterM", "4"));
  const stale = after(edited, calculated("view", viewInputs(page), ANSWER));
  expect([isBusy(stale), answeredDesign(stale)]).toEqual([true, undefined]);
  const fresh = answered(stale);
  expect([isBusy(fresh), answeredDesign(fresh).state.diameterM]).toEqual([false, "4"]);
  expect(isBusy(after(fresh, typed("diameterM", "400 cm")))).toBe(false);
  expect(isBusy(after(fresh, { type: "resized", width: 400 }))).toBe(true);
});

test("the full-wave check is forgotten when its design changes, even if it changes back", () => {
  const checking = after(opened(HORN), { type: "check started" });
  expect(after(checking, typed("diameterM", "3 m")).check).toBe(checking.check);
  expect(after(checking, typed("diameterM", "4"), typed("diameterM", "3")).check).toBeUndefined();
});

test("the example is not carried to other pages, and an edit of it is", () => {
  expect(carriedDesign(answered(opened({})))).toBeUndefined();
  expect(carriedDesign(after(opened(WIDE_BAND), typed("diameterM", "4"))).state.diameterM).toBe(
    "4",
  );
});

test("the search for the best dish is given the user's f/D, and never an example's", () => {
  const shapeIn = (page) =>
    new URL(linkTo("optimum", carriedDesign(page)), "http://x").searchParams.get("fOverD");
  const resized = after(opened({}), typed("diameterM", "6"));
  expect(shapeIn(resized)).toBeNull();
  expect(shapeIn(after(resized, typed("fOverD", "0.4")))).toBe("0.4");
  const link = { state: carriedDesign(resized).state, file: "" };
  const arrived = (exampleShape) =>
    answered(after(opened({}, "", "defocus"), { type: "opened", link, drafts: [], exampleShape }));
  expect([shapeIn(arrived("0.4")), shapeIn(arrived(undefined))]).toEqual([null, "0.4"]);
});

test("a link waits for its files, and asks for them if the browser lacks them", () => {
  const page = opened({ diameterM: "3", focusAtMm: "20" }, "a.ffd~1");
  expect([viewInputs(page), isBusy(page)]).toEqual([undefined, true]);
  const found = after(page, calculated("recalled", ["a.ffd~1"], [[fileNamed("a.ffd")]]));
  expect([namesIn(found), viewInputs(found).fault]).toEqual([["a.ffd"], undefined]);
  const lacking = after(page, calculated("recalled", ["a.ffd~1"], [[]]));
  expect(viewInputs(lacking).fault.message).toContain("“a.ffd”");
  expect(designOf(after(lacking, given("a.ffd")).editor).state.focusAtMm).toBe("20");
  expect(faultIn(after(lacking, typed("source", "named")).editor)).toBeUndefined();
});

test("another feed's file clears the settings of the last, and the same file does not", () => {
  const settings = [typed("file-frequencyGHz", "10"), typed("focusAtMm", "5")];
  const page = after(opened(HORN), given(["a.ffd", "a.s1p"]), ...settings);
  const again = after(page, given("a.ffd"));
  expect(namesIn(again)).toEqual(["a.ffd", "a.s1p"]);
  expect(designOf(again.editor).state).toMatchObject({ frequencyGHz: "10", focusAtMm: "5" });
  expect(namesIn(after(page, given("b.ffd", true)))).toEqual(["a.ffd", "b.ffd", "a.s1p"]);
  const other = after(page, given("b.ffd"));
  expect(namesIn(other)).toEqual(["b.ffd"]);
  expect(designOf(other.editor).state).toEqual({ diameterM: "3", fOverD: "0.4" });
});

test("a Touchstone file replaces a typed VSWR, and leaves the feed as it is", () => {
  const page = after(opened({ ...HORN, vswr: "2" }), given("horn.s1p"));
  expect([designOf(page.editor).state, namesIn(page)]).toEqual([HORN, ["horn.s1p"]]);
  expect(designOf(after(page, { type: "files removed", which: "matches" }).editor).file).toBe("");
});

test("a question about columns stays once answered, and is never asked about an earlier file", () => {
  const table = { file: "a.csv", titles: null, rows: [["0", "1"]], roles: ["angle", null] };
  const refusal = { fault: { message: "Which?", parameters: ["columns"], table } };
  const page = after(opened(WIDE_BAND), given("a.csv"));
  const chosen = after(answered(page, refusal), { type: "role chosen", column: 1, role: "level" });
  expect(designOf(chosen.editor).state.columns).toBe("angle,level");
  expect(answered(chosen).editor.question.roles).toEqual(["angle", "level"]);
  const late = after(page, given("b.ffd"), calculated("view", viewInputs(page), refusal));
  expect(late.editor.question).toBeUndefined();
});
