// The page's calculations. They run in its Web Worker, and at build time for each example.
import { toCsv } from "../../shared/answers/csv.ts";
import { answerCsv, CALCULATIONS } from "../../shared/answers/index.ts";
import { CALCULATORS } from "../lib/calculators.ts";
import { type Inputs, requestFor } from "./inputs.ts";
import { drawn } from "./pictures.ts";
import type { Jobs } from "./protocol.ts";
import { frameView, pageView } from "./view.ts";

type Result<Kind extends keyof Jobs> = Jobs[Kind]["result"] | Promise<Jobs[Kind]["result"]>;

export const JOBS: {
  [Kind in keyof Jobs]: (inputs: Inputs, order: Jobs[Kind]["order"]) => Result<Kind>;
} = {
  view: (inputs, { page, charts }) => pageView(inputs, page, charts),
  frame: frameView,
  async advice(inputs, { page }) {
    const { adviceHtml } = await import("./advice.ts");
    return adviceHtml(page, requestFor(inputs));
  },
  download(inputs, order) {
    const { figure, picture } = drawn(inputs, requestFor(inputs), order);
    return { ...picture, csv: toCsv(figure.rows) };
  },
  csv(inputs, { page }) {
    const { route } = CALCULATORS[page];
    return answerCsv(route, CALCULATIONS[route].run(requestFor(inputs)));
  },
};
