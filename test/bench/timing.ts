/** The best and the median time of `work` in ms, after `warm` runs that let the engine compile it. */
export async function timed(work, runs, warm = runs) {
  const times = [];
  for (let n = 0; n < warm + runs; n++) {
    const start = performance.now();
    await work(n);
    times.push(performance.now() - start);
  }
  const sorted = times.slice(warm).sort((a, b) => a - b);
  return { best: sorted[0], median: sorted[runs >> 1] };
}

export function printTable(titles, rows) {
  const line = (cells) =>
    `| ${cells.map((cell) => (typeof cell === "number" ? Number(cell.toPrecision(3)) : cell)).join(" | ")} |`;
  console.log(`\n${[titles, titles.map(() => "---"), ...rows].map(line).join("\n")}`);
}

/** A module that makes a Node process print its peak memory. On Linux, `maxRSS` would count its parent's too. */
export const PRINT_PEAK = `data:text/javascript,${encodeURIComponent(`import { readFileSync } from "node:fs";
  const status = () => (process.platform === "linux" ? readFileSync("/proc/self/status", "utf8") : "VmHWM: " + process.resourceUsage().maxRSS);
  process.on("exit", () => console.error(status()));`)}`;

/** In MB, from a process's status. */
export const peakOf = (status) => Number(/VmHWM:\s*(\d+)/.exec(status)[1]) / 1e3;
