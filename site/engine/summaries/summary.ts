// What a calculator says first.
import { fixed } from "../../../shared/answers/format.ts";
import { losses } from "../../../shared/answers/losses.ts";
import { type Request, shownIndex } from "../../../shared/answers/request.ts";
import type { LossesRow } from "../../../shared/answers/schema.ts";
import type { Markup } from "../markup.ts";

export type Figure = [name: string, value: string];

export interface Summary {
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
