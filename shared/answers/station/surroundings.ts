// From a request's parameters to the station around its antenna.
import { badParameter, notCovered } from "../../errors.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { lazy, remembered } from "../../lazy.ts";
import { USUAL_SKY_K } from "../../parameters/dish.ts";
import { givenOf, numberOf, oneOf, type Parameters } from "../../parameters/index.ts";
import type { Surroundings } from "../../reflector/index.ts";
import { noiseFigureToKelvin } from "../../station/receiver.ts";
import { HIGHEST_SKY_HZ, type Sky, uniformSky, usualWaterVapor } from "../../station/sky.ts";
import { quietSunSfu } from "../../station/sun-and-moon.ts";
import type { Station } from "../../station/system.ts";
import { radians } from "../../units.ts";
import { perRequest, type Request } from "../request/request.ts";
import { type ByFrequency, frontEndsOf, valuesOf } from "./front-end.ts";

/** The clear sky's work: for a site, for a frequency there, and for an elevation at that. */
const SKY_STEPS = { site: 4e5, frequency: 4e4, elevation: 2e3 };

/** Noise is computed where the receiver's is given. */
export const givesReceiver = ({ receiverK, noiseFigureDb }: Parameters): boolean =>
  (receiverK ?? noiseFigureDb) !== undefined;

/** For what cannot be had without noise. `subject` begins the sentence. */
export function checkReceiver(parameters: Parameters, subject: string, name?: string): void {
  if (givesReceiver(parameters)) return;
  throw badParameter(
    name ? ["receiverK", name] : "receiverK",
    `${subject} needs the receiver's noise. Give receiverK or noiseFigureDb.`,
  );
}

function clearSkies({ parameters, resources, meter }: Request): ByFrequency<Sky> {
  if (!resources.clearSky) throw new Error("The clear sky was not loaded: see loadSky.");
  const altitude = numberOf(parameters, "altitudeM");
  const { waterVaporMm } = parameters;
  const waterVapor = waterVaporMm === undefined ? usualWaterVapor(altitude) : waterVaporMm / 1e3;
  meter.spend(SKY_STEPS.site);
  const overSite = resources.clearSky({ altitude, waterVapor });
  return (frequencyHz) => {
    if (frequencyHz > HIGHEST_SKY_HZ) {
      const came = `sky=clear holds to ${listGHz([HIGHEST_SKY_HZ])}, not ${listGHz([frequencyHz])}`;
      throw notCovered(["sky", "frequencyGHz"], `${came}. Check the unit, or give skyK instead.`);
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
    const fix = `Add sky=clear, or leave out ${unused}`;
    throw badParameter([unused, "sky"], `${unused} changes only the clear sky. ${fix}.`);
  }
  return () => uniformSky(parameters.skyK ?? USUAL_SKY_K);
}

function receiversOf(request: Request, otherwiseK: number): ByFrequency<number> {
  const { receiverK = otherwiseK, noiseFigureDb } = request.parameters;
  if (noiseFigureDb === undefined) return () => receiverK;
  const figures = valuesOf(request, "noiseFigureDb");
  return (frequencyHz) => noiseFigureToKelvin(figures(frequencyHz));
}

function checkBounded(station: Station, elevation: number, parameters: Parameters): void {
  if (station.receiverK + Math.min(station.sky(elevation).skyK, station.groundK) >= 1e-6) return;
  const name = parameters.noiseFigureDb === undefined ? "receiverK" : "noiseFigureDb";
  throw badParameter(
    [name, "skyK", "groundK"],
    `With ${name} and skyK or groundK at 0, G/T has no bound. Give ${name} above 0.`,
  );
}

function stationsOf(request: Request, elevation: number, otherwiseK: number): ByFrequency<Station> {
  const { parameters } = request;
  const skies = skiesOf(request);
  const frontEnds = frontEndsOf(request);
  const receivers = receiversOf(request, otherwiseK);
  const fluxes = parameters.solarFluxSfu ? valuesOf(request, "solarFluxSfu") : quietSunSfu;
  const readings = parameters.measuredSunDb ? valuesOf(request, "measuredSunDb") : () => null;
  return remembered((frequencyHz) => {
    const station = {
      frequencyHz,
      sky: skies(frequencyHz),
      groundK: numberOf(parameters, "groundK"),
      frontEnd: frontEnds(frequencyHz),
      receiverK: receivers(frequencyHz),
      solarFluxSfu: fluxes(frequencyHz),
      measuredSunDb: readings(frequencyHz),
    };
    checkBounded(station, elevation, parameters);
    return station;
  });
}

/**
 * With a receiver of `otherwiseK` where none is given. A route without noise asks nothing of it.
 */
export function surroundingsWith(request: Request, otherwiseK: number): Surroundings {
  const elevation = radians(numberOf(request.parameters, "elevationDeg"));
  const stations = lazy(() => stationsOf(request, elevation, otherwiseK));
  return { elevation, stationAt: (frequencyHz) => stations()(frequencyHz) };
}

/** Null without a receiver. */
export const surroundingsOf = perRequest((request): Surroundings | null => {
  const { parameters } = request;
  oneOf(parameters, "sky", "skyK");
  oneOf(parameters, "receiverK", "noiseFigureDb");
  return givesReceiver(parameters) ? surroundingsWith(request, 0) : null;
});
