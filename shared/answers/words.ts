// The answer in words, for the page and the command.

import { brief, radians, SPEED_OF_LIGHT } from "../units.ts";
import { fixed, inGHz, inMetres, inMm } from "./format.ts";
import { type LossKey, largestLossKey } from "./loss-names.ts";
import type { PatternOutline } from "./pattern.ts";
import type { LossesAnswer, LossesRow, OptimumAnswer } from "./schema.ts";

type Placed = Pick<LossesAnswer, "dish" | "feed"> & {
  results: readonly (Partial<LossesRow> & { frequencyGHz: number })[];
};

function feedPoint({ feed: { focusAtMm }, results }: Placed): string {
  if (focusAtMm === null)
    return "Put the feed's phase centre there; without phase, where that lies is unknown.";
  const centers = results.map(({ phaseCenterMm }) => phaseCenterMm?.best ?? Number.NaN);
  const isCenter = centers.length > 0 && centers.every((z) => Math.abs(z - focusAtMm) < 0.05);
  if (Math.abs(focusAtMm) < 0.05)
    return `Put the feed's ${isCenter ? "phase centre" : "origin"} (z = 0) there.`;
  const from = `${inMm(Math.abs(focusAtMm))} from its origin, ${focusAtMm > 0 ? "toward" : "away from"} the dish`;
  return `The point of the feed to put there is ${isCenter ? "its phase centre, " : ""}${from}.`;
}

/** Where the focus is, and which point of the feed goes there. */
export function placement(answer: Placed): string {
  const { dish } = answer;
  if (dish.magnification > 1)
    return `The feed goes at the subreflector's second focus. ${feedPoint(answer)}`;
  if (dish.offsetM === 0)
    return `The focus is ${inMetres(dish.focalLengthM)} from the middle of the dish. ${feedPoint(answer)}`;
  const strings = `${inMetres(dish.focusToTopRimM)} from the top of the rim and ${inMetres(dish.focusToBottomRimM)} from the bottom`;
  const aim = `Aim it midway in angle between the two, ${fixed(dish.feedTiltDeg, 1)}° off the paraboloid's axis.`;
  return `The focus is ${strings} (focal length ${inMetres(dish.focalLengthM)}). ${feedPoint(answer)} ${aim}`;
}

export function handNote({
  feed: { polarization, beamPolarization },
}: Pick<LossesAnswer, "feed">): string | null {
  if (polarization !== "rhcp" && polarization !== "lhcp") return null;
  const why =
    polarization === beamPolarization
      ? "Two reflections restore its hand"
      : "The dish reverses its hand";
  return `The feed is ${polarization.toUpperCase()}. ${why}, so the beam is ${String(beamPolarization).toUpperCase()}.`;
}

function remedy(
  key: LossKey,
  { phaseCenterMm: { best }, blockageLossDb, lossDb }: LossesRow,
  focusAtMm: number | null,
  depthMm: number,
): string {
  if (
    blockageLossDb > 0.4 * (lossDb[key] ?? 0) &&
    (key === "spillover" || key === "unblockedArea")
  ) {
    return "Much of it falls into the shadow, so a smaller feed, thinner struts or a larger dish would reduce it.";
  }
  if (key === "phase") {
    return best !== null && Math.abs(best - (focusAtMm ?? 0)) > depthMm / 8
      ? `This frequency is in focus at z = ${inMm(best)}; moving toward that, or a shallower dish, would reduce it.`
      : "The feed has no single phase centre here, so moving it helps little; a shallower dish or a rounder feed would.";
  }
  return {
    spillover:
      "Power misses the dish: a deeper dish (smaller f/D) or a narrower beam would reduce it.",
    taper: "The rim is under-lit: a shallower dish (larger f/D) or a wider beam would reduce it.",
    crossPolar:
      "It belongs to the feed, and only a feed with more equal E- and H-planes would reduce it.",
    unblockedArea: "A smaller feed, thinner struts or a larger dish would reduce it.",
    surface: "Only a truer surface, or a lower frequency, would reduce it.",
  }[key];
}

const DUAL_REMEDIES: Partial<Record<LossKey, string>> = {
  spillover:
    "Power misses the subreflector or falls in its shadow: compare a smaller magnification, or a narrower beam.",
  taper: "The rim is under-lit: a larger magnification or a wider beam would reduce it.",
};

/** Which loss is largest at one frequency, and what would reduce it. */
export function largestLoss(
  { dish, feed }: LossesAnswer,
  row: LossesRow,
): { key: LossKey; lossDb: number; remedy: string } {
  const key = largestLossKey(row);
  const depthMm =
    SPEED_OF_LIGHT / 1e6 / row.frequencyGHz / (1 - Math.cos(radians(dish.halfAngleDeg)));
  return {
    key,
    lossDb: row.lossDb[key] ?? 0,
    remedy:
      (dish.magnification > 1 && DUAL_REMEDIES[key]) || remedy(key, row, feed.focusAtMm, depthMm),
  };
}

const OBJECTIVE_WORDS = {
  mean: "mean efficiency",
  worst: "worst-case efficiency",
  sensitivity: "sensitivity",
} as const;

/** The best design, and how far what was searched may be off. */
export function optimumText({
  dish,
  feed,
  optimum: { objective, pinned, tolerance },
}: OptimumAnswer): string {
  const [shape, position] = [
    `f/D ${brief(dish.fOverD, 3)}`,
    feed.focusAtMm !== null && `z = ${inMm(feed.focusAtMm)} at the focus`,
  ];
  const parts = (given: boolean): string =>
    [
      pinned.includes("fOverD") === given && shape,
      pinned.includes("focusAtMm") === given && position,
    ]
      .filter(Boolean)
      .join(" and ");
  if (!parts(false)) return `Nothing is left to find, with ${parts(true)} given.`;
  const play = [
    !pinned.includes("fOverD") &&
      `f/D from ${tolerance.fOverD.map((each) => brief(each, 3)).join(" to ")}`,
    !pinned.includes("focusAtMm") &&
      tolerance.focusAtMm &&
      `z from ${tolerance.focusAtMm.map(inMm).join(" to ")}`,
  ].filter(Boolean);
  return `Best for ${OBJECTIVE_WORDS[objective]}${parts(true) && `, given ${parts(true)}`}: ${parts(false)}.${play.length > 0 ? ` Within 0.1 dB: ${play.join(", or ")}.` : ""}`;
}

/** A pattern's frequencies, grid and polarisation. */
export function gridText({ feed, results }: PatternOutline): string {
  const [{ grid, frequencyGHz: first }, { frequencyGHz: last }] = [
    results[0],
    results[results.length - 1],
  ];
  const band =
    results.length > 1
      ? `${results.length} frequencies from ${brief(first)} to ${inGHz(last)}`
      : inGHz(first);
  const span = (
    name: string,
    { from, to, count }: { from: number; to: number; count: number },
  ): string =>
    count > 1
      ? `${count} values of ${name} from ${brief(from)}° to ${brief(to)}°`
      : `${name} = ${brief(from)}°`;
  const angles = grid ? `; ${span("θ", grid.thetaDeg)}; ${span("φ", grid.phiDeg)}` : "";
  const polarization =
    typeof feed.polarization === "number" ? `${feed.polarization}° from x` : feed.polarization;
  return `${band}${angles}. Polarisation ${polarization}, looking along ${feed.boresight}, ${feed.hasPhase ? "with" : "without"} phase.`;
}
