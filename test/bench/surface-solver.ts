// The surface solver beside nec2c, in turns, each with the mesh and the pattern that its deck asks for.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { linspace } from "../../shared/numeric/search.ts";
import { planOf, solve } from "../../shared/solver/surface/index.ts";
import { TAU } from "../../shared/units.ts";
import * as bodies from "../solver/surface/bodies.ts";
import { ensureNec2c, necDirectivity, runNec2c } from "./nec2c.ts";
import { printTable, timed } from "./timing.ts";

const ROUNDS = 5;

const DECKS = {
  helix: { thetas: 61, phis: 36, runs: 5 },
  can: { thetas: 37, phis: 24, runs: 1 },
};

const WORKS = [
  { name: "The helix", deck: "helix", problem: bodies.NEC_HELIX, target: 3 },
  {
    name: "The same on the coarse mesh of a search",
    deck: "helix",
    problem: { ...bodies.NEC_HELIX, fineness: 0.7 },
    target: 3,
  },
  { name: "The can, with a probe added", deck: "can", problem: bodies.PROBED_CAN, target: 5 },
];

function solveWithPattern(problem, { thetas, phis }) {
  solve(problem).farField(linspace(0, Math.PI, thetas), linspace(0, TAU - TAU / phis, phis));
}

async function printRatios(folder) {
  const outputOf = (deck) => join(folder, `${deck}.out`);
  const theirs = { helix: Infinity, can: Infinity };
  const ours = WORKS.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    for (const [deck, { runs }] of Object.entries(DECKS)) {
      const { best } = await timed(() => runNec2c(deck, outputOf(deck)), runs, 0);
      theirs[deck] = Math.min(theirs[deck], best);
    }
    for (const [n, { problem, deck }] of WORKS.entries()) {
      const { best } = await timed(() => solveWithPattern(problem, DECKS[deck]), 10);
      ours[n] = Math.min(ours[n], best);
    }
  }
  const rows = WORKS.map(({ name, deck, problem, target }, n) => {
    const output = readFileSync(outputOf(deck), "utf8");
    const theirDbi = necDirectivity(output, 180 / (DECKS[deck].thetas - 1));
    const apart = Math.abs(bodies.dbi(solve(problem)) - theirDbi);
    if (!(apart < 0.15)) throw new Error(`${name}: the directivities differ by over 0.15 dB.`);
    const ratio = theirs[deck] / ours[n];
    const verdict = ratio < target ? `${target}, missed` : target;
    return [name, theirs[deck], ours[n], ratio, verdict, apart.toFixed(2)];
  });
  printTable(
    ["Work", "nec2c (ms)", "dishloss (ms)", "Times as fast", "Target", "Apart (dB)"],
    rows,
  );
}

async function printSizes() {
  const problems = {
    "A square horn with its ring": bodies.SEPTUM_RING,
    "A helix of 12 turns in a cup": bodies.LONG_HELIX,
    "A can with its probe and ring": bodies.PROBED_CHOKE,
    "A horn of 3 by 2 by 4 wavelengths": bodies.pyramid(3, 2, 3),
    "A standard-gain horn of 20 dBi": bodies.STANDARD_GAIN_HORN,
  };
  const rows = [];
  for (const [name, problem] of Object.entries(problems)) {
    const { unknowns, steps, bytes } = planOf(problem).cost;
    const { best } = await timed(() => solveWithPattern(problem, DECKS.helix), 3, 1);
    rows.push([name, String(unknowns), steps / 1e6, best, bytes / 1e6]);
  }
  printTable(["Warm", "Unknowns", "Steps (millions)", "Time (ms)", "Counted (MB)"], rows);
}

export async function surfaceSolver(folder) {
  ensureNec2c();
  await printRatios(folder);
  await printSizes();
}
