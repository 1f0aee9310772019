import { format } from "d3-format";
import { InputError } from "./errors.ts";
import { joinMessages, listOf, mention, say, type Wording } from "./message.ts";
import type { Range } from "./numeric/search.ts";

/**
 * Every limit on size and work: `api` for the Worker, `local` for the page, the command and the
 * library.
 */
export const LIMITS = {
  bytes: { api: 30e6, local: 2e9, of: "bytes of input, packed or unpacked" },
  parameterBytes: { api: 1e6, local: 1e6, of: "bytes of parameters in the body of a request" },
  listItems: { api: 20_000, local: 20_000, of: "values in one list" },
  files: { api: 1000, local: 5000, of: "files" },
  lineBytes: { api: 1e6, local: 16e6, of: "bytes in one line" },
  frequencies: { api: 500, local: 2000, of: "frequencies" },
  samples: { api: 1e6, local: 40e6, of: "samples (directions times frequencies)" },
  cuts: { api: 5e4, local: 2e6, of: "cuts (values of φ times frequencies)" },
  angles: { api: 1e5, local: 4e6, of: "different angles at one frequency" },
  columns: { api: 5000, local: 20000, of: "columns in a table" },
  sheetBytes: { api: 8e6, local: 200e6, of: "bytes in an unpacked .xlsx workbook" },
  phaseTurns: { api: 300, local: 300, of: "turns of phase across the dish" },
  cells: { api: 2e6, local: 50e6, of: "cells in a map of f/D and position" },
  points: { api: 4e5, local: 8e6, of: "points on the aperture" },
  numbers: { api: 1.2e6, local: 20e6, of: "numbers in the cuts of one answer" },
  work: { api: 2e9, local: 200e9, of: "steps of work" },
} as const;

/** The smallest and the largest size of a chart, in pixels. */
export const CHART_PIXELS: Record<"width" | "height", Range> = {
  width: [200, 4000],
  height: [150, 4000],
};

export type LimitName = keyof typeof LIMITS;
export type Tier = "api" | "local";

const count = (value: number): string => format(",d")(Math.ceil(value));

/**
 * The error for exceeding a limit. `subject` names what is too large, and `advice` says how to ask
 * for less.
 */
export function pastLimit(
  name: LimitName,
  tier: Tier,
  subject: Wording,
  advice: Wording = "",
  parameters: string[] = [],
): InputError {
  const limit = LIMITS[name];
  const elsewhere =
    limit.local > limit[tier]
      ? `The page and the dishloss command accept up to ${count(limit.local)}.`
      : "";
  const message = [
    say`${subject} exceeds the limit of ${count(limit[tier])} ${limit.of}.`,
    advice,
    elsewhere,
  ];
  const code = name === "work" || name === "phaseTurns" ? "too-much-work" : "too-large";
  return new InputError(code, joinMessages(message), { parameters });
}

/** Throws if `amount` exceeds the limit. Call it before allocating the memory. */
export function checkLimit(name: LimitName, tier: Tier, amount: number, subject: Wording): void {
  if (amount > LIMITS[name][tier]) throw pastLimit(name, tier, subject);
}

/** Later items may be cheaper than any so far, so a forecast takes only this share of that cost. */
const LEAST_COST_SHARE = 0.6;

/**
 * Limits one request's work by counting it, since a Worker's clock does not advance during a
 * calculation. A step is about one complex multiplication, or a nanosecond. Work is counted before
 * it is done.
 */
export class Meter {
  readonly tier: Tier;
  /** The steps counted so far. */
  spent = 0;
  /** False once the limit has been exceeded. All further work is then refused too. */
  private isOpen = true;

  constructor(tier: Tier) {
    this.tier = tier;
  }

  /** The steps that may still be spent. */
  get left(): number {
    return LIMITS.work[this.tier] - this.spent;
  }

  spend(steps: number): void {
    this.spent += steps;
    this.throwIfExhausted();
  }

  /** Refuses now if this many further steps would exceed the limit. */
  foresee(steps: number): void {
    this.isOpen &&= this.spent + steps <= LIMITS.work[this.tier];
    if (this.isOpen) return;
    const parameters = ["frequencyGHz", "sweep"];
    const names = parameters.map((parameter) => mention({ parameter }));
    const advice = say`Ask for fewer frequencies (${listOf(names, "or")}).`;
    throw pastLimit("work", this.tier, "This request", advice, parameters);
  }

  /** Refuses if the limit has been passed, even if an earlier refusal was caught. */
  throwIfExhausted(): void {
    this.foresee(0);
  }

  /**
   * Maps items of similar cost. It refuses early if the first few show that the rest will not fit.
   */
  map<Item, Result>(items: readonly Item[], work: (item: Item, n: number) => Result): Result[] {
    let cheapest = Number.POSITIVE_INFINITY;
    return items.map((item, n) => {
      if (n >= 2) this.foresee(LEAST_COST_SHARE * cheapest * (items.length - n));
      const before = this.spent;
      const result = work(item, n);
      cheapest = Math.min(cheapest, this.spent - before);
      return result;
    });
  }
}

/** Refuses a feed so far from the focus that the integrals would need too many nodes. */
export function checkTurns(turns: number, subject: Wording, parameters: string[]): void {
  if (turns <= LIMITS.phaseTurns.local) return;
  throw pastLimit(
    "phaseTurns",
    "local",
    subject,
    "Check that positions are in mm and frequencies in GHz.",
    parameters,
  );
}
