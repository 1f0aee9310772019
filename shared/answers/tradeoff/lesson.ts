// Why efficiency peaks: a series of ever narrower beams on one dish.
import { greatest, range } from "d3-array";
import { lazy } from "../../lazy.ts";
import { TOLERATED } from "../../reflector/index.ts";
import { losses } from "../losses/calculate.ts";
import { fixed, percent } from "../output/format.ts";
import { patternRow } from "../pattern/calculate.ts";
import { type LitCut, litCut } from "../pattern/lit-cut.ts";
import { type Request, requestOf } from "../request/request.ts";

/** A smooth beam on a dish of middling depth. Its size and frequency make no difference. */
export const LESSON_DISH = {
  feed: "cosHalf",
  frequencyGHz: 10,
  diameterM: 1,
  fOverD: 0.6,
} as const;

/** The edge tapers of the series, in dB. */
export const LESSON_TAPERS = { least: 1, most: 25, step: 0.5 };

export interface LessonPoint {
  edgeTaperDb: number;
  spillover: number;
  taper: number;
  product: number;
}

export interface Lesson {
  curve: LessonPoint[];
  peak: LessonPoint;
  chosen: LessonPoint;
  /** The chosen beam, divided at the dish's rim. */
  beam: LitCut;
}

const requestAt = (edgeTaperDb: number): Request => requestOf({ ...LESSON_DISH, edgeTaperDb });

function pointAt(edgeTaperDb: number): LessonPoint {
  const { spillover, taper } = losses(requestAt(edgeTaperDb)).results[0].efficiency;
  return { edgeTaperDb, spillover, taper, product: spillover * taper };
}

const wholeCurve = lazy((): LessonPoint[] => {
  const { least, most, step } = LESSON_TAPERS;
  return range(least, most + step / 2, step).map(pointAt);
});

export function lessonAt(edgeTaperDb: number): Lesson {
  const curve = wholeCurve();
  const request = requestAt(edgeTaperDb);
  return {
    curve,
    peak: greatest(curve, ({ product }) => product) ?? curve[0],
    chosen: pointAt(edgeTaperDb),
    beam: litCut(patternRow(request, 0).cuts.e, losses(request).dish.halfAngleDeg),
  };
}

/** What is wrong with the chosen beam, if anything. */
export function lessonText({ chosen, peak }: Pick<Lesson, "chosen" | "peak">): string {
  const missed = `${percent(1 - chosen.spillover)} of the power misses the dish`;
  const uneven = `uneven lighting wastes ${percent(1 - chosen.taper)} of its area`;
  if (chosen.product >= TOLERATED * peak.product) {
    const where = `${percent(peak.product)} at ${fixed(peak.edgeTaperDb, 1)} dB`;
    return `This beam is near the peak, which is ${where}: ${missed}, and ${uneven}.`;
  }
  if (chosen.edgeTaperDb < peak.edgeTaperDb)
    return `This beam is too wide. The dish is evenly lit, but ${missed}.`;
  return `This beam is too narrow. Little misses the dish, but ${uneven}.`;
}
