// A search can exploit the solver's errors, so its best design is solved again on a finer mesh.
import { tryShape } from "./shape.ts";
import type { Task } from "./task.ts";
import type { Trial } from "./trial.ts";
import { unlessOutOfWork } from "./work.ts";

/** The check's mesh is this many times as fine as the search's. */
const FINER = 1.5;

/** Two meshes that differ by less than this agree, and then no other design is checked. */
const AGREEMENT_DB = 0.05;

/** At most this many designs are checked. */
const MOST_CHECKED = 4;

export interface Checked {
  trial: Trial;
  /** The objective on the finer mesh, less that on the usual one. Null if the work ran out. */
  finerMeshDb: number | null;
}

/** Picks the design whose lower score on the two meshes is highest. `trials` has the best first. */
export function recheck(task: Task, trials: readonly Trial[]): Checked {
  const finer = { ...task, solver: task.solver.forSearch(FINER) };
  let best: Checked = { trial: trials[0], finerMeshDb: null };
  let surestDb = Number.NEGATIVE_INFINITY;
  for (const trial of trials.slice(0, MOST_CHECKED)) {
    if (trial.scoreDb <= surestDb + AGREEMENT_DB) break;
    const again = unlessOutOfWork(() => tryShape(finer, trial.design));
    if (!again) break;
    const sureDb = Math.min(trial.scoreDb, again.scoreDb);
    if (sureDb <= surestDb) continue;
    surestDb = sureDb;
    best = { trial, finerMeshDb: again.scoreDb - trial.scoreDb };
  }
  return best;
}
