import type { Warning } from "../errors.ts";
import type { Field, Polarization } from "../pattern/field.ts";

/** A feed over its band, whether modelled or sampled. */
export interface Feed {
  /** By rising frequency. */
  fields: Field[];
  polarization: Polarization;
  /** The field at `focusAtGHz`, which need not be among `fields`. */
  focusField(frequencyGHz: number): Field;
  warnings(): Warning[];
}
