// What a calculator says first.

import { losses } from "../../../shared/answers/losses/calculate.ts";
import type { LossesRow } from "../../../shared/answers/losses/schema.ts";
import { fixed } from "../../../shared/answers/output/format.ts";
import { type Request, shownIndex } from "../../../shared/answers/request/request.ts";
import type { Markup } from "../markup.ts";

export type Figure = [name: string, value: string];

export interface Summary {
  /** The verdict on the user's readings, which comes before everything else. */
  verdict?: Markup | null;
  /** What to do, above the figures. */
  lead?: Markup[];
  figures: Figure[];
  sentences: (Markup | null)[];
}

export const dB = (value: number | null, decimals = 2): string =>
  value === null ? "unknown" : `${fixed(value, decimals)} dB`;

export const kelvins = (value: number): string => `${fixed(value, 1)} K`;

export const shownRow = (request: Request): LossesRow =>
  losses(request).results[shownIndex(request)];
