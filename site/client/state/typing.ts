// What typing in one control, or in the datasheet, does to the rest of the form.
import { emptied } from "../../lib/calculators.ts";
import type { Pasted } from "../pasted.ts";
import { alternativesTo, NO_POSITION, pick } from "./changes.ts";
import { parametersOf } from "./controls.ts";
import { type Datasheet, FIRST_CENTRE_COLUMN, withCells } from "./datasheet.ts";
import { type Form, readForm, sourceOf, TABLE_LEVEL, withTexts, withValues } from "./form.ts";
import { hasSides } from "./shape.ts";
import { withExampleScaled, withSource, withSubreflector } from "./switching.ts";

function withDatasheet(form: Form, changes: Partial<Datasheet>): Form {
  return { ...form, datasheet: { ...form.datasheet, ...changes } };
}

/** On a round dish a feed has no way round, so a feed that was turned is turned back. */
function withShape(before: Form, dish: string): Form {
  const form = withTexts(before, { dish });
  const isTurned = sourceOf(form) !== "file" && readForm(form).state.polarization === "y";
  const losesSides = hasSides(before.texts.dish) && !hasSides(dish);
  return isTurned && losesSides ? withValues(form, { polarization: "" }) : form;
}

/** The form after the user has typed `text` in a control, or has chosen it as an option. */
export function withTyped(before: Form, id: string, text: string, shownGHz?: number): Form {
  if (id === "source") return withSource(before, text, shownGHz);
  if (id === "subreflector") return withSubreflector(before, text);
  if (id === "dish") return withShape(before, text);
  let form = withTexts(before, { [id]: text });
  const control = form.controls.find((each) => each.id === id);
  if (!control?.parameter) return form;
  if (id === TABLE_LEVEL) form = withDatasheet(form, { hasExampleLevel: false });
  // For a model, `feed` is only the shape of the beam, so the feed stays the same.
  const isModel = sourceOf(form) === "model" || sourceOf(form) === "table";
  if (control.parameter === "feed" && !isModel) form = withValues(form, NO_POSITION);
  if (id === "kind") form = withExampleScaled(form);
  if (text === "") return form;
  const own = parametersOf(control);
  const alternatives = alternativesTo(control.parameter).filter((name) => !own.includes(name));
  const extras = pick(form.extras, (name) => !own.includes(name));
  return withValues({ ...form, extras }, emptied(alternatives));
}

/** The example's beamwidth level, phase centres and position do not hold for the user's feed. */
function withoutExample(before: Form): Form {
  const { rows, hasExampleLevel, hasExampleRows } = before.datasheet;
  const unlevelled = withTexts(before, hasExampleLevel ? { [TABLE_LEVEL]: "" } : {});
  const form = withDatasheet(unlevelled, { hasExampleLevel: false });
  if (!hasExampleRows) return form;
  return withDatasheet(withValues(form, NO_POSITION), {
    rows: rows.map((row) => row.map((cell, column) => (column < FIRST_CENTRE_COLUMN ? cell : ""))),
    lostExampleCentres: true,
  });
}

/** A sweep then includes the user's own frequencies, since their figures are exact there. */
function withRows(form: Form, rows: string[][]): Form {
  const edited = withDatasheet(form, { rows, hasExampleRows: false });
  return withValues(edited, { sweepThrough: "listed" });
}

/** The form after cells of the datasheet were typed or pasted, from the given row and column on. */
export function withTypedCells(before: Form, cells: string[][], row: number, column: number): Form {
  const form = column < FIRST_CENTRE_COLUMN ? withoutExample(before) : before;
  return withRows(form, withCells(form.datasheet.rows, cells, row, column));
}

/** The form after the whole datasheet was replaced by another feed's, or cleared. */
export function withNewTable(before: Form, { rows, levelDb }: Omit<Pasted, "titled">): Form {
  const form = withValues(withoutExample(before), NO_POSITION);
  return withRows(withTexts(form, levelDb ? { [TABLE_LEVEL]: levelDb } : {}), withCells([], rows));
}
