// The patterns of the round named feeds. A feed with dimensions of its own does not load them.
import { presolved } from "#presolved";
import type { FeedName } from "../../parameters/feed-names.ts";
import type { Radiation } from "../../pattern/solved.ts";
import { roundRadiation } from "../../pattern/two-cuts.ts";

export const roundFeeds = (name: FeedName): Radiation => roundRadiation(presolved(name));
