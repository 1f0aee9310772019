// The station's figures for a person to read, on the page and from the command.
import type { Parameters } from "../../parameters/index.ts";
import { brief } from "../../units.ts";
import type { LossesRow } from "../losses/schema.ts";
import type { Column } from "../output/columns.ts";
import { fixed, inGHz } from "../output/format.ts";
import { isQuietSun } from "./surroundings.ts";

type Noise = NonNullable<LossesRow["noise"]>;
export type NoisePart = keyof Noise["partsK"];

export const PART_NAMES: Record<NoisePart, string> = {
  sky: "Sky",
  groundPastRim: "Ground past the rim",
  groundThroughMesh: "Ground through the mesh",
  groundInBeam: "Ground in the beam",
  groundFromStruts: "Ground by the struts",
  cable: "Cable",
  receiver: "Receiver",
};

const ALWAYS_SHOWN: readonly NoisePart[] = ["sky", "groundPastRim", "receiver"];

/** A smaller part would be printed as 0.0 K. */
const LEAST_PRINTED_K = 0.05;

/** The parts that every station has, and any others that are large enough to print. */
export function shownParts(noises: readonly (Noise | null)[]): NoisePart[] {
  const isPrinted = (part: NoisePart): boolean =>
    noises.some((noise) => noise && noise.partsK[part] >= LEAST_PRINTED_K);
  const parts = Object.keys(PART_NAMES) as NoisePart[];
  return parts.filter((part) => ALWAYS_SHOWN.includes(part) || isPrinted(part));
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

/** The columns of gain and realised gain. There are none if both equal the directivity. */
export const gainColumns = (results: readonly LossesRow[]): Column<LossesRow>[] =>
  results.some((row) => row.realizedGainDbi < row.directivityDbi) ? GAINS : [];

export const SOURCE_COLUMNS: Column<LossesRow>[] = [
  ["SEFD", "Jy", 0, (row) => row.noise?.sefdJy],
  ["Solar flux", "sfu", 1, (row) => row.noise?.solarFluxSfu],
  ["Sun noise", "dB", 2, (row) => row.noise?.sunDb],
  ["Moon noise", "dB", 2, (row) => row.noise?.moonDb],
  ["Ground noise", "dB", 2, (row) => row.noise?.groundDb],
];

const MEASURED: Column<LossesRow>[] = [
  ["Measured G/T", "dB/K", 2, (row) => row.noise?.measured?.gOverTDbK],
  ["Shortfall", "dB", 2, (row) => row.noise?.measured?.shortfallDb],
  ["Measured system", "K", 1, (row) => row.noise?.measured?.systemK],
  ["Measured efficiency", "", 3, (row) => row.noise?.measured?.efficiency],
];

/** The columns of what the readings imply. There are none without a reading. */
export const measuredColumns = (results: readonly LossesRow[]): Column<LossesRow>[] =>
  MEASURED.filter(([, , , value]) => results.some((row) => typeof value(row) === "number"));

export const PERFECT_STATION =
  "This is for a perfect station: real ones usually read 1 to 2 dB less on the Sun.";

export const CAUSES_LEAD = "Any one of these faults would explain the shortfall by itself:";

/** Below this frequency, solar activity multiplies the Sun's flux several times. */
const ACTIVE_SUN_GHZ = 3;

function sunName(noise: Noise, parameters: Parameters): string {
  const flux = `${brief(noise.solarFluxSfu, 3)} sfu`;
  if (isQuietSun(parameters)) return `the quiet Sun (${flux})`;
  const index = parameters.solarIndexSfu;
  return index === undefined ? `the Sun (${flux})` : `the Sun (${flux}, from an index of ${index})`;
}

/** The rises in noise to expect on the Sun, the Moon and the ground. */
export function sunMoonText(frequencyGHz: number, noise: Noise, parameters: Parameters): string {
  const onGround = noise.groundDb > 0 ? `, ${fixed(noise.groundDb, 1)} dB on the ground` : "";
  const expected =
    `At ${inGHz(frequencyGHz)} expect the noise to rise by ${fixed(noise.sunDb, 1)} dB on ` +
    `${sunName(noise, parameters)}${onGround} and ${fixed(noise.moonDb, 2)} dB on the Moon.`;
  const mayBeActive = isQuietSun(parameters) && frequencyGHz < ACTIVE_SUN_GHZ;
  const caution = mayBeActive ? ["An active Sun is several times brighter."] : [];
  return [expected, PERFECT_STATION, ...caution].join(" ");
}

export const NOISE_COLUMNS: Column<LossesRow>[] = [
  ["Spillover", "K", 1, (row) => row.noise?.spilloverK],
  ["Antenna", "K", 1, (row) => row.noise?.antennaK],
  ["System", "K", 1, (row) => row.noise?.systemK],
  ["G/T", "dB/K", 2, (row) => row.noise?.gOverTDbK],
];
