// Advice on a model's beamwidth: it is made wider or narrower by one factor at every frequency.
import { beamDirectivity } from "../../../feed/stray.ts";
import { climb, firstZero, type Range } from "../../../numeric/search.ts";
import { zeros } from "../../../numeric/zeros.ts";
import { isModel } from "../../../parameters/feed.ts";
import { asList, type Parameters } from "../../../parameters/index.ts";
import type { Field } from "../../../pattern/field.ts";
import { type PlaneName, perPlane } from "../../../planes.ts";
import { centred, scoreOf } from "../../../reflector/index.ts";
import { decibels, gigahertz } from "../../../units.ts";
import { antennaOf, bandOf } from "../../antenna/antenna.ts";
import { inDegrees, inGHz } from "../../output/format.ts";
import type { Change } from "../../request/change.ts";
import { type Request, shownIndex } from "../../request/request.ts";
import { type Adviser, buildable, changed, unlessRefused } from "../trial.ts";

/** Each parameter is proportional to this power of the beamwidth. */
const WIDTH_POWERS = {
  beamwidthDeg: 1,
  eBeamwidthDeg: 1,
  hBeamwidthDeg: 1,
  edgeTaperDb: -2,
  exponent: -2,
} as const;

/** The search's range, first step and precision, in the logarithm of the factor. */
const LOG_FACTORS: Range = [Math.log(1 / 20), Math.log(20)];
const FIRST_STEP = 0.25;
const PRECISION = 0.008;

function widened(
  parameters: Parameters,
  factor: number,
  round: (value: number) => number = Number,
): Change {
  const entries = Object.entries(WIDTH_POWERS).flatMap(([name, power]) => {
    const given = parameters[name as keyof typeof WIDTH_POWERS];
    if (given === undefined) return [];
    return [[name, asList(given).map((value) => round(value * factor ** power))]];
  });
  return Object.fromEntries(entries);
}

/** The model's own directivity in dBi at each listed frequency, after this change. */
function beamDirectivities(request: Request, change: Change): number[] {
  const bare = { feedDirectivityDbi: null, sweep: null, sweepThrough: null };
  const { fields } = changed(request, { ...change, ...bare }).feed();
  const listed = asList(request.parameters.frequencyGHz ?? []);
  const rising = listed.toSorted((a, b) => a - b);
  return listed.map((each) => decibels(beamDirectivity(fields[rising.indexOf(each)])));
}

/**
 * A datasheet's gain must change with the beamwidth. The new feed is assumed to lose the same share
 * of its power to sidelobes.
 */
function keepingStray(request: Request): (change: Change) => Change {
  const { feedDirectivityDbi } = request.parameters;
  if (feedDirectivityDbi === undefined) return (change) => change;
  const given = asList(feedDirectivityDbi);
  const own = beamDirectivities(request, {});
  const strayDb = own.map((ownDbi, n) => Math.max(0, ownDbi - (given[n] ?? given[0])));
  return (change) => {
    const gains = beamDirectivities(request, change).map((dbi, n) => dbi - strayDb[n]);
    return { ...change, feedDirectivityDbi: gains.map((dbi) => Number(dbi.toFixed(2))) };
  };
}

/** The full width of a model's cut at this level, or null if it never falls so far. */
function widthAt(field: Field, plane: PlaneName, levelDb: number): number | null {
  const value = zeros(2);
  const excessDb = (psi: number): number => {
    field.planes()[plane].cut(psi, value);
    return decibels(value[0] ** 2 + value[1] ** 2) + levelDb;
  };
  const step = (field.planes()[plane].beamwidth ?? Math.PI) / 8;
  const half = firstZero(excessDb, 0, step, Math.PI, 1e-7);
  return half === null ? null : 2 * half;
}

function widthText(field: Field, levelDb: number): string | null {
  const { e, h } = perPlane((plane) => widthAt(field, plane, levelDb));
  if (e === null || h === null) return null;
  const isRound = inDegrees(e) === inDegrees(h);
  const width = isRound ? inDegrees(e) : `${inDegrees(e)} (E) by ${inDegrees(h)} (H)`;
  return `${width} at ${levelDb} dB`;
}

function widthsWanted(request: Request): string {
  const { fields } = request.feed();
  const field = fields[shownIndex(request)];
  const widths = [3, 10].map((levelDb) => widthText(field, levelDb)).filter(Boolean);
  if (widths.length === 0) return "It would radiate almost equally in all directions.";
  if (fields.length === 1) return `Its full beamwidth should be ${widths.join(" and ")}.`;
  const where = inGHz(gigahertz(field.frequencyHz));
  const wanted = `At ${where} its full beamwidth should be ${widths.join(" and ")}`;
  return `${wanted}, and at other frequencies it changes by the same factor.`;
}

/** Only a model's beamwidth can be changed. For any other feed, the advice offers another f/D. */
export const otherBeamwidth: Adviser = (request, objective) => {
  const { parameters } = request;
  if (!isModel(parameters.feed)) return [];
  const { dish, z } = antennaOf(request);
  const withGain = keepingStray(request);
  const scoreAt = (logFactor: number): number => {
    const trial = changed(request, withGain(widened(parameters, Math.exp(logFactor))));
    return scoreOf(centred(bandOf(trial, objective)), dish, z);
  };
  const score = (log: number): number =>
    unlessRefused(
      request,
      () => scoreAt(log),
      () => 0,
    );
  const factor = Math.exp(climb(score, 0, FIRST_STEP, LOG_FACTORS, PRECISION).at);
  const change = withGain(widened(parameters, factor, buildable));
  const way = factor > 1 ? "wider" : "narrower";
  const detail = widthsWanted(changed(request, change));
  const subject = `A feed with a ${way} beam`;
  return [{ code: `${way}-beam`, needs: "feed", change, subject, detail }];
};
