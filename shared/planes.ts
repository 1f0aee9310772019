/** The E-plane holds the electric field and the axis. The H-plane is square to it. */
export const PLANES = ["e", "h"] as const;

export type PlaneName = (typeof PLANES)[number];
export type PerPlane<Value> = Record<PlaneName, Value>;

export function perPlane<Value>(of: (plane: PlaneName) => Value): PerPlane<Value> {
  return { e: of("e"), h: of("h") };
}
