// Whole full-wave requests through the built library: the feed, the rays, the dish and the cuts.
import { spawnSync } from "node:child_process";
import { fullWave } from "../../dist/lib/index.js";
import { C } from "../support/feeds.ts";
import { PRINT_PEAK, peakOf, printTable } from "./timing.ts";

/** At this frequency a wavelength is a metre. */
const DISH = { frequencyGHz: C / 1e9, fOverD: 0.4, receiverK: 30 };
const MODEL = { ...DISH, feed: "gaussian", edgeTaperDb: 12 };
const CASSEGRAIN = { magnification: 3, blockageDiameterMm: 6000, subreflector: "cassegrain" };

/** Each has 30 wavelengths. */
export const FULL_WAVE_REQUESTS = {
  "`full-wave`: that size, with a choke feed": () =>
    fullWave({ ...DISH, diameterM: 30, feed: "ve4ma" }),
  "`full-wave`: with the Vivaldi": () =>
    fullWave({ feed: "vivaldi", frequencyGHz: 6, diameterM: 1.5, fOverD: 0.7, receiverK: 30 }),
  "`full-wave`: a Cassegrain": () => fullWave({ ...MODEL, diameterM: 30, ...CASSEGRAIN }),
};

/** The command, from cold, on a dish of each of these sizes in wavelengths. */
export function fullWaveSizes(sizes) {
  const rows = sizes.map((size) => {
    const dish = ["--diameter-m", size, "--f-over-d", 0.4, "--frequency-ghz", DISH.frequencyGHz];
    const words = ["full-wave", "--feed", "ve4ma", "--receiver-k", 30, ...dish].map(String);
    const start = performance.now();
    const args = ["--import", PRINT_PEAK, "dist/lib/dishloss.js", ...words];
    const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
    if (status !== 0) throw new Error(stderr);
    return [String(size), (performance.now() - start) / 1e3, peakOf(stderr)];
  });
  printTable(["`dishloss full-wave` (wavelengths)", "Time (s)", "Peak memory (MB)"], rows);
}
