// The page's calculations. They run in its Web Worker, and at build time for each example.
import { CALCULATORS } from "../lib/calculators.ts";
import { DESIGN_JOBS } from "./designs/jobs.ts";
import { FEED_DESIGN_JOBS } from "./feed-design/jobs.ts";
import { type Inputs, requestFor } from "./inputs.ts";
import { drawn } from "./pictures.ts";
import type { Jobs } from "./protocol.ts";
import { frameView, pageView } from "./view.ts";

export const JOBS: {
  [Kind in keyof Jobs]: (
    inputs: Inputs,
    order: Jobs[Kind]["order"],
  ) => Promise<Jobs[Kind]["result"]>;
} = {
  async view(inputs, { page, charts }) {
    if (page !== "feeds") return pageView(inputs, page, charts);
    return (await import("./pages/feeds.ts")).feedsView(inputs, charts);
  },
  async sketch(inputs, { width }) {
    return (await import("./sketch.ts")).sketch(requestFor(inputs).parameters, width);
  },
  fullWaveTime: async (inputs) => (await import("./full-wave.ts")).expectedText(inputs),
  fullWave: async (inputs, order) => (await import("./full-wave.ts")).check(inputs, order),
  frame: frameView,
  lesson: async (_, order) => (await import("./lesson.ts")).lessonView(order),
  ...DESIGN_JOBS,
  ...FEED_DESIGN_JOBS,
  async advice(inputs, { page }) {
    const { adviceHtml } = await import("./advice.ts");
    return adviceHtml(page, requestFor(inputs));
  },
  async download(inputs, order) {
    const { toCsv } = await import("../../shared/answers/output/csv.ts");
    const { figure, picture } = await drawn(inputs, requestFor(inputs), order);
    return { ...picture, csv: toCsv(figure.rows) };
  },
  async cut(inputs) {
    const { cutFile } = await import("../../shared/answers/pattern/cut-file.ts");
    return cutFile(requestFor(inputs));
  },
  async csv(inputs, { page }) {
    const { csvOf } = await import("./csv.ts");
    return csvOf(CALCULATORS[page].route, requestFor(inputs));
  },
};
