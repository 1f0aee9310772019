// Notes on what makes a comparison unfair. Each design's own warnings are in its answer.
import { kindOf } from "../../dish-kind.ts";
import { isModel } from "../../parameters/feed.ts";
import type { Parameters } from "../../parameters/index.ts";
import type { LossesAnswer, LossesRow } from "../losses/schema.ts";
import type { Comparison } from "./index.ts";
import { isInterpolated, WIDEST_STEP } from "./readings.ts";
import { named, withVerb } from "./words.ts";

export interface Contender {
  parameters: Parameters;
  answer: LossesAnswer;
}

type Caveat = (designs: readonly Contender[], comparison: Comparison) => string | null;

const which = (
  designs: readonly Contender[],
  test: (design: Contender, n: number) => boolean,
): number[] => designs.flatMap((design, n) => (test(design, n) ? n : []));

/** A note that applies only if some of the designs pass the test and others do not. */
function onlySome(test: (design: Contender) => boolean, text: (some: number[]) => string): Caveat {
  return (designs) => {
    const some = which(designs, test);
    return some.length > 0 && some.length < designs.length ? text(some) : null;
  };
}

const anyRow =
  (test: (row: LossesRow) => boolean) =>
  ({ answer }: Contender): boolean =>
    answer.results.some(test);

const has = (some: number[]): string => withVerb(some, "has", "have");

const favoured = (some: number[]): string => `That favours ${named(some)}.`;

const models = onlySome(
  ({ parameters }) => isModel(parameters.feed),
  (some) =>
    `${withVerb(some, "is a smooth model", "are smooth models")}, compared here with a full ` +
    "pattern. A model has no sidelobes or back lobe, so it can be wrong by a decibel or more, " +
    "usually on the high side.",
);

const phases = onlySome(
  anyRow(({ lossDb }) => lossDb.phase === null),
  (some) => `${has(some)} no phase data, so no phase loss is counted. ${favoured(some)}`,
);

const crossPolar = onlySome(
  anyRow(({ lossDb }) => lossDb.crossPolar === null),
  (some) => `${has(some)} no cross-polar data, so no such loss is counted. ${favoured(some)}`,
);

const receivers = onlySome(
  anyRow(({ noise }) => noise === null),
  (some) => `${has(some)} no receiver, so all are judged by gain. Give one to judge them by G/T.`,
);

const frontEnds = onlySome(
  ({ answer }) => answer.results.every((row) => row.realizedGainDbi === row.directivityDbi),
  (some) => `${has(some)} no cable loss or mismatch given. ${favoured(some)}`,
);

/** An offset dish has no shadow to leave out. */
const shadows: Caveat = (designs) => {
  const isShadowed = anyRow(({ efficiency }) => efficiency.unblockedArea < 1);
  const bare = which(designs, (it) => !isShadowed(it) && kindOf(it.answer.dish) !== "offset");
  if (bare.length === 0 || !designs.some(isShadowed)) return null;
  return `${has(bare)} no shadow given, so the feed is taken to cast none.`;
};

const tapers: Caveat = (designs) => {
  const tapered = designs.filter(({ parameters }) => parameters.edgeTaperDb !== undefined);
  const rims = new Set(tapered.map(({ answer }) => answer.dish.halfAngleDeg.toFixed(1)));
  if (rims.size < 2) return null;
  return "A feed given by its edge taper is fitted to each dish, so the feeds are not the same.";
};

const interpolation: Caveat = (designs, { points }) => {
  const some = which(designs, (_, n) =>
    points.some(({ readings }) => readings[n] && isInterpolated(readings[n])),
  );
  if (some.length === 0) return null;
  return (
    `The frequencies differ, so some figures of ${named(some)} are interpolated (marked ≈). ` +
    "A real feed varies between its frequencies, so those can be wrong by half a decibel."
  );
};

const thinning: Caveat = (_, { points, curves }) =>
  points.length < curves.length
    ? "The frequencies differ, so the designs are compared at those of the design with the fewest."
    : null;

const gaps: Caveat = (designs, { points }) => {
  const some = which(designs, (_, n) => {
    const isKnown = points.map(({ readings }) => readings[n] !== null);
    return isKnown.slice(isKnown.indexOf(true), isKnown.lastIndexOf(true)).includes(false);
  });
  if (some.length === 0) return null;
  return (
    `${has(some)} neighbouring frequencies that are over ${WIDEST_STEP} times apart, which is ` +
    "too far to interpolate between. Give the designs the same frequencies."
  );
};

const CAVEATS = [
  models,
  phases,
  crossPolar,
  frontEnds,
  shadows,
  tapers,
  receivers,
  thinning,
  interpolation,
  gaps,
];

export const caveatsOf = (designs: readonly Contender[], comparison: Comparison): string[] =>
  CAVEATS.flatMap((caveat) => caveat(designs, comparison) ?? []);
