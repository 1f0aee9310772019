// The sky, the ground and the receiver, from a request's parameters.

import { badParameter, notCovered } from "../../errors.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { lazy, remembered } from "../../lazy.ts";
import { type Message, say } from "../../message.ts";
import { USUAL_SKY_K } from "../../parameters/dish.ts";
import { givenOf, numberOf, oneOf, type Parameters } from "../../parameters/index.ts";
import { nameOf, namesOf, setting } from "../../parameters/mention.ts";
import type { Surroundings } from "../../reflector/index.ts";
import { noiseFigureToKelvin } from "../../station/receiver.ts";
import { HIGHEST_SKY_HZ, type Sky, uniformSky, usualWaterVapor } from "../../station/sky.ts";
import { LOWEST_INDEX_HZ, quietSunSfu, solarFluxFromIndex } from "../../station/sun-and-moon.ts";
import type { Station } from "../../station/system.ts";
import { radians } from "../../units.ts";
import { perRequest, type Request } from "../request/request.ts";
import { type ByFrequency, frontEndsOf, valuesOf } from "./front-end.ts";

/** For the work meter: the clear-sky model's steps for each site, frequency and elevation. */
const SKY_STEPS = { site: 4e5, frequency: 4e4, elevation: 2e3 };

/** Noise is computed only if the receiver's noise is given. */
export const givesReceiver = ({ receiverK, noiseFigureDb }: Parameters): boolean =>
  (receiverK ?? noiseFigureDb) !== undefined;

/** Refuses `subject`, a parameter that needs the noise, if the receiver's noise is not given. */
export function checkReceiver(parameters: Parameters, subject: Message, name?: string): void {
  if (givesReceiver(parameters)) return;
  throw badParameter(
    name ? ["receiverK", name] : "receiverK",
    say`${subject} needs the receiver's noise. Give
      ${namesOf(["receiverK", "noiseFigureDb"], "or")}.`,
  );
}

const READINGS = ["measuredSunDb", "measuredGroundDb"] as const;
type ReadingName = (typeof READINGS)[number];

/** A reading is compared with a prediction, which needs the receiver's noise. */
export function checkReadings(parameters: Parameters): void {
  for (const name of givenOf(parameters, READINGS)) checkReceiver(parameters, nameOf(name), name);
}

/** Whether the Sun is taken as quiet, since neither its flux nor the index is given. */
export const isQuietSun = ({ solarFluxSfu, solarIndexSfu }: Parameters): boolean =>
  (solarFluxSfu ?? solarIndexSfu) === undefined;

function clearSkies({ parameters, resources, meter }: Request): ByFrequency<Sky> {
  if (!resources.clearSky) throw new Error("The clear sky was not loaded: see loadSky.");
  const altitude = numberOf(parameters, "altitudeM");
  const { waterVaporMm } = parameters;
  const waterVapor = waterVaporMm === undefined ? usualWaterVapor(altitude) : waterVaporMm / 1e3;
  meter.spend(SKY_STEPS.site);
  const overSite = resources.clearSky({ altitude, waterVapor });
  return (frequencyHz) => {
    if (frequencyHz > HIGHEST_SKY_HZ) {
      throw notCovered(
        ["sky", "frequencyGHz"],
        say`${setting("sky", "clear")} holds to ${listGHz([HIGHEST_SKY_HZ])}, but the frequency is
          ${listGHz([frequencyHz])}. Check its unit, or give ${nameOf("skyK")} instead.`,
      );
    }
    meter.spend(SKY_STEPS.frequency);
    const sky = overSite(frequencyHz);
    return remembered((elevation) => {
      meter.spend(SKY_STEPS.elevation);
      return sky(elevation);
    });
  };
}

function skiesOf(request: Request): ByFrequency<Sky> {
  const { parameters } = request;
  if (parameters.sky === "clear") return clearSkies(request);
  const [unused] = givenOf(parameters, ["altitudeM", "waterVaporMm"]);
  if (unused) {
    throw badParameter(
      [unused, "sky"],
      say`${nameOf(unused)} changes only the clear sky. Add ${setting("sky", "clear")}, or leave
        out ${nameOf(unused)}.`,
    );
  }
  return () => uniformSky(parameters.skyK ?? USUAL_SKY_K);
}

function receiversOf(request: Request, otherwiseK: number): ByFrequency<number> {
  const { receiverK = otherwiseK, noiseFigureDb } = request.parameters;
  if (noiseFigureDb === undefined) return () => receiverK;
  const figures = valuesOf(request, "noiseFigureDb");
  return (frequencyHz) => noiseFigureToKelvin(figures(frequencyHz));
}

function solarFluxesOf(request: Request): ByFrequency<number> {
  const { solarIndexSfu, solarFluxSfu } = request.parameters;
  oneOf(request.parameters, "solarIndexSfu", "solarFluxSfu");
  if (solarFluxSfu !== undefined) return valuesOf(request, "solarFluxSfu");
  if (solarIndexSfu === undefined) return quietSunSfu;
  return (frequencyHz) => {
    if (frequencyHz >= LOWEST_INDEX_HZ) return solarFluxFromIndex(solarIndexSfu, frequencyHz);
    throw notCovered(
      ["solarIndexSfu", "solarFluxSfu"],
      say`Below ${listGHz([LOWEST_INDEX_HZ])} the Sun's flux does not follow the 10.7 cm index, so
        ${nameOf("solarIndexSfu")} cannot be used at ${listGHz([frequencyHz])}. Give
        ${nameOf("solarFluxSfu")} instead: the flux measured that day near your frequency.`,
    );
  };
}

const readingsOf = (request: Request, name: ReadingName): ByFrequency<number | null> =>
  request.parameters[name] === undefined ? () => null : valuesOf(request, name);

/** A system temperature below this counts as zero, which would make G/T infinite. */
const LEAST_SYSTEM_K = 1e-6;

function checkBounded(station: Station, elevation: number, parameters: Parameters): void {
  const coldestK = Math.min(station.sky(elevation).skyK, station.groundK);
  if (station.receiverK + coldestK >= LEAST_SYSTEM_K) return;
  const name = parameters.noiseFigureDb === undefined ? "receiverK" : "noiseFigureDb";
  throw badParameter(
    [name, "skyK", "groundK"],
    say`G/T is infinite if ${nameOf(name)} is 0 and ${namesOf(["skyK", "groundK"], "or")} is 0 too.
      Give ${nameOf(name)} above 0.`,
  );
}

function stationsOf(request: Request, elevation: number, otherwiseK: number): ByFrequency<Station> {
  const { parameters } = request;
  const skies = skiesOf(request);
  const frontEnds = frontEndsOf(request);
  const receivers = receiversOf(request, otherwiseK);
  const fluxes = solarFluxesOf(request);
  const sunReadings = readingsOf(request, "measuredSunDb");
  const groundReadings = readingsOf(request, "measuredGroundDb");
  return remembered((frequencyHz) => {
    const station = {
      frequencyHz,
      sky: skies(frequencyHz),
      groundK: numberOf(parameters, "groundK"),
      frontEnd: frontEnds(frequencyHz),
      receiverK: receivers(frequencyHz),
      solarFluxSfu: fluxes(frequencyHz),
      readings: { sunDb: sunReadings(frequencyHz), groundDb: groundReadings(frequencyHz) },
    };
    checkBounded(station, elevation, parameters);
    return station;
  });
}

/**
 * The surroundings, with a receiver of `otherwiseK` if none is given. They are checked only when
 * first used, so a route that computes no noise ignores their parameters.
 */
export function surroundingsWith(request: Request, otherwiseK: number): Surroundings {
  const elevation = radians(numberOf(request.parameters, "elevationDeg"));
  const stations = lazy(() => stationsOf(request, elevation, otherwiseK));
  return {
    elevation,
    feedArm: request.parameters.feedArm ?? "below",
    stationAt: (frequencyHz) => stations()(frequencyHz),
    firstOrders: new WeakMap(),
    diffractionTables: new WeakMap(),
  };
}

/** Null without a receiver. */
export const surroundingsOf = perRequest((request): Surroundings | null => {
  const { parameters } = request;
  oneOf(parameters, "sky", "skyK");
  oneOf(parameters, "receiverK", "noiseFigureDb");
  return givesReceiver(parameters) ? surroundingsWith(request, 0) : null;
});
