// The patterns of the named helices and septum feeds, loaded only for circular polarisation.
import { presolved } from "#presolved-circular";
import type { FeedName } from "../../parameters/feed-names.ts";
import type { Radiation } from "../../pattern/solved.ts";
import { sphereRadiation } from "../../pattern/whole-sphere.ts";

export const circularFeeds = (name: FeedName): Radiation => sphereRadiation(presolved(name));
