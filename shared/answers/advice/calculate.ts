// The advice. Each piece is a change of parameters that was calculated, with the gain that it gave.

import { joinMessages, type Message, say } from "../../message.ts";
import type { Objective } from "../../parameters/dish.ts";
import { uncountedShare } from "../../reflector/index.ts";
import { decibels } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import { fixed, inMm, percent } from "../output/format.ts";
import type { Change } from "../request/change.ts";
import { perRequest, type Request } from "../request/request.ts";
import { antennaWarnings } from "../warnings/antenna.ts";
import { matchWarnings } from "../warnings/built.ts";
import type { Warning } from "../warnings/codes.ts";
import { untriedWarnings } from "../warnings/search.ts";
import { skyWarnings } from "../warnings/station.ts";
import { otherBeamwidth } from "./advisers/beam.ts";
import { chokeRing, ringsFor } from "./advisers/choke.ts";
import { otherShape, smallerFlaws } from "./advisers/dish.ts";
import { aimFeed, centreFeed, moveFeed, turnFeed } from "./advisers/mounting.ts";
import { namedFeed, rivalToFiles } from "./advisers/named.ts";
import { quarterTurn, tiltFeed } from "./advisers/outline.ts";
import { betterStation } from "./advisers/station.ts";
import { moveRing, tunedFeed, untunedNote } from "./advisers/tuning.ts";
import type { AdviceAnswer, Piece } from "./schema.ts";
import {
  type Adviser,
  adviceObjective,
  bestPositionMm,
  changed,
  type Idea,
  LEAST_GAIN_DB,
  placedAt,
  scoreFor,
  topGHz,
  unlessRefused,
  withoutListsOfOne,
} from "./trial.ts";

/**
 * Changes that cost nothing, in the order in which one would make them. Each is sought with the
 * earlier ones already made.
 */
const FREE: readonly Adviser[] = [
  aimFeed,
  turnFeed,
  quarterTurn,
  tiltFeed,
  centreFeed,
  moveFeed,
  moveRing,
];

/**
 * Changes that need other hardware. They are sought with the free changes already made, so that no
 * purchase is advised to make up for a mounting error.
 */
const COSTLY: readonly Adviser[] = [
  otherShape,
  otherBeamwidth,
  namedFeed,
  chokeRing,
  tunedFeed,
  smallerFlaws,
  betterStation,
];

/** A piece of advice also moves the feed only if the move adds at least this much. */
const WORTH_A_MOVE_DB = 0.02;

const GAINED: Record<Objective, string> = {
  mean: "on average",
  worst: "at the worst frequency",
  sensitivity: "of G/T",
};

/** A request, and its score in dB. */
interface Tried {
  request: Request;
  scoreDb: number;
}

function tryChange(from: Request, change: Change, objective: Objective): Tried {
  const attempt = (): Tried => {
    const request = changed(from, change);
    return { request, scoreDb: decibels(scoreFor(request, objective)) };
  };
  return unlessRefused(from, attempt, () => ({ request: from, scoreDb: Number.NEGATIVE_INFINITY }));
}

/** Another dish or feed may need another feed position, which then becomes part of the change. */
function withBestPosition(idea: Idea, tried: Tried, objective: Objective): [Idea, Tried] {
  const { request } = tried;
  const mayMove = idea.needs !== "nothing" && Number.isFinite(tried.scoreDb);
  const findBest = (): number | null => bestPositionMm(request, objective);
  const bestMm = mayMove ? unlessRefused(request, findBest, () => null) : null;
  if (bestMm === null) return [idea, tried];
  const move = placedAt(request, bestMm);
  const moved = tryChange(request, move, objective);
  if (moved.scoreDb < tried.scoreDb + WORTH_A_MOVE_DB) return [idea, tried];
  const z = inMm(bestMm, topGHz(request.feed()));
  const position = `That is with the feed's point z = ${z} at the focus.`;
  const detail = joinMessages([position, idea.detail ?? ""]);
  return [{ ...idea, change: { ...idea.change, ...move }, detail }, moved];
}

const hiddenBy = ({ request }: Tried): number => uncountedShare(request.feed(), antennaOf(request));

/** An uncounted shadow that grows by less than this factor is not worth a caution. */
const NOTABLY_MORE = 1.1;

/** Adds a caution if a change makes the feed cast more shadow that the losses do not count. */
function withUncounted(idea: Idea, before: Tried, after: Tried): Idea {
  const hidden = hiddenBy(after);
  if (hidden <= NOTABLY_MORE * hiddenBy(before)) return idea;
  const caution =
    `But the feed then shades ${percent(hidden)} of the aperture. That shadow is not counted, ` +
    "so expect less.";
  return { ...idea, detail: joinMessages([idea.detail ?? "", caution]) };
}

/**
 * A larger gain means only that almost no power reaches the dish now, so its digits are not given.
 */
const MOST_GAIN_DB = 60;

const gainText = (gainDb: number): string =>
  gainDb > MOST_GAIN_DB ? `over ${MOST_GAIN_DB} dB` : `${fixed(gainDb, 2)} dB`;

interface Found {
  pieces: Piece[];
  /**
   * The codes of the changes that gain once the free changes are made, even if not by themselves.
   */
  gaining: ReadonlySet<string>;
  /** A sentence about a better feed that no change of parameters can select. */
  aside: string | null;
}

/** Adds to `refusals` the error of each search that could not be made. */
function adviceFor(request: Request, objective: Objective, refusals: Message[]): Found {
  const given: Tried = { request, scoreDb: decibels(scoreFor(request, objective)) };
  const isBand = request.feed().fields.length > 1;
  const gained = isBand || objective === "sensitivity" ? ` ${GAINED[objective]}` : "";
  const pieces: Piece[] = [];
  const gaining = new Set<string>();
  /** The antenna with the free changes made that have been found so far. */
  let improved = given;

  function note(refusal: Message): never[] {
    refusals.push(refusal);
    return [];
  }

  function offer(
    { code, needs, change, subject, detail }: Idea,
    gainDb: number,
    addsDb: number,
  ): void {
    if (gainDb < LEAST_GAIN_DB) return;
    const sentences = [say`${subject} gains ${gainText(gainDb)}${gained}.`, detail ?? ""];
    if (needs !== "nothing" && Math.abs(addsDb - gainDb) >= LEAST_GAIN_DB) {
      sentences.push(`After the changes that cost nothing, it adds ${gainText(addsDb)}.`);
    }
    const message = joinMessages(sentences);
    pieces.push({ code, ...message, change: withoutListsOfOne(change), gainDb, needs });
  }

  for (const adviser of [...FREE, ...COSTLY]) {
    const before = improved;
    const findIdeas = (): Idea[] => adviser(before.request, objective, request);
    for (const idea of unlessRefused(request, findIdeas, note)) {
      const tried = tryChange(before.request, idea.change, objective);
      const [placed, best] = withBestPosition(idea, tried, objective);
      const addsDb = best.scoreDb - before.scoreDb;
      if (addsDb < LEAST_GAIN_DB) continue;
      if (idea.needs === "nothing") improved = best;
      gaining.add(idea.code);
      const alone = before === given ? best : tryChange(request, idea.change, objective);
      const offered = withUncounted(before === given ? placed : idea, before, best);
      offer(offered, alone.scoreDb - given.scoreDb, addsDb);
    }
  }
  const findRival = (): string[] => rivalToFiles(improved.request, objective);
  const [aside = null] = unlessRefused(request, findRival, note);
  return { pieces: pieces.sort((a, b) => b.gainDb - a.gainDb), gaining, aside };
}

function summaryOf({ pieces, aside }: Found, warnings: readonly Warning[]): string {
  const free = pieces.filter(({ needs }) => needs === "nothing");
  if (free.length > 0)
    return "The feed is not mounted at its best. Start with the changes that cost nothing.";
  if (pieces.length > 0 || aside)
    return "No change to the mounting gains 0.1 dB. To gain more, you need other hardware.";
  const isInDoubt = warnings.some(({ code }) =>
    ["off-axis", "unit-slip", "not-tried", "poor-match"].includes(code),
  );
  if (isInDoubt) return "No change that was tried gains 0.1 dB, but read the warnings first.";
  return "The feed and the dish are well matched. No change that was tried gains 0.1 dB.";
}

/**
 * Owners of a plain can often ask about a choke ring, so the summary says when one would not help.
 */
function ringVerdict(request: Request, found: Found, refusals: Message[]): string | null {
  const { pieces, gaining } = found;
  const isOffered = pieces.some(({ code }) => code === "choke-ring");
  if (isOffered || refusals.length > 0 || ringsFor(request).length === 0) return null;
  if (gaining.has("choke-ring")) return "A choke ring on this can helps only after those changes.";
  return "A choke ring on this can was tried, and does not gain 0.1 dB.";
}

/** The sky and a probe's mismatch enter G/T, but not the directivity. */
const noiseWarnings = (request: Request): Warning[] => [
  ...matchWarnings(request),
  ...skyWarnings(request, antennaOf(request)),
];

export const advice = perRequest((request): AdviceAnswer => {
  const objective = adviceObjective(request);
  const refusals: Message[] = [];
  const found = adviceFor(request, objective, refusals);
  const warnings = [
    ...antennaWarnings(request, antennaOf(request)),
    ...(objective === "sensitivity" ? noiseWarnings(request) : []),
    ...untriedWarnings(refusals),
  ];
  const asides = [
    found.aside,
    ringVerdict(request, found, refusals),
    untunedNote(request, found.gaining),
  ];
  const summary = [summaryOf(found, warnings), ...asides].filter(Boolean).join(" ");
  return { objective, summary, advice: found.pieces, warnings };
});
