// The designs' figures side by side.
import { max, mean, min } from "d3-array";
import { decibels } from "../../units.ts";
import { LOSS_NAMES, shownLosses } from "../losses/names.ts";
import type { LossesAnswer } from "../losses/schema.ts";
import { type Comparison, LEVEL_DB, METRICS, type Point } from "./index.ts";
import {
  isInterpolated,
  type Measure,
  measured,
  nearestReading,
  type Reading,
} from "./readings.ts";

export interface Cell {
  value: number | null;
  isInterpolated: boolean;
  /** True if this design is within 0.1 dB of the best in its row, and some other design is not. */
  isBest: boolean;
}

/** One figure, with a cell for each design. */
export interface Line {
  title: string;
  unit: string;
  decimals: number;
  cells: Cell[];
}

/** A figure is interpolated and judged in dB, where more is better, and then shown in its unit. */
interface Quantity extends Omit<Line, "cells"> {
  measure: Measure;
  shown(db: number): number;
}

const asItIs = (db: number): number => db;
const asPercent = (db: number): number => 100 * 10 ** (db / 10);

const level = (title: string, unit: string, measure: Measure): Quantity => ({
  title,
  unit,
  decimals: 2,
  measure,
  shown: asItIs,
});

function loss(title: string, lossDb: Measure): Quantity {
  const measure: Measure = (row) => {
    const lost = lossDb(row) ?? null;
    return lost === null ? null : -lost;
  };
  return { ...level(title, "dB", measure), shown: (db) => 0 - db };
}

export const EFFICIENCY: Quantity = {
  title: "Efficiency",
  unit: "%",
  decimals: 1,
  measure: (row) => -row.lossDb.aperture,
  shown: asPercent,
};

const SYSTEM: Quantity = {
  title: "System",
  unit: "K",
  decimals: 1,
  measure: ({ noise }) => noise && -decibels(noise.systemK),
  shown: (db) => 10 ** (-db / 10),
};

function quantitiesOf(answers: readonly LossesAnswer[]): Quantity[] {
  const rows = answers.flatMap(({ results }) => results);
  const frontEndDb: Measure = (row) => row.directivityDbi - row.realizedGainDbi;
  return [
    ...Object.values(METRICS).map(({ name, unit, measure }) => level(name, unit, measure)),
    SYSTEM,
    level("Sun noise", "dB", (row) => row.noise?.sunDb),
    EFFICIENCY,
    ...shownLosses(rows).map((key) => loss(LOSS_NAMES[key], (row) => row.lossDb[key])),
    ...(rows.some(frontEndDb) ? [loss("Cable and mismatch", frontEndDb)] : []),
  ];
}

/** `valuesDb` has a value for each design. If they are not comparable, none is marked best. */
function lineOf(
  { title, unit, decimals, shown }: Omit<Quantity, "measure">,
  valuesDb: readonly (number | null)[],
  interpolated: readonly boolean[],
  isAlike = true,
): Line {
  const best = max(valuesDb, (db) => db) ?? 0;
  const isNear = valuesDb.map((db) => db !== null && best - db < LEVEL_DB);
  const isJudged = isAlike && !valuesDb.includes(null) && isNear.includes(false);
  const cells = valuesDb.map((db, n) => ({
    value: db === null ? null : shown(db),
    isInterpolated: interpolated[n],
    isBest: isJudged && isNear[n],
  }));
  return { title, unit, decimals, cells };
}

/** The figures at one frequency. A design with no data there shows its own nearest frequency. */
export function figuresAt(answers: readonly LossesAnswer[], point: Point): Line[] {
  const { frequencyGHz } = point;
  const readings = answers.map(
    ({ results }, n): Reading => point.readings[n] ?? nearestReading(results, frequencyGHz),
  );
  const interpolated = readings.map(isInterpolated);
  const isAlike = !point.readings.includes(null);
  const lines = quantitiesOf(answers).map((quantity) => {
    const valuesDb = readings.map((reading) => measured(reading, quantity.measure));
    return lineOf(quantity, valuesDb, interpolated, isAlike);
  });
  const known = lines.filter(({ cells }) => cells.some(({ value }) => value !== null));
  if (isAlike) return known;
  const cells = readings.map(({ below }, n) => ({
    value: point.readings[n] ? frequencyGHz : below.frequencyGHz,
    isInterpolated: false,
    isBest: false,
  }));
  return [{ title: "Frequency", unit: "GHz", decimals: 3, cells }, ...known];
}

/** The figures over the frequencies that all designs share, if there are several. */
export function figuresOverBand({ common }: Comparison): Line[] {
  if (common.length < 2) return [];
  const designs = common[0].readings.map((_, n) => common.flatMap((at) => at.readings[n] ?? []));
  const interpolated = designs.map((readings) => readings.some(isInterpolated));
  const efficiencies = designs.map((readings) =>
    readings.map((reading) => 10 ** (Number(measured(reading, EFFICIENCY.measure)) / 10)),
  );
  const line = (title: string, combine: (values: number[]) => number | undefined): Line => {
    const valuesDb = efficiencies.map((values) => decibels(combine(values) ?? 0));
    return lineOf({ ...EFFICIENCY, title }, valuesDb, interpolated);
  };
  return [line("Mean efficiency", mean), line("Worst efficiency", min)];
}
