import { type InputError, notCovered, quote } from "../../errors.ts";
import { turnAsRead, turningSteps } from "../../pattern/boresight.ts";
import type { Boresight, Grid } from "../../pattern/pattern.ts";
import { unlessFaulty } from "../faults.ts";
import type { Block } from "../format.ts";
import type { Part } from "../merge.ts";
import type { Source } from "../source.ts";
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

/** Empties `parts` as it goes, so that a frequency is never held twice for long. */
export async function gridsOf(parts: Part[], boresight: Boresight): Promise<Grid[]> {
  const foldMeridians = folder();
  const foldHorizon = folder();

  function gridOf(part: Part): Grid {
    const { source, block } = part;
    const firstTurn = block.upright ?? boresight;
    checkDegrees(block, source);
    const { meridians, horizon } = sortOut(block, source);
    if (horizon && firstTurn.endsWith("z")) {
      if (!meridians) throw askBoresight(source, horizon, part);
      source.note({ kind: "horizon-unused" });
    }
    if (meridians) continueThroughPoles(meridians);
    const grid = meridians && foldMeridians(meridians, part);
    const level = horizon && foldHorizon(horizon, part);
    block.cuts = [];
    const turned = turn(grid, level, firstTurn, source);
    return block.upright ? turn(turned, undefined, boresight, source) : turned;
  }

  const grids: Grid[] = [];
  for (let part = parts.shift(); part; part = parts.shift()) {
    const own = part;
    grids.push(await unlessFaulty(own.source, () => gridOf(own)));
  }
  return grids;
}
