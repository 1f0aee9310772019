// Warnings about a tuned feed.
import { least } from "d3-array";
import { workshopNamed } from "../../feed/kinds/index.ts";
import { say } from "../../message.ts";
import type { DimensionParameters } from "../../parameters/built.ts";
import { nameOf, namesOf } from "../../parameters/mention.ts";
import type { LossesRow } from "../losses/schema.ts";
import { fixed, inGHz } from "../output/format.ts";
import type { Request } from "../request/request.ts";
import type { Tuning } from "../tune/schema.ts";
import { TOLERATED_LOSS_DB, TOLERATED_RETURN_LOSS_DB } from "../tune/search/tolerance.ts";
import type { Warning } from "./codes.ts";

export type Ending = "converged" | "stopped" | "out of work";

interface Tuned {
  request: Request;
  given: DimensionParameters;
  tuned: DimensionParameters;
  tuning: Tuning;
  results: readonly LossesRow[];
  ending: Ending;
}

function cutShortWarnings({ request, tuning, ending }: Tuned): Warning[] {
  if (ending === "converged") return [];
  const soFar = "This is the best design so far, and a better one may exist.";
  if (ending === "stopped") {
    return [{ code: "search-cut-short", message: `The search was stopped. ${soFar}` }];
  }
  const unchecked = tuning.finerMeshDb === null ? "It was not checked on a finer mesh. " : "";
  const elsewhere = request.meter.tier === "api" ? ", or use the page or the dishloss command" : "";
  const said = say`The tuning reached the limit on work. ${soFar} ${unchecked}List fewer dimensions
    in ${nameOf("vary")}, or fewer frequencies${elsewhere}.`;
  return [{ code: "search-cut-short", ...said }];
}

function meshWarnings({ tuning: { finerMeshDb } }: Tuned): Warning[] {
  if (finerMeshDb === null || Math.abs(finerMeshDb) <= TOLERATED_LOSS_DB) return [];
  const way = finerMeshDb < 0 ? "lower" : "higher";
  const message =
    `On a finer mesh the tuned feed's result is ${fixed(Math.abs(finerMeshDb), 2)} dB ${way}, ` +
    "so its figures are uncertain by at least that much.";
  return [{ code: "mesh-sensitive", message }];
}

export function matchWarnings(results: readonly LossesRow[]): Warning[] {
  const worst = least(results, ({ match }) => match?.returnLossDb ?? Number.POSITIVE_INFINITY);
  if (!worst?.match || worst.match.returnLossDb >= TOLERATED_RETURN_LOSS_DB) return [];
  const message =
    `At ${inGHz(worst.frequencyGHz)} the probe's return loss is only ` +
    `${fixed(worst.match.returnLossDb, 1)} dB, so it has no tolerance for ` +
    `${TOLERATED_RETURN_LOSS_DB} dB. A thicker probe, a narrower band, or tuning the probe ` +
    "together with the horn's length may match it better.";
  return [{ code: "no-probe-tolerance", message }];
}

function resonanceWarnings({ given, tuned }: Tuned): Warning[] {
  const { resonant = [] } = workshopNamed(given.feed);
  const moved = resonant.filter((name) => tuned[name] !== given[name]);
  if (moved.length === 0) return [];
  const said = say`Tuning changed ${namesOf(moved, "and")} for the pattern alone. That also moves
    the feed's resonance, which is not calculated, so it may no longer be matched at your frequency.
    To keep the resonance, give ${nameOf("vary")} without ${namesOf(resonant, "and")}.`;
  return [{ code: "resonance-moved", ...said }];
}

export const tuningWarnings = (tuned: Tuned): Warning[] => [
  ...cutShortWarnings(tuned),
  ...meshWarnings(tuned),
  ...matchWarnings(tuned.results),
  ...resonanceWarnings(tuned),
];
