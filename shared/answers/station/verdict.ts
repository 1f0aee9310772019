// The verdict on a station: its readings against the prediction, and what may be at fault.
import type { Antenna } from "../../reflector/index.ts";
import type { Measured } from "../../station/readings.ts";
import type { Noise } from "../../station/system.ts";
import { brief } from "../../units.ts";
import { fixed, percent } from "../output/format.ts";
import { causesOf, READING_ERROR_DB } from "./causes.ts";
import { excessNoiseDb, implausibility } from "./plausibility.ts";
import type { Verdict } from "./schema.ts";

/** Real stations usually fall short of a perfect one by up to this much on the Sun. */
const USUAL_SHORTFALL_DB = 2;

function faultOf(shortfallDb: number | null, noiseDb: number | null): Verdict["fault"] {
  const isNotable = (differenceDb: number | null): boolean =>
    (differenceDb ?? 0) > READING_ERROR_DB;
  if (!isNotable(shortfallDb ?? noiseDb)) return "none";
  if (noiseDb === null) return "unknown";
  if (shortfallDb === null) return "noise";
  const isNoisy = isNotable(noiseDb);
  if (isNoisy === isNotable(shortfallDb - noiseDb)) return "both";
  return isNoisy ? "noise" : "gain";
}

const FAULT_TEXTS: Partial<Record<Verdict["fault"], string>> = {
  noise: ": it has too much noise",
  gain: ": it has too little gain",
  both: ": it has both too much noise and too little gain",
};

function headlineOf(fault: Verdict["fault"], shortfallDb: number | null, noiseDb: number): string {
  if (shortfallDb === null) {
    if (fault === "none") return "Your station is as quiet as predicted.";
    return `Your station has ${fixed(noiseDb, 1)} dB more noise than a perfect one.`;
  }
  if (fault === "none" && noiseDb > READING_ERROR_DB) {
    const excess = `${fixed(noiseDb, 1)} dB more noise than predicted`;
    return `Your station's G/T is as good as predicted, but the ground reading implies ${excess}.`;
  }
  if (fault === "none") return "Your station performs as well as predicted.";
  const short = `Your station's G/T is ${fixed(shortfallDb, 1)} dB below a perfect station's`;
  return `${short}${FAULT_TEXTS[fault] ?? ""}.`;
}

/** Each reading beside its prediction, and what follows from it. */
function comparisons(noise: Noise, measured: Measured, aperture: number): string[] {
  const { sunDb, gOverTDbK, groundDb, systemK, efficiency } = measured;
  const reading = (source: string, measuredDb: number, predictedDb: number): string =>
    `On the ${source} you measured ${brief(measuredDb)} dB, against a predicted ` +
    `${fixed(predictedDb, 1)} dB.`;
  const implied = (name: string, value: string, predicted: string): string =>
    `${name} of ${value} (predicted: ${predicted}).`;
  const sentences: string[] = [];
  if (sunDb !== null && gOverTDbK !== null) {
    const [value, predicted] = [gOverTDbK, noise.gOverTDbK].map((each) => `${fixed(each, 1)} dB/K`);
    sentences.push(reading("Sun", sunDb, noise.sunDb), implied("That is a G/T", value, predicted));
  }
  if (groundDb !== null) sentences.push(reading("ground", groundDb, noise.groundDb));
  if (systemK !== null) {
    const [value, predicted] = [systemK, noise.systemK].map((each) => `${fixed(each, 0)} K`);
    sentences.push(implied("That is a system temperature", value, predicted));
  }
  if (efficiency !== null) {
    const name = "Together, the readings imply an aperture efficiency";
    sentences.push(implied(name, percent(efficiency), percent(aperture)));
  }
  return sentences;
}

/** What the reader should make of a shortfall. */
function remarks(
  { fault, causes }: Pick<Verdict, "fault" | "causes">,
  measured: Measured,
): string[] {
  const { shortfallDb } = measured;
  const isUsual = shortfallDb !== null && shortfallDb <= USUAL_SHORTFALL_DB;
  const said: [holds: boolean, sentence: string][] = [
    [isUsual, "A shortfall of 1 to 2 dB is usual for a real station."],
    [fault === "unknown", "A ground reading would tell whether the noise or the gain is at fault."],
    [shortfallDb === null, "A Sun reading would tell whether the gain is right."],
    [causes.length === 0, "None of the usual faults explains this by itself."],
  ];
  return said.filter(([holds]) => holds).map(([, sentence]) => sentence);
}

const READINGS_DISAGREE =
  "Both readings can be right only if the gain is above the prediction. Check the solar index, " +
  "and that the ground filled the whole beam.";

/** At the antenna's nth frequency, where it has this noise and aperture efficiency. */
export function verdictAt(
  antenna: Antenna,
  n: number,
  noise: Noise,
  aperture: number,
): Verdict | null {
  const { measured } = noise;
  const around = antenna.surroundings;
  if (!measured || !around) return null;
  const compared = comparisons(noise, measured, aperture);
  const doubt = implausibility(noise);
  if (doubt) {
    const headline = `The station cannot be judged: ${doubt}.`;
    return { fault: "implausible", headline, message: compared.join(" "), causes: [] };
  }
  const noiseDb = excessNoiseDb(noise, measured);
  const fault = faultOf(measured.shortfallDb, noiseDb);
  const headline = headlineOf(fault, measured.shortfallDb, noiseDb ?? 0);
  if (fault === "none") {
    const doubts = (noiseDb ?? 0) > READING_ERROR_DB ? [READINGS_DISAGREE] : [];
    return { fault, headline, message: [...compared, ...doubts].join(" "), causes: [] };
  }

  const station = around.stationAt(antenna.fields[n].frequencyHz);
  const shortfallDb = measured.shortfallDb ?? noiseDb ?? 0;
  const causes = causesOf({ antenna, n, around, station, noise, shortfallDb });
  const sentences = [...compared, ...remarks({ fault, causes }, measured)];
  if (!antenna.focusings[n] && measured.sunDb !== null) {
    sentences.push("The feed's pattern has no phase, so the effect of defocus cannot be computed.");
  }
  return { fault, headline, message: sentences.join(" "), causes };
}
