import { brief, radians } from "../units.ts";
import { cluster, SAME, sameAngles } from "./fold/angles.ts";
import type { Cut } from "./format.ts";
import type { Source } from "./source.ts";
import type { Scanner } from "./text/scanner.ts";

/** Gathers one frequency's rows, in any order, into cuts. */
export class Samples {
  private readonly source: Source;
  private readonly counting: boolean;
  private readonly byPhi = new Map<number, { theta: number[]; field: number[] }>();

  /** Samples that `Scanner.rows` has read are counted already. */
  constructor(source: Source, counting = true) {
    this.source = source;
    this.counting = counting;
  }

  add(theta: number, phi: number, re1: number, im1: number, re2: number, im2: number): void {
    let cut = this.byPhi.get(phi);
    if (!cut) {
      cut = { theta: [], field: [] };
      this.source.spend("cuts", 1);
      this.byPhi.set(phi, cut);
    }
    if (this.counting) this.source.spend("samples", 1);
    cut.theta.push(theta);
    cut.field.push(re1, im1, re2, im2);
  }

  /** The same from field magnitudes and phases in degrees. */
  addPolar(theta: number, phi: number, size1: number, phase1: number, size2: number, phase2: number): void {
    const [a, b] = [radians(phase1), radians(phase2)];
    this.add(theta, phi, size1 * Math.cos(a), size1 * Math.sin(a), size2 * Math.cos(b), size2 * Math.sin(b));
  }

  /** Hands over the cuts, each by rising θ, and is empty afterwards. */
  cuts(): Cut[] {
    const keys = [...this.byPhi.keys()];
    let previous: Float64Array = new Float64Array();
    return cluster(keys).map(({ angle: phi, members }) => {
      const parts = members.flatMap((i) => this.byPhi.get(keys[i]) ?? []);
      for (const i of members) this.byPhi.delete(keys[i]);
      const angles = parts.length > 1 ? parts.flatMap(({ theta }) => theta) : parts[0].theta;
      const values = parts.length > 1 ? parts.flatMap(({ field }) => field) : parts[0].field;
      this.source.check("angles", angles.length);
      const order = angles.map((_, i) => i).sort((a, b) => angles[a] - angles[b]);
      const [theta, field] = [new Float64Array(order.length), new Float64Array(4 * order.length)];
      order.forEach((from, to) => {
        theta[to] = angles[from];
        for (let k = 0; k < 4; k++) field[4 * to + k] = values[4 * from + k];
      });
      if (!sameAngles(theta, previous)) previous = theta;
      return { phi, theta: previous, field, stride: 4 };
    });
  }

  /** A solver writes every θ at every φ, so a gap is a lost row. One plane may have its poles only once. */
  regularCuts(scanner: Scanner): Cut[] {
    const cuts = this.cuts();
    const longest = cuts.reduce((a, b) => (b.theta.length > a.length ? b.theta : a), cuts[0]?.theta);
    const onePlane = cuts.length === 2 && cuts[1].phi - cuts[0].phi === 180;
    for (const { phi, theta } of cuts) {
      if (theta === longest) continue;
      const present = new Set(Array.from(theta, (angle) => Math.round(angle / SAME)));
      const lost = longest.find((angle) => !present.has(Math.round(angle / SAME)) && !(onePlane && angle % 180 === 0));
      if (lost === undefined) continue;
      throw scanner.refusal(
        `the grid that ends here has no row for θ = ${brief(lost)}°, φ = ${brief(phi)}°. ` +
          "It seems truncated or edited: copy or export it again.",
      );
    }
    return cuts;
  }
}
