// The kernel e^{−jR}/R between the nodes of two elements. Its imaginary part is smooth, so its
// values at the nodes are always accurate enough. So are those of its real part, except from a node
// that is near the other element. There the values are replaced by ones with which the Gauss rule
// gives the true integral: a locally corrected rule (Canino and others, 1998). The correction is
// made from each element in turn, and taking the mean keeps the matrix symmetric.
import { fastCos, fastSin } from "../../../numeric/fast-trig.ts";
import { type Element, nodeCount } from "../element.ts";
import type { Image } from "../images.ts";
import { TERMS } from "../polynomials.ts";
import { SheetIntegrals } from "./sheet.ts";
import { WireIntegrals } from "./wire.ts";

export const MOST_NODES = TERMS * TERMS;

/** Nodes that are closer than this, in radians, are one node. */
const COINCIDENT = 1e-9;

export class Kernel {
  /** The real and imaginary parts, from 2·(i·n + j), for tested node i and source node j of n. */
  readonly values = new Float64Array(2 * MOST_NODES * MOST_NODES);
  /** At i·n + j: the distance between the nodes, and cos R / R there. */
  private readonly ranges = new Float64Array(MOST_NODES * MOST_NODES);
  private readonly uncorrected = new Float64Array(MOST_NODES * MOST_NODES);
  private readonly sheet = new SheetIntegrals();
  private readonly wire = new WireIntegrals();
  private readonly point = new Float64Array(3);
  private readonly corrected = new Float64Array(MOST_NODES);

  /** Finds the values between `tested` and an image of `source`. */
  evaluate(tested: Element, source: Element, image: Image): void {
    const nearest = this.sample(tested, source, image);
    if (nearest > Math.max(tested.reach, source.reach)) return;
    const n = nodeCount(source);
    if (tested.radius > 0 === source.radius > 0) {
      if (tested === source) this.correctSelf(tested, image);
      else {
        this.correct(tested, source, image, n, 1, 0.5);
        this.correct(source, tested, image, 1, n, 0.5);
      }
    }
    // A sheet's nodes would miss the narrow peak of a wire's field, so only the wire's are used.
    else if (tested.radius > 0) this.correct(tested, source, image, n, 1, 1);
    else this.correct(source, tested, image, 1, n, 1);
  }

  /** Returns the least distance between nodes. */
  private sample({ points }: Element, source: Element, image: Image): number {
    const { values, ranges, uncorrected } = this;
    const others = source.points;
    let nearest = Infinity;
    for (let i = 0, at = 0; i < points.length; i += 3) {
      const x = image.x * points[i];
      const y = image.y * points[i + 1];
      const z = points[i + 2];
      for (let j = 0; j < others.length; j += 3, at++) {
        const dx = others[j] - x;
        const dy = others[j + 1] - y;
        const dz = others[j + 2] - z;
        const range = Math.sqrt(dx * dx + dy * dy + dz * dz + 1e-100);
        const inverse = 1 / range;
        const re = range < COINCIDENT ? 0 : fastCos(range) * inverse;
        values[2 * at] = re;
        values[2 * at + 1] = -fastSin(range) * inverse;
        uncorrected[at] = re;
        ranges[at] = range;
        if (range < nearest) nearest = range;
      }
    }
    return nearest;
  }

  /** For an element and itself or its own image, one direction is the transpose of the other. */
  private correctSelf(element: Element, image: Image): void {
    const { values } = this;
    const n = nodeCount(element);
    this.correct(element, element, image, n, 1, 1);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < i; j++) {
        const mean = (values[2 * (i * n + j)] + values[2 * (j * n + i)]) / 2;
        values[2 * (i * n + j)] = mean;
        values[2 * (j * n + i)] = mean;
      }
    }
  }

  /**
   * Adds `share` of the corrections for the integrals over `over` from each node of `from`. The
   * strides are the steps in `ranges` from one node to the next, on each of those elements.
   */
  private correct(
    from: Element,
    over: Element,
    image: Image,
    fromStride: number,
    overStride: number,
    share: number,
  ): void {
    const { values, ranges, uncorrected, corrected } = this;
    const count = nodeCount(over);
    for (let node = 0; node < nodeCount(from); node++) {
      const first = node * fromStride;
      let nearest = 0;
      for (let j = 1; j < count; j++)
        if (ranges[first + j * overStride] < ranges[first + nearest * overStride]) nearest = j;
      if (ranges[first + nearest * overStride] > over.reach) continue;
      corrected.fill(0);
      this.integrate(from, node, over, nearest, image);
      for (let j = 0, at = first; j < count; j++, at += overStride)
        values[2 * at] += share * (corrected[j] - uncorrected[at]);
    }
  }

  /** A sheet's potential is smooth across a wire, so it is taken on the wire's axis. */
  private integrate(
    from: Element,
    node: number,
    over: Element,
    nearest: number,
    image: Image,
  ): void {
    const { point, corrected } = this;
    point[0] = image.x * from.points[3 * node];
    point[1] = image.y * from.points[3 * node + 1];
    point[2] = from.points[3 * node + 2];
    if (over.radius > 0) this.wire.add(over, point, from.radius, nearest, corrected);
    else this.sheet.add(over, point, nearest, corrected);
  }
}
