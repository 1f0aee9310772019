// Builds, then serves the site and the API in the Workers runtime.
// Flags, such as --port, are passed on to `wrangler dev`.
import { spawn } from "node:child_process";
import { onStop, QUIET, run } from "./run.ts";

console.log("Building…");
run("npm run --silent build");

const flags = process.argv.slice(2);
const port = flags.some((flag) => flag.startsWith("--port")) ? [] : ["--port", "8787"];
const wrangler = [
  "node_modules/wrangler/bin/wrangler.js",
  "dev",
  "--show-interactive-dev-session=false",
  "--inspector-port",
  "0",
  ...port,
  ...flags,
];
const server = spawn(process.execPath, wrangler, {
  stdio: ["ignore", "inherit", "inherit"],
  env: QUIET,
});
server.on("exit", (status) => process.exit(status ?? 0));
onStop(() => server.kill());
