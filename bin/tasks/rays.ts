// Recalculates the manual's table that compares geometrical optics with the full-wave solution.
import { writeFileSync } from "node:fs";
import { outcomeOf, TRIALS } from "../../site/lib/rays-table.ts";
import { run } from "./run.ts";

const PATH = "site/lib/rays-table.json";

const outcomes = TRIALS.map((trial) => {
  console.log(`${trial.name}: ${trial.dish} wavelengths`);
  return outcomeOf(trial);
});
writeFileSync(PATH, JSON.stringify(outcomes));
run(`biome format --write ${PATH}`);
run("npm run --silent docs");
