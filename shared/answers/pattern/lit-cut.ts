// Divides a feed's cut into the part that the dish catches and the parts that spill past its rim.
import { mean } from "d3-array";
import { interpolate } from "../../numeric/interpolation.ts";
import { clamp, type Range } from "../../numeric/search.ts";
import { PLANES } from "../../planes.ts";
import { decibels } from "../../units.ts";
import type { FeedCut, PatternRow } from "./schema.ts";

export interface Level {
  angleDeg: number;
  levelDb: number;
}

export interface LitCut {
  caught: Level[];
  /** The parts beyond the rim, one on each side of the axis. */
  spilt: [Level[], Level[]];
}

type Levels = Pick<FeedCut, "angleDeg" | "levelDb">;

/** The cut whose power is the mean of the E- and H-plane cuts. */
export function meanCut(cuts: PatternRow["cuts"]): Levels {
  const { angleDeg } = cuts.e;
  const powerAt = (i: number): number =>
    mean(PLANES, (plane) => 10 ** (cuts[plane].levelDb[i] / 10)) ?? 0;
  return { angleDeg, levelDb: angleDeg.map((_, i) => decibels(powerAt(i))) };
}

function between(cut: Levels, [from, to]: Range): Level[] {
  const inside = cut.angleDeg.filter((angle) => angle > from && angle < to);
  return [from, ...inside, to].map((angleDeg) => ({
    angleDeg,
    levelDb: interpolate(cut.angleDeg, cut.levelDb, angleDeg),
  }));
}

/** Splits a cut at the dish's rim, which lies `rimDeg` to each side of the angle `middleDeg`. */
export function litCut(cut: Levels, rimDeg: number, middleDeg = 0): LitCut {
  const end = cut.angleDeg[cut.angleDeg.length - 1];
  const from = clamp(middleDeg - rimDeg, -end, end);
  const to = clamp(middleDeg + rimDeg, -end, end);
  return {
    caught: between(cut, [from, to]),
    spilt: [between(cut, [-end, from]), between(cut, [to, end])],
  };
}
