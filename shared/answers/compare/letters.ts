/** The names of the designs in a comparison. Their number is the most that it can hold. */
export const LETTERS = ["A", "B", "C", "D"] as const;
