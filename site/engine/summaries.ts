// Each calculator's answer, in a sentence and a few figures.

import { html } from "hono/html";
import {
  fixed,
  handNote,
  inGHz,
  inMm,
  LOSS_NAMES,
  largestLoss,
  optimumText,
  percent,
  placement,
} from "../../shared/answers/advice.ts";
import { beamRow } from "../../shared/answers/beam.ts";
import { noiseCurve } from "../../shared/answers/curves.ts";
import { planeScene } from "../../shared/answers/losses.ts";
import type { LossesAnswer, LossesRow } from "../../shared/answers/schema.ts";
import type { Study } from "../../shared/answers/study.ts";
import { mostOf } from "../../shared/charts/noise.ts";
import { badParameter } from "../../shared/errors.ts";
import { PLANES } from "../../shared/pattern/field.ts";
import { bestFocus, focusSteps } from "../../shared/reflector/band.ts";
import { focusing } from "../../shared/reflector/phase-center.ts";
import { sceneOf } from "../../shared/reflector/sums.ts";
import { brief, decibels, SPEED_OF_LIGHT } from "../../shared/units.ts";
import type { CalculatorName } from "../lib/calculators.ts";

interface Summary {
  figures: [name: string, value: string][];
  sentences: (string | null)[];
}

const dB = (value: number | null, decimals = 2): string =>
  value === null ? "unknown" : `${fixed(value, decimals)} dB`;
const shownRow = (study: Study): LossesRow => study.losses().results[study.shown()];

function bandSentence({ band, results }: LossesAnswer): string | null {
  if (results.length < 2) return null;
  const worst =
    results.find((row) => row.efficiency.aperture === band.worstEfficiency) ?? results[0];
  if (percent(band.meanEfficiency) === percent(band.worstEfficiency))
    return `Over the band the efficiency stays near ${percent(band.meanEfficiency)}.`;
  return `Over the band the efficiency averages ${percent(band.meanEfficiency)}, and falls to ${percent(band.worstEfficiency)} at ${inGHz(worst.frequencyGHz)}.`;
}

/** Where a given position is not the best one, says so. */
function betterFocus(study: Study): string | null {
  const { focusAtMm, focusAtGHz } = study.request.parameters;
  const { band, dish, focusings } = study.setup();
  const steps = (focusAtMm ?? focusAtGHz) === undefined ? null : focusSteps(focusings, "mean");
  const best = steps && bestFocus(band, dish, steps);
  const gain = best ? decibels(best.value) - decibels(study.losses().band.meanEfficiency) : 0;
  return best && gain >= 0.05
    ? `That is the position you gave; z = ${inMm(best.at * 1e3)} would gain ${dB(gain)} on average.`
    : null;
}

function losses(study: Study): Summary {
  const [answer, row] = [study.losses(), shownRow(study)];
  const { key, lossDb, remedy } = largestLoss(answer, row);
  return {
    figures: [
      [`Directivity at ${inGHz(row.frequencyGHz)}`, `${fixed(row.directivityDbi, 1)} dBi`],
      ["Aperture efficiency", percent(row.efficiency.aperture)],
      [
        "Point at the focus",
        answer.feed.focusAtMm === null ? "unknown" : `z = ${inMm(answer.feed.focusAtMm)}`,
      ],
    ],
    sentences: [
      [placement(answer), betterFocus(study), handNote(answer)].filter(Boolean).join(" "),
      `At ${inGHz(row.frequencyGHz)} the largest loss is ${LOSS_NAMES[key].toLowerCase()}, ${dB(lossDb)}. ${remedy}`,
      bandSentence(answer),
    ],
  };
}

function tradeoff(study: Study): Summary {
  const { results } = study.tradeoff();
  const { frequencyGHz, peak, dish } = results[study.shown()];
  const shortfall = dish ? decibels(peak.product) - decibels(dish.product) : 0;
  const why =
    dish && dish.fOverD > peak.fOverD ? "too much spills past its rim" : "its rim is under-lit";
  const peaks = results.map((result) => result.peak.fOverD);
  return {
    figures: [
      [`Best f/D at ${inGHz(frequencyGHz)}`, brief(peak.fOverD, 3)],
      ["Spillover × taper there", fixed(peak.product, 3)],
      ["Edge taper there", dB(peak.edgeTaperDb, 1)],
    ],
    sentences: [
      dish &&
        `Your dish gets ${fixed(dish.product, 3)}, ${shortfall < 0.05 ? "which is at the peak" : `${dB(shortfall)} under the peak, because ${why}`}.`,
      results.length > 1
        ? `Over the band the peak moves between f/D ${brief(Math.min(...peaks), 3)} and ${brief(Math.max(...peaks), 3)}.`
        : null,
    ],
  };
}

/** What a free choice of dish would gain on a given one, or else what the optimum gains on the paper's rule. */
function comparison(study: Study): string | null {
  const { rule, score, pinned } = study.optimum().optimum;
  const best = rule.reduce((a, b) => ((b.score ?? -1) > (a.score ?? -1) ? b : a));
  if (best.score === null || best.fOverD === null) return null;
  const gain = decibels(score) - decibels(best.score);
  const design = `applied at ${inGHz(best.frequencyGHz)} (f/D ${brief(best.fOverD, 3)})`;
  if (pinned.length > 0)
    return gain < -0.05
      ? `Another design would do better: the paper's rule, ${design}, gains ${dB(-gain)}.`
      : null;
  return `The paper's rule at its best, ${design}, ${gain < 0.005 ? "does as well" : `is ${dB(gain)} worse`}.`;
}

function optimum(study: Study): Summary {
  const answer = study.optimum();
  return {
    figures: [
      [
        answer.optimum.pinned.includes("fOverD") ? "Your f/D" : "Best f/D",
        brief(answer.dish.fOverD, 3),
      ],
      [
        "Point at the focus",
        answer.feed.focusAtMm === null ? "unknown" : `z = ${inMm(answer.feed.focusAtMm)}`,
      ],
      [
        "Mean and worst efficiency",
        `${percent(answer.band.meanEfficiency)}, ${percent(answer.band.worstEfficiency)}`,
      ],
    ],
    sentences: [optimumText(answer), placement(answer), comparison(study)],
  };
}

function defocus(study: Study): Summary {
  const { frequencyGHz, lossDb, phaseCenterMm } = shownRow(study);
  const { focusAtMm } = study.losses().feed;
  const { best } = phaseCenterMm;
  const { band, dish } = study.setup();
  const scene = sceneOf(band.fields[study.shown()], dish, band.meter);
  // Where each plane's curve is least, which on a deep dish is not the centre fitted to the main beam.
  const [e, h] = PLANES.map((plane) =>
    dish.tilt === 0 ? focusing(planeScene(scene, plane)) : null,
  );
  const apart = e && h ? 1e3 * Math.abs(e.best - h.best) : 0;
  const { firstSidelobeDb } = beamRow(study.setup(), study.shown());
  const wavelengths = (mm: number): string =>
    `${fixed((Math.abs(mm) * frequencyGHz * 1e6) / SPEED_OF_LIGHT, 2)} wavelengths`;
  const sidelobes = [firstSidelobeDb.e, firstSidelobeDb.h].filter((level) => level !== null);
  return {
    figures: [
      [`Phase loss at ${inGHz(frequencyGHz)}`, dB(lossDb.phase)],
      ["In focus at", best === null ? "unknown" : `z = ${inMm(best)}`],
      ["First sidelobe", sidelobes.length > 0 ? dB(Math.max(...sidelobes), 1) : "none"],
    ],
    sentences: [
      best === null || focusAtMm === null
        ? "The pattern has no phase, so its focus is unknown. The beam is drawn as if it were perfect."
        : `With z = ${inMm(focusAtMm)} at the focus, the feed is ${inMm(Math.abs(best - focusAtMm))} (${wavelengths(best - focusAtMm)}) from its best at this frequency.`,
      apart >= 0.05
        ? `On this dish the two planes come into focus ${inMm(apart)} (${wavelengths(apart)}) apart. No position removes that astigmatism.`
        : null,
    ],
  };
}

function blockage(study: Study): Summary {
  const { results } = study.losses();
  const row = shownRow(study);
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
      shaded === 0
        ? "Nothing shades this dish yet. Give a disc, a planar feed's board or struts under Shadows."
        : `The shadows cost ${range}, where their area alone would suggest ${dB(row.lossDb.unblockedArea)}: power that falls in a shadow is lost too, and the middle is lit most.`,
    ],
  };
}

function noise(study: Study): Summary {
  const setup = study.setup();
  if (!setup.band.surroundings)
    throw badParameter("receiverK", "receiverK is missing. Give the receiver's noise temperature.");
  const curve = noiseCurve(setup, study.shown(), setup.band.surroundings, "fOverD");
  const { own, frequencyGHz } = curve;
  const [quietest, loudest] = [mostOf(curve, "gOverTDbK"), mostOf(curve, "directivityDbi")];
  return {
    figures: [
      [`G/T at ${inGHz(frequencyGHz)}`, `${fixed(own.gOverTDbK, 1)} dB/K`],
      ["System temperature", `${fixed(own.systemK, 1)} K`],
      ["Of which spillover", `${fixed(own.spilloverK, 1)} K`],
    ],
    sentences: [
      `At ${fixed(own.elevationDeg, 0)}° elevation, G/T is highest near f/D ${fixed(quietest.fOverD, 2)} (${fixed(quietest.gOverTDbK, 1)} dB/K), and gain near f/D ${fixed(loudest.fOverD, 2)}.`,
      loudest.directivityDbi - quietest.directivityDbi < 0.005
        ? null
        : `The quieter dish gives up ${dB(loudest.directivityDbi - quietest.directivityDbi)} of gain, and its spillover brings ${fixed(quietest.spilloverK, 1)} K against ${fixed(loudest.spilloverK, 1)} K.`,
    ],
  };
}

function paper(study: Study): Summary {
  const answer = study.losses();
  return {
    figures: [
      ["Mean efficiency", percent(answer.band.meanEfficiency)],
      ["Worst efficiency", percent(answer.band.worstEfficiency)],
      ["The dish subtends", `${fixed(2 * answer.dish.halfAngleDeg, 0)}°`],
    ],
    sentences: [bandSentence(answer), placement(answer)],
  };
}

const SUMMARIES: Record<CalculatorName, (study: Study) => Summary> = {
  losses,
  tradeoff,
  optimum,
  defocus,
  blockage,
  noise,
  paper,
};

export function answerHtml(page: CalculatorName, study: Study): { answer: string; peek: string } {
  const { figures, sentences } = SUMMARIES[page](study);
  const terms = figures.map(([name, value]) => html`<div><dt>${name}</dt><dd>${value}</dd></div>`);
  return {
    answer: String(
      html`<dl class="figures">${terms}</dl>${sentences.map((sentence) => sentence && html`<p>${sentence}</p>`)}`,
    ),
    peek: String(html`${figures[0][0]}: <strong>${figures[0][1]}</strong>`),
  };
}
