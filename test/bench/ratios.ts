// One comparison with NumPy, a check that both give the same answers, and the time of a slider.
import * as library from "../../dist/lib/index.js";
import { compare } from "./compare.ts";
import { printTable, timed } from "./timing.ts";

const { losses, optimum } = library;

export async function ratios(path) {
  const { times, baseline, pattern, map } = await compare(library, path);
  const rows = times.map(({ name, numpyMs, ourMs, target }) => {
    const ratio = numpyMs / ourMs;
    return [name, numpyMs, ourMs, ratio, ratio < target ? `${target}, missed` : `${target}`];
  });
  printTable(["Work", "NumPy (ms)", "dishloss (ms)", "Times as fast", "Target"], rows);

  const answers = [
    [
      "Mean efficiency of one design",
      baseline.meanEfficiency,
      losses({ pattern, diameterM: 3, fOverD: 0.793, focusAtMm: 235 }).band.meanEfficiency,
    ],
    ["The map's best", baseline.bestMeanEfficiency, map().scores.reduce((a, b) => Math.max(a, b))],
    [
      "The optimum",
      baseline.bestMeanEfficiency,
      optimum({ pattern, diameterM: 3 }).band.meanEfficiency,
    ],
  ].map(([name, them, us]) => [
    name,
    them.toFixed(4),
    us.toFixed(4),
    Math.abs(10 * Math.log10(us / them)),
  ]);
  printTable(["Answer", "NumPy", "dishloss", "Apart (dB)"], answers);
  if (!answers.every((row) => row[3] < 0.02))
    throw new Error("The answers differ by over 0.02 dB.");

  const slid = async (name, options) => [
    name,
    ...Object.values(
      await timed((n) => losses({ pattern, diameterM: 3, ...options(n % 50) }), 300),
    ),
  ];
  printTable(
    ["On a loaded pattern (target: 2 ms)", "Best (ms)", "Median (ms)"],
    [
      await slid("Another focus", (n) => ({ fOverD: 0.75, focusAtMm: 210 + n })),
      await slid("Another f/D from 0.4 to 0.9, with its best focus", (n) => ({
        fOverD: 0.4 + n / 100,
      })),
    ],
  );
}
