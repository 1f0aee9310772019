// The method of moments on sheets and wires of any shape: metal and a source in; currents, a far
// field and an impedance out.

export { electricDipoleAt, magneticDipoleAt } from "./fields.ts";
export type * from "./problem.ts";
export type { Choke } from "./shapes/choke.ts";
export { type Helix, helixModel } from "./shapes/helix.ts";
export {
  type RectangularHorn,
  type RoundHorn,
  rectangularHornModel,
  roundHornModel,
} from "./shapes/horns.ts";
export type { Probe } from "./shapes/probe.ts";
export { revolved, revolvedLines } from "./shapes/revolved.ts";
export type { Drive } from "./shapes/tube.ts";
export { planOf, solve } from "./solve.ts";
export { cross, dot, minus, scale } from "./vector.ts";
