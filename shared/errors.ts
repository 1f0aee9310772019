/** What went wrong, as far as a caller needs to tell cases apart. */
export type ErrorCode =
  "bad-parameter" | "bad-file" | "not-covered" | "too-large" | "too-much-work";

/** The top of a table whose columns or units are unclear, so that the user can name them. */
export interface TablePreview {
  file: string;
  /** The column titles, or null where the table has none. */
  titles: string[] | null;
  rows: string[][];
  /** Each column's role, as `columns` spells it, where the title made it clear. */
  roles: (string | null)[];
}

export interface ErrorDetails {
  /** The parameters to give or change, the likeliest first. */
  parameters?: readonly string[];
  table?: TablePreview;
}

/** The one error that input can cause. Its message names the cause and says what to do. */
export class InputError extends Error {
  override readonly name = "InputError";
  readonly code: ErrorCode;
  readonly parameters: readonly string[];
  readonly table: TablePreview | undefined;

  constructor(code: ErrorCode, message: string, { parameters = [], table }: ErrorDetails = {}) {
    super(message);
    this.code = code;
    this.parameters = parameters;
    this.table = table;
  }
}

export function badParameter(parameters: string | readonly string[], message: string): InputError {
  return new InputError("bad-parameter", message, { parameters: [parameters].flat() });
}

/** A request that is well formed, but that the model or the pattern cannot answer. */
export function notCovered(parameters: string | readonly string[], message: string): InputError {
  return new InputError("not-covered", message, { parameters: [parameters].flat() });
}

/** A user's text inside a message: quoted, on one line, and short. */
export function quote(text: string, most = 60): string {
  const line = text.slice(0, most).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]+/gu, " ");
  return `"${line}${text.length > most ? "…" : ""}"`;
}

/** Doubt about an answer: what was noticed, what it does to the numbers, and the likely fix. */
export interface Warning {
  code: string;
  message: string;
}
