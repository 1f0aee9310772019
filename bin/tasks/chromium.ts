import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "playwright-core";
import { findProgram } from "./other-browsers.ts";

/** The headless shell comes first: it opens a page in less than half the time of the others. */
const NAMES = [
  "chromium-headless-shell",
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

/** Not every distribution has a package of the headless shell. */
const PACKAGES = ["chromium-headless-shell", "chromium"];

export function findChromium(): string | undefined {
  const onPath = findProgram(...NAMES);
  const paths = [process.env.CHROMIUM, onPath, ...ELSEWHERE, chromium.executablePath()];
  return paths.find((path) => path && existsSync(path));
}

/** Finds Chromium, or installs it: with apt when run as root, and otherwise with Playwright. */
export function ensureChromium(): string {
  const apt = process.getuid?.() === 0 && existsSync("/usr/bin/apt-get");
  const installers = [
    ...(apt ? PACKAGES.map((name) => `apt-get update -qq && apt-get install -y -qq ${name}`) : []),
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
