// Advice from short searches over the feed's own dimensions: to slide its choke ring, and an
// estimate of what tuning would gain.

import { notCovered } from "../../../errors.ts";
import { say } from "../../../message.ts";
import { climbFrom, type Point, type Survey, searchPeaks } from "../../../numeric/peaks/index.ts";
import type { Objective } from "../../../parameters/dish.ts";
import { hasDimensions, isBuiltKind } from "../../../parameters/feed-names.ts";
import { nameOf } from "../../../parameters/mention.ts";
import { givesMatch } from "../../match/calculate.ts";
import { inMm, roundedMm } from "../../output/format.ts";
import type { Request } from "../../request/request.ts";
import { isAllowed } from "../../tune/search/limits.ts";
import { shapeSurvey } from "../../tune/search/shape.ts";
import { safeNames, type Task, taskOf } from "../../tune/search/task.ts";
import { changeTo, placedChange, type Trial } from "../../tune/search/trial.ts";
import { feedOf, hasProbe, withoutProbe } from "../../tune/search/variables.ts";
import { keeping, stepsLeft, unlessOutOfWork } from "../../tune/search/work.ts";
import { type Adviser, topGHz } from "../trial.ts";

/** Pages ask for advice after every change, so each search may spend only this many steps. */
const MOST_STEPS = { ring: 8e8, tuning: 4e8 };

/** Each search may take at most this share of the work that the request has left. */
const MOST_OF_THE_WORK = 0.35;

/** The fineness of the mesh in these searches. Their results are then checked on the usual mesh. */
const COARSE = 0.7;

/** With fewer trial positions than this, the ring's best position cannot be told. */
const FEWEST_POSITIONS = 6;

/** A ring is tried at no more positions than this, which find its best to 0.01 dB. */
const MOST_POSITIONS = 22;

/** The feed as a task for a short search without its probe, or null if it has no dimensions. */
function shortTask(request: Request, mostSteps: number): Task | null {
  const { parameters, resources } = request;
  if (!hasDimensions(parameters.feed) || !resources.solver) return null;
  const whole = taskOf({ ...request, parameters: { ...parameters, vary: undefined } });
  const given = withoutProbe(whole.given);
  const task = {
    ...whole,
    given,
    limits: { ...whole.limits, given: feedOf(given) },
    solver: whole.solver.forSearch(COARSE),
  };
  const steps = Math.min(mostSteps, MOST_OF_THE_WORK * stepsLeft(task));
  return keeping(task, stepsLeft(task) - steps);
}

type Search = (survey: Survey, start: Point) => Iterable<number>;

/** The best design that a search finds within its work, and how many designs it tried. */
function bestOf(task: Task, search: Search, most: number): { best?: Trial; count: number } {
  const survey = shapeSurvey(task);
  unlessOutOfWork(() => {
    for (const _ of search(survey, survey.start)) if (survey.samples.length >= most) return;
  });
  const best = survey.best();
  return { ...(best && { best }), count: survey.samples.length };
}

/** A ring that slides keeps the feed's width, so a limit on that does not concern it. */
function sliding(task: Task): Task {
  const none = Number.POSITIVE_INFINITY;
  const room = { ...task.limits.room, diameter: none, width: none };
  return { ...task, names: ["chokeSetbackMm"], limits: { ...task.limits, room } };
}

function placeText(setbackMm: number, top: number): string {
  if (setbackMm === 0) return "level with the mouth";
  return `${inMm(Math.abs(setbackMm), top)} ${setbackMm > 0 ? "behind" : "in front of"} the mouth`;
}

export const moveRing: Adviser = (request, _objective, asGiven) => {
  const whole = shortTask(request, MOST_STEPS.ring);
  if (whole?.given.chokeSetbackMm === undefined) return [];
  const task = sliding(whole);
  const { best, count } = bestOf(task, searchPeaks, MOST_POSITIONS);
  if (count < FEWEST_POSITIONS) {
    throw notCovered(
      "chokeSetbackMm",
      say`To save time, the choke ring was not tried at other positions. Tune the feed with only
        ${nameOf("chokeSetbackMm")} varied to find its best one.`,
    );
  }
  if (!best) return [];
  const top = topGHz(request.feed());
  const exact = best.design.chokeSetbackMm ?? 0;
  const rounded = { ...best.design, chokeSetbackMm: roundedMm(exact, top) };
  const design = isAllowed(rounded, task.limits) ? rounded : best.design;
  const chokeSetbackMm = design.chokeSetbackMm ?? 0;
  const { focusAtMm, ...toDesign } = placedChange(task, { ...best, design });
  // A feed that is given by its dimensions keeps the others, and its probe.
  const ring = isBuiltKind(asGiven.parameters.feed) ? { chokeSetbackMm } : toDesign;
  const isPlaced = typeof focusAtMm === "number";
  const position = isPlaced && {
    focusAtMm: roundedMm(focusAtMm, top),
    ...(asGiven.parameters.focusAtGHz !== undefined && { focusAtGHz: null }),
  };
  const rings = (design.chokeDiameterMm?.length ?? 0) > 1 ? "rings until their" : "ring until its";
  const subject = `Sliding the choke ${rings} rim is ${placeText(chokeSetbackMm, top)}`;
  const detail = `That is with the feed's point z = ${inMm(best.focusAtMm, top)} at the focus.`;
  return [
    { code: "move-ring", needs: "nothing", change: { ...ring, ...position }, subject, detail },
  ];
};

/** A first look at tuning tries at most this many designs. */
const MOST_DESIGNS = 30;

/** The tuned feed is tried without a probe, and so without the present probe's mismatch. */
function probeNote(request: Request, objective: Objective): string {
  if (!hasProbe(request.parameters)) return "";
  const note = " This leaves out the probe, which tuning fits anew.";
  if (objective !== "sensitivity" || givesMatch(request)) return note;
  return `${note} The gain includes a perfect match in place of the present probe's.`;
}

export const tunedFeed: Adviser = (request, objective, asGiven) => {
  const whole = shortTask(request, MOST_STEPS.tuning);
  // A feed that is too big has a warning of its own, and is better replaced than tuned.
  if (!whole || !isAllowed(whole.given, whole.limits)) return [];
  const task = { ...whole, names: safeNames(whole.given) };
  const { best } = bestOf(task, climbFrom, MOST_DESIGNS);
  if (!best) return [];
  const change = {
    ...changeTo({ ...task, request: asGiven }, best.design),
    ...changeTo(task, best.design),
  };
  const probe = probeNote(request, objective);
  const detail = `That is from a short search, and tuning the feed in full may gain more.${probe}`;
  const subject = "The same kind of feed with other dimensions";
  return [{ code: "tune-feed", needs: "feed", change, subject, detail }];
};

/** The short search can miss what tuning finds, so the summary says so where it found nothing. */
export function untunedNote({ parameters }: Request, gaining: ReadonlySet<string>): string | null {
  if (!hasDimensions(parameters.feed) || gaining.has("tune-feed")) return null;
  return "Tuning the feed's dimensions searches much further than this advice, and may still gain.";
}
