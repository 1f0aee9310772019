// dishloss beside the NumPy script that an engineer would write, on the same file, in turns.
import { execFileSync, spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { timed } from "./timing.ts";

/** On shared cores a round can take twice as long, so each side gets enough to meet a quiet one. */
const ROUNDS = 12;

const CORES = availableParallelism();

/**
 * Keeps this thread, and the processes that it starts, on these cores. One shared core can be far
 * slower than another for many seconds, so both sides of a round must run on the same one. Without
 * `taskset` this does nothing.
 */
const pinTo = (cores) => spawnSync("taskset", ["--pid", "--cpu-list", cores, `${process.pid}`]);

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

/** NumPy's and the library's best times for each piece of work, and what each of them answered. */
export async function compare({ designMap, optimum, readPattern }, path) {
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
    pinTo(`${round % CORES}`);
    theirs.push(numpy(path));
    for (const [n, [, work]] of works.entries()) ours[n].push((await timed(work, 7, 10)).best);
  }
  pinTo(`0-${CORES - 1}`);
  const times = works.map(([name, , of, target], n) => ({
    name,
    numpyMs: Math.min(...theirs.map(of)),
    ourMs: Math.min(...ours[n]),
    target,
  }));
  return { times, baseline: theirs[0], pattern, map };
}
