import { badParameter, type Warning } from "../errors.ts";
import type { Feed } from "../feed/feed.ts";
import type { Range } from "../numeric/search.ts";
import { F_OVER_D } from "../parameters/dish.ts";
import { type Band, scoreOf } from "../reflector/band.ts";
import { type Aperture, fOverDFor, parseAperture, shaped } from "../reflector/dish.ts";
import { temperatures } from "../reflector/noise.ts";
import {
  bestDesign,
  bestShape,
  focusTolerance,
  SEARCHED,
  shapeTolerance,
} from "../reflector/optimum.ts";
import { travelOf } from "../reflector/phase-center.ts";
import { efficienciesOn, ruleDesign } from "../reflector/rule.ts";
import { sceneOf } from "../reflector/sums.ts";
import type { Request } from "../request.ts";
import { brief, gigahertz, millimetres } from "../units.ts";
import { lossesOf } from "./losses.ts";
import type { OptimumAnswer, RuleRow } from "./schema.ts";
import { bandOf, checkCovered, coveredBy, pinnedFocus, type Setup, setupOn } from "./setup.ts";

/** The part of `range` whose rims the pattern reaches. */
export function coveredShapes(feed: Feed, aperture: Aperture, [low, high]: Range): Range {
  checkCovered(feed, shaped(aperture, high / 1.01).rim);
  const covered = coveredBy(feed);
  return [covered < Math.PI ? Math.max(low, fOverDFor(aperture, covered) ?? low) : low, high];
}

function ruleRows({ feed, band, dish: aperture }: Setup): RuleRow[] {
  const { fields, objective, surroundings, meter } = band;
  const covered = coveredBy(feed);
  const scored = fields.map((field) => {
    const design = ruleDesign(band, aperture, field, covered);
    return design && { ...design, mean: 0, worst: 1, sensitivity: 0 };
  });
  const designs = scored
    .filter((each) => each !== null)
    .sort((a, b) => a.dish.fOverD - b.dish.fOverD);
  for (const field of designs.length > 0 ? fields : []) {
    efficienciesOn(band, field, designs).forEach((efficiency, n) => {
      const design = designs[n];
      design.mean += efficiency / fields.length;
      design.worst = Math.min(design.worst, efficiency);
      if (objective !== "sensitivity" || !surroundings) return;
      design.sensitivity +=
        efficiency /
        temperatures(sceneOf(field, design.dish, meter), surroundings).systemK /
        fields.length;
    });
  }
  return scored.map((design, n) => ({
    frequencyGHz: gigahertz(fields[n].frequencyHz),
    fOverD: design?.dish.fOverD ?? null,
    focusAtMm: design && design.z !== null ? millimetres(design.z) : null,
    meanEfficiency: design?.mean ?? null,
    worstEfficiency: design?.worst ?? null,
    score: design?.[objective] ?? null,
  }));
}

function edgeWarning(fOverD: number, [low, high]: Range): Warning[] {
  if (fOverD > low * 1.001 && fOverD < high / 1.001) return [];
  const cause =
    fOverD > low * 1.001
      ? "The feed's beam is too narrow for a prime focus: try a Cassegrain (magnification), or give a longer fOverD."
      : low > SEARCHED[0]
        ? "The pattern stops at this dish's rim: export the whole sphere."
        : "The feed's beam is very wide: give a shorter fOverD to try one, or use a narrower feed.";
  const edge = `The best f/D, ${brief(fOverD, 3)}, is on the edge of the range searched (${brief(low, 3)} to ${high})`;
  return [{ code: "range-edge", message: `${edge}, so a better one may lie beyond. ${cause}` }];
}

export function objectiveBand(request: Request, feed: Feed): Band {
  const { objective = "mean", receiverK } = request.parameters;
  if (objective === "sensitivity" && receiverK === undefined) {
    throw badParameter(
      ["receiverK", "objective"],
      "objective=sensitivity needs the receiver's noise temperature. Give receiverK.",
    );
  }
  return { ...bandOf(request, feed), objective };
}

export interface OptimumSetup extends Setup {
  pinned: OptimumAnswer["optimum"]["pinned"];
  /** Doubts about the search. */
  warnings: Warning[];
}

/** The best design that the request leaves open. */
export function optimumSetup(request: Request): OptimumSetup {
  const aperture = parseAperture(request.parameters);
  const feed = request.feed();
  const band = objectiveBand(request, feed);
  const focusOn = pinnedFocus(request, feed);
  const pinned: OptimumSetup["pinned"] = focusOn ? ["focusAtMm"] : [];
  if (aperture.fOverD !== undefined) {
    return {
      ...setupOn(feed, band, shaped(aperture, aperture.fOverD), focusOn),
      pinned: ["fOverD", ...pinned],
      warnings: [],
    };
  }
  const range = coveredShapes(feed, aperture, SEARCHED);
  const { fOverD, z } = focusOn
    ? bestShape(band, aperture, range, focusOn)
    : bestDesign(band, aperture, range);
  return {
    ...setupOn(feed, band, shaped(aperture, fOverD), () => z),
    pinned,
    warnings: edgeWarning(fOverD, range),
  };
}

export function optimumOf(setup: OptimumSetup): OptimumAnswer {
  const { feed, band, dish, z, focusings } = setup;
  const { results, warnings, ...answer } = lossesOf(setup);
  const design = { fOverD: dish.fOverD, z, value: scoreOf(band, dish, z) };
  const travel = travelOf(focusings);
  const focus = travel && focusTolerance(band, dish, design, travel.depth);
  const shapes = coveredShapes(feed, dish, [
    Math.max(F_OVER_D[0], dish.fOverD / 4),
    dish.fOverD * 4,
  ]);
  return {
    ...answer,
    optimum: {
      objective: band.objective,
      pinned: setup.pinned,
      score: design.value,
      tolerance: {
        fOverD: shapeTolerance(band, dish, design, shapes),
        focusAtMm: focus && [millimetres(focus[0]), millimetres(focus[1])],
      },
      rule: ruleRows(setup),
    },
    results,
    warnings: [...warnings, ...setup.warnings],
  };
}

export const optimum = (request: Request): OptimumAnswer => optimumOf(optimumSetup(request));
