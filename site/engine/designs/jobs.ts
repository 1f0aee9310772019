// The jobs of /compare and /report. Each job's code is loaded when it is first needed.
import { type Inputs, requestFor } from "../inputs.ts";
import type { Jobs } from "../protocol.ts";

type Kind = "study" | "compare" | "designSheet" | "comparisonSheet";

/** The state of a comparison's job holds only the frequency shown. */
const atGHzOf = (inputs: Inputs): number | undefined => requestFor(inputs).parameters.atGHz;

export const DESIGN_JOBS: {
  [Each in Kind]: (inputs: Inputs, order: Jobs[Each]["order"]) => Promise<Jobs[Each]["result"]>;
} = {
  async study(inputs, order) {
    const { study } = await import("./study.ts");
    return study(inputs, order);
  },
  async compare(inputs, order) {
    const { compared } = await import("./comparison.ts");
    return compared(order, atGHzOf(inputs));
  },
  async designSheet(inputs, design) {
    const { designSheet } = await import("./design-sheet.ts");
    return designSheet(inputs, design);
  },
  async comparisonSheet(inputs, { designs, studied }) {
    const { comparisonSheet } = await import("./comparison-sheet.ts");
    return comparisonSheet(designs, studied, atGHzOf(inputs));
  },
};
