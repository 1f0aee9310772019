// Time and memory as the input grows.
import { spawnSync } from "node:child_process";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { losses, optimum, readPattern } from "../../dist/lib/index.js";
import { settled, startBrowser } from "../browser/browser.ts";
import { bor1, C, rad, vivaldiFfd } from "../support/feeds.ts";
import { PRINT_PEAK, peakOf, printTable, timed } from "./timing.ts";

function command(...words) {
  const start = performance.now();
  const { status, stderr } = spawnSync(
    process.execPath,
    ["--import", PRINT_PEAK, "dist/lib/dishloss.js", ...words],
    {
      encoding: "utf8",
    },
  );
  if (status !== 0) throw new Error(stderr);
  return { seconds: (performance.now() - start) / 1e3, megabytes: peakOf(stderr), stderr };
}

const DISH = ["--diameter-m", "3", "--f-over-d", "0.8"];

export async function growth(folder) {
  const idle = command("--version").megabytes;
  const rows = [];
  for (const copies of [1, 10]) {
    const path = join(folder, `times-${copies}.ffd`);
    writeFileSync(path, await vivaldiFfd(copies));
    const bytes = readFileSync(path);
    const to = async (run, dish) =>
      (
        await timed(
          async () => run({ pattern: await readPattern([{ name: "feed.ffd", bytes }]), ...dish }),
          5,
          40 / copies,
        )
      ).best;
    const times = [
      await to(losses, { diameterM: 3, fOverD: 0.8 }),
      await to(optimum, { diameterM: 3 }),
    ];
    rows.push([
      `${(bytes.length / 1e6).toFixed(1)} MB, ${21 * copies} frequencies`,
      ...times,
      command("losses", path, ...DISH).megabytes - idle,
    ]);
  }
  printTable(
    [
      "Input",
      "Bytes to losses (ms)",
      "Bytes to the optimum (ms)",
      "The command's memory over idle (MB)",
    ],
    rows,
  );
}

/** CST's ASCII export at 1° steps, about 10 MB. */
function cstText(ghz) {
  const feed = bor1({ e: 110 - 3 * ghz, h: 100 - 4 * ghz, ze: 0.1 - ghz / 200 });
  const lines = [
    "Theta [deg.]  Phi   [deg.]  Abs(V   )[V     ]   Abs(Theta)[V     ]  Phase(Theta)[deg.]  Abs(Phi  )[V     ]  Phase(Phi  )[deg.]  Ax.Ratio[      ]",
    "-".repeat(150),
  ];
  for (let phi = 0; phi < 360; phi++) {
    for (let theta = 0; theta <= 180; theta++) {
      const parts = feed((2e9 * Math.PI * ghz) / C, rad(theta), rad(phi));
      const polar = parts.flatMap(([re, im]) => [
        Math.hypot(re, im).toExponential(3),
        ((Math.atan2(im, re) / rad(1) + 360) % 360).toFixed(3),
      ]);
      const cells = [
        phi.toFixed(3),
        Math.hypot(...parts.flat()).toExponential(3),
        ...polar,
        "1.000e+02",
      ];
      lines.push(theta.toFixed(3).padStart(8) + cells.map((cell) => cell.padStart(20)).join(""));
    }
  }
  return `${lines.join("\n")}\n`;
}

async function throughPage(paths) {
  const { browser, open, stop } = await startBrowser();
  const page = await open("/");
  const start = performance.now();
  await page.setInputFiles("#picker", paths);
  await page.waitForSelector("#status:has-text('Reading')");
  await page.waitForSelector("#reading:has-text('50 frequencies')", { timeout: 300_000 });
  await settled(page);
  const seconds = (performance.now() - start) / 1e3;
  const { processInfo } = await (await browser.newBrowserCDPSession()).send(
    "SystemInfo.getProcessInfo",
  );
  // Only Linux tells another process's peak.
  const peak = ({ id }) => peakOf(readFileSync(`/proc/${id}/status`, "utf8"));
  const megabytes = process.platform === "linux" ? Math.max(...processInfo.map(peak)) : "unknown";
  await stop();
  return { seconds, megabytes };
}

export async function fiftyFiles(folder) {
  const paths = Array.from({ length: 50 }, (_, n) => {
    const ghz = Number((2 + n / 5).toFixed(1));
    const path = join(folder, `farfield (f=${ghz}) [1].txt`);
    writeFileSync(path, cstText(ghz));
    return path;
  });
  const [byCommand, byPage] = [command("losses", ...paths, ...DISH), await throughPage(paths)];
  if (!byCommand.stderr.includes("Reading")) throw new Error("The command showed no progress.");
  printTable(
    [
      `Fifty CST files of ${(statSync(paths[0]).size / 1e6).toFixed(1)} MB`,
      "Time (s)",
      "Peak memory (MB)",
    ],
    [
      ["The command", byCommand.seconds, byCommand.megabytes],
      ["The page (its largest process)", byPage.seconds, byPage.megabytes],
    ],
  );
}
