import { advice } from "./advice/index.ts";
import { beam } from "./beam.ts";
import { type Rows, toCsv } from "./csv.ts";
import { losses } from "./losses.ts";
import { optimum } from "./optimum.ts";
import { pattern } from "./pattern.ts";
import type { Request } from "./request.ts";
import type {
  AdviceAnswer,
  BeamAnswer,
  LossesAnswer,
  OptimumAnswer,
  PatternAnswer,
  TradeoffAnswer,
} from "./schema.ts";
import {
  adviceTable,
  beamTable,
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
  tradeoff: TradeoffAnswer;
  beam: BeamAnswer;
  pattern: PatternAnswer;
}

export type CalculationName = keyof Answers;

interface Calculation<Answer> {
  summary: string;
  run(request: Request): Answer;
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
  tradeoff: {
    summary: "Spillover against taper, as f/D varies",
    run: tradeoff,
    table: tradeoffTable,
  },
  beam: {
    summary: "The dish's own beam: cuts, width and first sidelobe",
    run: beam,
    table: beamTable,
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
