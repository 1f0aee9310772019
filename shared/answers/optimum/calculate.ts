import type { Range } from "../../numeric/search.ts";
import type { Objective } from "../../parameters/dish.ts";
import {
  type Antenna,
  bestDesign,
  coveredShapes,
  focusTolerance,
  givesShape,
  mount,
  parseAperture,
  ruleDesigns,
  SEARCHED,
  scoreOf,
  shapeTolerance,
  withFOverD,
} from "../../reflector/index.ts";
import { gigahertz, millimetres } from "../../units.ts";
import { bandOf, placementOf } from "../antenna/antenna.ts";
import { withOwnShadow } from "../antenna/own-shadow.ts";
import { lossesOf } from "../losses/calculate.ts";
import { perRequest, type Request } from "../request/request.ts";
import { optimumEdgeWarnings } from "../warnings/search.ts";
import type { OptimumAnswer, RuleRow } from "./schema.ts";

function ruleRows(antenna: Antenna): RuleRow[] {
  return ruleDesigns(antenna, antenna.dish).map((design, n) => ({
    frequencyGHz: gigahertz(antenna.fields[n].frequencyHz),
    fOverD: design?.dish.fOverD ?? null,
    focusAtMm: design && design.z !== null ? millimetres(design.z) : null,
    meanEfficiency: design?.scores.mean ?? null,
    worstEfficiency: design?.scores.worst ?? null,
    score: design?.scores[antenna.objective] ?? null,
  }));
}

export const optimumObjective = ({ parameters }: Request): Objective =>
  parameters.objective ?? "mean";

/** The antenna with the best f/D and position, as far as the request leaves them open. */
export const bestAntenna = perRequest((request): Antenna => {
  const aperture = parseAperture(withOwnShadow(request.parameters));
  const band = bandOf(request, optimumObjective(request));
  const placement = placementOf(request);
  if (aperture.fOverD !== undefined) {
    return mount(band, withFOverD(aperture, aperture.fOverD), placement);
  }
  const range = coveredShapes(band.fields, aperture, SEARCHED);
  const { fOverD, z } = bestDesign(band, aperture, range, placement);
  return mount(band, withFOverD(aperture, fOverD), () => z);
});

function pinnedBy({ parameters }: Request): OptimumAnswer["optimum"]["pinned"] {
  const pinned: OptimumAnswer["optimum"]["pinned"] = [];
  if (givesShape(parameters)) pinned.push("fOverD");
  if ((parameters.focusAtMm ?? parameters.focusAtGHz) !== undefined) pinned.push("focusAtMm");
  return pinned;
}

const inMillimetres = ([low, high]: Range): Range => [millimetres(low), millimetres(high)];

export const optimum = perRequest((request): OptimumAnswer => {
  const antenna = bestAntenna(request);
  const focus = focusTolerance(antenna);
  const { results, warnings, ...answer } = lossesOf(request, antenna, focus);
  const pinned = pinnedBy(request);
  if (!pinned.includes("fOverD")) warnings.push(...optimumEdgeWarnings(antenna));
  return {
    ...answer,
    optimum: {
      objective: antenna.objective,
      pinned,
      score: scoreOf(antenna, antenna.dish, antenna.z),
      tolerance: { fOverD: shapeTolerance(antenna), focusAtMm: focus && inMillimetres(focus) },
      rule: ruleRows(antenna),
    },
    results,
    warnings,
  };
});
