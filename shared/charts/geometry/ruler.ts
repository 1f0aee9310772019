// An enlarged scale along the feed's axis, pointing the same way as in the side view.

import { scaleLinear } from "d3-scale";
import { originOf } from "../../answers/antenna/words.ts";
import type { LossesAnswer } from "../../answers/losses/schema.ts";
import { inGHz, inMm, topGHzOf, wavelengthMm } from "../../answers/output/format.ts";
import { kindOf, mirrorFacedOn } from "../../dish-kind.ts";
import { spanOf, ticksOf } from "../draw/axes.ts";
import { Labels, placesAround } from "../draw/labels.ts";
import type { Canvas, Drawn } from "../draw/marks.ts";
import { type Child, type Point, segment, text } from "../draw/svg.ts";

export const RULER_HEIGHT = 96;

/** What is at the feed's z = 0. */
export function originName({ feed }: LossesAnswer): string {
  const name = feed.dimensions ? originOf(feed.dimensions).part : "origin";
  return name[0].toUpperCase() + name.slice(1);
}

function axisName({ dish }: LossesAnswer): string {
  if (dish.subreflector) return "z (mm), toward the subreflector →";
  return `← z (mm), toward the ${mirrorFacedOn(kindOf(dish))}`;
}

export function drawRuler(canvas: Canvas, answer: LossesAnswer, shown: number): Drawn {
  const { left, top, width, colors } = canvas;
  const { dish, feed, results } = answer;
  const topGHz = topGHzOf(answer);
  const focusAtMm = feed.focusAtMm ?? 0;
  const centres = results.flatMap(({ frequencyGHz, phaseCenterMm: { best } }, n) =>
    best === null ? [] : { frequencyGHz, best, isShown: n === shown },
  );
  const [low, high] = spanOf([0, focusAtMm, ...centres.map(({ best }) => best)]);
  const margin = Math.max(Math.min(10, wavelengthMm(topGHz)), (high - low) / 8);
  const ends = [left + 8, left + width - 8];
  const x = scaleLinear([low - margin, high + margin], dish.subreflector ? ends : ends.reverse());
  const y = top + 46;
  const small = { fill: colors.muted, "font-size": 11, "text-anchor": "middle" };
  const labels = new Labels({ ...canvas, height: y - top });

  const stroke = (z: number, from: number, to: number, color: string, weight = 1): Child => {
    const line: [Point, Point] = [
      [x(z), y + from],
      [x(z), y + to],
    ];
    labels.avoidLine(line);
    return segment(...line, { stroke: color, "stroke-width": weight });
  };
  const origin: Point = [x(0), y];
  const isApart = Math.abs(x(0) - x(focusAtMm)) > 1;
  const overOrigin = placesAround(origin, originName(answer), [
    [0, -1],
    [Math.sign(x(0) - x(focusAtMm)), -1],
  ]);
  const marks = [
    segment([left, y], [left + width, y], { stroke: colors.muted }),
    ticksOf(x, false, 70).map(({ at, name }) => [
      segment([at, y], [at, y + 4], { stroke: colors.muted }),
      text(at, y + 21, name, small),
    ]),
    text(left + width / 2, y + 37, axisName(answer), small),
    stroke(focusAtMm, -27, 0, colors.ink),
    centres.map(({ best, isShown }) =>
      isShown ? stroke(best, -9, 9, colors.phase, 3.5) : stroke(best, -6, 6, colors.phase, 1.5),
    ),
    labels.marker(origin, true),
    labels.marker([x(focusAtMm), y]),
    labels.place(`At the focus: z = ${inMm(focusAtMm, topGHz)}`, [[x(focusAtMm), y - 36]]),
    isApart && labels.place(originName(answer), overOrigin),
  ];
  const probes = centres.map(({ frequencyGHz, best }) => ({
    x: x(best),
    y,
    lines: [inGHz(frequencyGHz), `Phase centre at ${inMm(best, topGHz)}`],
  }));
  return { marks, probes };
}
