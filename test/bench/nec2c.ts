// The solvers' baseline.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { decibels, radians } from "../../shared/units.ts";

const NEC2C = process.env.NEC2C ?? "nec2c";

const hasNec2c = () => !spawnSync(NEC2C, ["-v"]).error;

export function ensureNec2c() {
  if (!hasNec2c() && process.getuid?.() === 0 && existsSync("/usr/bin/apt-get")) {
    const command = "apt-get update -qq && apt-get install -y -qq nec2c";
    console.log(`No nec2c found. Running: ${command}`);
    spawnSync(command, { shell: true, stdio: "inherit" });
  }
  if (hasNec2c()) return;
  console.error("The solver's baseline needs nec2c. Install it, or set NEC2C to its path.");
  process.exit(1);
}

/** From the gains that nec2c prints every `stepDeg` in θ, since a wire grid's power is a little off. */
export function necDirectivity(output, stepDeg) {
  const lines = output.split("RADIATION PATTERNS")[1].split("\n");
  // The trapezoid rule in θ, with the Euler–Maclaurin term at each pole.
  const weightAt = (thetaDeg) => Math.max(Math.sin(radians(thetaDeg)), radians(stepDeg) / 12);
  const rows = lines
    .map((line) => line.trim().split(/\s+/).slice(0, 5).map(Number))
    .filter((row) => row.length === 5 && row.every(Number.isFinite))
    .map((row) => ({ weight: weightAt(row[0]), gainDb: row[4] }));
  const power = rows.reduce((sum, { weight, gainDb }) => sum + weight * 10 ** (gainDb / 10), 0);
  const sphere = rows.reduce((sum, { weight }) => sum + weight, 0);
  return rows[0].gainDb - decibels(power / sphere);
}

export const runNec2c = (deck, output) =>
  execFileSync(NEC2C, ["-i", `test/reference/${deck}.nec`, "-o", output]);
