import type { Complex } from "../numeric/complex.ts";
import { numberOf, type Parameters } from "../parameters/index.ts";
import type { Across, Field, Polarization } from "../pattern/field.ts";
import type { Boresight, Pattern } from "../pattern/pattern.ts";
import type { SampledField } from "../pattern/sampled.ts";
import type { SolvedField } from "../pattern/solved.ts";
import type { Dimensions } from "./kinds/index.ts";

/** A feed over its band, whether modelled, solved or sampled. */
export interface Feed {
  /** By rising frequency. */
  fields: Field[];
  polarization: Polarization;
  /** The fields with the phase centre moved onto the dish's axis. All searches use these. */
  centredFields(): Field[];
  /** The centred field at `focusAtGHz`, which need not be among `fields`. */
  focusField(frequencyGHz: number): Field;
}

export interface SampledFeed extends Feed {
  fields: SampledField[];
  /** As turned by `boresight`. */
  pattern: Pattern;
  /** Which of the file's own axes is nearest to the peak of this frequency's pattern. */
  nearestAxis(field: SampledField): Boresight;
}

/** A feed that was solved from its dimensions. */
export interface BuiltFeed extends Feed {
  fields: SolvedField[];
  dimensions: Dimensions;
  /** Its probe's impedance in ohms at each frequency, solved on first use. Null without a probe. */
  impedances: (() => Complex[]) | null;
}

export const isBuilt = (feed: Feed): feed is BuiltFeed => "dimensions" in feed;
export const isSampled = (feed: Feed): feed is SampledFeed => "pattern" in feed;

/** The point of the feed that the parameters put on the dish's axis. */
export const pointOnAxis = (parameters: Parameters): Across => ({
  x: numberOf(parameters, "focusAtXMm") / 1e3,
  y: numberOf(parameters, "focusAtYMm") / 1e3,
});
