// The noise of the whole system, referred to the aperture, and the figures that follow from it.
import { decibels, SPEED_OF_LIGHT } from "../units.ts";
import { type Measured, measuredFrom, type Readings } from "./readings.ts";
import { cableNoiseK, type FrontEnd, receiverNoiseK } from "./receiver.ts";
import type { Sky } from "./sky.ts";
import {
  equivalentFlux,
  JANSKY,
  moonFlux,
  riseDbOf,
  SOLAR_FLUX_UNIT,
  type SourceName,
} from "./sun-and-moon.ts";

/** Everything but the antenna, at one frequency: sky, ground, cable, receiver and readings. */
export interface Station {
  frequencyHz: number;
  sky: Sky;
  groundK: number;
  frontEnd: FrontEnd;
  receiverK: number;
  solarFluxSfu: number;
  readings: Readings;
}

/** The fractions of the feed's power that reach the ground, by the path that they take. */
export interface OnGround {
  pastRim: number;
  throughMesh: number;
  inBeam: number;
  fromStruts: number;
}

export const totalOnGround = (on: OnGround): number =>
  on.pastRim + on.throughMesh + on.inBeam + on.fromStruts;

/** The contributions that add up to the system temperature. */
export interface NoiseParts {
  sky: number;
  groundPastRim: number;
  groundThroughMesh: number;
  groundInBeam: number;
  groundFromStruts: number;
  cable: number;
  receiver: number;
}

export interface Temperatures {
  spilloverK: number;
  antennaK: number;
  systemK: number;
  partsK: NoiseParts;
}

export interface Noise extends Temperatures {
  gOverTDbK: number;
  skyK: number;
  atmosphereDb: number;
  receiverK: number;
  sefdJy: number;
  aeOverTsysM2K: number;
  solarFluxSfu: number;
  sunDb: number;
  moonDb: number;
  groundDb: number;
  measured?: Measured;
}

/** What the noise figures need to know of the antenna's beam. */
export interface Reception {
  /** The diameter of a round aperture of the same area. */
  diameter: number;
  directivityDbi: number;
  /** F: the mean of the beam over each source's disc, relative to its level on the axis. */
  beamMeans: Record<SourceName, number>;
}

/** The half-power beamwidth of a dish with a typical illumination taper. */
export const usualBeamwidth = (wavelength: number, diameter: number): number =>
  (1.2 * wavelength) / diameter;

/** All power that misses the ground is taken to see a sky as bright as it is in the main beam. */
export function temperaturesOf(station: Station, elevation: number, on: OnGround): Temperatures {
  const total = totalOnGround(on);
  // Numerical integration can make the total slightly more than 1.
  const kelvinPerShare = station.groundK / Math.max(total, 1);
  const partsK = {
    sky: Math.max(1 - total, 0) * station.sky(elevation).skyK,
    groundPastRim: on.pastRim * kelvinPerShare,
    groundThroughMesh: on.throughMesh * kelvinPerShare,
    groundInBeam: on.inBeam * kelvinPerShare,
    groundFromStruts: on.fromStruts * kelvinPerShare,
    cable: cableNoiseK(station.frontEnd),
    receiver: receiverNoiseK(station.frontEnd, station.receiverK),
  };
  const spilloverK = total * kelvinPerShare;
  const antennaK = spilloverK + partsK.sky;
  return { spilloverK, antennaK, systemK: antennaK + partsK.cable + partsK.receiver, partsK };
}

/** The system's noise, its sensitivity, and the readings to expect from it. */
export function noiseOf(
  station: Station,
  elevation: number,
  on: OnGround,
  { diameter, directivityDbi, beamMeans }: Reception,
): Noise {
  const { receiverK, solarFluxSfu, readings } = station;
  const { spilloverK, antennaK, systemK, partsK } = temperaturesOf(station, elevation, on);
  const { skyK, atmosphereDb } = station.sky(elevation);
  const wavelength = SPEED_OF_LIGHT / station.frequencyHz;
  const effectiveArea = (10 ** (directivityDbi / 10) * wavelength ** 2) / (4 * Math.PI);
  const systemFlux = equivalentFlux(systemK, effectiveArea);
  const transmission = 10 ** (-atmosphereDb / 10);
  const riseDbOn = (source: SourceName, flux: number): number =>
    riseDbOf((flux * beamMeans[source] * transmission) / systemFlux);
  const groundContrastK = station.groundK - antennaK;
  const noise: Noise = {
    spilloverK,
    antennaK,
    systemK,
    gOverTDbK: directivityDbi - decibels(systemK),
    skyK,
    atmosphereDb,
    receiverK,
    partsK,
    sefdJy: systemFlux / JANSKY,
    aeOverTsysM2K: effectiveArea / systemK,
    solarFluxSfu,
    sunDb: riseDbOn("sun", solarFluxSfu * SOLAR_FLUX_UNIT),
    moonDb: riseDbOn("moon", moonFlux(wavelength)),
    groundDb: decibels(1 + groundContrastK / systemK),
  };
  if (readings.sunDb === null && readings.groundDb === null) return noise;
  const efficiency = effectiveArea / ((Math.PI * diameter ** 2) / 4);
  return { ...noise, measured: measuredFrom(readings, { ...noise, groundContrastK, efficiency }) };
}
