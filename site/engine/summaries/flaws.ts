// The pages about one flaw: a feed out of focus, and shadows.
import { beam } from "../../../shared/answers/beam/calculate.ts";
import { losses } from "../../../shared/answers/losses/calculate.ts";
import { astigmatismMm } from "../../../shared/answers/losses/curves.ts";
import type { LossesRow } from "../../../shared/answers/losses/schema.ts";
import {
  fixed,
  inGHz,
  inMm,
  topGHzOf,
  wavelengthMm,
} from "../../../shared/answers/output/format.ts";
import { type Request, shownIndex } from "../../../shared/answers/request/request.ts";
import { brief } from "../../../shared/units.ts";
import { dB, type Summary, shownRow } from "./summary.ts";

const NO_PHASE =
  "The pattern has no phase, so its focus is unknown. The beam is drawn as if it were perfect.";

export function defocusSummary(request: Request): Summary {
  const answer = losses(request);
  const { frequencyGHz, lossDb, phaseCenterMm } = shownRow(request);
  const { focusAtMm } = answer.feed;
  const { best } = phaseCenterMm;
  const mm = (length: number): string => inMm(length, topGHzOf(answer));
  const distance = (length: number): string =>
    `${mm(length)} (${fixed(length / wavelengthMm(frequencyGHz), 2)} wavelengths)`;
  const apart = astigmatismMm(request, shownIndex(request)) ?? 0;
  const { e, h } = beam(request, shownIndex(request)).results[0].firstSidelobeDb;
  const sidelobes = [e, h].filter((level) => level !== null);
  const position =
    best === null || focusAtMm === null
      ? NO_PHASE
      : `With z = ${mm(focusAtMm)} at the focus, the feed is ` +
        `${distance(Math.abs(best - focusAtMm))} from its best at this frequency.`;
  const astigmatism =
    `On this dish the two planes come into focus ${distance(apart)} apart. ` +
    "No position removes that astigmatism.";
  return {
    figures: [
      [`Phase loss at ${inGHz(frequencyGHz)}`, dB(lossDb.phase)],
      ["In focus at", best === null ? "unknown" : `z = ${mm(best)}`],
      ["First sidelobe", sidelobes.length > 0 ? dB(Math.max(...sidelobes), 1) : "none"],
    ],
    sentences: [position, apart >= 0.05 ? astigmatism : null],
  };
}

const NO_SHADOW =
  "Nothing shades this dish yet. Give a disc, a planar feed's board or struts under Shadows.";

/** Why the shadows cost more or less than their area, at one frequency. */
function shadowReason({ frequencyGHz, blockageLossDb, lossDb }: LossesRow): string {
  const where = `At ${inGHz(frequencyGHz)}`;
  if (blockageLossDb < 0) {
    const gain = dB(-blockageLossDb);
    const why = "they hide a zone that is out of phase with the rest";
    return `${where} the shadows gain ${gain}: ${why}.`;
  }
  const area =
    `${where} the shadows cost ${dB(blockageLossDb)}. ` +
    `Their area alone would suggest ${dB(lossDb.unblockedArea)}`;
  if (blockageLossDb >= lossDb.unblockedArea)
    return `${area}, but the power that falls in a shadow is lost too.`;
  return `${area}, but the zone that they hide adds little to the beam.`;
}

function asCost(costDb: number): string {
  const kind = costDb < 0 ? "a gain" : "a loss";
  return `${kind} of ${dB(Math.abs(costDb))}`;
}

export function blockageSummary(request: Request): Summary {
  const row = shownRow(request);
  const shaded = 1 - row.efficiency.unblockedArea;
  const costs = losses(request).results.map(({ blockageLossDb }) => blockageLossDb);
  const range = `from ${asCost(Math.min(...costs))} to ${asCost(Math.max(...costs))}`;
  const band = costs.length > 1 ? `Over the band that runs ${range}.` : null;
  const effect = row.blockageLossDb < 0 ? "Shadows gain" : "Shadows cost";
  return {
    figures: [
      [`${effect} at ${inGHz(row.frequencyGHz)}`, dB(Math.abs(row.blockageLossDb))],
      ["Area in shadow", `${brief(100 * shaded, 2)}%`],
      ["Directivity", `${fixed(row.directivityDbi, 1)} dBi`],
    ],
    sentences: shaded === 0 ? [NO_SHADOW] : [shadowReason(row), band],
  };
}
