// What tuning and the cutting list need of each kind of feed. It is kept out of `FeedKind`, so that
// a page that only calculates a feed does not load it.
import type { BuiltKind } from "../../../parameters/feed-names.ts";
import { dipoleWorkshop, patchWorkshop } from "./discs.ts";
import { helixWorkshop } from "./helix.ts";
import { hornWorkshop, rectangularHornWorkshop } from "./horns.ts";
import type { Workshop } from "./workshop.ts";

const WORKSHOPS = {
  horn: hornWorkshop,
  rectangularHorn: rectangularHornWorkshop,
  helix: helixWorkshop,
  patch: patchWorkshop,
  dipole: dipoleWorkshop,
} satisfies Record<BuiltKind, Workshop<never>>;

type FeedOf<Each> = Each extends Workshop<infer Feed> ? Feed : never;

export const workshopNamed = (name: BuiltKind): Workshop<FeedOf<(typeof WORKSHOPS)[BuiltKind]>> =>
  WORKSHOPS[name];
