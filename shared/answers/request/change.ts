import type { ParameterName, Parameters } from "../../parameters/index.ts";

/** Parameters to set, and null for those to leave out. */
export type Change = { [Name in ParameterName]?: NonNullable<Parameters[Name]> | null };

export function applyChange(parameters: Parameters, change: Change): Parameters {
  const entries = Object.entries({ ...parameters, ...change });
  return Object.fromEntries(entries.filter(([, value]) => value !== null && value !== undefined));
}
