// Advice is a result: each piece is a change of parameters that was tried, with what it gained.

import type { Objective } from "../../parameters/dish.ts";
import { uncountedShare } from "../../reflector/index.ts";
import { decibels } from "../../units.ts";
import { antennaOf } from "../antenna/antenna.ts";
import { fixed, inMm, percent } from "../output/format.ts";
import type { Change } from "../request/change.ts";
import { perRequest, type Request } from "../request/request.ts";
import { antennaWarnings } from "../warnings/antenna.ts";
import type { Warning } from "../warnings/codes.ts";
import { untriedWarnings } from "../warnings/search.ts";
import { otherBeamwidth } from "./advisers/beam.ts";
import { chokeRing, ringsFor } from "./advisers/choke.ts";
import { otherShape, smallerFlaws } from "./advisers/dish.ts";
import { aimFeed, centreFeed, moveFeed, turnFeed } from "./advisers/mounting.ts";
import { namedFeed, rivalToFiles } from "./advisers/named.ts";
import { betterStation } from "./advisers/station.ts";
import type { AdviceAnswer, Piece } from "./schema.ts";
import {
  type Adviser,
  bestPositionMm,
  changed,
  type Idea,
  LEAST_GAIN_DB,
  placedAt,
  scoreFor,
  topGHz,
  unlessRefused,
} from "./trial.ts";

/** In the order in which one would do them: each is sought with those before it done. */
const FREE: readonly Adviser[] = [aimFeed, turnFeed, centreFeed, moveFeed];

/** Each is sought with all the free ones done, so that no purchase makes up for a slip. */
const COSTLY: readonly Adviser[] = [
  otherShape,
  otherBeamwidth,
  namedFeed,
  chokeRing,
  smallerFlaws,
  betterStation,
];

/** A smaller gain is not worth a second thing to change. */
const WORTH_A_MOVE_DB = 0.02;

const GAINED: Record<Objective, string> = {
  mean: "on average",
  worst: "at the worst frequency",
  sensitivity: "of G/T",
};

export function adviceObjective(request: Request): Objective {
  const hasNoise = antennaOf(request).surroundings !== null;
  return request.parameters.objective ?? (hasNoise ? "sensitivity" : "mean");
}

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

/** Another dish or feed may want another position, which then becomes part of the idea. */
function withBestPosition(idea: Idea, tried: Tried, objective: Objective): [Idea, Tried] {
  const { request } = tried;
  const mayMove = idea.needs !== "nothing" && Number.isFinite(tried.scoreDb);
  const findBest = (): number | null => bestPositionMm(request, objective);
  const bestMm = mayMove ? unlessRefused(request, findBest, () => null) : null;
  if (bestMm === null) return [idea, tried];
  const move = placedAt(request, bestMm);
  const moved = tryChange(request, move, objective);
  if (moved.scoreDb < tried.scoreDb + WORTH_A_MOVE_DB) return [idea, tried];
  const position = `That is with z = ${inMm(bestMm, topGHz(request.feed()))} at the focus.`;
  const detail = [position, idea.detail].filter(Boolean).join(" ");
  return [{ ...idea, change: { ...idea.change, ...move }, detail }, moved];
}

const hiddenBy = ({ request }: Tried): number => uncountedShare(request.feed(), antennaOf(request));

/** Says so, where a change puts the feed further into the beam than the losses count. */
function withUncounted(idea: Idea, before: Tried, after: Tried): Idea {
  const hidden = hiddenBy(after);
  if (hidden <= 1.1 * hiddenBy(before)) return idea;
  const caution =
    `But the feed then hides ${percent(hidden)} of the aperture that is not counted, so ` +
    "expect less.";
  return { ...idea, detail: [idea.detail, caution].filter(Boolean).join(" ") };
}

/** A larger gain tells only that next to nothing arrives as it is. */
const MOST_GAIN_DB = 60;

const gainText = (gainDb: number): string =>
  gainDb > MOST_GAIN_DB ? `over ${MOST_GAIN_DB} dB` : `${fixed(gainDb, 2)} dB`;

/** A list of one is sent as its value. */
function plain(change: Change): Change {
  const entries = Object.entries(change).map(([name, value]) => {
    return [name, Array.isArray(value) && value.length === 1 ? value[0] : value];
  });
  return Object.fromEntries(entries);
}

interface Found {
  pieces: Piece[];
  /** The codes of all that gains once the free changes are made, if not before. */
  paying: ReadonlySet<string>;
  /** A sentence on what no change of parameters can do. */
  aside: string | null;
}

/** `refusals` gets the reason of each search that could not be made. */
function adviceFor(request: Request, objective: Objective, refusals: string[]): Found {
  const given: Tried = { request, scoreDb: decibels(scoreFor(request, objective)) };
  const isBand = request.feed().fields.length > 1;
  const gained = isBand || objective === "sensitivity" ? ` ${GAINED[objective]}` : "";
  const pieces: Piece[] = [];
  const paying = new Set<string>();
  /** The antenna with the free changes made that have been found so far. */
  let mended = given;

  function note({ message }: Error): never[] {
    refusals.push(message);
    return [];
  }

  function offer(
    { code, needs, change, subject, detail }: Idea,
    gainDb: number,
    addsDb: number,
  ): void {
    if (gainDb < LEAST_GAIN_DB) return;
    const sentences = [`${subject} gains ${gainText(gainDb)}${gained}.`, detail];
    if (needs !== "nothing" && Math.abs(addsDb - gainDb) >= LEAST_GAIN_DB) {
      sentences.push(`After the changes that cost nothing, it adds ${gainText(addsDb)}.`);
    }
    const message = sentences.filter(Boolean).join(" ");
    pieces.push({ code, message, change: plain(change), gainDb, needs });
  }

  for (const adviser of [...FREE, ...COSTLY]) {
    const before = mended;
    for (const idea of unlessRefused(
      request,
      () => adviser(before.request, objective, request),
      note,
    )) {
      const tried = tryChange(before.request, idea.change, objective);
      const [placed, best] = withBestPosition(idea, tried, objective);
      const addsDb = best.scoreDb - before.scoreDb;
      if (addsDb < LEAST_GAIN_DB) continue;
      if (idea.needs === "nothing") mended = best;
      paying.add(idea.code);
      const alone = before === given ? best : tryChange(request, idea.change, objective);
      const offered = withUncounted(before === given ? placed : idea, before, best);
      offer(offered, alone.scoreDb - given.scoreDb, addsDb);
    }
  }
  const findRival = (): string[] => rivalToFiles(mended.request, objective);
  const [aside = null] = unlessRefused(request, findRival, note);
  return { pieces: pieces.sort((a, b) => b.gainDb - a.gainDb), paying, aside };
}

function summaryOf({ pieces, aside }: Found, warnings: readonly Warning[]): string {
  const free = pieces.filter(({ needs }) => needs === "nothing");
  if (free.length > 0) return "The feed is not mounted at its best: start with what costs nothing.";
  if (pieces.length > 0 || aside)
    return "No change to the mounting gains 0.1 dB. More needs other hardware.";
  const isAstray = warnings.some(({ code }) =>
    ["off-axis", "unit-slip", "not-tried"].includes(code),
  );
  if (isAstray) return "Nothing that was tried gains 0.1 dB, but see the warnings first.";
  return "The feed and the dish are well matched: leave it. Nothing that was tried gains 0.1 dB.";
}

/** Whoever has a plain can wonders about a ring, so a ring that does not pay is worth a word. */
function ringVerdict(request: Request, found: Found, refusals: string[]): string | null {
  const { pieces, paying } = found;
  const isOffered = pieces.some(({ code }) => code === "choke-ring");
  if (isOffered || refusals.length > 0 || ringsFor(request).length === 0) return null;
  if (paying.has("choke-ring")) return "A choke ring round this can pays only after those changes.";
  return "A choke ring round this can was tried, and does not gain 0.1 dB.";
}

export const advice = perRequest((request): AdviceAnswer => {
  const objective = adviceObjective(request);
  const refusals: string[] = [];
  const found = adviceFor(request, objective, refusals);
  const warnings = [...antennaWarnings(request, antennaOf(request)), ...untriedWarnings(refusals)];
  const asides = [found.aside, ringVerdict(request, found, refusals)];
  const summary = [summaryOf(found, warnings), ...asides].filter(Boolean).join(" ");
  return { objective, summary, advice: found.pieces, warnings };
});
