import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

const NAMES = [
  "chromium",
  "chromium-browser",
  "google-chrome",
  "google-chrome-stable",
  "chrome.exe",
];
const ELSEWHERE = [
  "/Applications/Google Chrome.app/Contents/MacOS/Google Chrome",
  "C:\\Program Files\\Google\\Chrome\\Application\\chrome.exe",
];

export function findChromium(): string | undefined {
  const onPath = (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) => NAMES.map((name) => join(folder, name)));
  return [process.env.CHROMIUM, ...onPath, ...ELSEWHERE, chromium.executablePath()].find(
    (path) => path && existsSync(path),
  );
}

/**
 * The machine's Chromium, or else one that is installed now: by apt where we may, else by
 * Playwright.
 */
export function ensureChromium(): string {
  const apt = process.getuid?.() === 0 && existsSync("/usr/bin/apt-get");
  const installers = [
    ...(apt ? ["apt-get update -qq && apt-get install -y -qq chromium"] : []),
    "playwright-core install chromium",
  ];
  for (const command of installers) {
    if (findChromium()) break;
    console.log(`No Chromium found. Running: ${command}`);
    spawnSync(command, {
      shell: true,
      stdio: "inherit",
      env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
    });
  }
  const found = findChromium();
  if (found) return found;
  console.error(
    "The browser tests need Chromium, and none could be installed. Install it, " +
      "or set CHROMIUM to its path.",
  );
  process.exit(1);
}
