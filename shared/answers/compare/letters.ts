/** The names of the designs in a comparison, which holds no more than these. */
export const LETTERS = ["A", "B", "C", "D"] as const;
