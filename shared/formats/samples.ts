import { brief, radians } from "../units.ts";
import { cluster, SAME, sameAngles } from "./fold/angles.ts";
import type { Cut } from "./format.ts";
import type { Source } from "./source.ts";
import type { Scanner } from "./text/scanner.ts";

/** θ and the four parts of the field. */
const WIDTH = 5;

interface Rows {
  values: Float64Array;
  length: number;
}

/** The rows of several lists as one, by rising θ. Rows that are so already stay where they are. */
function inOrder(lists: Rows[]): Float64Array {
  const parts = lists.map(({ values, length }) => values.subarray(0, length));
  const rises = (values: Float64Array): boolean =>
    values.every((angle, at) => at % WIDTH > 0 || !(angle < values[at - WIDTH]));
  if (parts.length === 1 && rises(parts[0])) return parts[0];
  const rows = parts.flatMap((values) =>
    Array.from({ length: values.length / WIDTH }, (_, i) => ({ values, at: WIDTH * i })),
  );
  const sorted = new Float64Array(WIDTH * rows.length);
  rows
    .sort((a, b) => a.values[a.at] - b.values[b.at])
    .forEach(({ values, at }, i) => {
      for (let k = 0; k < WIDTH; k++) sorted[WIDTH * i + k] = values[at + k];
    });
  return sorted;
}

/** Gathers one frequency's rows, in any order, into cuts. */
export class Samples {
  private readonly source: Source;
  private readonly counting: boolean;
  private readonly byPhi = new Map<number, Rows>();

  /** Samples that `Scanner.rows` has read are counted already. */
  constructor(source: Source, counting = true) {
    this.source = source;
    this.counting = counting;
  }

  add(theta: number, phi: number, re1: number, im1: number, re2: number, im2: number): void {
    if (this.counting) this.source.spend("samples", 1);
    let rows = this.byPhi.get(phi);
    if (!rows) {
      this.source.spend("cuts", 1);
      rows = { values: new Float64Array(), length: 0 };
      this.byPhi.set(phi, rows);
    }
    const at = rows.length;
    if (at === rows.values.length) {
      const larger = new Float64Array(WIDTH * (4 + Math.ceil((1.4 * at) / WIDTH)));
      larger.set(rows.values);
      rows.values = larger;
    }
    const { values } = rows;
    values[at] = theta;
    values[at + 1] = re1;
    values[at + 2] = im1;
    values[at + 3] = re2;
    values[at + 4] = im2;
    rows.length += WIDTH;
  }

  /** The same from field magnitudes and phases in degrees. */
  addPolar(
    theta: number,
    phi: number,
    size1: number,
    phase1: number,
    size2: number,
    phase2: number,
  ): void {
    const [a, b] = [radians(phase1), radians(phase2)];
    this.add(
      theta,
      phi,
      size1 * Math.cos(a),
      size1 * Math.sin(a),
      size2 * Math.cos(b),
      size2 * Math.sin(b),
    );
  }

  /** Hands over the cuts, each by rising θ, and is empty afterwards. */
  cuts(): Cut[] {
    const keys = [...this.byPhi.keys()];
    let previous: Float64Array = new Float64Array();
    return cluster(keys).map(({ angle: phi, members }) => {
      const parts = members.flatMap((i) => this.byPhi.get(keys[i]) ?? []);
      for (const i of members) this.byPhi.delete(keys[i]);
      this.source.check(
        "angles",
        parts.reduce((sum, { length }) => sum + length / WIDTH, 0),
      );
      const values = inOrder(parts);
      const theta = values.filter((_, at) => at % WIDTH === 0);
      if (!sameAngles(theta, previous)) previous = theta;
      return { phi, theta: previous, field: values.subarray(1), stride: WIDTH };
    });
  }

  /** A solver writes every θ at every φ, so a gap is a lost row. One plane may have its poles only once. */
  regularCuts(scanner: Scanner): Cut[] {
    const cuts = this.cuts();
    const longest = cuts.reduce(
      (a, b) => (b.theta.length > a.length ? b.theta : a),
      cuts[0]?.theta,
    );
    const onePlane = cuts.length === 2 && cuts[1].phi - cuts[0].phi === 180;
    for (const { phi, theta } of cuts) {
      if (theta === longest) continue;
      const present = new Set(Array.from(theta, (angle) => Math.round(angle / SAME)));
      const lost = longest.find(
        (angle) => !present.has(Math.round(angle / SAME)) && !(onePlane && angle % 180 === 0),
      );
      if (lost === undefined) continue;
      throw scanner.refusal(
        `the grid that ends here has no row for θ = ${brief(lost)}°, φ = ${brief(phi)}°. ` +
          "It seems truncated or edited: copy or export it again.",
      );
    }
    return cuts;
  }
}
