// The whole system's noise, referred to the aperture, and what follows from it.
import { decibels, SPEED_OF_LIGHT } from "../units.ts";
import { cableNoiseK, type FrontEnd, receiverNoiseK } from "./receiver.ts";
import type { Sky } from "./sky.ts";
import {
  equivalentFlux,
  impliedGOverTDbK,
  JANSKY,
  moonAt,
  noiseRiseDb,
  sunOf,
} from "./sun-and-moon.ts";

/** All that is around and behind the antenna, at one frequency. */
export interface Station {
  frequencyHz: number;
  sky: Sky;
  groundK: number;
  frontEnd: FrontEnd;
  receiverK: number;
  solarFluxSfu: number;
  measuredSunDb: number | null;
}

/** The shares of all power that meet the ground, by the way that they take. */
export interface OnGround {
  pastRim: number;
  throughMesh: number;
  inBeam: number;
}

/** They add up to the system's temperature. */
export interface NoiseParts {
  sky: number;
  groundPastRim: number;
  groundThroughMesh: number;
  groundInBeam: number;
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
  solarFluxSfu: number;
  sunDb: number;
  moonDb: number;
  measured?: { sunDb: number; gOverTDbK: number; shortfallDb: number };
}

/** Between the half-power points, of a dish with the usual taper. */
export const usualBeamwidth = (wavelength: number, diameter: number): number =>
  (1.2 * wavelength) / diameter;

/** All power that misses the ground sees the sky, as bright as it is in the beam. */
export function temperaturesOf(station: Station, elevation: number, on: OnGround): Temperatures {
  const total = on.pastRim + on.throughMesh + on.inBeam;
  // The quadrature can pass 1 by a little.
  const kelvinPerShare = station.groundK / Math.max(total, 1);
  const partsK = {
    sky: Math.max(1 - total, 0) * station.sky(elevation).skyK,
    groundPastRim: on.pastRim * kelvinPerShare,
    groundThroughMesh: on.throughMesh * kelvinPerShare,
    groundInBeam: on.inBeam * kelvinPerShare,
    cable: cableNoiseK(station.frontEnd),
    receiver: receiverNoiseK(station.frontEnd, station.receiverK),
  };
  const spilloverK = total * kelvinPerShare;
  const antennaK = spilloverK + partsK.sky;
  return { spilloverK, antennaK, systemK: antennaK + partsK.cable + partsK.receiver, partsK };
}

/** The noise of a dish with this diameter and directivity, and what one measures with it. */
export function noiseOf(
  station: Station,
  elevation: number,
  on: OnGround,
  dish: { diameter: number; directivityDbi: number },
): Noise {
  const { receiverK, solarFluxSfu, measuredSunDb } = station;
  const { spilloverK, antennaK, systemK, partsK } = temperaturesOf(station, elevation, on);
  const { skyK, atmosphereDb } = station.sky(elevation);
  const wavelength = SPEED_OF_LIGHT / station.frequencyHz;
  const effectiveArea = (10 ** (dish.directivityDbi / 10) * wavelength ** 2) / (4 * Math.PI);
  const systemFlux = equivalentFlux(systemK, effectiveArea);
  const beamwidth = usualBeamwidth(wavelength, dish.diameter);
  const sighting = { wavelength, beamwidth, atmosphereDb };
  const sun = sunOf(solarFluxSfu);
  const noise: Noise = {
    spilloverK,
    antennaK,
    systemK,
    gOverTDbK: dish.directivityDbi - decibels(systemK),
    skyK,
    atmosphereDb,
    receiverK,
    partsK,
    sefdJy: systemFlux / JANSKY,
    solarFluxSfu,
    sunDb: noiseRiseDb(sun, sighting, systemFlux),
    moonDb: noiseRiseDb(moonAt(wavelength), sighting, systemFlux),
  };
  if (measuredSunDb === null) return noise;
  const gOverTDbK = impliedGOverTDbK(sun, sighting, measuredSunDb);
  const shortfallDb = noise.gOverTDbK - gOverTDbK;
  return { ...noise, measured: { sunDb: measuredSunDb, gOverTDbK, shortfallDb } };
}
