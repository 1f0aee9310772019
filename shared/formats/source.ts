import { type ErrorDetails, InputError, quote } from "../errors.ts";
import { checkLimit, type LimitName, type Meter, pastLimit } from "../limits.ts";
import { say, type Wording } from "../message.ts";
import type { Parameters } from "../parameters/index.ts";
import type { Fact, Finding } from "./findings.ts";

/** The state that all the files of one request share. */
export interface Reading {
  parameters: Parameters;
  meter: Meter;
  spent: Partial<Record<LimitName, number>>;
  findings: Finding[];
  onProgress(share: number, name: string): void;
}

/** A part of the overall progress, which runs from 0 to 1. */
type Span = readonly [from: number, to: number];

/**
 * One file being read. It names the file in messages, reports progress, and counts toward the
 * limits.
 */
export class Source {
  readonly name: string;
  readonly label: string;
  readonly reading: Reading;
  private readonly span: Span;

  constructor(name: string, reading: Reading, span: Span) {
    this.name = name;
    this.label = quote(name, 120);
    this.reading = reading;
    this.span = span;
  }

  /**
   * The source for a file inside this one, or for a stage of reading it, that covers this part of
   * its progress.
   */
  within(name: string, from: number, to: number): Source {
    return new Source(name, this.reading, [this.ofWhole(from), this.ofWhole(to)]);
  }

  report(share: number): void {
    this.reading.onProgress(this.ofWhole(share), this.name);
  }

  /** `problem` continues a sentence that begins with the file's name. */
  refusal(problem: Wording, details?: ErrorDetails): InputError {
    return new InputError("bad-file", say`${this.label} ${problem}`, details);
  }

  refusalAt(line: number, problem: Wording, details?: ErrorDetails): InputError {
    return new InputError("bad-file", say`${this.label}, line ${line}: ${problem}`, details);
  }

  /**
   * Records a finding. Only the first of each kind is kept, so that fifty files do not give fifty
   * warnings.
   */
  note(fact: Fact): void {
    const { findings } = this.reading;
    if (findings.some(({ kind }) => kind === fact.kind)) return;
    findings.push({ ...fact, file: this.name });
  }

  check(limit: LimitName, amount: number): void {
    checkLimit(limit, this.reading.meter.tier, amount, this.label);
  }

  /**
   * Adds to a total over all the files, and checks its limit. Call it before allocating the memory.
   */
  spend(limit: LimitName, amount: number): void {
    const { spent } = this.reading;
    const total = (spent[limit] ?? 0) + amount;
    spent[limit] = total;
    this.check(limit, total);
  }

  /** Adds to the request's work meter. The costs are in `costs.ts`. */
  work(steps: number): void {
    const { meter } = this.reading;
    try {
      meter.spend(steps);
    } catch {
      const advice = "Export fewer frequencies, or coarser steps.";
      throw pastLimit("work", meter.tier, `Reading ${this.label}`, advice);
    }
  }

  private ofWhole(share: number): number {
    const [from, to] = this.span;
    return from + share * (to - from);
  }
}
