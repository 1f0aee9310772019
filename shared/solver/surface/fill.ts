// The electric-field integral equation, tested by Galerkin's method. With k = 1, the entry for two
// basis functions J and J′ is
//
//   ∬∬ (J·J′ − ∇·J ∇′·J′) e^{−jR}/R dS dS′,
//
// which is their mutual impedance over jη/4π. J′ includes its mirror images.
import { SymmetricMatrix } from "../../numeric/symmetric-matrix.ts";
import type { Basis } from "./basis.ts";
import { type Element, type Expansion, nodeCount } from "./element.ts";
import type { Image } from "./images.ts";
import { Kernel } from "./integrals/kernel.ts";
import { BLOCK_SIZE, Projection } from "./integrals/projection.ts";

class Coupling {
  private readonly kernel = new Kernel();
  /** The kernel summed over the images, with the signs of J_x, of J_y, and of J_z and ∇·J. */
  private readonly sums: Float64Array[];
  private readonly projection = new Projection();
  private readonly matrix: SymmetricMatrix;
  private readonly images: readonly Image[];

  constructor(matrix: SymmetricMatrix, images: readonly Image[]) {
    this.matrix = matrix;
    this.images = images;
    this.sums = [0, 1, 2].map(() =>
      images.length > 1 ? new Float64Array(BLOCK_SIZE) : this.kernel.values,
    );
  }

  add(tested: Element, source: Element): void {
    const size = 2 * nodeCount(tested) * nodeCount(source);
    if (this.images.length > 1) this.sumImages(tested, source, size);
    else this.kernel.evaluate(tested, source, this.images[0]);
    // A pair of elements is visited once. Within one element, two terms of one expansion are
    // visited in both orders, so each visit counts half.
    const isOne = tested === source;
    for (let a = 0; a < tested.currents.length; a++) {
      for (let b = isOne ? a : 0; b < source.currents.length; b++) {
        this.multiplyByTangents(tested.tangents[a], source.tangents[b]);
        this.addBlock(tested.currents[a], source.currents[b], isOne && a === b ? 0.5 : 1);
      }
    }
    const { block } = this.projection;
    const scalar = this.sums[2];
    for (let at = 0; at < size; at++) block[at] = -scalar[at];
    this.addBlock(tested.divergence, source.divergence, isOne ? 0.5 : 1);
  }

  private sumImages(tested: Element, source: Element, size: number): void {
    const { values } = this.kernel;
    const [forX, forY, forZ] = this.sums;
    for (const sum of this.sums) sum.fill(0, 0, size);
    for (const image of this.images) {
      this.kernel.evaluate(tested, source, image);
      const { x, y, sign } = image;
      for (let at = 0; at < size; at++) {
        const value = sign * values[at];
        forX[at] += x * value;
        forY[at] += y * value;
        forZ[at] += value;
      }
    }
  }

  private multiplyByTangents(tested: Float64Array, source: Float64Array): void {
    const { block } = this.projection;
    const [forX, forY, forZ] = this.sums;
    for (let i = 0, at = 0; i < tested.length; i += 3) {
      for (let j = 0; j < source.length; j += 3, at += 2) {
        const x = tested[i] * source[j];
        const y = tested[i + 1] * source[j + 1];
        const z = tested[i + 2] * source[j + 2];
        block[at] = x * forX[at] + y * forY[at] + z * forZ[at];
        block[at + 1] = x * forX[at + 1] + y * forY[at + 1] + z * forZ[at + 1];
      }
    }
  }

  private addBlock(tested: Expansion, source: Expansion, share: number): void {
    const { projection, matrix } = this;
    projection.project(tested, source);
    const { block } = projection;
    const width = source.u.functions * source.v.functions;
    const { products, unknowns, coefficients } = source;
    for (let a = 0; a < tested.products.length; a++) {
      const row = tested.unknowns[a];
      const first = tested.products[a] * width;
      const coefficient = share * tested.coefficients[a];
      for (let b = 0; b < products.length; b++) {
        const at = 2 * (first + products[b]);
        // An entry on the diagonal is its own mirror image, so it gets both orders of the pair.
        const factor = (row === unknowns[b] ? 2 : 1) * coefficient * coefficients[b];
        matrix.add(row, unknowns[b], factor * block[at], factor * block[at + 1]);
      }
    }
  }
}

export function fill(
  { elements, unknowns }: Basis,
  images: readonly Image[],
  onProgress: (share: number) => void,
): SymmetricMatrix {
  const matrix = new SymmetricMatrix(unknowns);
  const coupling = new Coupling(matrix, images);
  for (let i = 0; i < elements.length; i++) {
    for (let j = 0; j <= i; j++) coupling.add(elements[i], elements[j]);
    onProgress(((i + 1) / elements.length) ** 2);
  }
  return matrix;
}
