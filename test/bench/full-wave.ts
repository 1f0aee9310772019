// Whole full-wave requests through the built library: the feed, the rays, the dish and the cuts.
import { spawnSync } from "node:child_process";
import { fullWave } from "../../dist/lib/index.js";
import { HELIX_ON_ITS_DISH } from "../full-wave/helix-dish.ts";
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

/** Its target is at most twice nec2c's time for the can. */
export const solveOffsetDish = () => fullWave(HELIX_ON_ITS_DISH);

function runCommand(words) {
  const start = performance.now();
  const args = ["--import", PRINT_PEAK, "dist/lib/dishloss.js", "full-wave", ...words.map(String)];
  const { status, stderr } = spawnSync(process.execPath, args, { encoding: "utf8" });
  if (status !== 0) throw new Error(stderr);
  return [(performance.now() - start) / 1e3, peakOf(stderr)];
}

/** The command, from cold, on an offset dish with a helix, which has no mirror plane. */
export function offsetSizes(sizes) {
  const rows = sizes.map((size) => {
    const dish = ["--diameter-m", size, "--f-over-d", 0.6, "--offset-m", 0.55 * size];
    const feed = ["--feed", "helix3", "--frequency-ghz", DISH.frequencyGHz, "--receiver-k", 30];
    return [String(size), ...runCommand([...dish, ...feed])];
  });
  printTable(["An offset dish with a helix (wavelengths)", "Time (s)", "Peak memory (MB)"], rows);
}

/** The command, from cold, on a dish of each of these sizes in wavelengths. */
export function fullWaveSizes(sizes) {
  const rows = sizes.map((size) => {
    const dish = ["--diameter-m", size, "--f-over-d", 0.4, "--frequency-ghz", DISH.frequencyGHz];
    return [String(size), ...runCommand(["--feed", "ve4ma", "--receiver-k", 30, ...dish])];
  });
  printTable(["`dishloss full-wave` (wavelengths)", "Time (s)", "Peak memory (MB)"], rows);
}
