// The three builds that tests run against. As with `make`, a build is made again only when it is
// missing, or older than one of its sources.
import { globSync, statSync, utimesSync } from "node:fs";
import { runAsync } from "./run.ts";

export interface Build {
  command: string;
  /** Glob patterns. They match folders too, so that a deleted file counts as a change. */
  sources: string[];
  /** The file that the command writes last. */
  output: string;
}

const COMMON_SOURCES = ["shared/**", "bin/tasks/**", "package*.json", "tsconfig.json"];

/** The library and the command. The other two builds import its table of solved feeds. */
export const PACKAGE: Build = {
  command: "node bin/tasks/build-package.mjs",
  sources: [...COMMON_SOURCES, "bin/**"],
  output: "dist/types/index.d.ts",
};

export const SITE: Build = {
  command: "node bin/tasks/build-site.ts",
  sources: [...COMMON_SOURCES, "site/**", "worker/**", "astro.config.mjs"],
  output: "dist/site/_headers",
};

/** Wrangler refuses to bundle the Worker until the site has been built. */
export const WORKER: Build = {
  command: "wrangler deploy --dry-run --outdir dist/worker",
  sources: [...COMMON_SOURCES, "worker/**", "wrangler.toml"],
  output: "dist/worker/index.js",
};

const modifiedMs = (path: string): number =>
  statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? Number.NEGATIVE_INFINITY;

function isStale({ sources, output }: Build): boolean {
  const builtMs = modifiedMs(output);
  return globSync(sources).some((source) => modifiedMs(source) > builtMs);
}

/** Makes each of the builds that is missing or stale, in the order given. */
export async function ensureBuilt(...builds: Build[]): Promise<void> {
  for (const build of builds) {
    if (!isStale(build)) continue;
    console.log(`Building: ${build.command}`);
    const startedAt = new Date();
    await runAsync(build.command);
    // The output is dated from the start, so that a source edited meanwhile is newer than it.
    utimesSync(build.output, startedAt, startedAt);
  }
}
