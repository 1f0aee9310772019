// Each calculator's answer, in a sentence and a few figures.

import { html } from "hono/html";
import { advice } from "../../shared/answers/advice/index.ts";
import { beam } from "../../shared/answers/beam.ts";
import { astigmatismMm, type NoiseCurve, noiseCurve } from "../../shared/answers/curves.ts";
import { fixed, inGHz, inMm, percent, topGHzOf } from "../../shared/answers/format.ts";
import { givesDish } from "../../shared/answers/given.ts";
import { losses } from "../../shared/answers/losses.ts";
import { optimum } from "../../shared/answers/optimum.ts";
import { type Request, shownIndex } from "../../shared/answers/request.ts";
import type { LossesAnswer, LossesRow } from "../../shared/answers/schema.ts";
import { tradeoff } from "../../shared/answers/tradeoff.ts";
import { handNote, largestLoss, optimumText, placement } from "../../shared/answers/words.ts";
import { badParameter } from "../../shared/errors.ts";
import { brief, decibels, SPEED_OF_LIGHT } from "../../shared/units.ts";
import type { CalculatorName } from "../lib/calculators.ts";

interface Summary {
  figures: [name: string, value: string][];
  sentences: (string | null)[];
}

const dB = (value: number | null, decimals = 2): string =>
  value === null ? "unknown" : `${fixed(value, decimals)} dB`;
const shownRow = (request: Request): LossesRow => losses(request).results[shownIndex(request)];

function bandSentence({ band, results }: LossesAnswer): string | null {
  if (results.length < 2) return null;
  const worst =
    results.find((row) => row.efficiency.aperture === band.worstEfficiency) ?? results[0];
  if (percent(band.meanEfficiency) === percent(band.worstEfficiency))
    return `Over the band the efficiency stays near ${percent(band.meanEfficiency)}.`;
  return `Over the band the efficiency averages ${percent(band.meanEfficiency)}, and falls to ${percent(band.worstEfficiency)} at ${inGHz(worst.frequencyGHz)}.`;
}

/** The advice's own sentences, for the pieces whose code matches. */
function advised(request: Request, codes: RegExp): string[] {
  const pieces = advice(request).advice.filter(({ code }) => codes.test(code));
  return pieces.map(({ message }) => message);
}

function lossesSummary(request: Request): Summary {
  const [answer, row] = [losses(request), shownRow(request)];
  return {
    figures: [
      [`Directivity at ${inGHz(row.frequencyGHz)}`, `${fixed(row.directivityDbi, 1)} dBi`],
      ["Aperture efficiency", percent(row.efficiency.aperture)],
      [
        "Point at the focus",
        answer.feed.focusAtMm === null
          ? "unknown"
          : `z = ${inMm(answer.feed.focusAtMm, topGHzOf(answer))}`,
      ],
    ],
    sentences: [
      [placement(answer), handNote(answer)].filter(Boolean).join(" "),
      largestLoss(row),
      bandSentence(answer),
      advice(request).summary,
      ...advised(request, /./),
    ],
  };
}

function tradeoffSummary(request: Request): Summary {
  const { results } = tradeoff(request);
  const { frequencyGHz, peak, dish } = results[shownIndex(request)];
  const shortfall = dish ? decibels(peak.product) - decibels(dish.product) : 0;
  const peaks = results.map((result) => result.peak.fOverD);
  return {
    figures: [
      [`Best f/D at ${inGHz(frequencyGHz)}`, brief(peak.fOverD, 3)],
      ["Spillover × taper there", fixed(peak.product, 3)],
      ["Edge taper there", dB(peak.edgeTaperDb, 1)],
    ],
    sentences: [
      dish &&
        `By these two factors alone, with no shadow, a dish of your rim angle gets ` +
          `${fixed(dish.product, 3)}, which is ${dB(shortfall)} under that.`,
      results.length > 1
        ? `Over the band the peak moves between f/D ${brief(Math.min(...peaks), 3)} and ${brief(Math.max(...peaks), 3)}.`
        : null,
      ...(givesDish(request.parameters) ? advised(request, /er-(dish|beam|subreflector)$/) : []),
    ],
  };
}

/** What the optimum gains on the paper's rule. */
function comparison(request: Request): string | null {
  const { rule, score, pinned } = optimum(request).optimum;
  const best = rule.reduce((a, b) => ((b.score ?? -1) > (a.score ?? -1) ? b : a));
  if (best.score === null || best.fOverD === null) return null;
  const gain = decibels(score) - decibels(best.score);
  const design = `applied at ${inGHz(best.frequencyGHz)} (f/D ${brief(best.fOverD, 3)})`;
  if (pinned.length > 0) return null;
  return `The paper's rule at its best, ${design}, ${gain < 0.005 ? "does as well" : `is ${dB(gain)} worse`}.`;
}

function optimumSummary(request: Request): Summary {
  const answer = optimum(request);
  return {
    figures: [
      [
        answer.optimum.pinned.includes("fOverD") ? "Your f/D" : "Best f/D",
        brief(answer.dish.fOverD, 3),
      ],
      [
        "Point at the focus",
        answer.feed.focusAtMm === null
          ? "unknown"
          : `z = ${inMm(answer.feed.focusAtMm, topGHzOf(answer))}`,
      ],
      [
        "Mean and worst efficiency",
        `${percent(answer.band.meanEfficiency)}, ${percent(answer.band.worstEfficiency)}`,
      ],
    ],
    sentences: [optimumText(answer), placement(answer), comparison(request)],
  };
}

function defocus(request: Request): Summary {
  const { frequencyGHz, lossDb, phaseCenterMm } = shownRow(request);
  const answer = losses(request);
  const { focusAtMm } = answer.feed;
  const { best } = phaseCenterMm;
  const apart = astigmatismMm(request, shownIndex(request)) ?? 0;
  const { firstSidelobeDb } = beam(request, shownIndex(request)).results[0];
  const wavelengths = (mm: number): string =>
    `${fixed((Math.abs(mm) * frequencyGHz * 1e6) / SPEED_OF_LIGHT, 2)} wavelengths`;
  const sidelobes = [firstSidelobeDb.e, firstSidelobeDb.h].filter((level) => level !== null);
  return {
    figures: [
      [`Phase loss at ${inGHz(frequencyGHz)}`, dB(lossDb.phase)],
      ["In focus at", best === null ? "unknown" : `z = ${inMm(best, topGHzOf(answer))}`],
      ["First sidelobe", sidelobes.length > 0 ? dB(Math.max(...sidelobes), 1) : "none"],
    ],
    sentences: [
      best === null || focusAtMm === null
        ? "The pattern has no phase, so its focus is unknown. The beam is drawn as if it were perfect."
        : `With z = ${inMm(focusAtMm, topGHzOf(answer))} at the focus, the feed is ${inMm(Math.abs(best - focusAtMm), topGHzOf(answer))} (${wavelengths(best - focusAtMm)}) from its best at this frequency.`,
      apart >= 0.05
        ? `On this dish the two planes come into focus ${inMm(apart, topGHzOf(answer))} (${wavelengths(apart)}) apart. No position removes that astigmatism.`
        : null,
    ],
  };
}

const NO_SHADOW =
  "Nothing shades this dish yet. Give a disc, a planar feed's board or struts under Shadows.";

/** Why the shadows cost more or less than their area, at one frequency. */
function shadowReason({ frequencyGHz, blockageLossDb, lossDb }: LossesRow): string {
  const where = `At ${inGHz(frequencyGHz)}`;
  if (blockageLossDb < 0) {
    return `${where} that is a gain: they hide a zone that is out of phase with the rest.`;
  }
  const area = `${where} their area alone would suggest ${dB(lossDb.unblockedArea)}`;
  if (blockageLossDb >= lossDb.unblockedArea) {
    return `${area}, but the power that falls in a shadow is lost too.`;
  }
  return `${area}, but the zone that they hide adds little to the beam.`;
}

function blockage(request: Request): Summary {
  const { results } = losses(request);
  const row = shownRow(request);
  const shaded = 1 - row.efficiency.unblockedArea;
  const costs = results.map(({ blockageLossDb }) => blockageLossDb);
  const range =
    results.length > 1
      ? `from ${dB(Math.min(...costs))} to ${dB(Math.max(...costs))} over the band`
      : dB(costs[0]);
  return {
    figures: [
      [`Cost at ${inGHz(row.frequencyGHz)}`, dB(row.blockageLossDb)],
      ["Area in shadow", `${brief(100 * shaded, 2)}%`],
      ["Directivity", `${fixed(row.directivityDbi, 1)} dBi`],
    ],
    sentences: [
      shaded === 0 ? NO_SHADOW : `The shadows cost ${range}. ${shadowReason(row)}`,
      ...advised(request, /^(smaller|thinner)-/),
    ],
  };
}

function noisePeaks({ own, quietest, mostGain }: NoiseCurve): string[] {
  const where = `At ${fixed(own.elevationDeg, 0)}° elevation`;
  if (!quietest) return [`${where}, G/T has no peak within the range of f/D that is searched.`];
  const peak = `f/D ${fixed(quietest.fOverD, 2)} (${fixed(quietest.gOverTDbK, 1)} dB/K)`;
  if (!mostGain) return [`${where}, G/T is highest near ${peak}.`];
  const both = `${where}, G/T is highest near ${peak}, and gain near f/D ${fixed(mostGain.fOverD, 2)}.`;
  const givenUp = mostGain.directivityDbi - quietest.directivityDbi;
  if (givenUp < 0.005) return [both];
  const spillover = `${fixed(quietest.spilloverK, 1)} K against ${fixed(mostGain.spilloverK, 1)} K`;
  return [
    both,
    `The quieter dish gives up ${dB(givenUp)} of gain, and the ground brings ${spillover}.`,
  ];
}

function noise(request: Request): Summary {
  if (request.parameters.receiverK === undefined)
    throw badParameter("receiverK", "receiverK is missing. Give the receiver's noise temperature.");
  const curve = noiseCurve(request, shownIndex(request), "fOverD");
  const { own, frequencyGHz } = curve;
  return {
    figures: [
      [`G/T at ${inGHz(frequencyGHz)}`, `${fixed(own.gOverTDbK, 1)} dB/K`],
      ["System temperature", `${fixed(own.systemK, 1)} K`],
      ["Of which spillover", `${fixed(own.spilloverK, 1)} K`],
    ],
    sentences: [...noisePeaks(curve), advice(request).summary, ...advised(request, /./)],
  };
}

function paper(request: Request): Summary {
  const answer = losses(request);
  return {
    figures: [
      ["Mean efficiency", percent(answer.band.meanEfficiency)],
      ["Worst efficiency", percent(answer.band.worstEfficiency)],
      ["The dish subtends", `${fixed(2 * answer.dish.halfAngleDeg, 0)}°`],
    ],
    sentences: [bandSentence(answer), placement(answer)],
  };
}

const SUMMARIES: Record<CalculatorName, (request: Request) => Summary> = {
  losses: lossesSummary,
  tradeoff: tradeoffSummary,
  optimum: optimumSummary,
  defocus,
  blockage,
  noise,
  paper,
};

export function answerHtml(
  page: CalculatorName,
  request: Request,
): { answer: string; peek: string } {
  const { figures, sentences } = SUMMARIES[page](request);
  const terms = figures.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`);
  return {
    answer: String(
      html`<dl class="figures">${terms}</dl>${sentences.map((sentence) => sentence && html`<p>${sentence}</p>`)}`,
    ),
    peek: String(html`${figures[0][0]}: <strong>${figures[0][1]}</strong>`),
  };
}
