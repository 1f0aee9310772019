import type { DishKind } from "../dish-kind.ts";

/** An offset dish and a dual reflector each have two values of f/D. These name `dish.fOverD`. */
export const OWN_SHAPE_NAMES: Record<DishKind, string> = {
  primeFocus: "f/D",
  offset: "Paraboloid's own f/D",
  dual: "Main dish's f/D",
};

/** Of the centred dish that has the same rim angle: `dish.equivalentFOverD`. */
export const EQUIVALENT_SHAPE_NAME = "Equivalent f/D";
