// Fills a subreflector's empty fields before any calculation, so that all jobs see the same design.
import type { State } from "../lib/calculators.ts";
import { type Inputs, requestFor } from "./inputs.ts";
import { stateOf } from "./markup.ts";

let last: { key: string; pattern: unknown; proposed: State } | undefined;

export async function withProposed(inputs: Inputs): Promise<Inputs> {
  const { state, resources } = inputs;
  if (!state.subreflector || (state.magnification && state.blockageDiameterMm)) return inputs;
  const key = JSON.stringify(state);
  if (last?.key !== key || last.pattern !== resources.pattern) {
    const { proposeSubreflector } = await import(
      "../../shared/answers/antenna/propose-subreflector.ts"
    );
    const proposed = stateOf(proposeSubreflector(requestFor(inputs)));
    last = { key, pattern: resources.pattern, proposed };
  }
  return { ...inputs, state: { ...state, ...last.proposed }, proposed: last.proposed };
}
