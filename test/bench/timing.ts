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

/** A module that makes a Node process print its peak memory in MB as it ends. */
export const PRINT_PEAK =
  "data:text/javascript,process.on('exit',()=>console.error('peak',process.resourceUsage().maxRSS/1e3))";
export const peakOf = (stderr) => Number(/peak (\S+)/.exec(stderr)[1]);
