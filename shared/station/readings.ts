// What readings of the Sun and of the ground imply about a station.
import { decibels } from "../units.ts";
import { addedNoiseOf } from "./sun-and-moon.ts";

/** The measured rises in noise from cold sky. One that was not taken is null. */
export interface Readings {
  sunDb: number | null;
  groundDb: number | null;
}

/** A figure is null if a reading that it needs is missing. */
export interface Measured extends Readings {
  gOverTDbK: number | null;
  /** The predicted G/T minus the measured one. */
  shortfallDb: number | null;
  systemK: number | null;
  /** The aperture efficiency. */
  efficiency: number | null;
}

/** The figures of a perfect station, with which the readings are compared. */
export interface Prediction {
  sunDb: number;
  gOverTDbK: number;
  systemK: number;
  /** The ground's temperature minus the antenna temperature on cold sky. */
  groundContrastK: number;
  efficiency: number;
}

/** On the Sun, Y − 1 is proportional to G/T. */
export const sunShortfallDb = (predictedDb: number, measuredDb: number): number =>
  decibels(addedNoiseOf(predictedDb)) - decibels(addedNoiseOf(measuredDb));

export function measuredFrom({ sunDb, groundDb }: Readings, predicted: Prediction): Measured {
  const shortfallDb = sunDb === null ? null : sunShortfallDb(predicted.sunDb, sunDb);
  const gOverTDbK = shortfallDb === null ? null : predicted.gOverTDbK - shortfallDb;
  // The ground tells nothing unless it is warmer than what the antenna sees on cold sky.
  const { groundContrastK } = predicted;
  const systemK =
    groundDb !== null && groundContrastK > 0 ? groundContrastK / addedNoiseOf(groundDb) : null;
  const efficiency =
    shortfallDb === null || systemK === null
      ? null
      : predicted.efficiency * 10 ** (-shortfallDb / 10) * (systemK / predicted.systemK);
  return { sunDb, gOverTDbK, shortfallDb, groundDb, systemK, efficiency };
}
