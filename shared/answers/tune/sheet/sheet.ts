// What a build sheet says of a feed: its rounded sizes, their tolerances, its parts and figures.
import { workshopNamed } from "../../../feed/kinds/index.ts";
import type { DimensionName } from "../../../parameters/built.ts";
import { asList } from "../../../parameters/index.ts";
import { changed } from "../../advice/trial.ts";
import { losses } from "../../losses/calculate.ts";
import type { LossesAnswer } from "../../losses/schema.ts";
import type { Change } from "../../request/change.ts";
import type { Request } from "../../request/request.ts";
import { matchWarnings } from "../../warnings/tuning.ts";
import { dimensionsIn, type Task, taskOf, withSolver } from "../search/task.ts";
import { tolerancesOf } from "../search/tolerance.ts";
import { placedChange, tryDesign } from "../search/trial.ts";
import { type Design, hasProbe, valuesOf } from "../search/variables.ts";
import { entryLabel } from "../words.ts";
import { type Cut, cuttingList } from "./cutting-list.ts";
import { roundedDesign } from "./rounding.ts";
import { lengthWriter, toleranceText, UNITS, type UnitName } from "./units.ts";

export interface SheetSettings {
  unit: UnitName;
  /** The dimensions whose first entry is a pipe that the user has, and so is not rounded. */
  held: readonly DimensionName[];
}

export interface RoundedFeed {
  task: Task;
  design: Design;
  /** What rounding changed in the objective. */
  changeDb: number;
  /** From the request's feed to the rounded one. */
  change: Change;
  /** The request with the rounded feed at its best position, and its losses. */
  request: Request;
  answer: LossesAnswer;
  write(lengthMm: number): string;
  /** What a builder needs and is not given. */
  missing: string | null;
}

export interface Size {
  label: string;
  /** In mm, or null for a number of turns. */
  lengthMm: number | null;
  text: string;
  /** Null if the limit on work was reached first. */
  tolerance: string | null;
}

export interface BuildSheet extends RoundedFeed {
  sizes: Size[];
  cuts: Cut[];
  /** How to match the finished feed. */
  trimming: string | null;
}

const PROBE_TRIMMING =
  "The probe stands on the inside of the wall, and its length includes the connector's pin. " +
  "Cut it about 5% too long, and shorten it in small steps for the lowest VSWR, with the feed on " +
  "the dish.";

const NO_PROBE = "This horn has no probe yet. Tuning can fit one.";

function missingFrom(design: Design, isCircular: boolean): string | null {
  const workshop = workshopNamed(design.feed);
  const isMatched = hasProbe(design) || workshop.trimming !== undefined;
  return workshop.missing(isCircular) ?? (isMatched ? null : NO_PROBE);
}

export function roundedFeed(given: Request, { unit, held }: SheetSettings): RoundedFeed {
  const asked = taskOf(given, held);
  // A sheet is made for a bulky feed too, with its warning.
  const room = { ...asked.limits.room, width: Number.POSITIVE_INFINITY };
  const task = { ...asked, limits: { ...asked.limits, room } };
  const { design, changeDb } = roundedDesign(task, unit);
  const change = placedChange(task, tryDesign(task, design));
  const request = changed(withSolver(task), change);
  const answer = losses(request);
  const warnings = [...answer.warnings, ...matchWarnings(answer.results)];
  return {
    task,
    design,
    changeDb,
    change,
    request,
    answer: { ...answer, warnings },
    write: lengthWriter(unit, task.wavelengthMm),
    missing: missingFrom(design, task.isCircular),
  };
}

function sizesOf({ task, design, write }: RoundedFeed, unit: UnitName): Size[] {
  const names = dimensionsIn(design);
  const tolerances = tolerancesOf(task, design, names, true);
  return names.flatMap((name) => {
    const values = valuesOf(design, name);
    const isLength = name.endsWith("Mm");
    return values.map((value, n) => {
      const tolerance = asList(tolerances[name] ?? []).at(n);
      const scale = isLength ? UNITS[unit].inMm : 1;
      return {
        label: entryLabel(name, n, values.length),
        lengthMm: isLength ? value : null,
        text: isLength ? write(value) : String(value),
        tolerance: tolerance === undefined ? null : toleranceText(tolerance / scale),
      };
    });
  });
}

export function buildSheet(request: Request, settings: SheetSettings): BuildSheet {
  const rounded = roundedFeed(request, settings);
  const { design, write } = rounded;
  const { trimming = null } = workshopNamed(design.feed);
  return {
    ...rounded,
    sizes: sizesOf(rounded, settings.unit),
    cuts: cuttingList(design, write),
    trimming: hasProbe(design) ? PROBE_TRIMMING : trimming,
  };
}
