// Published readings of real stations, beside what dishloss predicts for them.
import { fixed } from "../../shared/answers/output/format.ts";
import { losses, type Options } from "../../shared/index.ts";
import { markdownTable } from "./tables.ts";

type Row = ReturnType<typeof losses>["results"][number];

interface Reading {
  name: string;
  measured: number;
  unit: "dB" | "%";
  decimals: number;
  /** Options that apply to this reading alone. */
  with?: Options;
  predicted(row: Row): number;
}

interface RealStation {
  source: string;
  station: string;
  /** What the source gives. */
  given: Options;
  /** What it does not give, and the prediction needs. */
  assumed: Options;
  readings: Reading[];
}

const sun = (measured: number): Reading => ({
  name: "Sun noise",
  measured,
  unit: "dB",
  decimals: 1,
  predicted: ({ noise }) => noise?.sunDb ?? Number.NaN,
});

const moon = (measured: number): Reading => ({
  name: "Moon noise",
  measured,
  unit: "dB",
  decimals: 2,
  predicted: ({ noise }) => noise?.moonDb ?? Number.NaN,
});

const efficiency = (name: string, feed: Options["feed"], measured: number): Reading => ({
  name: `Efficiency, ${name}`,
  measured,
  unit: "%",
  decimals: 0,
  with: { feed },
  predicted: (row) => 100 * row.efficiency.aperture,
});

const CLEAR_DAY = { sky: "clear", elevationDeg: 45 } as const;

export const REAL_STATIONS: RealStation[] = [
  {
    source: "G4DDK's blog, June 2014",
    station: "0.9 m offset dish, 10.368 GHz, noise figure 0.65 dB",
    given: { diameterM: 0.9, frequencyGHz: 10.368, noiseFigureDb: 0.65 },
    assumed: { fOverD: 0.6, offsetM: 0.5, feed: "w2imuLarge", solarIndexSfu: 120, ...CLEAR_DAY },
    readings: [sun(7)],
  },
  {
    source: "G4DDK's blog, August 2015",
    station: "2.3 m dish, 3.4 GHz",
    given: { diameterM: 2.3, frequencyGHz: 3.4 },
    assumed: { fOverD: 0.4, feed: "ve4ma", noiseFigureDb: 0.5, solarIndexSfu: 105, ...CLEAR_DAY },
    readings: [sun(12), moon(0.35)],
  },
  {
    source: "DG2NEU's site",
    station: "3.7 m dish, 11 GHz, system temperature 160 K",
    given: { diameterM: 3.7, frequencyGHz: 11, receiverK: 160, skyK: 0, groundK: 0 },
    assumed: { fOverD: 0.4, feed: "chaparral" },
    readings: [moon(2.5)],
  },
  {
    source: "WD5AGO, as W1GHZ reports him",
    station: "2.4 m dish of f/D 0.37, 2.3 GHz",
    given: { diameterM: 2.4, fOverD: 0.37, frequencyGHz: 2.3 },
    assumed: {},
    readings: [
      efficiency("bare feed (taken as `can`)", "can", 51),
      efficiency("VE4MA ring", "ve4ma", 58),
      efficiency("Super VE4MA", "superVe4ma", 65),
    ],
  },
];

export const predictionFor = ({ given, assumed }: RealStation, reading: Reading): number =>
  reading.predicted(losses({ ...given, ...assumed, ...reading.with }).results[0]);

export function realStationsTable(): string {
  const rows = REAL_STATIONS.flatMap((each) => {
    const settings = Object.entries(each.assumed).map(([name, value]) => `\`${name}=${value}\``);
    const assumed = settings.length > 0 ? ` Assumed: ${settings.join(", ")}.` : "";
    const about = `**${each.station}.** Source: ${each.source}.${assumed}`;
    return each.readings.map((reading, n) => [
      n === 0 ? about : "",
      reading.name,
      `${reading.measured} ${reading.unit}`,
      `${fixed(predictionFor(each, reading), reading.decimals)} ${reading.unit}`,
    ]);
  });
  return markdownTable(["Station", "Reading", "Measured", "Predicted"], rows);
}
