import type { ZodMiniType } from "zod/mini";
import { GROUPS, type ParameterName, type Parameters } from "../parameters/index.ts";
import type { Report } from "./output/report.ts";
import type { Rows } from "./output/rows.ts";
import type { Request } from "./request/request.ts";

/** A search that yields how far it has come. `next(true)` stops it at its best result so far. */
export type Search<Answer> = Generator<
  { share: number; best: string },
  Answer,
  boolean | undefined
>;

/** One calculation, with all that the API, the command and the manual need to offer it. */
export interface Route<Answer> {
  /** What it answers, in one line. */
  summary: string;
  /** The parameters that it uses. It ignores the others, so that one query serves every route. */
  parameters: readonly ParameterName[];
  /** A typical request that needs no file. The command's help shows it. */
  example: Parameters;
  schema: ZodMiniType<Answer>;
  /** A calculation that takes long calls `onProgress` with the share that is done, up to 1. */
  run(request: Request, onProgress?: (share: number) => void): Answer;
  /** The same calculation in steps, where it is a long search that may be stopped. */
  search?(request: Request): Search<Answer>;
  /** The answer as CSV rows. */
  table(answer: Answer): Rows;
  /** The answer for a person to read. */
  report(answer: Answer, request: Request): Report;
}

export const parametersIn = (...groups: (keyof typeof GROUPS)[]): ParameterName[] =>
  groups.flatMap((group) => Object.keys(GROUPS[group]) as ParameterName[]);

/** The parameters that describe a feed: as a model, by its dimensions, or in files. */
export const FEED_PARAMETERS = parametersIn("Feed", "Models", "Dimensions", "Files");

/** The parameters that describe a feed on a dish. */
export const ANTENNA_PARAMETERS = [
  ...parametersIn("Dish", "Shadows"),
  ...FEED_PARAMETERS,
  ...parametersIn("Focus"),
];

/** The parameters that describe the cable, the receiver and the sky. */
export const STATION_PARAMETERS = parametersIn("Cable", "Noise");
