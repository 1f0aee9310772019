// How large each of the usual faults would have to be to explain a reading by itself.
import { mirrorFacedOn } from "../../dish-kind.ts";
import { root } from "../../numeric/search.ts";
import { PARAMETERS } from "../../parameters/index.ts";
import {
  type Antenna,
  noiseAt,
  ROUGHEST_SURFACE,
  type Surroundings,
} from "../../reflector/index.ts";
import { sunShortfallDb } from "../../station/readings.ts";
import { kelvinToNoiseFigure, ohmicLossFor } from "../../station/receiver.ts";
import type { Noise, Station } from "../../station/system.ts";
import { brief, decibels, millimetres, TAU } from "../../units.ts";
import type { Change } from "../request/change.ts";
import type { Cause } from "./schema.ts";

/** An antenna at its nth frequency, whose readings fall short of the prediction. */
export interface Shortfall {
  antenna: Antenna;
  n: number;
  around: Surroundings;
  station: Station;
  noise: Noise;
  /** The factor by which G/T is too low, in dB. */
  shortfallDb: number;
}

/** A cause, and the ground noise that the station would read with it. */
interface Candidate extends Cause {
  groundDb: number;
}

/** About the accuracy of a careful reading. A smaller difference tells nothing. */
export const READING_ERROR_DB = 0.3;

/** The search for a defocus starts at this fraction of the depth of focus. */
const FIRST_DEFOCUS = 0.3;

/** Each further step of that search is this much longer: short enough not to skip a null. */
const DEFOCUS_GROWTH = 1.5;

/** The search for a defocus ends at this many depths of focus, or at half the focal length. */
const MOST_DEFOCUS = 8;

/** A defocus is found to this fraction of the depth of focus. */
const DEFOCUS_TOLERANCE = 1e-3;

/** A fault's size is rounded to five digits, which reproduces the reading within 0.001 dB. */
const rounded = (value: number): number => Number(value.toPrecision(5));

const isValid = (name: "feedLossDb" | "noiseFigureDb" | "surfaceRmsMm", value: number): boolean =>
  PARAMETERS[name].schema.safeParse(value).success;

/** The system temperature that would explain the shortfall, and the ground noise with it. */
function noisier({ noise, station, shortfallDb }: Shortfall): {
  systemK: number;
  groundDb: number;
} {
  const systemK = noise.systemK * 10 ** (shortfallDb / 10);
  return { systemK, groundDb: decibels(1 + (station.groundK - noise.antennaK) / systemK) };
}

function cableLoss(shortfall: Shortfall): Candidate[] {
  const { noise, station } = shortfall;
  const { systemK, groundDb } = noisier(shortfall);
  const loss = ohmicLossFor(systemK - noise.antennaK, station.frontEnd, station.receiverK);
  const size = rounded(decibels(loss));
  if (!isValid("feedLossDb", size)) return [];
  const assumed = brief(decibels(station.frontEnd.ohmicLoss), 3);
  const message = `A loss of ${brief(size, 2)} dB before the amplifier, instead of ${assumed} dB.`;
  return [
    { code: "cable-loss", size, unit: "dB", change: { feedLossDb: size }, message, groundDb },
  ];
}

function noiseFigure(shortfall: Shortfall): Candidate[] {
  const { noise, station } = shortfall;
  const { systemK, groundDb } = noisier(shortfall);
  const { ohmicLoss, mismatchLoss } = station.frontEnd;
  const receiverK = station.receiverK + (systemK - noise.systemK) / (ohmicLoss * mismatchLoss);
  const size = rounded(kelvinToNoiseFigure(receiverK));
  if (!isValid("noiseFigureDb", size)) return [];
  const text = (kelvin: number): string =>
    `${brief(kelvinToNoiseFigure(kelvin), 2)} dB (${brief(kelvin, 3)} K)`;
  const message = `A noise figure of ${text(receiverK)}, instead of ${text(station.receiverK)}.`;
  const change = { noiseFigureDb: size, receiverK: null };
  return [{ code: "noise-figure", size, unit: "dB", change, message, groundDb }];
}

/** Over a band, a position that was left open would move with the fault, so it is fixed. */
function samePosition({ fields, focusings, z }: Antenna): Change {
  const mayMove = fields.length > 1 && focusings.some((focusing) => focusing !== null);
  return mayMove ? { focusAtMm: millimetres(z), focusAtGHz: null } : {};
}

/** Ruze's factor, exp(−(2k·rms)²), solved for the rms error. */
function surfaceError({ antenna, n, noise, shortfallDb }: Shortfall): Candidate[] {
  const { k } = antenna.fields[n];
  const { surfaceRms } = antenna.dish;
  const rms = Math.sqrt(surfaceRms ** 2 + (shortfallDb * Math.LN10) / 10 / (2 * k) ** 2);
  const size = rounded(1e3 * rms);
  if (!isValid("surfaceRmsMm", size)) return [];
  const caution = rms > (ROUGHEST_SURFACE * TAU) / k ? " (a rough estimate at this size)" : "";
  const assumed = `${brief(1e3 * surfaceRms, 3)} mm`;
  const message = `An rms surface error of ${brief(size, 2)} mm${caution}, instead of ${assumed}.`;
  const change = { surfaceRmsMm: size, ...samePosition(antenna) };
  return [{ code: "surface-error", size, unit: "mm", change, message, groundDb: noise.groundDb }];
}

/** A move of the feed, and the noise after it. */
type Move = [distance: number, noise: Noise];

/** The smallest move that explains the shortfall, in the direction of `firstStep`, if any does. */
function moveFor(shortfall: Shortfall, depth: number, firstStep: number): Move | null {
  const direction = Math.sign(firstStep);
  const { antenna, n, around, noise, shortfallDb } = shortfall;
  let moved = noise;
  // The loss grows as the square of the move, so its square root is nearly linear.
  const excess = (distance: number): number => {
    moved = noiseAt({ ...antenna, z: antenna.z + direction * distance }, n)(around);
    const lossDb = sunShortfallDb(noise.sunDb, moved.sunDb);
    return Math.sign(lossDb) * Math.sqrt(Math.abs(lossDb)) - Math.sqrt(shortfallDb);
  };
  const furthest = Math.min(MOST_DEFOCUS * depth, antenna.dish.focalLength / 2);
  let near = 0;
  let atNear = -Math.sqrt(shortfallDb);
  while (near < furthest) {
    const far = Math.min(Math.max(DEFOCUS_GROWTH * near, Math.abs(firstStep)), furthest);
    const atFar = excess(far);
    if (atFar >= 0) {
      return [direction * root(excess, near, far, DEFOCUS_TOLERANCE * depth, atNear, atFar), moved];
    }
    [near, atNear] = [far, atFar];
  }
  return null;
}

/** A larger z at the focus is a feed that has moved away from the reflector. */
function movesText(moves: readonly Move[]): string {
  const sizes = moves.map(([move]) => `${brief(1e3 * Math.abs(move), 2)} mm`);
  if (sizes[0] === sizes[1]) return `${sizes[0]} further from or closer to`;
  const wayOf = ([move]: Move): string => (move > 0 ? "further from" : "closer to");
  return moves.map((move, n) => `${sizes[n]} ${wayOf(move)}`).join(" or ");
}

function defocus(shortfall: Shortfall): Candidate[] {
  const { focusings, dish, z } = shortfall.antenna;
  const depth = focusings[shortfall.n]?.depth;
  if (depth === undefined) return [];
  const away = moveFor(shortfall, depth, FIRST_DEFOCUS * depth);
  // The loss is nearly symmetric about the focus, so one move is a good start for the other.
  const toward = moveFor(shortfall, depth, -(away?.[0] ?? FIRST_DEFOCUS * depth));
  const moves = [away, toward].filter((each) => each !== null);
  if (moves.length === 0) return [];
  const mirror = mirrorFacedOn(dish.kind);
  const message = `A feed that is ${movesText(moves)} the ${mirror} than assumed.`;
  const [[move, { groundDb }]] = moves;
  const change = { focusAtMm: millimetres(z + move), focusAtGHz: null };
  return [{ code: "defocus", size: rounded(1e3 * move), unit: "mm", change, message, groundDb }];
}

/** The faults that explain the readings. A ground reading alone can show only too much noise. */
export function causesOf(shortfall: Shortfall): Cause[] {
  const { sunDb, groundDb: measuredDb } = shortfall.station.readings;
  const sizers = [cableLoss, noiseFigure, ...(sunDb === null ? [] : [defocus, surfaceError])];
  return sizers
    .flatMap((sizer) => sizer(shortfall))
    .filter(({ groundDb }) => Math.abs(groundDb - (measuredDb ?? groundDb)) <= READING_ERROR_DB)
    .map(({ groundDb: _, ...cause }) => cause);
}
