// Installs the dependencies if any is missing or outdated. They include Node 24, which the other
// tasks run on. This file is plain JavaScript because it must run on the machine's own Node.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";

/** @param {string} path */
const read = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {});

const { packages } = read("package-lock.json");
const wanted = Object.keys({ ...packages[""].dependencies, ...packages[""].devDependencies }).map(
  (name) => `node_modules/${name}`,
);
const complete =
  existsSync("node_modules/.bin/node") &&
  wanted.every((path) => read(`${path}/package.json`).version === packages[path].version);

if (!complete) {
  console.log("Installing dependencies…");
  const { status } = spawnSync("npm ci --include=dev --no-audit --no-fund --loglevel=error", {
    shell: true,
    stdio: "inherit",
  });
  if (status !== 0) {
    console.error(
      "The dependencies could not be installed. The first run needs the npm registry: " +
        "check the network, and try again.",
    );
    process.exit(1);
  }
}
