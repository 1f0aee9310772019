import { brief, radians } from "../units.ts";
import { COST } from "./costs.ts";
import { cluster, SAME_ANGLE, sameAngles } from "./fold/angles.ts";
import type { Cut } from "./format.ts";
import type { Source } from "./source.ts";
import type { Scanner } from "./text/scanner.ts";

/** A sample has four numbers: Re₁, Im₁, Re₂ and Im₂. */
const PARTS = 4;

/** Samples are counted toward the limits this many at a time. */
const BATCH = 1024;

/** The rows at one φ, in the file's order. */
interface Run {
  field: Float64Array;
  count: number;
  /**
   * The rows' θ. Undefined while they are the same as the start of `sharedTheta`, which saves
   * memory.
   */
  theta: number[] | undefined;
}

const rises = (angles: Float64Array): boolean =>
  angles.every((angle, i) => i === 0 || angle >= angles[i - 1]);

/** Gathers one frequency's rows, in any order, into cuts. */
export class Samples {
  private readonly source: Source;
  private readonly counting: boolean;
  private readonly byPhi = new Map<number, Run>();
  private readonly sharedTheta: number[] = [];
  /**
   * The length of each run at the previous frequency, as a guess at how much memory to allocate.
   */
  private readonly expected: Map<number, number>;
  private last: Run | undefined;
  private lastPhi = Number.NaN;
  private uncounted = 0;

  /** `counting` is false for samples that `Scanner.rows` has already counted toward the limits. */
  constructor(source: Source, counting = true, before?: Samples) {
    this.source = source;
    this.counting = counting;
    this.expected = new Map(Array.from(before?.byPhi ?? [], ([phi, run]) => [phi, run.count]));
  }

  add(theta: number, phi: number, re1: number, im1: number, re2: number, im2: number): void {
    if (++this.uncounted === BATCH) this.countSamples();
    const run = phi === this.lastPhi && this.last ? this.last : this.runAt(phi);
    const { sharedTheta } = this;
    const { count } = run;
    if (run.theta) run.theta.push(theta);
    else if (count === sharedTheta.length) sharedTheta.push(theta);
    else if (sharedTheta[count] !== theta) run.theta = [...sharedTheta.slice(0, count), theta];
    const at = PARTS * count;
    if (at === run.field.length) {
      const larger = new Float64Array(PARTS * (2 + Math.ceil(1.5 * count)));
      larger.set(run.field);
      run.field = larger;
    }
    const { field } = run;
    field[at] = re1;
    field[at + 1] = im1;
    field[at + 2] = re2;
    field[at + 3] = im2;
    run.count++;
  }

  /** Adds a sample given as field magnitudes and phases in degrees. */
  addPolar(
    theta: number,
    phi: number,
    magnitude1: number,
    phase1: number,
    magnitude2: number,
    phase2: number,
  ): void {
    this.add(
      theta,
      phi,
      magnitude1 * Math.cos(radians(phase1)),
      magnitude1 * Math.sin(radians(phase1)),
      magnitude2 * Math.cos(radians(phase2)),
      magnitude2 * Math.sin(radians(phase2)),
    );
  }

  /** Returns the cuts, each sorted by θ, and empties this collection. */
  cuts(): Cut[] {
    this.countSamples();
    const keys = [...this.byPhi.keys()];
    const shared = Float64Array.from(this.sharedTheta);
    const sharedRise = rises(shared);
    let previous: Float64Array = new Float64Array();
    this.last = undefined;
    return cluster(keys).map(({ angle: phi, members }) => {
      const runs = members.flatMap((i) => this.byPhi.get(keys[i]) ?? []);
      for (const i of members) this.byPhi.delete(keys[i]);
      const count = runs.reduce((sum, run) => sum + run.count, 0);
      this.source.check("angles", count);
      const isInOrder =
        runs.length === 1 && !runs[0].theta && count === shared.length && sharedRise;
      const { theta, field } = isInOrder
        ? { theta: shared, field: runs[0].field }
        : this.inOrder(runs, count);
      if (!sameAngles(theta, previous)) previous = theta;
      return { phi, theta: previous, field, stride: PARTS };
    });
  }

  /** Returns the cuts of a solver's grid, and refuses a grid with missing rows. */
  regularCuts(scanner: Scanner): Cut[] {
    const cuts = this.cuts();
    checkRegular(scanner, cuts);
    return cuts;
  }

  private runAt(phi: number): Run {
    let run = this.byPhi.get(phi);
    if (!run) {
      this.source.spend("cuts", 1);
      this.source.work(COST.planCut);
      const likely = this.expected.get(phi) ?? this.last?.count ?? 0;
      run = { field: new Float64Array(PARTS * likely), count: 0, theta: undefined };
      this.byPhi.set(phi, run);
    }
    this.last = run;
    this.lastPhi = phi;
    return run;
  }

  private countSamples(): void {
    if (this.counting) this.source.spend("samples", this.uncounted);
    this.source.work(COST.gather * this.uncounted);
    this.uncounted = 0;
  }

  /** Merges runs into one that is sorted by θ. A single run is sorted in its own memory. */
  private inOrder(runs: Run[], count: number): Pick<Cut, "theta" | "field"> {
    const given = new Float64Array(count);
    let start = 0;
    for (const run of runs) {
      given.set(run.theta ?? this.sharedTheta.slice(0, run.count), start);
      start += run.count;
    }
    if (runs.length === 1 && rises(given)) return { theta: given, field: runs[0].field };
    this.source.work(COST.gather * count);
    const unsorted = new Float64Array(PARTS * count);
    start = 0;
    for (const run of runs) {
      unsorted.set(run.field.subarray(0, PARTS * run.count), PARTS * start);
      start += run.count;
    }
    const order = Array.from(given, (_, i) => i).sort((a, b) => given[a] - given[b]);
    const theta = new Float64Array(count);
    const field = runs.length === 1 ? runs[0].field : new Float64Array(PARTS * count);
    order.forEach((from, to) => {
      theta[to] = given[from];
      for (let k = 0; k < PARTS; k++) field[PARTS * to + k] = unsorted[PARTS * from + k];
    });
    return { theta, field };
  }
}

/**
 * Refuses a solver's grid that lacks a row, since solvers write every θ at every φ. Two halves of
 * one plane may share their poles.
 */
export function checkRegular(scanner: Scanner, cuts: readonly Cut[]): void {
  let longest: Float64Array = new Float64Array();
  for (const { theta } of cuts) if (theta.length > longest.length) longest = theta;
  const onePlane = cuts.length === 2 && cuts[1].phi - cuts[0].phi === 180;
  const keyOf = (angle: number): number => Math.round(angle / SAME_ANGLE);
  for (const { phi, theta } of cuts) {
    if (theta === longest) continue;
    const present = new Set(Array.from(theta, keyOf));
    const isLost = (angle: number): boolean =>
      !present.has(keyOf(angle)) && !(onePlane && angle % 180 === 0);
    const lost = longest.find(isLost);
    if (lost === undefined) continue;
    throw scanner.refusal(
      `the grid that ends here has no row for θ = ${brief(lost)}°, φ = ${brief(phi)}°. ` +
        "It seems truncated or edited: copy or export it again.",
    );
  }
}
