// The page's calculations. They run in its Web Worker, and at build time for each example.
import { toCsv } from "../../shared/answers/csv.ts";
import { answerCsv, CALCULATIONS } from "../../shared/answers/index.ts";
import { CALCULATORS } from "../lib/calculators.ts";
import { DESIGN_JOBS } from "./designs/jobs.ts";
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
  view: (inputs, { page, charts }) => pageView(inputs, page, charts),
  frame: frameView,
  ...DESIGN_JOBS,
  async advice(inputs, { page }) {
    const { adviceHtml } = await import("./advice.ts");
    return adviceHtml(page, requestFor(inputs));
  },
  async download(inputs, order) {
    const { figure, picture } = await drawn(inputs, requestFor(inputs), order);
    return { ...picture, csv: toCsv(figure.rows) };
  },
  async csv(inputs, { page }) {
    const { route } = CALCULATORS[page];
    return answerCsv(route, CALCULATIONS[route].run(requestFor(inputs)));
  },
};
