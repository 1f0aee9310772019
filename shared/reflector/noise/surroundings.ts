import type { Field } from "../../pattern/field.ts";
import type { FirstOrder } from "../../pattern/first-order.ts";
import type { FeedArm } from "../../station/ground.ts";
import type { Station } from "../../station/system.ts";

/** How the antenna is pointed, and the station that it is part of. */
export interface Surroundings {
  elevation: number;
  feedArm: FeedArm;
  /** Computed once for each frequency, however often a search asks. */
  stationAt(frequencyHz: number): Station;
  /** A cache of sampled feeds' orders m = ±1, which a search needs again for every dish. */
  firstOrders: WeakMap<Field, (psi: number) => FirstOrder>;
}
