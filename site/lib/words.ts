import { PARAMETERS, respell } from "../../shared/parameters/index.ts";

/** A message of the core, with parameters called what the page's fields are called. */
export const withLabels = (message: string): string => respell(message, (name) => `“${PARAMETERS[name].label}”`);
