// The jobs of /compare and /report. Their code comes only when one is asked for.
import { type Inputs, requestFor } from "../inputs.ts";
import type { Jobs } from "../protocol.ts";

type Kind = "study" | "compare" | "designSheet" | "comparisonSheet";

/** A comparison's own state is the frequency shown. */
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
