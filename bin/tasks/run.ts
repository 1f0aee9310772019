import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";

/** Keeps the tools from sending telemetry, asking questions, or failing without a network. */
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

/** Runs a command while other work goes on. The promise is rejected if the command fails. */
export async function runAsync(command: string): Promise<void> {
  const child = spawn(command, { shell: true, stdio: "inherit", env: QUIET });
  const [status] = await once(child, "exit");
  if (status !== 0) throw new Error(`This command failed: ${command}`);
}

/** Calls `stop` when this process is interrupted or terminated, or when its parent has ended. */
export function onStop(stop: () => void): void {
  for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, stop);
  // When npm is terminated, the shell between it and this process does not pass the signal on.
  const parent = process.ppid;
  setInterval(() => process.ppid !== parent && stop(), 500);
}
