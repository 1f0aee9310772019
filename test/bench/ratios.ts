// dishloss beside the NumPy script that an engineer would write, on the same file, in turns.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { designMap, losses, optimum, readPattern } from "../../dist/lib/index.js";
import { printTable, timed } from "./timing.ts";

const ROUNDS = 3;

function numpy(path) {
  try {
    return JSON.parse(
      execFileSync(process.env.PYTHON ?? "python3", ["test/reference/numpy_baseline.py", path], {
        stdio: "pipe",
      }),
    );
  } catch {
    console.error(
      "The baseline needs Python 3 with NumPy. Install NumPy, or set PYTHON to an interpreter that has it.",
    );
    return process.exit(1);
  }
}

export async function ratios(path) {
  const bytes = readFileSync(path);
  const read = () => readPattern([{ name: "vivaldi.ffd", bytes }]);
  const pattern = await read();
  const map = () =>
    designMap(
      { pattern, diameterM: 3 },
      { fOverD: [0.25, 2], focusAtMm: [100, 400], size: [200, 200] },
    );
  const works = [
    ["Read the file", read, (them) => them.readMs, 5],
    ["A 200 × 200 map of f/D and position", map, (them) => them.designMapMs, 5],
    [
      "From bytes to the optimum",
      async () => optimum({ pattern: await read(), diameterM: 3 }),
      (them) => them.readMs + them.lossesMs + them.designMapMs,
      5,
    ],
  ];
  const [theirs, ours] = [[], works.map(() => [])];
  for (let round = 0; round < ROUNDS; round++) {
    theirs.push(numpy(path));
    for (const [n, [, work]] of works.entries()) ours[n].push((await timed(work, 7, 10)).best);
  }
  const rows = works.map(([name, , of, target], n) => {
    const [them, us] = [Math.min(...theirs.map(of)), Math.min(...ours[n])];
    return [name, them, us, them / us, `${target}${them / us < target ? ", missed" : ""}`];
  });
  printTable(["Work", "NumPy (ms)", "dishloss (ms)", "Times as fast", "Target"], rows);

  const answers = [
    [
      "Mean efficiency of one design",
      theirs[0].meanEfficiency,
      losses({ pattern, diameterM: 3, fOverD: 0.793, focusAtMm: 235 }).band.meanEfficiency,
    ],
    ["The map's best", theirs[0].bestMeanEfficiency, map().scores.reduce((a, b) => Math.max(a, b))],
    [
      "The optimum",
      theirs[0].bestMeanEfficiency,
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
