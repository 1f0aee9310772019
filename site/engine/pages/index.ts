// What each calculator says about its result. A page's code is loaded only when it is opened.
import type { OneFeedPage } from "../../lib/calculators.ts";
import { lossesPage } from "./losses.ts";
import type { PageContent } from "./summary.ts";

export const PAGES: Record<OneFeedPage, () => Promise<PageContent>> = {
  losses: async () => lossesPage,
  tradeoff: async () => (await import("./tradeoff.ts")).tradeoffPage,
  optimum: async () => (await import("./optimum.ts")).optimumPage,
  defocus: async () => (await import("./defocus.ts")).defocusPage,
  blockage: async () => (await import("./blockage.ts")).blockagePage,
  noise: async () => (await import("./noise.ts")).noisePage,
  paper: async () => (await import("./paper.ts")).paperPage,
};
