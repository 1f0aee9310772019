// The round solver beside nec2c, in turns: the same can, and then whole dishes against that one can.
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { NAMED_FEEDS } from "../../shared/feed/built/named.ts";
import { costOf, solve } from "../../shared/solver/revolution/index.ts";
import { radians } from "../../shared/units.ts";
import { dbi, dishWithCan, LARGE_HORN, NEC_CAN, problemOf } from "../solver/revolution/bodies.ts";
import { FULL_WAVE_REQUESTS, fullWaveSizes, offsetSizes, solveOffsetDish } from "./full-wave.ts";
import { ensureNec2c, necDirectivity, runNec2c } from "./nec2c.ts";
import { PRINT_PEAK, peakOf, printTable, timed } from "./timing.ts";

const ROUNDS = 3;

/** With as many directions as nec2c prints, of which a body of revolution needs one meridian. */
function solveWithPattern(problem) {
  const solution = solve(problem);
  for (let angle = 0; angle <= 180; angle += 5) solution.farField(radians(angle));
}

/** One solve in a process of its own, from cold: its time in ms, and the process's peak in MB. */
function solveAlone(problem) {
  const solver = new URL("../../shared/solver/revolution/index.ts", import.meta.url);
  const script = `import { readFileSync } from "node:fs";
    import { solve } from "${solver}";
    const problem = JSON.parse(readFileSync(0));
    const start = performance.now();
    solve(problem);
    console.log(performance.now() - start);`;
  const flags = ["--import", PRINT_PEAK, "--input-type=module", "--eval", script];
  const input = JSON.stringify(problem);
  const { stdout, stderr } = spawnSync(process.execPath, flags, { input, encoding: "utf8" });
  return { time: Number(stdout), peak: peakOf(stderr) };
}

function printSizes() {
  const idle = solveAlone({ ...NEC_CAN, outline: [] }).peak;
  const problems = {
    "The can": NEC_CAN,
    "A feed with three choke rings": problemOf(NAMED_FEEDS.chaparral),
    "A thick horn, 10 by 26 wavelengths": LARGE_HORN,
    "A dish of 30 wavelengths": dishWithCan(30),
    "A dish of 100": dishWithCan(100),
  };
  const rows = Object.entries(problems).map(([name, problem]) => {
    const { unknowns, steps, bytes } = costOf(problem);
    const { time, peak } = solveAlone(problem);
    return [name, String(unknowns), steps / 1e6, time, bytes / 1e6, peak - idle];
  });
  const titles = ["Unknowns", "Steps (millions)", "Time (ms)", "Counted (MB)", "Over idle (MB)"];
  printTable(["From cold", ...titles], rows);
}

export async function solver(folder) {
  ensureNec2c();
  const output = join(folder, "can.out");
  const nec2c = () => runNec2c("can", output);
  const dish = dishWithCan(30);
  const works = [
    { name: "The same can", run: () => solveWithPattern(NEC_CAN), runs: 50, target: 100 },
    { name: "A dish of 30 wavelengths", run: () => solveWithPattern(dish), runs: 3, target: 3 },
    ...Object.entries(FULL_WAVE_REQUESTS).map(([name, run]) => ({ name, run, runs: 3, target: 3 })),
    {
      name: "`full-wave`: a 60 cm offset dish with its helix",
      run: solveOffsetDish,
      runs: 2,
      target: 0.5,
    },
  ].map((work) => ({ ...work, best: Infinity }));
  let theirs = Infinity;
  for (let round = 0; round < ROUNDS; round++) {
    theirs = Math.min(theirs, (await timed(nec2c, 1, 0)).best);
    for (const work of works) {
      const { best } = await timed(work.run, work.runs);
      work.best = Math.min(work.best, best);
    }
  }
  const rows = works.map(({ name, best, target }) => {
    const verdict = theirs / best < target ? `${target}, missed` : target;
    return [name, theirs, best, theirs / best, verdict];
  });
  printTable(["Work", "nec2c's can (ms)", "dishloss (ms)", "Times as fast", "Target"], rows);

  const theirDbi = necDirectivity(readFileSync(output, "utf8"), 5);
  const ourDbi = dbi(solve(NEC_CAN));
  const apart = Math.abs(ourDbi - theirDbi);
  printTable(
    ["Answer", "nec2c", "dishloss", "Apart (dB)"],
    [["The can's directivity (dBi)", theirDbi.toFixed(3), ourDbi.toFixed(3), apart]],
  );
  if (!(apart < 0.05)) throw new Error("The directivities differ by over 0.05 dB.");
  printSizes();
  fullWaveSizes([30, 100]);
  offsetSizes([5, 8]);
}
