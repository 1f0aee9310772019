import { notCovered } from "../../errors.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { say } from "../../message.ts";
import type { Range } from "../../numeric/search.ts";
import { nameOf } from "../../parameters/mention.ts";
import { type PerPlane, perPlane } from "../../planes.ts";
import { type Antenna, combine, type Efficiency, lossesAt } from "../../reflector/index.ts";
import { decibels, gigahertz, millimetres } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import { describe } from "../antenna/describe.ts";
import { probeMatchAt } from "../match/calculate.ts";
import { beamwidthsDeg, phaseCentersMm } from "../pattern/calculate.ts";
import { perRequest, type Request, type Resources } from "../request/request.ts";
import { frontEndsOf } from "../station/front-end.ts";
import { checkReadings } from "../station/surroundings.ts";
import { antennaWarnings, darkPlaneWarnings } from "../warnings/antenna.ts";
import { matchWarnings } from "../warnings/built.ts";
import { stationWarnings } from "../warnings/station.ts";
import type { Ledger, LossesAnswer, LossesRow } from "./schema.ts";

/** An efficiency as a loss in dB. Subtracting from 0 keeps a loss of nothing from being −0. */
export const lossDb = (ratio: number): number => 0 - decibels(ratio);

function ledgerOf(efficiency: Efficiency, idealDbi: number): Ledger {
  const losses = { ...efficiency };
  for (const key of Object.keys(losses) as (keyof Efficiency)[]) {
    const factor = efficiency[key];
    if (factor !== null) losses[key] = lossDb(factor);
  }
  return {
    directivityDbi: idealDbi + decibels(efficiency.aperture),
    efficiency,
    lossDb: losses,
  };
}

function planeLedgers(planes: PerPlane<Efficiency | null>, idealDbi: number): LossesRow["planes"] {
  return perPlane((plane) => planes[plane] && ledgerOf(planes[plane], idealDbi));
}

function verdictOf({ resources }: Request): NonNullable<Resources["verdictAt"]> {
  if (!resources.verdictAt) throw new Error("The verdict was not loaded: see loadResources.");
  return resources.verdictAt;
}

/** The steps of work in making one row and writing it out. */
const ROW_STEPS = 100_000;

function rowAt(request: Request, antenna: Antenna, n: number): LossesRow {
  antenna.meter.spend(ROW_STEPS);
  const field = antenna.fields[n];
  const found = lossesAt(antenna, n);
  if (!found) {
    throw notCovered(
      ["blockageDiameterMm", "boresight"],
      say`At ${listGHz([field.frequencyHz])} none of the feed's co-polar power reaches the
        unshadowed part of the dish. Check the beamwidth, the shadows and
        ${nameOf("boresight")}.`,
    );
  }
  const idealDbi = decibels(found.idealDirectivity);
  const whole = ledgerOf(found.efficiency, idealDbi);
  const focusing = antenna.focusings[n];
  const { ohmicLoss, mismatchLoss } = frontEndsOf(request)(field.frequencyHz);
  const { noise, efficiency } = found;
  const verdict = noise?.measured && verdictOf(request)(antenna, n, noise, efficiency.aperture);
  return {
    frequencyGHz: gigahertz(field.frequencyHz),
    directivityDbi: whole.directivityDbi,
    gainDbi: whole.directivityDbi - decibels(ohmicLoss),
    realizedGainDbi: whole.directivityDbi - decibels(ohmicLoss * mismatchLoss),
    idealDirectivityDbi: idealDbi,
    efficiency: whole.efficiency,
    lossDb: whole.lossDb,
    blockageLossDb: found.shadowCostDb,
    edgeTaperDb: found.edgeTaperDb,
    beamwidthDeg: beamwidthsDeg(field),
    phaseCenterMm: { ...phaseCentersMm(field), best: focusing && millimetres(focusing.best) },
    planes: found.planes && planeLedgers(found.planes, idealDbi),
    kildal: found.kildal,
    noise: found.noise,
    match: probeMatchAt(request, field.frequencyHz),
    ...(verdict && { verdict }),
  };
}

/** The losses of the request's feed on this antenna. */
export function lossesOf(
  request: Request,
  antenna: Antenna,
  tolerance?: Range | null,
): LossesAnswer {
  checkReadings(request.parameters);
  const results = antenna.meter.map(antenna.fields, (_, n) => rowAt(request, antenna, n));
  const apertures = results.map((result) => result.efficiency.aperture);
  const band = {
    meanEfficiency: combine("mean", apertures),
    worstEfficiency: combine("worst", apertures),
  };
  const warnings = [
    ...antennaWarnings(request, antenna),
    ...darkPlaneWarnings(results),
    ...matchWarnings(request),
    ...stationWarnings(request, antenna, results),
  ];
  return { ...describe(request, antenna, tolerance), band, results, warnings };
}

export const losses = perRequest((request): LossesAnswer => lossesOf(request, antennaOf(request)));
