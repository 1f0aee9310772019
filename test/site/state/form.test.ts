import * as fc from "fast-check";
import { expect, test } from "vitest";
import { designOf, faultIn } from "../../../site/client/state/editor.ts";
import { designInLink } from "../../../site/client/state/links.ts";
import { savedEditor } from "../../../site/client/state/page.ts";
import { PAPER_EXAMPLE, WIDE_BAND } from "../../../site/lib/calculators.ts";
import { holds } from "../../support/checks.ts";
import { after, HORN, opened, typed } from "./support.ts";

const stateOf = (page) => designOf(page.editor).state;
const cell = (row, column, text) => ({ type: "cells typed", cells: [[text]], row, column });

test("a link opens whole, even with values that no control can show", () => {
  const link = { ...HORN, noiseFigureDb: "0.5", patchDiameterMm: "90", strut: "3" };
  const page = opened(link);
  expect(stateOf(page)).toEqual(link);
  expect(page.editor.form.texts).toMatchObject({ hornLengthMm: "100; 100", receiverK: "0.5 dB" });
  expect(page.editor.form.extras).toEqual({ patchDiameterMm: "90", strut: "3" });
  const removed = after(page, { type: "extra removed", name: "strut" });
  expect(removed.editor.form.extras).toEqual({ patchDiameterMm: "90" });
});

test("a link without a feed changes the paper's example", () => {
  const { fOverD: _, ...rest } = PAPER_EXAMPLE;
  expect(stateOf(opened({ depthM: "0.5" }))).toEqual({ ...rest, depthM: "0.5" });
});

test("a link gives a list by repeating its name, as the API does", () => {
  const lists = { hornLengthMm: "any items", frequencyGHz: "distinct items" };
  const read = (search) => designInLink({ search, hash: "" }, lists).state;
  expect(read("?hornLengthMm=9&hornLengthMm=9&b.hornLengthMm=1&b.hornLengthMm=2&ref=x")).toEqual({
    hornLengthMm: "9,9",
    "b.hornLengthMm": "1,2",
  });
  expect(read("?frequencyGHz=2&frequencyGHz=3").frequencyGHz).toBe("2,3");
  expect(read("?frequencyGHz=2&frequencyGHz=2&fOverD=1&fOverD=1")).toEqual({
    frequencyGHz: "2",
    fOverD: "1",
  });
});

test("typing one of several alternatives clears the others, and converts its unit", () => {
  const { fOverD: _, ...rest } = HORN;
  expect(stateOf(after(opened(HORN), typed("depthM", "47 cm")))).toEqual({
    ...rest,
    depthM: "0.47",
  });
  expect(stateOf(after(opened(HORN), typed("depthM", "")))).toEqual(HORN);
});

test("another feed keeps the frequency and loses the position, and the old one's text waits", () => {
  const named = after(opened({ ...HORN, focusAtMm: "30" }), typed("source", "named"));
  expect(stateOf(named)).toEqual({
    diameterM: "3",
    fOverD: "0.4",
    feed: "can",
    frequencyGHz: "2.3",
  });
  expect(stateOf(after(named, typed("source", "built")))).toEqual(HORN);
});

test("a datasheet typed over the example asks for its level and drops the phase centres", () => {
  const page = after(opened({ focusAtMm: "130" }), cell(0, 2, "77"));
  expect(faultIn(page.editor).parameters).toEqual(["beamwidthLevelDb"]);
  expect(Object.keys(stateOf(page)).join()).not.toMatch(/PhaseCenter|focusAt/);
  expect(faultIn(opened(stateOf(page)).editor).parameters).toEqual(["beamwidthLevelDb"]);
  expect(faultIn(after(page, typed("table-level", "3")).editor)).toBeUndefined();
  const confirmed = after(opened(WIDE_BAND), typed("table-level", "10"), cell(0, 2, "77"));
  expect(faultIn(confirmed.editor)).toBeUndefined();
});

test("the datasheet grows by a row, and names the first cell that is missing", () => {
  const page = after(opened(WIDE_BAND), typed("table-level", "10"), cell(2, 0, "900 MHz"));
  expect(page.editor.form.datasheet.rows).toHaveLength(4);
  expect(stateOf(page).frequencyGHz).toBe("2,12,0.9");
  expect(faultIn(page.editor).message).toContain("E-plane beamwidth, row 3");
});

test("Undo restores the text as it was typed, until the next edit", () => {
  const before = after(opened(HORN), typed("diameterM", "10 ft"));
  const change = (changes) => ({ type: "change applied", changes });
  const changed = after(
    before,
    change({ diameterM: "4" }),
    change({ feed: "can", hornLengthMm: "" }),
  );
  expect(stateOf(changed)).toMatchObject({ diameterM: "4", feed: "can" });
  const undone = after(changed, { type: "undone" }, { type: "undone" });
  expect([undone.editor.form, undone.editor.undo]).toEqual([before.editor.form, []]);
  expect(after(changed, typed("vswr", "2")).editor.undo).toEqual([]);
});

const EDITS = fc.array(
  fc.constantFrom(
    ...["named", "built", "model", "table"].map((source) => typed("source", source)),
    typed("kind", "patch"),
    typed("depthM", "47 cm"),
    typed("fOverD", "0,5"),
    typed("diameterM", ""),
    typed("receiverK", "1 dB"),
    typed("receiverK", "40"),
    typed("table-level", "3"),
    typed("model-level", "10"),
    cell(0, 2, "77"),
    cell(2, 0, "18"),
    { type: "dragged", changes: { fOverD: "0.3", depthM: "" } },
  ),
  { minLength: 1, maxLength: 12 },
);

test("after any edits, the page's link and its saved inputs both give the same design", () =>
  holds(
    EDITS,
    (edits) => {
      const page = after(opened(WIDE_BAND), ...edits);
      expect(stateOf(opened(stateOf(page)))).toEqual(stateOf(page));
      const saved = JSON.parse(JSON.stringify(savedEditor(page.editor)));
      expect(after(opened(WIDE_BAND), { type: "restored", saved }).editor.form).toEqual(
        page.editor.form,
      );
    },
    200,
  ));
