// The polynomials of one variable, on [0, 1], of which the elements' shapes and currents are made.
import { gaussRule, type Nodes } from "../../numeric/quadrature.ts";

/** The highest order of the current. It is also the degree of every element's shape. */
export const MOST_ORDER = 5;

/** The coefficients of a polynomial of that degree, and the length of a row of any table here. */
export const TERMS = MOST_ORDER + 1;

/** The Gauss rules, indexed by their number of nodes. An element of order p has p + 1 nodes. */
export const GAUSS: readonly Nodes[] = Array.from({ length: TERMS + 1 }, (_, n) => gaussRule(n));

/** Legendre's Pₙ(2u − 1). */
export function legendre(n: number, u: number): number {
  let value = 1;
  let previous = 0;
  for (let j = 0; j < n; j++) {
    const next = ((2 * j + 1) * (2 * u - 1) * value - j * previous) / (j + 1);
    previous = value;
    value = next;
  }
  return value;
}

/**
 * The current along its own direction of flow (Jørgensen and others, 2004). Functions 0 and 1 cross
 * the sides u = 0 and u = 1. The others are zero at both, and their derivatives are P₁, P₂, ….
 */
export function flow(n: number, u: number): number {
  if (n < 2) return n === 0 ? 1 - u : u;
  return (legendre(n, u) - legendre(n - 2, u)) / (4 * n - 2);
}

/** The derivative of `flow(n)` is `sign` times Legendre's polynomial of this degree. */
export const slopeOfFlow = (n: number): { degree: number; sign: number } => ({
  degree: Math.max(0, n - 1),
  sign: n === 0 ? -1 : 1,
});

/** Functions at the nodes of a Gauss rule, times its weights. Rows are `TERMS` long. */
export interface Table {
  functions: number;
  nodes: number;
  values: Float64Array;
}

function tableOf(f: (n: number, u: number) => number, functions: number, nodes: number): Table {
  const { at, weight } = GAUSS[nodes];
  const values = new Float64Array(functions * TERMS);
  for (let n = 0; n < functions; n++)
    for (let i = 0; i < nodes; i++) values[n * TERMS + i] = weight[i] * f(n, at[i]);
  return { functions, nodes, values };
}

const ORDERS = Array.from({ length: TERMS }, (_, order) => order);

/** The tables of `flow`, indexed by the element's order. */
export const FLOW_TABLES = ORDERS.map((order) => tableOf(flow, order + 1, order + 1));

/**
 * The tables of Legendre polynomials, indexed by order. Order 0 is for the direction round a wire,
 * along which nothing changes.
 */
export const LEGENDRE_TABLES = ORDERS.map((order) =>
  tableOf(legendre, Math.max(1, order), order + 1),
);

/** Row i holds the coefficients, from u⁰ up, of the polynomial that is 1 at node i alone. */
function lagrangeOn({ at }: Nodes): Float64Array {
  const rows = new Float64Array(at.length * TERMS);
  for (const [i, own] of at.entries()) {
    const row = rows.subarray(i * TERMS, (i + 1) * TERMS);
    row[0] = 1;
    for (const other of at.filter((node) => node !== own))
      for (let n = MOST_ORDER; n >= 0; n--)
        row[n] = ((n > 0 ? row[n - 1] : 0) - other * row[n]) / (own - other);
  }
  return rows;
}

/** The Lagrange polynomials of each Gauss rule, indexed by its number of nodes. */
export const LAGRANGE = GAUSS.map(lagrangeOn);

/** The polynomial whose `TERMS` coefficients start at `c[at]`. */
export const valueAt = (c: Float64Array, at: number, u: number): number =>
  c[at] + u * (c[at + 1] + u * (c[at + 2] + u * (c[at + 3] + u * (c[at + 4] + u * c[at + 5]))));

/** The derivative of the polynomial whose coefficients start at `c[at]`. */
export const slopeAt = (c: Float64Array, at: number, u: number): number =>
  c[at + 1] + u * (2 * c[at + 2] + u * (3 * c[at + 3] + u * (4 * c[at + 4] + u * 5 * c[at + 5])));

/** The sum of the products of two rows of `TERMS` numbers. */
export const rowProduct = (a: Float64Array, i: number, b: Float64Array, j: number): number =>
  a[i] * b[j] +
  a[i + 1] * b[j + 1] +
  a[i + 2] * b[j + 2] +
  a[i + 3] * b[j + 3] +
  a[i + 4] * b[j + 4] +
  a[i + 5] * b[j + 5];
