// Loss and noise between the feed and the receiver (Pozar, Microwave Engineering, §2.3 and §10.1 to
// 10.3).
import type { Complex } from "../numeric/complex.ts";
import { decibels } from "../units.ts";

/** The reference temperature of a noise figure, and the physical temperature of the cable. */
const ROOM_K = 290;

/** The losses between the feed and the first amplifier, at one frequency. */
export interface FrontEnd {
  /** The ohmic loss L, as a power ratio of at least 1. */
  ohmicLoss: number;
  /** The mismatch loss M, as a power ratio of at least 1. */
  mismatchLoss: number;
}

export const noiseFigureToKelvin = (noiseFigureDb: number): number =>
  ROOM_K * (10 ** (noiseFigureDb / 10) - 1);

export const kelvinToNoiseFigure = (receiverK: number): number => decibels(1 + receiverK / ROOM_K);

export const vswrToReflection = (vswr: number): number => (vswr - 1) / (vswr + 1);

export const reflectionToVswr = (reflection: number): number => (1 + reflection) / (1 - reflection);

/** The impedance of the coaxial line that feeds a probe. */
export const LINE_OHMS = 50;

/** |Γ| = |Z − Z₀| / |Z + Z₀|. */
export const impedanceToReflection = ({ re, im }: Complex): number =>
  Math.hypot(re - LINE_OHMS, im) / Math.hypot(re + LINE_OHMS, im);

export const returnLossToReflection = (returnLossDb: number): number => 10 ** (-returnLossDb / 20);

/** M = 1/(1 − |Γ|²). */
export const mismatchLoss = (reflection: number): number => 1 / (1 - reflection * reflection);

/** The cable's own noise, referred to the aperture. */
export const cableNoiseK = ({ ohmicLoss }: FrontEnd): number => (ohmicLoss - 1) * ROOM_K;

/**
 * The receiver's noise, referred to the aperture. It is assumed not to depend on the source
 * impedance.
 */
export const receiverNoiseK = (frontEnd: FrontEnd, receiverK: number): number =>
  frontEnd.ohmicLoss * frontEnd.mismatchLoss * receiverK;

/** The ohmic loss L at which the cable and the receiver together add this much noise. */
export const ohmicLossFor = (addedK: number, frontEnd: FrontEnd, receiverK: number): number =>
  (addedK + ROOM_K) / (ROOM_K + frontEnd.mismatchLoss * receiverK);
