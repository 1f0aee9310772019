// The jobs of "Design a feed" and of the build sheet. They bring the solvers, so they load late.
import type { Inputs } from "../inputs.ts";
import type { FeedDesignJobs } from "./orders.ts";

export const FEED_DESIGN_JOBS: {
  [Kind in keyof FeedDesignJobs]: (
    inputs: Inputs,
    order: FeedDesignJobs[Kind]["order"],
  ) => Promise<FeedDesignJobs[Kind]["result"]>;
} = {
  candidates: async (inputs, order) => (await import("./cards.ts")).candidates(inputs, order),
  tuneFeed: async (inputs, order) => (await import("./cards.ts")).tunedCard(inputs, order),
  buildSheet: async (inputs, order) => (await import("./sheet.ts")).sheetFor(inputs, order),
};
