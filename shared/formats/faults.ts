import { InputError, quote } from "../errors.ts";
import { say } from "../message.ts";
import type { Source } from "./source.ts";

/**
 * Wraps an exception from the caller's `onProgress`, so that it is not reported as a fault in the
 * file.
 */
export class Interruption extends Error {
  readonly thrown: unknown;

  constructor(thrown: unknown) {
    super("Reading was interrupted.");
    this.thrown = thrown;
  }
}

const UNREADABLE =
  "could not be read: part of it does not follow its format. " +
  "Export it again, or save it as a .csv table.";

/**
 * Adds the likely cause to the refusal of a sheet whose formulas were never calculated, and so read
 * as zero or empty.
 */
function withLikelyCause(source: Source, error: InputError): InputError {
  const isCause = source.reading.findings.some(
    (finding) =>
      finding.kind === "formulas-uncalculated" &&
      source.name === `${finding.file}/${finding.sheet}`,
  );
  if (!isCause || error.code !== "bad-file") return error;
  const cause = `The formulas of ${quote(source.name, 120)} were never calculated`;
  const fix = "open the workbook in a spreadsheet program, and save it";
  return new InputError(error.code, say`${cause}: ${fix}. Without their values, ${error}`, error);
}

/**
 * Runs a reader or a library, and turns any unexpected exception into a refusal that names the
 * file.
 */
export async function refuseOnError<Result>(
  source: Source,
  read: () => Result | Promise<Result>,
  problem = UNREADABLE,
): Promise<Result> {
  try {
    return await read();
  } catch (error) {
    if (error instanceof Interruption) throw error;
    if (error instanceof InputError) throw withLikelyCause(source, error);
    throw Object.assign(source.refusal(problem), { cause: error });
  }
}
