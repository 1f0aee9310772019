// Finds Firefox and WebKit (Safari's engine), in which a short set of the browser tests also runs.
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** The first of these programs that is on the PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = names.flatMap((name) => folders.map((folder) => join(folder, name)));
  return paths.find((path) => existsSync(path));
}

const FIREFOX_ELSEWHERE = [
  "/Applications/Firefox.app/Contents/MacOS/firefox",
  "C:\\Program Files\\Mozilla Firefox\\firefox.exe",
];

export function findFirefox(): string | undefined {
  const paths = [process.env.FIREFOX, findProgram("firefox-esr", "firefox"), ...FIREFOX_ELSEWHERE];
  return paths.find((path) => path && existsSync(path));
}

/** WebKitGTK has no headless mode, so its driver is only of use with Xvfb, a virtual display. */
export function findWebKitDriver(): string | undefined {
  return findProgram("Xvfb") && findProgram("WebKitWebDriver");
}
