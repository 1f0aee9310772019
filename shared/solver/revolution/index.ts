// The method of moments on a body of revolution: an outline and a source in, currents and a far
// field out.
export { costOf } from "./cost.ts";
export type * from "./problem.ts";
export { directivityAt, solve, solveEach } from "./solve.ts";
export { fieldOf } from "./sources.ts";
