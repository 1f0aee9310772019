import { spawnSync } from "node:child_process";

/** Keeps the tools from calling home, asking questions, or failing when there is no network. */
export const QUIET = {
  ...process.env,
  ASTRO_TELEMETRY_DISABLED: "1",
  CLOUDFLARE_CF_FETCH_ENABLED: "false",
  WRANGLER_SEND_METRICS: "false",
  WRANGLER_SEND_ERROR_REPORTS: "false",
  WRANGLER_HIDE_BANNER: "true",
};

/** Runs a command, and ends this process if it fails. */
export function run(command: string): void {
  const { status } = spawnSync(command, { shell: true, stdio: "inherit", env: QUIET });
  if (status !== 0) process.exit(status ?? 1);
}
