// What the form keeps when the user chooses another kind of feed, or another kind of mirror.
import { brief } from "../../../shared/units.ts";
import type { State } from "../../lib/calculators.ts";
import { NO_POSITION } from "./changes.ts";
import { withCells } from "./datasheet.ts";
import {
  activeControls,
  type Form,
  readForm,
  sourceOf,
  TABLE_LEVEL,
  withTexts,
  withValues,
} from "./form.ts";

/** The frequency that the dimensions in the page's markup are for. */
const EXAMPLE_GHZ = 1.42;

/** These feeds can be calculated at any frequency. The others bring their own frequencies. */
const isTunable = (source: string | undefined): boolean =>
  source === "named" || source === "built" || source === "model";

/** A file and a sample have a polarisation of their own. */
const hasChosenHand = (source: string | undefined): boolean =>
  source !== "file" && source !== "sample";

/** The frequencies in use. Of a feed that brings its own band, that is the one being shown. */
function frequenciesOf(form: Form, shownGHz: number | undefined): State | undefined {
  const { frequencyGHz, sweep = "", atGHz } = readForm(form).state;
  if (isTunable(sourceOf(form))) return frequencyGHz ? { frequencyGHz, sweep } : undefined;
  const shown = shownGHz === undefined ? undefined : brief(shownGHz, 7);
  const isSingle = frequencyGHz !== undefined && !frequencyGHz.includes(",");
  const asked = sourceOf(form) === "file" ? (shown ?? atGHz) : (atGHz ?? shown);
  const one = isSingle ? frequencyGHz : asked;
  return one ? { frequencyGHz: one, sweep: "", atGHz: "" } : undefined;
}

/** Scales a kind's example to the frequency, unless the user has changed any of its dimensions. */
export function withExampleScaled(form: Form): Form {
  const frequencies = (readForm(form).state.frequencyGHz ?? "").split(",").map(Number);
  const scale = (2 * EXAMPLE_GHZ) / (Math.min(...frequencies) + Math.max(...frequencies));
  const sizes = activeControls(form).filter(
    ({ unit, panels }) => unit === "mm" && panels.some(({ of }) => of === "kind"),
  );
  const isExample = sizes.every(({ id, initial }) => form.texts[id] === initial);
  if (!isExample || !Number.isFinite(scale) || scale <= 0) return form;
  const scaled = (text: string): string =>
    text.replace(/[\d.]+/g, (size) => brief(Number(size) * scale, 3));
  return withTexts(form, Object.fromEntries(sizes.map(({ id }) => [id, scaled(form.texts[id])])));
}

/** The example's table gives way to the user's frequencies, with a model's beamwidth if known. */
function withFirstRows(form: Form, { frequencyGHz, beamwidthDeg, beamwidthLevelDb }: State): Form {
  const widths = beamwidthDeg?.split(",") ?? [""];
  const cells = frequencyGHz.split(",").map((each, n) => [each, "", widths[n] ?? widths[0]]);
  const datasheet = {
    ...form.datasheet,
    rows: withCells([], cells),
    hasExampleRows: false,
    hasExampleLevel: beamwidthDeg === undefined,
  };
  const level = beamwidthDeg ? { [TABLE_LEVEL]: beamwidthLevelDb ?? "10" } : undefined;
  return withTexts({ ...form, datasheet }, { ...level });
}

/** The new feed keeps the frequency and the polarisation. Its position has to be found anew. */
export function withSource(before: Form, source: string, shownGHz?: number): Form {
  const { state } = readForm(before);
  const { polarization = "" } = state;
  const isMenuChoice = ["", "y", "rhcp", "lhcp"].includes(polarization);
  const keepsHand = isMenuChoice && [sourceOf(before), source].every(hasChosenHand);
  const kept = { ...NO_POSITION, ...(keepsHand && { polarization }) };
  const form = withValues(withTexts(before, { source }), kept);
  const frequencies = frequenciesOf(before, shownGHz);
  if (!frequencies || source === "file") return form;
  if (isTunable(source))
    return withExampleScaled(withValues(form, { ...frequencies, designGHz: "" }));
  if (!isTunable(sourceOf(before))) return form;
  if (source === "table" && form.datasheet.hasExampleRows) return withFirstRows(form, state);
  return withValues(form, { atGHz: frequencies.frequencyGHz.split(",")[0] });
}

/** A magnification that was given without a kind of subreflector stays, with its disc. */
export function withSubreflector(before: Form, subreflector: string): Form {
  const { magnification, blockageDiameterMm = "" } = readForm(before).state;
  const form = withValues(withTexts(before, { subreflector }), NO_POSITION);
  if (!magnification || before.texts.subreflector !== "") return form;
  const cleared = withTexts(form, { magnification: "", blockageDiameterMm: "" });
  return withValues(cleared, { magnification, blockageDiameterMm });
}
