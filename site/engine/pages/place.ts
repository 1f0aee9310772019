// Where the feed goes, as distances that can be measured with a tape.

import { html } from "hono/html";
import { originOf, subreflectorHeightM, wayRound } from "../../../shared/answers/antenna/words.ts";
import type { LossesAnswer } from "../../../shared/answers/losses/schema.ts";
import { fixed, inMetres, inMm, topGHzOf } from "../../../shared/answers/output/format.ts";
import { kindOf } from "../../../shared/dish-kind.ts";
import { isModel } from "../../../shared/parameters/feed.ts";
import type { Parameters } from "../../../shared/parameters/index.ts";
import { explained, type Markup } from "../markup.ts";

const REFERENCE_POINT = "feed's reference point";

/** The name of the feed's point z = 0. */
function originName({ feed }: LossesAnswer, parameters: Parameters): string {
  if (feed.dimensions) return originOf(feed.dimensions).name;
  const givesCentres = (parameters.phaseCenterMm ?? parameters.ePhaseCenterMm) !== undefined;
  const hasOwnZero = feed.focusAtMm !== null && (givesCentres || !isModel(parameters.feed));
  return hasOwnZero ? REFERENCE_POINT : "feed's phase centre";
}

const strong = (text: string): Markup => html`<strong>${text}</strong>`;

/** Which way round the feed is on a dish that is not round, and what a grid of bars needs. */
export function wayRoundSentence(answer: LossesAnswer, { mesh }: Parameters): Markup | null {
  const bars = mesh === "bars" && answer.feed.ePlaneAlong ? " The bars must run that way too." : "";
  const way = wayRound(answer);
  return way && way + bars;
}

/** The headline: one line for the distance, and another for an aim or for a subreflector. */
export function placeLines(answer: LossesAnswer, parameters: Parameters): Markup[] {
  const { dish, feed } = answer;
  const topGHz = topGHzOf(answer);
  const metres = (length: number): Markup => strong(inMetres(length, topGHz));
  const isGiven = (parameters.focusAtMm ?? parameters.focusAtGHz) !== undefined;
  const opening = isGiven ? "Your position puts" : "Put";
  const origin = originName(answer, parameters);
  const note = origin === REFERENCE_POINT ? " (z = 0 in your data)" : "";
  const put = `${opening} the ${origin}${note}`;
  const tolerance = feed.toleranceMm === null ? "" : `± ${inMm(feed.toleranceMm, topGHz)}`;
  const end = tolerance ? html`, <span class="unbroken">${tolerance}</span>.` : ".";
  if (kindOf(dish) === "dual" && !dish.subreflector)
    return [html`The feed goes at ${strong("the subreflector's second focus")}${end}`];
  if (kindOf(dish) !== "offset") {
    const height = feed.originToDishM ?? dish.subreflector?.feedHeightM ?? dish.focalLengthM;
    const side = height < 0 ? "behind" : "from";
    const distance = html`${put} ${metres(Math.abs(height))} ${side}`;
    if (!dish.subreflector) return [html`${distance} the centre of the dish${end}`];
    const mirror = metres(subreflectorHeightM(dish.subreflector));
    return [
      html`${distance} the dish's vertex${end}`,
      html`Put the subreflector's vertex ${mirror} from the dish's vertex.`,
    ];
  }
  const bottom = metres(feed.originToBottomRimM ?? dish.focusToBottomRimM);
  const top = metres(feed.originToTopRimM ?? dish.focusToTopRimM);
  const aim = strong(`${fixed(dish.aimFromBottomRimM, 3)} m`);
  return [
    html`${put} ${bottom} from the bottom of the rim and ${top} from the top${end}`,
    html`${explained("Aim it")} at the point on the surface ${aim} from the bottom of the rim.`,
  ];
}

/** Says which point of the feed is at the focus, and how exactly the feed must be placed. */
export function focusSentence(answer: LossesAnswer, parameters: Parameters): Markup | null {
  const { focusAtMm, toleranceMm } = answer.feed;
  if (focusAtMm === null)
    return "The pattern has no phase, so it cannot tell where on the feed the phase centre is.";
  const topGHz = topGHzOf(answer);
  const origin = originName(answer, parameters);
  const distance = inMm(Math.abs(focusAtMm), topGHz);
  const side = focusAtMm > 0 ? "in front of" : "behind";
  const where = Number.parseFloat(distance) === 0 ? "at" : `${distance} ${side}`;
  const tolerance =
    toleranceMm !== null &&
    ` Moving the feed ${inMm(toleranceMm, topGHz)} either way costs at most 0.1 dB.`;
  return html`The ${explained("focus", "focus")} is then ${where} the ${origin}.${tolerance}`;
}

/** An offset dish has two values of f/D, and its beam is not perpendicular to its rim. */
export function offsetSentence({ dish }: Pick<LossesAnswer, "dish">): Markup | null {
  if (kindOf(dish) !== "offset") return null;
  const own = fixed(dish.fOverD, 2);
  const term = explained("equivalent f/D", "offset-dish");
  const equivalent = fixed(dish.equivalentFOverD, 2) + (dish.outline ? " along the height" : "");
  return html`The paraboloid's own f/D is ${own}. Choose a feed by the ${term}, which is
${equivalent}. When the rim is vertical, the beam points ${fixed(dish.rimTiltDeg, 1)}° up.`;
}
