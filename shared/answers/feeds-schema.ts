// What the answers say of feeds that are solved from their dimensions.
import * as z from "zod/mini";
import { BUILT_KINDS } from "../parameters/feed-names.ts";
import { said } from "./schema-words.ts";

const size = z.optional(z.number());
const sizes = z.optional(z.array(z.number()));

export const dimensions = said(
  z.object({
    feed: z.enum(BUILT_KINDS),
    hornDiameterMm: sizes,
    hornLengthMm: sizes,
    wallMm: size,
    chokeDiameterMm: sizes,
    chokeDepthMm: size,
    chokeSetbackMm: size,
    patchDiameterMm: size,
    groundDiameterMm: size,
    groundSpacingMm: size,
  }),
  "Only for a solved feed: the parameters that give it, ready to send back.",
);

export type FeedDimensions = z.infer<typeof dimensions>;
