import { InputError, notCovered, quote } from "../../errors.ts";
import { turnAsRead, turningSteps } from "../../pattern/boresight.ts";
import type { Boresight, Grid } from "../../pattern/pattern.ts";
import { unlessFaulty } from "../faults.ts";
import type { Block } from "../format.ts";
import type { Part } from "../merge.ts";
import type { Source } from "../source.ts";
import { missesAxis } from "./azimuth-elevation.ts";
import { checkDegrees } from "./doubts.ts";
import { fold } from "./fold.ts";
import { strongestAxis } from "./horizon.ts";
import { fits, type Plan, planFold } from "./plan.ts";
import { continueThroughPoles } from "./poles.ts";
import { sortOut } from "./shapes.ts";

/** Folds blocks, and keeps its plan for as long as they have the same angles. */
function folder(): (block: Block, part: Part) => Grid {
  let plan: Plan | undefined;
  return (block, { source, frequencyFrom, preview }) => {
    if (!plan || !fits(plan, block.cuts)) plan = planFold(block.cuts, source);
    return { ...fold(block, plan, source), frequencyFrom, preview };
  };
}

function askBoresight(source: Source, horizon: Block, { preview }: Part): InputError {
  const boresight = strongestAxis(horizon);
  const noticed = `${quote(source.name, 120)} is a cut round the horizon, which misses the z axis.`;
  const fix = `Set boresight to the axis that the feed looks along; its peak is near ${boresight}.`;
  return notCovered("boresight", `${noticed} ${fix}`, { table: preview, change: { boresight } });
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
    return turn(grid, horizon, block.upright ?? "+z", source);
  } catch (error) {
    // The user did not ask for this rotation, so the refusal must not blame `boresight`.
    const lacksAxis = error instanceof InputError && error.code === "not-covered";
    throw lacksAxis ? missesAxis(source, block) : error;
  }
}

/** Empties `parts` as it goes, so that a frequency is never held twice for long. */
export async function gridsOf(parts: Part[], boresight: Boresight): Promise<Grid[]> {
  const foldMeridians = folder();
  const foldHorizon = folder();

  function gridOf(part: Part): Grid {
    const { source, block } = part;
    const firstTurn = block.upright ?? boresight;
    checkDegrees(block, source);
    const isScalar = block.upright && block.basis !== "thetaPhi";
    // Components that already refer to the file's z are resampled as they are, without rotation.
    const { meridians, horizon } = sortOut(
      isScalar ? { ...block, basis: "single" } : block,
      source,
    );
    if (horizon && firstTurn.endsWith("z")) {
      if (!meridians) throw askBoresight(source, horizon, part);
      source.note({ kind: "horizon-unused" });
    }
    if (meridians) continueThroughPoles(meridians);
    const grid = meridians && foldMeridians(meridians, part);
    const level = horizon && foldHorizon(horizon, part);
    if (!block.upright) {
      block.cuts = [];
      return turn(grid, level, boresight, source);
    }
    const aboutZ = resampleAboutZ(grid, level, part);
    const basis = isScalar ? block.basis : aboutZ.basis;
    block.cuts = [];
    return turn({ ...aboutZ, basis }, undefined, boresight, source);
  }

  const grids: Grid[] = [];
  for (let part = parts.shift(); part; part = parts.shift()) {
    const own = part;
    grids.push(await unlessFaulty(own.source, () => gridOf(own)));
  }
  return grids;
}
