/** Abscissae and weights: ∫ f ≈ Σ weight[i]·f(at[i]). */
export interface Nodes {
  at: number[];
  weight: number[];
}

/**
 * The panels within which a function is smooth, and how fast it changes in each. It is zero beyond
 * the last edge.
 */
export interface Mesh {
  edges: ArrayLike<number>;
  /**
   * For each panel, the function changes no faster than e^{j·rate·x}. Null if the function is a
   * cubic spline with its knots at the edges.
   */
  rates: ArrayLike<number> | null;
}

/**
 * The largest change of phase that one Gauss rule covers, in radians, and the order that a given
 * change needs.
 */
const MOST_CHANGE = 40;
const orderFor = (change: number): number => Math.ceil(1.5 + 1.5 * Math.sqrt(change) + change / 4);

/** Gauss–Legendre on [0, 1], by Newton's method on Pₙ (Press et al., Numerical Recipes, §4.6). */
function gaussLegendre(n: number): Nodes {
  const rule: Nodes = { at: [], weight: [] };
  for (let i = 0; i < n; i++) {
    let x = -Math.cos((Math.PI * (i + 0.75)) / (n + 0.5));
    let slope = 1;
    for (let pass = 0; pass < 6; pass++) {
      let p = 1;
      let previous = 0;
      for (let j = 0; j < n; j++)
        [p, previous] = [((2 * j + 1) * x * p - j * previous) / (j + 1), p];
      slope = (n * (x * p - previous)) / (x * x - 1);
      x -= p / slope;
    }
    rule.at.push((1 + x) / 2);
    rule.weight.push(1 / ((1 - x * x) * slope * slope));
  }
  return rule;
}

const RULES: readonly Nodes[] = Array.from({ length: orderFor(MOST_CHANGE) + 1 }, (_, n) =>
  gaussLegendre(n),
);

export function addRule(nodes: Nodes, from: number, width: number, order: number): void {
  const rule = RULES[order];
  const { at, weight } = nodes;
  for (let i = 0, n = at.length; i < order; i++, n++) {
    at[n] = from + width * rule.at[i];
    weight[n] = width * rule.weight[i];
  }
}

/** The Gauss–Legendre rule on [0, 1]. */
export function gaussRule(order: number): Nodes {
  const rule: Nodes = { at: [], weight: [] };
  addRule(rule, 0, 1, order);
  return rule;
}

/**
 * Adds nodes that integrate, to about 1e-8, a smooth function that changes by `change` radians over
 * the interval.
 */
export function addSmooth(nodes: Nodes, from: number, to: number, change: number): void {
  const parts = Math.max(1, Math.ceil(change / MOST_CHANGE));
  const width = (to - from) / parts;
  for (let i = 0; i < parts; i++) addRule(nodes, from + i * width, width, orderFor(change / parts));
}

/** The index of the interval that contains x, or of the nearest interval. */
export function intervalOf(edges: ArrayLike<number>, x: number): number {
  let low = 0;
  let high = edges.length - 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (edges[middle] > x) high = middle;
    else low = middle;
  }
  return low;
}

/**
 * Between two knots of a spline, two points are exact for the cubic, and one more is added for each
 * radian of change in its factor, up to this many radians.
 */
const MOST_SPLINE_CHANGE = 4;

/** All rates below this give the same nodes on a spline's mesh. It is 0 for any other mesh. */
export function slowRateOn({ edges, rates }: Mesh): number {
  if (rates) return 0;
  let widest = 0;
  for (let i = 1; i < edges.length; i++) widest = Math.max(widest, edges[i] - edges[i - 1]);
  return 1 / widest;
}

function addKnotByKnot(
  nodes: Nodes,
  knots: ArrayLike<number>,
  from: number,
  to: number,
  rate: number,
): Nodes {
  for (let i = intervalOf(knots, from), low = from; low < to; i++) {
    const next = knots[i + 1];
    // A span shorter than one interval is not split at a knot, because the spline is smooth enough
    // there.
    const high = to < next || to - from < next - knots[i] ? to : next;
    const change = (high - low) * rate;
    if (change < MOST_SPLINE_CHANGE) addRule(nodes, low, high - low, 2 + (change | 0));
    else addSmooth(nodes, low, high, change);
    low = high;
  }
  return nodes;
}

/**
 * Adds to `nodes` the nodes that integrate a function on `mesh` times a factor that changes no
 * faster than e^{j·rate·x}.
 */
export function quadrature(
  { edges, rates }: Mesh,
  from: number,
  to: number,
  rate = 0,
  nodes: Nodes = { at: [], weight: [] },
): Nodes {
  const start = Math.max(from, edges[0]);
  const last = Math.min(to, edges[edges.length - 1]);
  if (!rates) return addKnotByKnot(nodes, edges, start, last, rate);
  for (let i = intervalOf(edges, from), low = start; low < last; i++) {
    const high = Math.min(last, edges[i + 1]);
    addSmooth(nodes, low, high, (high - low) * (rate + rates[i]));
    low = high;
  }
  return nodes;
}

/** The substitution itself changes the integrand by about this many radians over the interval. */
const SUBSTITUTION_CHANGE = 5;

/**
 * Like `quadrature`, for a factor that behaves like a square root at either end. The substitution x
 * = sin² s makes it smooth. The mesh is mapped to s as well, so the function's own panels are kept.
 */
export function cornerQuadrature(
  { edges, rates }: Mesh,
  from: number,
  to: number,
  rate = 0,
): Nodes {
  const width = to - from;
  const last = Math.min(to, edges[edges.length - 1]);
  if (last <= from) return { at: [], weight: [] };
  const mapped = { edges: [from], rates: rates && ([] as number[]) };
  for (let i = intervalOf(edges, from); edges[i] < last; i++) {
    const end = Math.min(last, edges[i + 1]);
    mapped.edges.push(from + (width / Math.PI) * Math.acos(1 - (2 * (end - from)) / width));
    if (rates) mapped.rates?.push((Math.PI / 2) * rates[i]);
  }
  const carried = rates ? mapped : { edges: Float64Array.from(mapped.edges), rates };
  const nodes = quadrature(carried, from, to, 2 * rate + SUBSTITUTION_CHANGE / width);
  for (let i = 0; i < nodes.at.length; i++) {
    const s = (Math.PI * (nodes.at[i] - from)) / width;
    nodes.at[i] = from + (width * (1 - Math.cos(s))) / 2;
    nodes.weight[i] *= (Math.PI / 2) * Math.sin(s);
  }
  return nodes;
}
