import { quote } from "../errors.ts";
import { sameAngles } from "./fold/angles.ts";
import type { Block, Cut } from "./format.ts";
import { joinPolarizations, type Labelled } from "./polarizations.ts";
import { checkRegular, Samples } from "./samples.ts";
import type { Scanner } from "./text/scanner.ts";

/** The rows of one frequency and polarisation. Matrices keep their phases apart. */
interface Pile {
  levels?: Samples;
  phases?: Samples;
}

const MOST_LABELS = 12;

/** Multiplies levels by unit phasors, and says whether those had the same directions. */
function applyPhases(levels: Cut[], phases: Cut[]): boolean {
  const matches = (cut: Cut, j: number): boolean =>
    cut.phi === phases[j].phi && sameAngles(cut.theta, phases[j].theta);
  if (levels.length !== phases.length || !levels.every(matches)) return false;
  levels.forEach(({ theta, field, stride }, j) => {
    for (let at = 0; at < stride * theta.length; at += stride) {
      field[at + 1] = field[at] * phases[j].field[at + 1];
      field[at] *= phases[j].field[at];
    }
  });
  return true;
}

/** A file's samples, by frequency and by polarisation, from its blocks of rows in any order. */
export class Gathering {
  /** Whether two polarisations of unknown direction were added as powers. */
  isSummed = false;
  private readonly scanner: Scanner;
  private readonly piles = new Map<number | null, Map<string, Pile>>();
  private newest: Samples | undefined;
  private lastPile: Pile = {};
  private lastFrequencyHz: number | null = Number.NaN;
  private lastLabel = "";

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  /** `label` is "" where the rows have no polarisation of their own. */
  samplesFor(frequencyHz: number | null, label: string, arePhases = false): Samples {
    const isSame = frequencyHz === this.lastFrequencyHz && label === this.lastLabel;
    const pile = isSame ? this.lastPile : this.pileFor(frequencyHz, label);
    const known = arePhases ? pile.phases : pile.levels;
    if (known) return known;
    this.newest = new Samples(this.scanner.source, true, this.newest);
    pile[arePhases ? "phases" : "levels"] = this.newest;
    return this.newest;
  }

  /** A block for each frequency. `row` is what one row holds. A solver's grid `isRegular`. */
  blocks(row: Pick<Block, "basis" | "hasPhase">, isRegular: boolean): Block[] {
    const { source } = this.scanner;
    return Array.from(this.piles, ([frequencyHz, byLabel]): Block => {
      const all = Array.from(byLabel, ([label, pile]) => this.labelled(label, pile, row.hasPhase));
      if (isRegular) for (const { cuts } of all) checkRegular(this.scanner, cuts);
      if (row.basis === "single") {
        const { isSummed, ...joined } = joinPolarizations(source, all);
        this.isSummed ||= isSummed;
        return { frequencyHz, ...joined };
      }
      if (all.length === 1) return { frequencyHz, ...row, cuts: all[0].cuts };
      throw source.refusal(
        `has the polarisations ${quote(all[0].label)} and ${quote(all[1].label)}, each with two ` +
          "components, as two ports would. Give one at a time.",
      );
    });
  }

  private labelled(label: string, { levels, phases }: Pile, hasPhase: boolean): Labelled {
    const cuts = levels?.cuts() ?? [];
    if (!phases) return { label, cuts, hasPhase };
    if (applyPhases(cuts, phases.cuts())) return { label, cuts, hasPhase: true };
    throw this.scanner.source.refusal(
      "has a matrix of phases with no matrix of levels for the same directions. Export both.",
    );
  }

  private pileFor(frequencyHz: number | null, label: string): Pile {
    let byLabel = this.piles.get(frequencyHz);
    if (!byLabel) {
      byLabel = new Map();
      this.scanner.source.check("frequencies", this.piles.set(frequencyHz, byLabel).size);
    }
    let pile = byLabel.get(label);
    if (!pile) {
      pile = {};
      if (byLabel.set(label, pile).size > MOST_LABELS) {
        const noticed = `${quote(label)} is one of too many polarisations.`;
        throw this.scanner.refusal(`${noticed} Keep two that are orthogonal.`);
      }
    }
    this.lastFrequencyHz = frequencyHz;
    this.lastLabel = label;
    this.lastPile = pile;
    return pile;
  }
}
