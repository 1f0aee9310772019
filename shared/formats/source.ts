import { type ErrorDetails, InputError, quote, type Warning } from "../errors.ts";
import { checkLimit, type LimitName, type Tier } from "../limits.ts";
import type { Parameters } from "../parameters/index.ts";

/** What all the files of one request share. */
export interface Reading {
  parameters: Parameters;
  tier: Tier;
  spent: Partial<Record<LimitName, number>>;
  warnings: Warning[];
}

/** One file being read: its name for messages, and its draw on the limits. */
export class Source {
  readonly name: string;
  readonly label: string;
  readonly reading: Reading;

  constructor(name: string, reading: Reading) {
    this.name = name;
    this.label = quote(name, 120);
    this.reading = reading;
  }

  /** `problem` continues a sentence that begins with the file's name. */
  refusal(problem: string, details?: ErrorDetails): InputError {
    return new InputError("bad-file", `${this.label} ${problem}`, details);
  }

  refusalAt(line: number, problem: string, details?: ErrorDetails): InputError {
    return new InputError("bad-file", `${this.label}, line ${line}: ${problem}`, details);
  }

  /** Only the first doubt of each kind is kept, or fifty files would give fifty. */
  warn(code: string, doubt: string): void {
    const { warnings } = this.reading;
    if (!warnings.some((warning) => warning.code === code))
      warnings.push({ code, message: `${this.label} ${doubt}` });
  }

  check(limit: LimitName, amount: number): void {
    checkLimit(limit, this.reading.tier, amount, this.label);
  }

  /** Counts toward a limit on all the files together. Call it before taking the memory. */
  spend(limit: LimitName, amount: number): void {
    const { spent } = this.reading;
    spent[limit] = (spent[limit] ?? 0) + amount;
    this.check(limit, spent[limit]);
  }
}
