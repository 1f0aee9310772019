// From a kernel's values at pairs of nodes to its integrals with pairs of basis functions. Every
// function is a product of one of u and one of v, so the four sums are taken one after another.
import type { Expansion } from "../element.ts";
import { type Table, TERMS } from "../polynomials.ts";

/** Room for a complex number for each pair of nodes, and for one row read past the last. */
export const BLOCK_SIZE = 2 * (TERMS ** 4 + TERMS);

/**
 * Sums the last index of `from`, which has `rows` rows of complex numbers, against each function of
 * the table. The function becomes the first index of `to`.
 */
function sumLastIndex(table: Table, rows: number, from: Float64Array, to: Float64Array): void {
  const { functions, nodes, values } = table;
  for (let row = 0, at = 0; row < rows; row++, at += 2 * nodes) {
    // A table's rows are padded with zeros, so what lies past the last node does not count.
    const re0 = from[at];
    const im0 = from[at + 1];
    const re1 = from[at + 2];
    const im1 = from[at + 3];
    const re2 = from[at + 4];
    const im2 = from[at + 5];
    const re3 = from[at + 6];
    const im3 = from[at + 7];
    const re4 = from[at + 8];
    const im4 = from[at + 9];
    const re5 = from[at + 10];
    const im5 = from[at + 11];
    for (let n = 0, out = 2 * row; n < functions * TERMS; n += TERMS, out += 2 * rows) {
      const a = values[n];
      const b = values[n + 1];
      const c = values[n + 2];
      const d = values[n + 3];
      const e = values[n + 4];
      const f = values[n + 5];
      to[out] = a * re0 + b * re1 + c * re2 + (d * re3 + e * re4 + f * re5);
      to[out + 1] = a * im0 + b * im1 + c * im2 + (d * im3 + e * im4 + f * im5);
    }
  }
}

/** `sumLastIndex` for a table of up to four nodes. */
function sumShortIndex(table: Table, rows: number, from: Float64Array, to: Float64Array): void {
  const { functions, nodes, values } = table;
  for (let row = 0, at = 0; row < rows; row++, at += 2 * nodes) {
    const re0 = from[at];
    const im0 = from[at + 1];
    const re1 = from[at + 2];
    const im1 = from[at + 3];
    const re2 = from[at + 4];
    const im2 = from[at + 5];
    const re3 = from[at + 6];
    const im3 = from[at + 7];
    for (let n = 0, out = 2 * row; n < functions * TERMS; n += TERMS, out += 2 * rows) {
      const a = values[n];
      const b = values[n + 1];
      const c = values[n + 2];
      const d = values[n + 3];
      to[out] = a * re0 + b * re1 + (c * re2 + d * re3);
      to[out + 1] = a * im0 + b * im1 + (c * im2 + d * im3);
    }
  }
}

export class Projection {
  /** Values at pairs of nodes. After `project`, the integrals for pairs of products. */
  block = new Float64Array(BLOCK_SIZE);
  private spare = new Float64Array(BLOCK_SIZE);

  project(tested: Expansion, source: Expansion): void {
    const testedNodes = tested.u.nodes * tested.v.nodes;
    const sourceFunctions = source.u.functions * source.v.functions;
    this.sum(source.v, testedNodes * source.u.nodes);
    this.sum(source.u, source.v.functions * testedNodes);
    this.sum(tested.v, sourceFunctions * tested.u.nodes);
    this.sum(tested.u, tested.v.functions * sourceFunctions);
  }

  private sum(table: Table, rows: number): void {
    // Round a wire there is one node, of weight 1.
    if (table.nodes === 1) return;
    const { block, spare } = this;
    if (table.nodes <= 4) sumShortIndex(table, rows, block, spare);
    else sumLastIndex(table, rows, block, spare);
    this.block = spare;
    this.spare = block;
  }
}
