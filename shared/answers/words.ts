// The answer in words, for the page and the command. What to change is in advice/.
import type { BuiltKind } from "../parameters/feed-names.ts";
import { brief } from "../units.ts";
import { fixed, inGHz, inMetres, inMm, topGHzOf } from "./format.ts";
import { LOSS_NAMES, largestLossKey } from "./loss-names.ts";
import type { PatternOutline } from "./pattern.ts";
import type { LossesAnswer, LossesRow, OptimumAnswer, Piece } from "./schema.ts";
import { subreflectorText } from "./station-words.ts";

type Placed = Pick<LossesAnswer, "dish" | "feed"> & {
  results: readonly (Partial<LossesRow> & { frequencyGHz: number })[];
};

/** The part of a solved feed that is at its z = 0. */
export const ORIGIN_NAMES: Record<BuiltKind, string> = {
  horn: "mouth",
  patch: "patch",
  dipole: "dipole",
};

/** What the feed's +z points at. */
const mirrorFaced = ({ dish }: Placed): string =>
  dish.magnification > 1 ? "subreflector" : "dish";

/** Where a solved feed's own landmark goes, as a tape measure finds it. */
function landmark(answer: Placed, kind: BuiltKind): string {
  const { dish, feed } = answer;
  const top = topGHzOf(answer);
  const metres = (length: number | null): string => inMetres(length ?? 0, top);
  const part = kind === "horn" ? `feed's ${ORIGIN_NAMES.horn}` : ORIGIN_NAMES[kind];
  const z = feed.focusAtMm ?? 0;
  const mirror = mirrorFaced(answer);
  const way = z < 0 ? `nearer the ${mirror} than` : `further from the ${mirror} than`;
  const isAtFocus = inMm(Math.abs(z), top) === inMm(0, top);
  const fromFocus = isAtFocus ? "at the focus" : `${inMm(Math.abs(z), top)} ${way} the focus`;
  const play = feed.toleranceMm === null ? null : inMm(feed.toleranceMm, top);
  const tolerance = play ? ` An error of ${play} either way costs at most 0.1 dB.` : "";
  if (feed.originToDishM === null) return `Put the ${part} ${fromFocus}.${tolerance}`;
  const side = feed.originToDishM < 0 ? "behind" : "from";
  const distance =
    dish.offsetM === 0
      ? `${metres(Math.abs(feed.originToDishM))} ${side} the middle of the dish`
      : `${metres(feed.originToTopRimM)} from the top of the rim and ` +
        `${metres(feed.originToBottomRimM)} from the bottom`;
  return `Put the ${part} ${distance}, which is ${fromFocus}.${tolerance}`;
}

function feedPoint(answer: Placed): string {
  if (answer.feed.dimensions) return landmark(answer, answer.feed.dimensions.feed);
  const { focusAtMm } = answer.feed;
  if (focusAtMm === null) {
    return "Put the feed's phase centre there; without phase, where that lies is unknown.";
  }
  const top = topGHzOf(answer);
  const isSame = (a: number, b: number): boolean => inMm(Math.abs(a - b), top) === inMm(0, top);
  const centres = answer.results.map(({ phaseCenterMm }) => phaseCenterMm?.best ?? null);
  const isCentre = centres.every((z) => z !== null && isSame(z, focusAtMm));
  const point = isCentre ? "phase centre" : "origin";
  if (isSame(focusAtMm, 0)) return `Put the feed's ${point} (z = 0) there.`;
  const way = focusAtMm > 0 ? "toward" : "away from";
  const named = isCentre ? "its phase centre, " : "";
  const from =
    `${inMm(Math.abs(focusAtMm), top)} from its origin, ` + `${way} the ${mirrorFaced(answer)}`;
  return `The point of the feed to put there is ${named}${from}.`;
}

/** Where the focus is, and which point of the feed goes there. */
export function placement(answer: Placed): string {
  const { dish } = answer;
  const metres = (length: number): string => inMetres(length, topGHzOf(answer));
  if (dish.magnification > 1) {
    const mirror = subreflectorText(dish, topGHzOf(answer));
    const focus = mirror ?? "The feed goes at the subreflector's second focus.";
    return `${focus} ${feedPoint(answer)}`;
  }
  if (dish.offsetM === 0) {
    const focus = `The focus is ${metres(dish.focalLengthM)} from the middle of the dish.`;
    return `${focus} ${feedPoint(answer)}`;
  }
  return (
    `The focus is ${metres(dish.focusToTopRimM)} from the top of the rim and ` +
    `${metres(dish.focusToBottomRimM)} from the bottom (focal length ` +
    `${metres(dish.focalLengthM)}). ${feedPoint(answer)} Aim it at the point of the surface ` +
    `${fixed(dish.aimFromBottomRimM, 3)} m from the bottom of the rim, which is ` +
    `${fixed(dish.feedTiltDeg, 1)}° off the paraboloid's axis.`
  );
}

export function handNote({ feed }: Pick<LossesAnswer, "feed">): string | null {
  const { polarization, beamPolarization } = feed;
  if (polarization !== "rhcp" && polarization !== "lhcp") return null;
  const isRestored = polarization === beamPolarization;
  const why = isRestored ? "Two reflections restore its hand" : "The dish reverses its hand";
  const onSky = String(beamPolarization).toUpperCase();
  return `The feed is ${polarization.toUpperCase()}. ${why}, so the beam is ${onSky}.`;
}

/** Which loss is largest at one frequency. That is a fact, and no guide to what to change. */
export function largestLoss(row: LossesRow): string {
  const key = largestLossKey(row);
  const loss = `${LOSS_NAMES[key].toLowerCase()}, ${fixed(row.lossDb[key] ?? 0, 2)} dB`;
  return `At ${inGHz(row.frequencyGHz)} the largest loss is ${loss}.`;
}

/** Headings for the pieces of advice, by what they need, the cheapest first. */
export const NEEDS_NAMES: Record<Piece["needs"], string> = {
  nothing: "Costs nothing",
  part: "Needs another part",
  feed: "Needs another feed",
  dish: "Needs another dish",
};

const OBJECTIVE_WORDS = {
  mean: "mean efficiency",
  worst: "worst-case efficiency",
  sensitivity: "sensitivity",
} as const;

/** The f/D or the position of an optimum, and the range of it that is within 0.1 dB. */
interface Setting {
  isGiven: boolean;
  value: string;
  play: string | null;
}

function settingsOf(answer: OptimumAnswer): Setting[] {
  const { dish, feed, optimum } = answer;
  const { pinned, tolerance } = optimum;
  const mm = (length: number): string => inMm(length, topGHzOf(answer));
  const shape = {
    isGiven: pinned.includes("fOverD"),
    value: `f/D ${brief(dish.fOverD, 3)}`,
    play: `f/D from ${tolerance.fOverD.map((each) => brief(each, 3)).join(" to ")}`,
  };
  if (feed.focusAtMm === null) return [shape];
  const position = {
    isGiven: pinned.includes("focusAtMm"),
    value: `z = ${mm(feed.focusAtMm)} at the focus`,
    play: tolerance.focusAtMm && `z from ${tolerance.focusAtMm.map(mm).join(" to ")}`,
  };
  return [shape, position];
}

/** The best design, and how far what was searched may be off. */
export function optimumText(answer: OptimumAnswer): string {
  const settings = settingsOf(answer);
  const found = settings.filter(({ isGiven }) => !isGiven);
  const listed = (some: Setting[]): string => some.map(({ value }) => value).join(" and ");
  const given = listed(settings.filter(({ isGiven }) => isGiven));
  if (found.length === 0) return `Nothing is left to find, with ${given} given.`;
  const condition = given ? `, given ${given}` : "";
  const best =
    `Best for ${OBJECTIVE_WORDS[answer.optimum.objective]}${condition}: ` + `${listed(found)}.`;
  const play = found.flatMap((setting) => setting.play ?? []);
  return play.length > 0 ? `${best} Within 0.1 dB: ${play.join(", or ")}.` : best;
}

function spanText(name: string, span: { from: number; to: number; count: number }): string {
  const { from, to, count } = span;
  if (count === 1) return `${name} = ${brief(from)}°`;
  return `${count} values of ${name} from ${brief(from)}° to ${brief(to)}°`;
}

/** A pattern's frequencies, grid and polarisation. */
export function gridText({ feed, results }: PatternOutline): string {
  const { grid, frequencyGHz: first } = results[0];
  const span = `from ${brief(first)} to ${inGHz(topGHzOf({ results }))}`;
  const band = results.length > 1 ? `${results.length} frequencies ${span}` : inGHz(first);
  const angles = grid ? [spanText("θ", grid.thetaDeg), spanText("φ", grid.phiDeg)] : [];
  const isSlanted = typeof feed.polarization === "number";
  const polarization = isSlanted ? `${feed.polarization}° from x` : feed.polarization;
  const phase = feed.hasPhase ? "with phase" : "without phase";
  const mounting = `Polarisation ${polarization}, looking along ${feed.boresight}, ${phase}`;
  return `${[band, ...angles].join("; ")}. ${mounting}.`;
}
