// The whole antenna by a full-wave method, compared with geometrical optics.
import { type FullWave, fullWaveAt } from "../../full-wave/index.ts";
import { perPlane } from "../../planes.ts";
import { decibels } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import { lossDb, losses } from "../losses/calculate.ts";
import type { LossesRow } from "../losses/schema.ts";
import { perRequest, type Request } from "../request/request.ts";
import { spendOnAnswer } from "../request/size.ts";
import { fullWaveWarnings } from "../warnings/full-wave.ts";
import type { FullWaveAnswer, FullWaveRow } from "./schema.ts";
import { summaryOf } from "./words.ts";
import { checkDish, type FullWaveWork, numbersIn, plansOf, workFor } from "./work.ts";

export type { FullWaveRow, FullWaveWork };

export interface FullWaveSettings {
  /** The index of the one frequency to solve. */
  only?: number | undefined;
  /** Called with the fraction of the work that is done, up to 1. */
  onProgress?: ((share: number) => void) | undefined;
}

/** Levels are rounded to 0.001 dB, which more than halves the size of the answer. */
function cutOf(directivities: readonly number[]): FullWaveRow["cuts"]["e"] {
  const steps = (directivities.length - 1) / 2;
  return {
    angleDeg: directivities.map((_, i) => Math.round((180e6 * (i - steps)) / steps) / 1e6),
    levelDbi: directivities.map((ratio) => Math.round(1e3 * decibels(ratio)) / 1e3 + 0),
  };
}

function rowOf(solved: FullWave, rays: LossesRow, isSolid: boolean): FullWaveRow {
  const directivityDbi = decibels(solved.directivity);
  const { e } = solved.cuts;
  const figures = {
    frequencyGHz: rays.frequencyGHz,
    directivityDbi,
    raysDirectivityDbi: rays.directivityDbi,
    differenceDb: directivityDbi - rays.directivityDbi,
    unsolvedLossDb: lossDb(solved.unsolved),
    frontToBackDb: isSolid ? decibels(e[e.length >> 1]) - decibels(e[0]) : null,
    cuts: perPlane((plane) => cutOf(solved.cuts[plane])),
    noise: solved.noise,
    raysNoise: rays.noise,
  };
  return { ...figures, summary: summaryOf(figures) };
}

/** The frequencies that are solved already, by index. */
const solvedRows = perRequest((): Map<number, FullWaveRow> => new Map());

function indicesOf(request: Request, only: number | undefined): number[] {
  checkDish(request, only === undefined);
  return only === undefined ? [...request.feed().fields.keys()] : [only];
}

const unsolvedOf = (request: Request, indices: readonly number[]): number[] =>
  indices.filter((n) => !solvedRows(request).has(n));

/** The work that `fullWave` still has to do. It makes the same checks, but solves no reflector. */
export function fullWaveWork(request: Request, only?: number): FullWaveWork {
  return workFor(request, unsolvedOf(request, indicesOf(request, only)));
}

export function fullWave(request: Request, settings: FullWaveSettings = {}): FullWaveAnswer {
  const indices = indicesOf(request, settings.only);
  const unsolved = unsolvedOf(request, indices);
  const rays = losses(request);
  const { steps } = workFor(request, unsolved);
  request.meter.spend(steps);
  spendOnAnswer(request, numbersIn(request, unsolved));

  const antenna = antennaOf(request);
  const planAt = plansOf(request);
  const rows = solvedRows(request);
  let done = 0;
  for (const n of unsolved) {
    const plan = planAt(n);
    const report = (share: number): void =>
      settings.onProgress?.((done + share * plan.steps) / steps);
    rows.set(n, rowOf(fullWaveAt(antenna, n, plan, report), rays.results[n], !antenna.dish.mesh));
    done += plan.steps;
  }

  const planned = indices.map((n) => ({ ...antenna.fields[n], plan: planAt(n) }));
  return {
    dish: rays.dish,
    feed: rays.feed,
    results: indices.flatMap((n) => rows.get(n) ?? []),
    warnings: fullWaveWarnings(rays.warnings, antenna.dish, planned),
  };
}
