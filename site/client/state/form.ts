// The form as data: the text in every control, and the conversion to and from parameters.
import { handThrough, kindOf } from "../../../shared/dish-kind.ts";
import type { Fault } from "../../engine/protocol.ts";
import { emptied, type State } from "../../lib/calculators.ts";
import { pick } from "./changes.ts";
import { type Control, givenBy, type Panel, parametersOf, textFor } from "./controls.ts";
import {
  type Datasheet,
  datasheetOf,
  readDatasheet,
  suitsDatasheet,
  TABLE_PARAMETERS,
} from "./datasheet.ts";
import { shapeFault, shapeOf } from "./shape.ts";

/** All that the user has entered. Controls in hidden panels keep their text, but do not count. */
export interface Entries {
  /** Each control's text or chosen option, by its id. */
  texts: Record<string, string>;
  datasheet: Datasheet;
  /** Parameters of a link that no control can show. They are passed on to the calculation. */
  extras: State;
}

export interface Form extends Entries {
  controls: Control[];
}

/** The id of the switch for the level at which the datasheet's beamwidths are taken. */
export const TABLE_LEVEL = "table-level";

const LEVEL_QUESTION: Fault = {
  message:
    "Are your beamwidths taken 3 dB or 10 dB below the peak? Most datasheets give 3 dB " +
    "(half power). The result depends on it, so choose one above the table.",
  parameters: ["beamwidthLevelDb"],
};

/** How the feed is given: "named", "built", "file", "table", "model" or "sample". */
export const sourceOf = (form: Form): string | undefined => form.texts.source;

export const isShown = (form: Form, { of, when }: Panel): boolean => when.includes(form.texts[of]);

export const activeControls = (form: Form): Control[] =>
  form.controls.filter(({ panels }) => panels.every((panel) => isShown(form, panel)));

/** Sets controls by their ids. Ids that this page does not have are ignored. */
export function withTexts(form: Form, texts: Record<string, string>): Form {
  return { ...form, texts: { ...form.texts, ...pick(texts, (id) => id in form.texts) } };
}

/** Exchanges the feed's hand for the beam's, or the reverse, if the control shows the beam's. */
function throughDish(control: Control, values: State, dish: Partial<State>): State {
  const { polarization } = values;
  if (!control.isOfBeam || (polarization !== "rhcp" && polarization !== "lhcp")) return values;
  const kind = dish.subreflector ? "dual" : kindOf({ magnification: Number(dish.magnification) });
  return { ...values, polarization: handThrough(kind, polarization) };
}

/** The parameters that the shown controls give. */
function givenByControls(form: Form): State {
  const controls = activeControls(form);
  const given = controls.map((control) => givenBy(control, form.texts[control.id]));
  const dish: State = Object.assign({}, ...given);
  return Object.assign({}, ...controls.map((control, n) => throughDish(control, given[n], dish)));
}

/** `shown` lists the parameters that found a control. */
function place(form: Form, values: State): { form: Form; shown: string[] } {
  const texts = { ...form.texts };
  const shown: string[] = [];
  const dish = { ...givenByControls(form), ...values };
  for (const control of activeControls(form)) {
    const { text, shows } = textFor(control, texts[control.id], throughDish(control, values, dish));
    texts[control.id] = text;
    if (shows) shown.push(shows);
  }
  return { form: { ...form, texts }, shown };
}

/** Sets some parameters in the panels that are shown. An empty value clears its control. */
export function withValues(form: Form, values: State): Form {
  const extras = pick(form.extras, (name) => !(name in values));
  return { ...place(form, values).form, extras };
}

/** The parameters that the form gives. `fault` is a gap that is plain without calculating. */
export function readForm(form: Form): { state: State; fault?: Fault | undefined } {
  const state = { ...form.extras, ...givenByControls(form) };
  const ofDish = shapeFault(form.texts.dish, state);
  if (sourceOf(form) !== "table") return { state, fault: ofDish };
  const table = readDatasheet(form.datasheet);
  const lacksLevel = !state.beamwidthLevelDb && form.texts[TABLE_LEVEL] === "";
  // The empty value goes into the link, so that the link asks the question again.
  if (lacksLevel) state.beamwidthLevelDb = "";
  if (table.rowCount < 2) delete state.sweep;
  if (table.rowCount < 3 || !state.sweep) delete state.sweepThrough;
  const fault = ofDish ?? (lacksLevel ? LEVEL_QUESTION : table.fault);
  return { state: { ...state, ...table.state }, fault };
}

/** The panel that offers the feed of these parameters. */
function sourceFor(form: Form, state: State): string {
  if (state.feed === undefined) return "file";
  const offering = form.controls.find(
    ({ parameter, options }) => parameter === "feed" && options?.includes(state.feed),
  );
  const source = offering?.panels.find(({ of }) => of === "source")?.when[0] ?? "model";
  if (source !== "model" && source !== "table") return source;
  return suitsDatasheet(state) ? "table" : "model";
}

function withPanelsFor(form: Form, state: State): Form {
  const switched = withTexts(form, {
    source: sourceFor(form, state),
    dish: shapeOf(state),
    own: state.fOverD || state.focalLengthM || state.depthM ? "yes" : "no",
  });
  // Some switches give a parameter and also choose the panel that holds other parameters.
  const switches = form.controls.filter(({ kind }) => kind === "switch").flatMap(parametersOf);
  return place(switched, { ...emptied(switches), ...pick(state, (it) => switches.includes(it)) })
    .form;
}

/** The form that gives exactly these parameters. Panels that it hides keep their text. */
export function filledWith(before: Form, state: State): Form {
  const switched = withPanelsFor(before, state);
  const cleared = emptied(activeControls(switched).flatMap(parametersOf));
  const { form, shown } = place(switched, { ...cleared, ...state });
  const extras = pick(state, (name) => !shown.includes(name));
  if (sourceOf(form) !== "table") return { ...form, extras };
  return {
    ...withTexts(form, state.beamwidthLevelDb === "" ? { [TABLE_LEVEL]: "" } : {}),
    datasheet: datasheetOf(state),
    extras: pick(extras, (name) => !TABLE_PARAMETERS.includes(name)),
  };
}
