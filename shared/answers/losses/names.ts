import { greatest } from "d3-array";
import type { LossesRow } from "./schema.ts";

export const LOSS_NAMES = {
  spillover: "Spillover",
  taper: "Taper",
  phase: "Phase",
  crossPolar: "Cross-polar",
  unblockedArea: "Shadowed area",
  surface: "Surface",
  mesh: "Mesh",
  strutWedges: "Strut wedges",
  diffraction: "Diffraction",
} as const;

export type LossKey = keyof typeof LOSS_NAMES;
export const LOSS_KEYS = Object.keys(LOSS_NAMES) as LossKey[];

/** The losses to show: the first four always, and the others if they are not zero. */
export const shownLosses = (rows: readonly LossesRow[]): LossKey[] =>
  LOSS_KEYS.filter((key, n) => n < 4 || rows.some(({ lossDb }) => lossDb[key] !== 0));

export const largestLossKey = ({ lossDb }: LossesRow): LossKey =>
  greatest(LOSS_KEYS, (key) => lossDb[key] ?? 0) ?? LOSS_KEYS[0];
