/**
 * Where the feed is: on the axis of one mirror (`primeFocus`), beside the beam of one mirror
 * (`offset`), or facing the subreflector of a Cassegrain or a Gregorian (`dual`).
 */
export type DishKind = "primeFocus" | "offset" | "dual";

/** The kind of dish that parameters or an answer's `dish` describe. */
export function kindOf(dish: {
  offsetM?: number | undefined;
  offsetAngleDeg?: number | undefined;
  magnification?: number | undefined;
}): DishKind {
  const { offsetM = 0, offsetAngleDeg = 0, magnification = 1 } = dish;
  if (offsetM > 0 || offsetAngleDeg > 0) return "offset";
  return magnification > 1 ? "dual" : "primeFocus";
}

/** The mirror that the feed looks at. */
export const mirrorFacedOn = (kind: DishKind): string =>
  kind === "dual" ? "subreflector" : "dish";

/**
 * Offset dishes are made with the beam 20° to 30° from the normal to the rim. Tape measurements
 * that give more than this angle were most likely taken on a dish of another outline.
 */
export const STEEPEST_RIM_DEG = 40;

export type HandName = "rhcp" | "lhcp";

/**
 * The hand of the beam that a feed of this hand gives, which is also the hand of the feed that a
 * beam of this hand needs. One reflection reverses the hand, and a second restores it.
 */
export function handThrough(kind: DishKind, hand: HandName): HandName {
  if (kind === "dual") return hand;
  return hand === "rhcp" ? "lhcp" : "rhcp";
}
