// From the page's state to a request of the core, and from its refusal to the page's words.
import { type Request, type Resources, requestOf } from "../../shared/answers/request/request.ts";
import { InputError } from "../../shared/errors.ts";
import { parseParameters } from "../../shared/parameters/index.ts";
import { changed, type State } from "../lib/calculators.ts";
import { changeText, withLabels } from "../lib/words.ts";
import type { Fault } from "./protocol.ts";

export interface Inputs {
  state: State;
  resources: Resources;
  /** Takes the share of a long job that is done. */
  onProgress?: (share: number) => void;
}

export const requestFor = ({ state, resources }: Inputs, changes?: State): Request =>
  requestOf(parseParameters(Object.entries(changed(state, changes))), resources);

export function faultOf(error: unknown): Fault {
  if (!(error instanceof InputError)) {
    console.error(error);
    const message = `The calculation failed: ${String(error)}. Reload the page to try again.`;
    return { message, parameters: [] };
  }
  const { message, parameters, table, change, rivals, code } = error;
  return {
    message: withLabels(message),
    apiMessage: message,
    parameters,
    table,
    remedy: change && { changes: change, text: changeText(change) },
    rivals,
    isInFile: code === "bad-file" || code === "too-large",
  };
}
