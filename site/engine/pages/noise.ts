// The page about noise and G/T.
import { fixed, inGHz } from "../../../shared/answers/output/format.ts";
import { type Request, shownIndex } from "../../../shared/answers/request/request.ts";
import { type NoiseCurve, noiseCurve } from "../../../shared/answers/station/noise-curve.ts";
import { badParameter } from "../../../shared/errors.ts";
import { say } from "../../../shared/message.ts";
import { nameOf } from "../../../shared/parameters/mention.ts";
import { inDbPerK, noiseTables, sourcesSentence, verdictHtml } from "./station.ts";
import {
  dB,
  kelvins,
  type PageContent,
  SMALLEST_SHOWN_DB,
  type Summary,
  shownRow,
} from "./summary.ts";

const NO_RECEIVER = say`${nameOf("receiverK")} is missing. Give its noise temperature in K, or its
  noise figure in dB.`;

function peakSentences({ quietest, mostGain }: NoiseCurve): string {
  if (!quietest) return "G/T has no peak within the range of f/D that is searched.";
  const shape = `f/D ${fixed(quietest.fOverD, 2)}`;
  const peak = `G/T is highest near ${shape} (${inDbPerK(quietest.gOverTDbK)})`;
  if (!mostGain) return `${peak}.`;
  const both = `${peak}, and gain is highest near f/D ${fixed(mostGain.fOverD, 2)}.`;
  const givenUp = mostGain.directivityDbi - quietest.directivityDbi;
  if (givenUp < SMALLEST_SHOWN_DB) return both;
  const ground = `${kelvins(quietest.spilloverK)} instead of ${kelvins(mostGain.spilloverK)}`;
  return `${both} The first has ${dB(givenUp)} less gain, and its ground noise is ${ground}.`;
}

function summary(request: Request): Summary {
  const row = shownRow(request);
  const { noise } = row;
  if (!noise) throw badParameter("receiverK", NO_RECEIVER);
  return {
    verdict: verdictHtml(request),
    figures: [
      [`G/T at ${inGHz(row.frequencyGHz)}`, inDbPerK(noise.gOverTDbK)],
      ["System temperature", kelvins(noise.systemK)],
      ["Ground noise", kelvins(noise.spilloverK)],
      ["Sun noise", dB(noise.sunDb, 1)],
    ],
    sentences: [
      sourcesSentence(row, request.parameters),
      peakSentences(noiseCurve(request, shownIndex(request), "fOverD")),
    ],
  };
}

export const noisePage: PageContent = { summary, table: noiseTables };
