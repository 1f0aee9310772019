import { badParameter } from "../errors.ts";
import { say } from "../message.ts";
import { interpolate } from "../numeric/interpolation.ts";
import { asList, type ParameterName, type Parameters } from "./index.ts";
import { nameOf } from "./mention.ts";

export type PerFrequency = (frequencyGHz: number) => number;

/** A list with one value for each of `listed`, or one for all, interpolated linearly in log f. */
export function perFrequency(
  parameters: Parameters,
  name: ParameterName,
  listed: readonly number[],
): PerFrequency {
  const values = asList((parameters[name] ?? 0) as number | number[]);
  if (values.every((value) => value === values[0])) return () => values[0];
  // A query that gives the whole list twice has said the same thing twice.
  const fits =
    values.length % listed.length === 0 &&
    values.every((value, n) => value === values[n % listed.length]);
  if (!fits) {
    const owner = parameters.frequencyGHz === undefined ? "the pattern" : nameOf("frequencyGHz");
    throw badParameter(
      [name, "frequencyGHz"],
      say`${nameOf(name)} has ${values.length} values, but ${owner} has ${listed.length}. Give
        one value, or one per frequency.`,
    );
  }
  const byLog = new Map(listed.map((frequency, n) => [Math.log(frequency), values[n]]));
  if (byLog.size === 1) return () => values[0];
  const points = [...byLog].sort((a, b) => a[0] - b[0]);
  const logs = points.map(([log]) => log);
  const sorted = points.map(([, value]) => value);
  return (frequency) => interpolate(logs, sorted, Math.log(frequency));
}
