import { InputError, notCovered, quote } from "../../errors.ts";
import { say } from "../../message.ts";
import { nameOf, valueFor } from "../../parameters/mention.ts";
import { turnAsRead, turningSteps } from "../../pattern/boresight.ts";
import type { Boresight, Grid } from "../../pattern/pattern.ts";
import { refuseOnError } from "../faults.ts";
import type { Block } from "../format.ts";
import type { Part } from "../merge.ts";
import type { Source } from "../source.ts";
import { missesAxis } from "./azimuth-elevation.ts";
import { checkDegrees } from "./consistency.ts";
import { fold } from "./fold.ts";
import { strongestAxis } from "./horizon.ts";
import { fits, type Plan, planFold } from "./plan.ts";
import { continueThroughPoles } from "./poles.ts";
import { separateCuts } from "./shapes.ts";

/**
 * Returns a function that folds blocks onto grids, and reuses its plan while their angles stay the
 * same.
 */
function createFolder(): (block: Block, part: Part) => Grid {
  let plan: Plan | undefined;
  let spare: ArrayBufferLike | undefined;
  return (block, part) => {
    if (!plan || !fits(plan, block.cuts)) plan = planFold(block.cuts, part.source);
    const grid = fold(block, plan, part, spare);
    // No two blocks share memory, and this one's samples are not needed again.
    spare = block.cuts[0].field.buffer;
    return grid;
  };
}

function askBoresight(source: Source, horizon: Block, { preview }: Part): InputError {
  const boresight = strongestAxis(horizon);
  const message = say`${quote(source.name, 120)} is a cut round the horizon (θ = 90°), which does
    not pass through the z axis. Set ${nameOf("boresight")} to the axis that the feed points along.
    Its peak is near ${valueFor("boresight", boresight)}.`;
  return notCovered("boresight", message, { table: preview, change: { boresight } });
}

function turn(
  grid: Grid | undefined,
  horizon: Grid | undefined,
  boresight: Boresight,
  source: Source,
): Grid {
  if (grid && boresight === "+z") return horizon ? { ...grid, horizon } : grid;
  for (const each of [grid, horizon]) if (each) source.work(turningSteps(each));
  return turnAsRead(grid, horizon, boresight);
}

/** Resamples an azimuth–elevation grid as θ and φ about the file's z axis. */
function resampleAboutZ(grid: Grid | undefined, horizon: Grid | undefined, part: Part): Grid {
  const { source, block } = part;
  try {
    return turn(grid, horizon, block.rotationToZ ?? "+z", source);
  } catch (error) {
    // The user did not ask for this rotation, so the refusal must not blame `boresight`.
    const lacksAxis = error instanceof InputError && error.code === "not-covered";
    throw lacksAxis ? missesAxis(source, block) : error;
  }
}

/**
 * Converts each part to a grid. It empties `parts` as it goes, so that their memory is freed early.
 */
export async function gridsOf(parts: Part[], boresight: Boresight): Promise<Grid[]> {
  const foldMeridians = createFolder();
  const foldHorizon = createFolder();

  function gridOf(part: Part): Grid {
    const { source, block } = part;
    const firstTurn = block.rotationToZ ?? boresight;
    checkDegrees(block, source);
    const isScalar = block.rotationToZ && block.basis !== "thetaPhi";
    // Components that already refer to the file's z are resampled as they are, without rotation.
    const { meridians, horizon } = separateCuts(
      isScalar ? { ...block, basis: "single" } : block,
      source,
    );
    if (horizon && firstTurn.endsWith("z")) {
      if (!meridians) throw askBoresight(source, horizon, part);
      source.note({ kind: "horizon-unused" });
    }
    if (meridians) continueThroughPoles(meridians);
    const grid = meridians && foldMeridians(meridians, part);
    const horizonGrid = horizon && foldHorizon(horizon, part);
    if (!block.rotationToZ) {
      block.cuts = [];
      return turn(grid, horizonGrid, boresight, source);
    }
    const aboutZ = resampleAboutZ(grid, horizonGrid, part);
    const basis = isScalar ? block.basis : aboutZ.basis;
    block.cuts = [];
    return turn({ ...aboutZ, basis }, undefined, boresight, source);
  }

  const grids: Grid[] = [];
  for (let part = parts.shift(); part; part = parts.shift()) {
    const own = part;
    grids.push(await refuseOnError(own.source, () => gridOf(own)));
  }
  return grids;
}
