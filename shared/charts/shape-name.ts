import type { LossesAnswer } from "../answers/losses/schema.ts";

/** An offset dish and a dual one each have two f/Ds. This names `dish.fOverD` apart. */
export function ownShapeName(
  dish: Pick<LossesAnswer["dish"], "offsetM" | "magnification">,
): string {
  if (dish.offsetM > 0) return "Paraboloid's own f/D";
  return dish.magnification > 1 ? "Main dish's f/D" : "f/D";
}

/** Of the centred dish that has the same rim angle: `dish.equivalentFOverD`. */
export const EQUIVALENT_SHAPE_NAME = "Equivalent f/D";
