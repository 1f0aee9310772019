/** The E-plane holds the electric field and the axis. The H-plane is square to it. */
export const PLANES = ["e", "h"] as const;

export type PlaneName = (typeof PLANES)[number];
export type PerPlane<Value> = Record<PlaneName, Value>;

export function perPlane<Value>(of: (plane: PlaneName) => Value): PerPlane<Value> {
  return { e: of("e"), h: of("h") };
}

/** The cuts through a dish's beam: the two planes, and the diagonal halfway between them. */
export const CUTS = [...PLANES, "d"] as const;
export type CutName = (typeof CUTS)[number];
export type PerCut<Value> = Record<CutName, Value>;

export function perCut<Value>(of: (cut: CutName) => Value): PerCut<Value> {
  return { e: of("e"), h: of("h"), d: of("d") };
}
