import type { Field, Polarization } from "../pattern/field.ts";
import type { Pattern } from "../pattern/pattern.ts";
import type { SampledField } from "../pattern/sampled.ts";

/** A feed over its band, whether modelled or sampled. */
export interface Feed {
  /** By rising frequency. */
  fields: Field[];
  polarization: Polarization;
  /** The field at `focusAtGHz`, which need not be among `fields`. */
  focusField(frequencyGHz: number): Field;
}

export interface SampledFeed extends Feed {
  fields: SampledField[];
  /** As turned by `boresight`. */
  pattern: Pattern;
}

export const isSampled = (feed: Feed): feed is SampledFeed => "pattern" in feed;
