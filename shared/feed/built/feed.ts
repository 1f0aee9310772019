// A feed that is solved from its dimensions, anew at each frequency.

import { lazy } from "../../lazy.ts";
import { checkLimit, type Meter } from "../../limits.ts";
import { type FeedName, isCircularName, isFeedName } from "../../parameters/feed-names.ts";
import type { Parameters } from "../../parameters/index.ts";
import type { Mounting } from "../../pattern/bor1.ts";
import type { Radiation, SolvedField } from "../../pattern/solved.ts";
import { wavenumber } from "../../units.ts";
import { checkBeside, checkBoresight, feedAtAnyFrequency } from "../any-frequency.ts";
import type { BuiltFeed } from "../feed.ts";
import { type Dimensions, feedKindOf, probeOf } from "../kinds/index.ts";
import { listedFrequencies, sweptFrequencies } from "../sweep.ts";
import { designGHzOf } from "./dimensions.ts";
import { builtPolarization } from "./polarization.ts";
import type { BuiltFeedCode, FeedSolver } from "./solver-interface.ts";

export const wavenumbersOf = (frequenciesGHz: readonly number[]): number[] =>
  frequenciesGHz.map((each) => wavenumber(each * 1e9));

/** A named feed at its design frequency, as the build has solved it. */
export function namedRadiation(name: FeedName, code: BuiltFeedCode): Radiation {
  const radiationOf = isCircularName(name) ? code.circularFeeds : code.roundFeeds;
  if (!radiationOf) throw new Error("The named feeds were not loaded: see loadResources.");
  return radiationOf(name);
}

export function builtFeed(
  parameters: Parameters,
  dimensions: Dimensions,
  code: BuiltFeedCode,
  meter: Meter,
): BuiltFeed {
  checkBoresight(parameters, "a solved feed");
  const polarization = builtPolarization(parameters, dimensions);
  const listed = listedFrequencies(parameters, meter).toSorted((a, b) => a - b);
  const swept = sweptFrequencies(parameters, listed);
  const name = isFeedName(parameters.feed) ? parameters.feed : null;

  function loadedSolver(): FeedSolver {
    if (!code.solver) throw new Error("The solver was not loaded: see loadResources.");
    return code.solver;
  }

  function radiationsAt(frequenciesGHz: readonly number[]): Radiation[] {
    feedKindOf(dimensions).checkFrequency?.(dimensions, frequenciesGHz[0], name);
    const designGHz = name && designGHzOf(parameters);
    const unknown = frequenciesGHz.filter((each) => each !== designGHz);
    const solved =
      unknown.length > 0 ? loadedSolver().radiate(dimensions, wavenumbersOf(unknown), meter) : [];
    return frequenciesGHz.map((each) =>
      name && each === designGHz ? namedRadiation(name, code) : solved[unknown.indexOf(each)],
    );
  }

  function fieldsAt(frequenciesGHz: readonly number[], mounting: Mounting): SolvedField[] {
    let samples = 0;
    return radiationsAt(frequenciesGHz).map((radiation, n) => {
      const frequencyHz = frequenciesGHz[n] * 1e9;
      checkBeside(frequencyHz, mounting.onAxis, Math.PI);
      const field = radiation.fieldAt(frequencyHz, mounting);
      // A pattern that is kept as a whole sphere has samples, which take memory.
      samples += (field.meridians?.length ?? 0) * field.rings.mesh.edges.length;
      checkLimit("samples", meter.tier, samples, "The feed's pattern");
      return field;
    });
  }

  const impedances = lazy(() => loadedSolver().impedances(dimensions, wavenumbersOf(swept), meter));
  return {
    ...feedAtAnyFrequency(parameters, swept, polarization, meter, fieldsAt),
    dimensions,
    impedances: probeOf(dimensions) ? impedances : null,
  };
}
