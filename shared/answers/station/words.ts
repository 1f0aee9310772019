// The station's figures for a person to read, on the page and from the command.
import { brief } from "../../units.ts";
import type { LossesRow } from "../losses/schema.ts";
import type { Column } from "../output/columns.ts";
import { fixed, inGHz } from "../output/format.ts";

type Noise = NonNullable<LossesRow["noise"]>;
export type NoisePart = keyof Noise["partsK"];

export const PART_NAMES: Record<NoisePart, string> = {
  sky: "Sky",
  groundPastRim: "Ground past the rim",
  groundThroughMesh: "Ground through the mesh",
  groundInBeam: "Ground in the beam",
  cable: "Cable",
  receiver: "Receiver",
};

const ALWAYS_SHOWN: readonly NoisePart[] = ["sky", "groundPastRim", "receiver"];

/** Those that every station has, and the others where they bring anything. */
export function shownParts(noises: readonly (Noise | null)[]): NoisePart[] {
  const isFelt = (part: NoisePart): boolean =>
    noises.some((noise) => noise && noise.partsK[part] >= 0.05);
  const parts = Object.keys(PART_NAMES) as NoisePart[];
  return parts.filter((part) => ALWAYS_SHOWN.includes(part) || isFelt(part));
}

export const partColumns = (results: readonly LossesRow[]): Column<LossesRow>[] => [
  ...shownParts(results.map(({ noise }) => noise)).map(
    (part): Column<LossesRow> => [PART_NAMES[part], "K", 1, (row) => row.noise?.partsK[part]],
  ),
  ["System", "K", 1, (row) => row.noise?.systemK],
];

const GAINS: Column<LossesRow>[] = [
  ["Gain", "dBi", 2, (row) => row.gainDbi],
  ["Realised gain", "dBi", 2, (row) => row.realizedGainDbi],
];

/** None where they are the directivity. */
export const gainColumns = (results: readonly LossesRow[]): Column<LossesRow>[] =>
  results.some((row) => row.realizedGainDbi < row.directivityDbi) ? GAINS : [];

const PREDICTED: Column<LossesRow>[] = [
  ["SEFD", "Jy", 0, (row) => row.noise?.sefdJy],
  ["Solar flux", "sfu", 1, (row) => row.noise?.solarFluxSfu],
  ["Sun noise", "dB", 2, (row) => row.noise?.sunDb],
  ["Moon noise", "dB", 2, (row) => row.noise?.moonDb],
];

const MEASURED: Column<LossesRow>[] = [
  ["Measured G/T", "dB/K", 2, (row) => row.noise?.measured?.gOverTDbK],
  ["Shortfall", "dB", 2, (row) => row.noise?.measured?.shortfallDb],
];

export const sourceColumns = (results: readonly LossesRow[]): Column<LossesRow>[] =>
  results[0].noise?.measured ? [...PREDICTED, ...MEASURED] : PREDICTED;

function measuredText({ measured }: Noise): string[] {
  if (!measured) return [];
  const { sunDb, gOverTDbK, shortfallDb } = measured;
  const way = shortfallDb > 0 ? "under" : "over";
  const apart = `${fixed(Math.abs(shortfallDb), 1)} dB ${way} the prediction`;
  const verdict = Math.abs(shortfallDb) < 0.05 ? "as predicted" : apart;
  const implied = `a G/T of ${fixed(gOverTDbK, 1)} dB/K`;
  return [`Your reading of ${brief(sunDb)} dB implies ${implied}, ${verdict}.`];
}

/** The noise to expect, and what a reading says. `isQuiet`: the solar flux was not given. */
export function sunMoonText(frequencyGHz: number, noise: Noise, isQuiet: boolean): string {
  const which = isQuiet ? "the quiet Sun" : "a Sun";
  const sun = `${which} of ${brief(noise.solarFluxSfu, 3)} sfu`;
  const expected =
    `At ${inGHz(frequencyGHz)} expect the noise to rise by ${fixed(noise.sunDb, 1)} dB ` +
    `on ${sun}, ` +
    `and by ${fixed(noise.moonDb, 2)} dB on the Moon.`;
  const mayFlare = isQuiet && frequencyGHz < 3;
  const caution = mayFlare ? ["An active Sun is several times brighter."] : [];
  return [expected, ...caution, ...measuredText(noise)].join(" ");
}

export const NOISE_COLUMNS: Column<LossesRow>[] = [
  ["Spillover", "K", 1, (row) => row.noise?.spilloverK],
  ["Antenna", "K", 1, (row) => row.noise?.antennaK],
  ["System", "K", 1, (row) => row.noise?.systemK],
  ["G/T", "dB/K", 2, (row) => row.noise?.gOverTDbK],
];
