// A tuning for a person to read, on the page and from the command.
import { DIMENSIONS, type DimensionName } from "../../parameters/built.ts";
import type { Objective } from "../../parameters/dish.ts";
import { brief } from "../../units.ts";
import { fixed } from "../output/format.ts";
import type { Tuning } from "./schema.ts";
import { TOLERATED_LOSS_DB, TOLERATED_RETURN_LOSS_DB } from "./search/tolerance.ts";
import { type Design, isOfProbe, valuesOf } from "./search/variables.ts";

/** Such as "0.52 dB of G/T". */
export function gainText(gainDb: number, objective: Objective): string {
  const of = { mean: "", worst: " at the worst frequency", sensitivity: " of G/T" }[objective];
  return `${fixed(gainDb, 2)} dB${of}`;
}

export function tuningText({ gainDb, objective }: Pick<Tuning, "gainDb" | "objective">): string {
  const amount = gainText(Math.abs(gainDb), objective);
  if (fixed(Math.abs(gainDb), 2) === fixed(0, 2)) return "Tuning does not change the gain.";
  if (gainDb > 0) return `Tuning gains ${amount} over the starting feed at its best position.`;
  return `The starting feed is too big. The best one that fits loses ${amount} against it.`;
}

/** `matched` names the parts whose tolerances keep a probe's match, if there is a probe. */
export function toleranceNote(matched: string | false): string {
  const loss = `One size that is off by its tolerance costs at most ${TOLERATED_LOSS_DB} dB.`;
  const kept = `a return loss of ${TOLERATED_RETURN_LOSS_DB} dB`;
  return matched ? `${loss} The tolerances of ${matched} keep ${kept}.` : loss;
}

/** The label of one entry of a dimension, numbered if its list has several. */
export function entryLabel(name: DimensionName, index: number, count: number): string {
  const { label } = DIMENSIONS[name];
  return count > 1 ? `${label} ${index + 1}` : label;
}

export const signedDb = (gainDb: number): string =>
  `${gainDb >= 0 ? "+" : ""}${fixed(gainDb, 2)} dB`;

/** Such as "+0.52 dB with ring depth 98, ring setback 41". */
export function bestSoFarText(gainDb: number, design: Design, names: DimensionName[]): string {
  const sizes = names
    .filter((name) => !isOfProbe(name))
    .map((name) => {
      const values = valuesOf(design, name).map((value) => brief(value, 3));
      return `${DIMENSIONS[name].label.toLowerCase()} ${values.join("/")}`;
    });
  return `${signedDb(gainDb)} with ${sizes.join(", ")}`;
}
