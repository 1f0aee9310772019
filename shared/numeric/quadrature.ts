/** Abscissae and weights: ∫ f ≈ Σ weight[i]·f(at[i]). */
export interface Nodes {
  at: number[];
  weight: number[];
}

/** Where a function is smooth, and how fast it changes there. It is zero past the last edge. */
export interface Mesh {
  edges: ArrayLike<number>;
  /** Per panel: the function changes no faster than e^{j·rate·x}. Null for a cubic spline with these knots. */
  rates: ArrayLike<number> | null;
}

/** The most radians of change in one Gauss rule, and the order that it then needs. */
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
  const { at, weight } = RULES[order];
  for (let i = 0; i < order; i++) {
    nodes.at.push(from + width * at[i]);
    nodes.weight.push(width * weight[i]);
  }
}

/** Adds nodes that integrate, to about 1e-8, a smooth function that changes by `change` radians over the interval. */
export function addSmooth(nodes: Nodes, from: number, to: number, change: number): void {
  const parts = Math.max(1, Math.ceil(change / MOST_CHANGE));
  const width = (to - from) / parts;
  for (let i = 0; i < parts; i++) addRule(nodes, from + i * width, width, orderFor(change / parts));
}

/** The index of the interval that holds x, or of the nearest. */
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

/** Nodes for a function on `mesh` times a factor that changes no faster than e^{j·rate·x}, added to `nodes`. */
export function quadrature(
  { edges, rates }: Mesh,
  from: number,
  to: number,
  rate = 0,
  nodes: Nodes = { at: [], weight: [] },
): Nodes {
  let start = Math.max(from, edges[0]);
  const last = Math.min(to, edges[edges.length - 1]);
  for (let i = intervalOf(edges, from); start < last; i++) {
    // A spline is smooth enough for a span shorter than its step to need no break at a knot.
    const end =
      !rates && last - from < edges[i + 1] - edges[i] ? last : Math.min(last, edges[i + 1]);
    const change = (end - start) * (rate + (rates ? rates[i] : 0));
    // Two points are exact for a cubic, and a spline does not merit eight digits.
    if (!rates && change < 4) addRule(nodes, start, end - start, 2 + Math.floor(change));
    else addSmooth(nodes, start, end, change);
    start = end;
  }
  return nodes;
}

/**
 * The same for a factor with a square-root corner at either end, which x = sin² s smooths away. The
 * mesh is carried over to s, so that the function keeps its own corners and its own end.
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
  const nodes = quadrature(mapped, from, to, 2 * rate + 5 / width);
  for (let i = 0; i < nodes.at.length; i++) {
    const s = (Math.PI * (nodes.at[i] - from)) / width;
    nodes.at[i] = from + (width * (1 - Math.cos(s))) / 2;
    nodes.weight[i] *= (Math.PI / 2) * Math.sin(s);
  }
  return nodes;
}
