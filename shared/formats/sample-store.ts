import { quote } from "../errors.ts";
import { sameAngles } from "./fold/angles.ts";
import type { Block, Cut } from "./format.ts";
import { joinPolarizations, type Labelled } from "./polarizations.ts";
import { checkRegular, Samples } from "./samples.ts";
import type { Scanner } from "./text/scanner.ts";

/**
 * The samples of one frequency and polarisation. Matrices give their phases separately from their
 * levels.
 */
interface RowGroup {
  levels?: Samples;
  phases?: Samples;
}

/** More polarisations than this mean that the column holds something else. */
const MOST_LABELS = 12;

/**
 * Multiplies levels by the unit phasors of their phases. Returns false if the two have different
 * directions.
 */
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

/** Collects a file's samples by frequency and polarisation, in whatever order its rows come. */
export class SampleStore {
  /** Whether two polarisations of unknown direction were added as powers. */
  isSummed = false;
  private readonly scanner: Scanner;
  private readonly groups = new Map<number | null, Map<string, RowGroup>>();
  private newest: Samples | undefined;
  private lastGroup: RowGroup = {};
  private lastFrequencyHz: number | null = Number.NaN;
  private lastLabel = "";

  constructor(scanner: Scanner) {
    this.scanner = scanner;
  }

  /** The collection that a row belongs to. `label` is its polarisation, or "" if it has none. */
  samplesFor(frequencyHz: number | null, label: string, arePhases = false): Samples {
    const isSame = frequencyHz === this.lastFrequencyHz && label === this.lastLabel;
    const group = isSame ? this.lastGroup : this.groupFor(frequencyHz, label);
    const known = arePhases ? group.phases : group.levels;
    if (known) return known;
    this.newest = new Samples(this.scanner.source, true, this.newest);
    group[arePhases ? "phases" : "levels"] = this.newest;
    return this.newest;
  }

  /**
   * One block for each frequency. `row` describes a row's components. If `isRegular`, missing
   * directions are refused.
   */
  blocks(row: Pick<Block, "basis" | "hasPhase">, isRegular: boolean): Block[] {
    const { source } = this.scanner;
    return Array.from(this.groups, ([frequencyHz, byLabel]): Block => {
      const all = Array.from(byLabel, ([label, group]) =>
        this.labelled(label, group, row.hasPhase),
      );
      if (isRegular) for (const { cuts } of all) checkRegular(this.scanner, cuts);
      if (row.basis === "single") {
        const { isSummed, ...joined } = joinPolarizations(source, all);
        this.isSummed ||= isSummed;
        return { frequencyHz, ...joined };
      }
      if (all.length === 1) return { frequencyHz, ...row, cuts: all[0].cuts };
      throw source.refusal(
        `has the polarisations ${quote(all[0].label)} and ${quote(all[1].label)}, each with two ` +
          "components, so they seem to be two ports. Give one port at a time.",
      );
    });
  }

  private labelled(label: string, { levels, phases }: RowGroup, hasPhase: boolean): Labelled {
    const cuts = levels?.cuts() ?? [];
    if (!phases) return { label, cuts, hasPhase };
    if (applyPhases(cuts, phases.cuts())) return { label, cuts, hasPhase: true };
    throw this.scanner.source.refusal(
      "has a matrix of phases with no matrix of levels for the same directions. Export both.",
    );
  }

  private groupFor(frequencyHz: number | null, label: string): RowGroup {
    let byLabel = this.groups.get(frequencyHz);
    if (!byLabel) {
      byLabel = new Map();
      this.scanner.source.check("frequencies", this.groups.set(frequencyHz, byLabel).size);
    }
    let group = byLabel.get(label);
    if (!group) {
      group = {};
      if (byLabel.set(label, group).size > MOST_LABELS) {
        const noticed = `${quote(label)} is one of more than ${MOST_LABELS} polarisations.`;
        throw this.scanner.refusal(`${noticed} Keep two that are orthogonal.`);
      }
    }
    this.lastFrequencyHz = frequencyHz;
    this.lastLabel = label;
    this.lastGroup = group;
    return group;
  }
}
