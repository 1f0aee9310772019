// Where the feed goes, in what a tape measure can use.

import { html } from "hono/html";
import { originOf } from "../../../shared/answers/antenna/words.ts";
import type { LossesAnswer } from "../../../shared/answers/losses/schema.ts";
import { fixed, inMetres, inMm, topGHzOf } from "../../../shared/answers/output/format.ts";
import { kindOf } from "../../../shared/dish-kind.ts";
import { isModel } from "../../../shared/parameters/feed.ts";
import type { Parameters } from "../../../shared/parameters/index.ts";
import { explained, type Markup } from "../markup.ts";

/** The feed's z = 0, as its owner would find it. */
function originName({ feed }: LossesAnswer, parameters: Parameters): string {
  const { phaseCenterMm, ePhaseCenterMm } = parameters;
  if (feed.dimensions) return originOf(feed.dimensions).name;
  if (feed.focusAtMm === null) return "feed's phase centre";
  if (!isModel(parameters.feed)) return "feed's origin";
  return (phaseCenterMm ?? ePhaseCenterMm) === undefined ? "feed's phase centre" : "feed's mark";
}

const strong = (text: string): Markup => html`<strong>${text}</strong>`;

/** The headline: one line for the distance, and on an offset dish another for the aim. */
export function placeLines(answer: LossesAnswer, parameters: Parameters): Markup[] {
  const { dish, feed } = answer;
  const topGHz = topGHzOf(answer);
  const metres = (length: number): Markup => strong(inMetres(length, topGHz));
  const isGiven = (parameters.focusAtMm ?? parameters.focusAtGHz) !== undefined;
  const opening = isGiven ? "Your position puts" : "Put";
  const put = `${opening} the ${originName(answer, parameters)}`;
  const play = feed.toleranceMm === null ? "" : `± ${inMm(feed.toleranceMm, topGHz)}`;
  const end = play ? html`, <span class="unbroken">${play}</span>.` : ".";
  if (kindOf(dish) === "dual" && !dish.subreflector)
    return [html`The feed goes at ${strong("the subreflector's second focus")}${end}`];
  if (kindOf(dish) !== "offset") {
    const height = feed.originToDishM ?? dish.subreflector?.feedHeightM ?? dish.focalLengthM;
    const side = height < 0 ? "behind" : "from";
    return [html`${put} ${metres(Math.abs(height))} ${side} the middle of the dish${end}`];
  }
  const bottom = metres(feed.originToBottomRimM ?? dish.focusToBottomRimM);
  const top = metres(feed.originToTopRimM ?? dish.focusToTopRimM);
  const aim = strong(`${fixed(dish.aimFromBottomRimM, 3)} m`);
  return [
    html`${put} ${bottom} from the bottom of the rim and ${top} from the top${end}`,
    html`${explained("Aim it")} at the point of the surface ${aim} from the bottom of the rim.`,
  ];
}

/** Which point of the feed is then at the focus. */
export function focusSentence(answer: LossesAnswer, parameters: Parameters): Markup | null {
  const { focusAtMm, toleranceMm } = answer.feed;
  if (focusAtMm === null) return "Without phase, where on the feed that lies is unknown.";
  const topGHz = topGHzOf(answer);
  const origin = originName(answer, parameters);
  const distance = inMm(Math.abs(focusAtMm), topGHz);
  const side = focusAtMm > 0 ? "in front of" : "behind";
  const where = Number.parseFloat(distance) === 0 ? "at" : `${distance} ${side}`;
  const zero = ORIGIN_NOTES[origin] ?? "";
  const play = toleranceMm === null ? "" : " An error as large as the ± costs 0.1 dB.";
  return html`The ${explained("focus", "focus")} is then ${where} the ${origin}${zero}.${play}`;
}

const ORIGIN_NOTES: Record<string, string> = {
  "feed's mark": ", from which its phase centres are measured",
  "feed's origin": ", the z = 0 of its pattern",
};

/** An offset dish has two f/Ds, and does not look where it faces. */
export function offsetSentence({ dish }: Pick<LossesAnswer, "dish">): Markup | null {
  if (kindOf(dish) !== "offset") return null;
  const own = `The paraboloid's own f/D is ${fixed(dish.fOverD, 2)}`;
  const equivalent = explained("equivalent f/D", "offset-dish");
  const value = fixed(dish.equivalentFOverD, 2);
  const tilt = `With its rim upright, the dish looks ${fixed(dish.rimTiltDeg, 1)}° up.`;
  return html`${own}; its ${equivalent}, by which to choose a feed, is ${value}. ${tilt}`;
}
