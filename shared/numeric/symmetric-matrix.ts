// A complex symmetric matrix in half the memory, and its factors L·Lᵀ in the same place.
import { type Complex, squaredSize, squareRoot } from "./complex.ts";

/** Rows are factorised this many at a time, so that they stay in the processor's cache. */
const PANEL = 16;

/** The lower triangle is kept row by row, each number as its real and imaginary part. */
const rowStart = (row: number): number => row * (row + 1);

export class SymmetricMatrix {
  /** Even, for rows are taken in pairs: an odd size gets a last row of the identity. */
  private readonly size: number;
  private readonly entries: Float64Array;
  /** The reciprocals of L's diagonal. */
  private readonly pivots: Float64Array;

  constructor(size: number) {
    this.size = size + (size % 2);
    this.entries = new Float64Array(rowStart(this.size));
    this.pivots = new Float64Array(2 * this.size);
    if (size % 2) this.add(size, size, 1, 0);
  }

  /** Adds to one entry, which is also its mirror image. */
  add(row: number, column: number, re: number, im: number): void {
    const at = row > column ? rowStart(row) + 2 * column : rowStart(column) + 2 * row;
    this.entries[at] += re;
    this.entries[at + 1] += im;
  }

  /** One entry, before the matrix is factorised. */
  entry(row: number, column: number): Complex {
    const at = row > column ? rowStart(row) + 2 * column : rowStart(column) + 2 * row;
    return { re: this.entries[at], im: this.entries[at + 1] };
  }

  /**
   * Cholesky's method, without conjugates. It needs no pivoting here: each leading block is the
   * matrix of a part of the metal, which radiates or absorbs, and so is never singular.
   */
  factorise(onProgress: (share: number) => void): void {
    for (let first = 0; first < this.size; first += PANEL) {
      const end = Math.min(this.size, first + PANEL);
      for (let column = 0; column < end; column += 2) {
        if (column >= first) this.factoriseDiagonal(column);
        for (let row = Math.max(first, column + 2); row < end; row += 2)
          this.factoriseBlock(row, column);
      }
      onProgress((end / this.size) ** 3);
    }
  }

  /** Replaces a right-hand side with the solution, once the matrix is factorised. */
  solve(vector: Float64Array): void {
    const { entries } = this;
    for (let row = 0; 2 * row < vector.length; row++) {
      subtractProduct(entries, rowStart(row), vector, 0, row, vector, 2 * row);
      this.divide(vector, 2 * row, row);
    }
    for (let row = vector.length / 2 - 1; row >= 0; row--) {
      this.divide(vector, 2 * row, row);
      const re = vector[2 * row];
      const im = vector[2 * row + 1];
      for (let k = 0, at = rowStart(row); k < 2 * row; k += 2, at += 2) {
        vector[k] -= entries[at] * re - entries[at + 1] * im;
        vector[k + 1] -= entries[at] * im + entries[at + 1] * re;
      }
    }
  }

  private divide(numbers: Float64Array, at: number, pivot: number): void {
    const re = numbers[at];
    const im = numbers[at + 1];
    numbers[at] = re * this.pivots[2 * pivot] - im * this.pivots[2 * pivot + 1];
    numbers[at + 1] = re * this.pivots[2 * pivot + 1] + im * this.pivots[2 * pivot];
  }

  private factoriseDiagonal(first: number): void {
    const { entries } = this;
    for (let row = first; row < first + 2; row++) {
      for (let column = first; column <= row; column++) {
        const at = rowStart(row) + 2 * column;
        subtractProduct(entries, rowStart(row), entries, rowStart(column), column, entries, at);
        if (column < row) this.divide(entries, at, column);
      }
      const diagonal = rowStart(row) + 2 * row;
      const root = squareRoot({ re: entries[diagonal], im: entries[diagonal + 1] });
      this.pivots[2 * row] = root.re / squaredSize(root);
      this.pivots[2 * row + 1] = -root.im / squaredSize(root);
    }
  }

  /** Two rows by two columns at once: each number that is loaded then serves twice. */
  private factoriseBlock(row: number, column: number): void {
    const { entries } = this;
    const a = rowStart(row) | 0;
    const b = rowStart(row + 1) | 0;
    const c = rowStart(column) | 0;
    const d = rowStart(column + 1) | 0;
    const end = 2 * column;
    let acRe = 0;
    let acIm = 0;
    let adRe = 0;
    let adIm = 0;
    let bcRe = 0;
    let bcIm = 0;
    let bdRe = 0;
    let bdIm = 0;
    for (let k = 0; k < end; k += 2) {
      const aRe = entries[(a + k) | 0];
      const aIm = entries[(a + k + 1) | 0];
      const bRe = entries[(b + k) | 0];
      const bIm = entries[(b + k + 1) | 0];
      const cRe = entries[(c + k) | 0];
      const cIm = entries[(c + k + 1) | 0];
      acRe += aRe * cRe - aIm * cIm;
      acIm += aRe * cIm + aIm * cRe;
      bcRe += bRe * cRe - bIm * cIm;
      bcIm += bRe * cIm + bIm * cRe;
      const dRe = entries[(d + k) | 0];
      const dIm = entries[(d + k + 1) | 0];
      adRe += aRe * dRe - aIm * dIm;
      adIm += aRe * dIm + aIm * dRe;
      bdRe += bRe * dRe - bIm * dIm;
      bdIm += bRe * dIm + bIm * dRe;
    }
    entries[a + end] -= acRe;
    entries[a + end + 1] -= acIm;
    entries[a + end + 2] -= adRe;
    entries[a + end + 3] -= adIm;
    entries[b + end] -= bcRe;
    entries[b + end + 1] -= bcIm;
    entries[b + end + 2] -= bdRe;
    entries[b + end + 3] -= bdIm;
    this.finishPair(a + end, d + end, column);
    this.finishPair(b + end, d + end, column);
  }

  /** Two entries of a row: the second still lacks the first's product with `below`. */
  private finishPair(at: number, below: number, column: number): void {
    const { entries } = this;
    this.divide(entries, at, column);
    subtractProduct(entries, at, entries, below, 1, entries, at + 2);
    this.divide(entries, at + 2, column + 1);
  }
}

/** Subtracts from `out[at]` the sum of the products of `count` complex numbers. */
function subtractProduct(
  a: Float64Array,
  aStart: number,
  b: Float64Array,
  bStart: number,
  count: number,
  out: Float64Array,
  at: number,
): void {
  let re = 0;
  let im = 0;
  for (let k = 0; k < 2 * count; k += 2) {
    re += a[aStart + k] * b[bStart + k] - a[aStart + k + 1] * b[bStart + k + 1];
    im += a[aStart + k] * b[bStart + k + 1] + a[aStart + k + 1] * b[bStart + k];
  }
  out[at] -= re;
  out[at + 1] -= im;
}
