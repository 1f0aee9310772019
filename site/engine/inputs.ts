// Turns the page's state into a request for the core, and the core's errors into the page's words.
import { type Request, type Resources, requestOf } from "../../shared/answers/request/request.ts";
import { InputError } from "../../shared/errors.ts";
import { parseParameters } from "../../shared/parameters/index.ts";
import { changed, type State } from "../lib/calculators.ts";
import { changeText, inFormWords } from "../lib/words.ts";
import type { BestSoFar } from "./feed-design/orders.ts";
import type { Fault } from "./protocol.ts";

export interface Inputs {
  state: State;
  resources: Resources;
  /** The part of `state` that was proposed for a subreflector's empty fields. */
  proposed?: State | undefined;
  /** A long job calls this with the share of its work that is done. */
  onProgress?: (share: number) => void;
  /** Takes the best design of a search so far. */
  onBest?: (best: BestSoFar) => void;
}

export const requestFor = ({ state, resources }: Inputs, changes?: State): Request =>
  requestOf(parseParameters(Object.entries(changed(state, changes))), resources);

export function faultOf(error: unknown): Fault {
  if (!(error instanceof InputError)) {
    console.error(error);
    const message = `The calculation failed: ${String(error)}. Reload the page to try again.`;
    return { message, parameters: [] };
  }
  const { message, messageParts, parameters, table, change, rivals, code } = error;
  return {
    message: inFormWords(error),
    original: { message, messageParts },
    parameters,
    table,
    remedy: change && { changes: change, text: changeText(change) },
    rivals,
    isInFile: code === "bad-file" || code === "too-large",
  };
}
