import type { DishKind } from "../dish-kind.ts";

/** An offset dish and a dual reflector each have two values of f/D. These name `dish.fOverD`. */
export const OWN_SHAPE_NAMES: Record<DishKind, string> = {
  primeFocus: "f/D",
  offset: "Paraboloid's own f/D",
  dual: "Main dish's f/D",
};

/** The name of `dish.equivalentFOverD`: the f/D of a centred dish with the same rim angle. */
export const EQUIVALENT_SHAPE_NAME = "Equivalent f/D";
