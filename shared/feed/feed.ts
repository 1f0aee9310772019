import { numberOf, type Parameters } from "../parameters/index.ts";
import type { Across, Field, Polarization } from "../pattern/field.ts";
import type { Boresight, Pattern } from "../pattern/pattern.ts";
import type { SampledField } from "../pattern/sampled.ts";
import type { SolvedField } from "../pattern/solved.ts";
import type { Dimensions } from "./built/outline.ts";

/** A feed over its band, whether modelled, solved or sampled. */
export interface Feed {
  /** By rising frequency. */
  fields: Field[];
  polarization: Polarization;
  /** The same with the phase centre on the axis, as every search takes them. */
  centredFields(): Field[];
  /** The centred field at `focusAtGHz`, which need not be among `fields`. */
  focusField(frequencyGHz: number): Field;
}

export interface SampledFeed extends Feed {
  fields: SampledField[];
  /** As turned by `boresight`. */
  pattern: Pattern;
  /** The axis nearest to this frequency's peak, among the file's own. */
  nearestAxis(field: SampledField): Boresight;
}

/** A feed that was solved. `outlineOf` and `sourceOf` make its metal and source of `dimensions`. */
export interface BuiltFeed extends Feed {
  fields: SolvedField[];
  dimensions: Dimensions;
}

export const isBuilt = (feed: Feed): feed is BuiltFeed => "dimensions" in feed;
export const isSampled = (feed: Feed): feed is SampledFeed => "pattern" in feed;

/** The point of the feed that the parameters put on the dish's axis. */
export const pointOnAxis = (parameters: Parameters): Across => ({
  x: numberOf(parameters, "focusAtXMm") / 1e3,
  y: numberOf(parameters, "focusAtYMm") / 1e3,
});
