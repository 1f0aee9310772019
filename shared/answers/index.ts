import { advice } from "./advice/index.ts";
import { beam } from "./beam.ts";
import { type Rows, toCsv } from "./csv.ts";
import { feeds } from "./feeds.ts";
import { fullWave } from "./full-wave/index.ts";
import { fullWaveTable } from "./full-wave/table.ts";
import { losses } from "./losses.ts";
import { optimum } from "./optimum.ts";
import { pattern } from "./pattern.ts";
import type { Request } from "./request.ts";
import type {
  AdviceAnswer,
  BeamAnswer,
  FeedsAnswer,
  FullWaveAnswer,
  LossesAnswer,
  OptimumAnswer,
  PatternAnswer,
  TradeoffAnswer,
} from "./schema.ts";
import {
  adviceTable,
  beamTable,
  feedsTable,
  lossesTable,
  optimumTable,
  patternTable,
  tradeoffTable,
} from "./tables.ts";
import { tradeoff } from "./tradeoff.ts";

export interface Answers {
  losses: LossesAnswer;
  optimum: OptimumAnswer;
  advice: AdviceAnswer;
  feeds: FeedsAnswer;
  tradeoff: TradeoffAnswer;
  beam: BeamAnswer;
  "full-wave": FullWaveAnswer;
  pattern: PatternAnswer;
}

export type CalculationName = keyof Answers;

interface Calculation<Answer> {
  summary: string;
  /** One that takes long calls `onProgress` with shares up to 1. */
  run(request: Request, onProgress?: (share: number) => void): Answer;
  table(answer: Answer): Rows;
}

/** Each is a route of the API and a word of the command. */
export const CALCULATIONS: { [Name in CalculationName]: Calculation<Answers[Name]> } = {
  losses: {
    summary: "The losses and directivity of a feed on a dish, at each frequency",
    run: losses,
    table: lossesTable,
  },
  optimum: {
    summary: "The best f/D and feed position over the band",
    run: optimum,
    table: optimumTable,
  },
  advice: {
    summary: "What to change: each piece was tried, and comes with its gain",
    run: advice,
    table: adviceTable,
  },
  feeds: {
    summary: "The named feeds, ranked on a dish, with their dimensions",
    run: feeds,
    table: feedsTable,
  },
  tradeoff: {
    summary: "Spillover against taper, as f/D varies",
    run: tradeoff,
    table: tradeoffTable,
  },
  beam: {
    summary: "The dish's own beam: cuts, width and first sidelobe",
    run: (request) => beam(request),
    table: beamTable,
  },
  "full-wave": {
    summary: "The whole antenna by Maxwell's equations, beside what the rays give",
    run: (request, onProgress) => fullWave(request, { onProgress }),
    table: fullWaveTable,
  },
  pattern: {
    summary: "How a file was read, and the feed's own figures",
    run: pattern,
    table: patternTable,
  },
};

export const CALCULATION_NAMES = Object.keys(CALCULATIONS) as CalculationName[];

export function answerCsv<Name extends CalculationName>(name: Name, answer: Answers[Name]): string {
  return toCsv(CALCULATIONS[name].table(answer));
}
