// A feed that is solved from its dimensions, anew at each frequency.
import { presolved } from "#presolved";
import type { Meter } from "../../limits.ts";
import { isFeedName } from "../../parameters/feed-names.ts";
import type { Parameters } from "../../parameters/index.ts";
import type { Mounting } from "../../pattern/bor1.ts";
import { polarizationNamed } from "../../pattern/polarization.ts";
import { type Radiation, type SolvedField, solvedField } from "../../pattern/solved.ts";
import { wavenumber } from "../../units.ts";
import { checkBeside, checkBoresight, feedAtAnyFrequency } from "../any-frequency.ts";
import type { BuiltFeed } from "../feed.ts";
import { type Dimensions, feedKindOf } from "../kinds/index.ts";
import { listedFrequencies, sweptFrequencies } from "../sweep.ts";
import { designGHzOf } from "./dimensions.ts";
import type { FeedSolver } from "./solver-interface.ts";

/** The patterns at these frequencies. The build has solved each named feed's design frequency. */
function radiations(
  parameters: Parameters,
  dimensions: Dimensions,
  frequenciesGHz: readonly number[],
  { solver, meter }: { solver: FeedSolver | undefined; meter: Meter },
): Radiation[] {
  const name = isFeedName(parameters.feed) ? parameters.feed : null;
  feedKindOf(dimensions).checkFrequency?.(dimensions, frequenciesGHz[0], name);
  const designGHz = name && designGHzOf(parameters);
  const unknown = frequenciesGHz.filter((each) => each !== designGHz);
  if (unknown.length > 0 && !solver) throw new Error("The solver was not loaded.");
  const wavenumbers = unknown.map((each) => wavenumber(each * 1e9));
  const solved = solver?.radiate(dimensions, wavenumbers, meter) ?? [];
  return frequenciesGHz.map((each) =>
    name && each === designGHz ? presolved(name) : solved[unknown.indexOf(each)],
  );
}

export function builtFeed(
  parameters: Parameters,
  dimensions: Dimensions,
  solver: FeedSolver | undefined,
  meter: Meter,
): BuiltFeed {
  checkBoresight(parameters, "a solved feed");
  const { polarization: asked = "auto" } = parameters;
  const polarization = polarizationNamed(asked === "auto" ? "x" : asked);
  const listed = listedFrequencies(parameters, meter).toSorted((a, b) => a - b);

  function fieldsAt(frequenciesGHz: readonly number[], mounting: Mounting): SolvedField[] {
    const found = radiations(parameters, dimensions, frequenciesGHz, { solver, meter });
    return found.map((radiation, n) => {
      const frequencyHz = frequenciesGHz[n] * 1e9;
      checkBeside(frequencyHz, mounting.onAxis, Math.PI);
      return solvedField(radiation, frequencyHz, mounting);
    });
  }

  const frequencies = sweptFrequencies(parameters, listed);
  return {
    ...feedAtAnyFrequency(parameters, frequencies, polarization, meter, fieldsAt),
    dimensions,
  };
}
