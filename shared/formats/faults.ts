import { InputError, quote } from "../errors.ts";
import type { Source } from "./source.ts";

/** What a caller's `onProgress` threw, perhaps to cancel. It is no fault of the file. */
export class Interruption extends Error {
  readonly thrown: unknown;

  constructor(thrown: unknown) {
    super("Reading was interrupted.");
    this.thrown = thrown;
  }
}

const UNREADABLE =
  "could not be read: something in it is not as its format prescribes. " +
  "Export it again, or save it as a .csv table.";

/** Empty cells and zeros cause many refusals, and formulas without values may be behind them. */
function withLikelyCause(source: Source, error: InputError): InputError {
  const isCause = source.reading.findings.some(
    (finding) =>
      finding.kind === "formulas-uncalculated" &&
      source.name === `${finding.file}/${finding.sheet}`,
  );
  if (!isCause || error.code !== "bad-file") return error;
  const cause = `The formulas of ${quote(source.name, 120)} were never calculated`;
  const fix = "open the workbook in a spreadsheet program, and save it";
  return new InputError(error.code, `${cause}: ${fix}. As it stands, ${error.message}`, error);
}

/** Runs a reader or a library. Whatever goes wrong in it becomes a refusal that names the file. */
export async function unlessFaulty<Result>(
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
