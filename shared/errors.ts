import { type Message, type MessagePart, messageOf, type Wording } from "./message.ts";

/** What went wrong, as far as a caller needs to tell cases apart. */
export type ErrorCode =
  "bad-parameter" | "bad-file" | "not-covered" | "too-large" | "too-much-work";

/** The first rows of a file that an error asks about, so that the user can answer. */
export interface TablePreview {
  file: string;
  /** The column titles, or null where the table has none. */
  titles: string[] | null;
  /** If the file is not a table, each row is one cell that holds a whole line. */
  rows: string[][];
  /**
   * Each column's role as `columns` spells it, or null where its title does not make that clear.
   */
  roles: (string | null)[];
}

export interface ErrorDetails {
  /** The parameters to give or change, the likeliest first. */
  parameters?: readonly string[];
  table?: TablePreview;
  /** Parameter values that would very likely resolve the error. */
  change?: Record<string, string>;
  /** Two files that give the same directions at one frequency, as two different feeds would. */
  rivals?: [string, string];
}

/** The one error that input can cause. Its message names the cause and says what to do. */
export class InputError extends Error implements Message {
  override readonly name = "InputError";
  readonly messageParts: MessagePart[] | undefined;
  readonly code: ErrorCode;
  readonly parameters: readonly string[];
  readonly table: TablePreview | undefined;
  readonly change: ErrorDetails["change"];
  readonly rivals: ErrorDetails["rivals"];

  constructor(code: ErrorCode, wording: Wording, details: ErrorDetails = {}) {
    const { message, messageParts } = messageOf(wording);
    super(message);
    this.messageParts = messageParts;
    this.code = code;
    this.parameters = details.parameters ?? [];
    this.table = details.table;
    this.change = details.change;
    this.rivals = details.rivals;
  }
}

export function badParameter(
  parameters: string | readonly string[],
  message: Wording,
  details?: ErrorDetails,
): InputError {
  return new InputError("bad-parameter", message, { ...details, parameters: [parameters].flat() });
}

/** A request that is well formed, but that the model or the pattern cannot answer. */
export function notCovered(
  parameters: string | readonly string[],
  message: Wording,
  details?: ErrorDetails,
): InputError {
  return new InputError("not-covered", message, { ...details, parameters: [parameters].flat() });
}

/** A user's text inside a message: quoted, on one line, and short. */
export function quote(text: string, most = 60): string {
  const line = text.slice(0, most).replace(/[\p{Cc}\p{Cs}\ufffe\uffff]+/gu, " ");
  return text.length > most ? `"${line}…"` : `"${line}"`;
}
