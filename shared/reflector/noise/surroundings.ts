import type { Field } from "../../pattern/field.ts";
import type { FirstOrder } from "../../pattern/first-order.ts";
import type { FeedArm } from "../../station/ground.ts";
import type { Station } from "../../station/system.ts";

/** What a subreflector's diffraction adds to the spillover, as fractions of the feed's power. */
export interface Diffracted {
  onGround: number;
  /** In the half-space behind the feed. This power is lost from the main beam. */
  backward: number;
  /**
   * In the half-space in front of the feed. Physical optics does not conserve power: nearly all
   * that it adds there is a surplus, so it is added to the total by which the others are divided.
   */
  forward: number;
}

/** How the antenna is pointed, and the station that it is part of. */
export interface Surroundings {
  elevation: number;
  feedArm: FeedArm;
  /** Computed once for each frequency, however often a search asks. */
  stationAt(frequencyHz: number): Station;
  /** A cache of sampled feeds' orders m = ±1, which a search needs again for every dish. */
  firstOrders: WeakMap<Field, (psi: number) => FirstOrder>;
  /** A cache of each feed's diffraction at a series of f/D, by the number of the f/D. */
  diffractionTables: WeakMap<Field, (node: number) => Diffracted>;
  /** If true, the diffraction is interpolated in `diffractionTables` instead of being computed. */
  isInterpolated?: true;
}

/** For a search that tries many values of f/D with the same feed. */
export function forManyShapes<Whole extends { surroundings: Surroundings | null }>(
  band: Whole,
): Whole {
  const { surroundings } = band;
  return surroundings ? { ...band, surroundings: { ...surroundings, isInterpolated: true } } : band;
}
