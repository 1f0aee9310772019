import { checkLimit } from "../../limits.ts";
import { perRequest, type Request } from "./request.ts";

/** The steps of work in making one number of an answer and writing it out. */
const NUMBER_STEPS = 300;

const tallyOf = perRequest(() => ({ numbers: 0 }));

/** Counts numbers of a long answer against the limits, before they are computed. */
export function spendOnAnswer(request: Request, numbers: number): void {
  const tally = tallyOf(request);
  tally.numbers += numbers;
  checkLimit("numbers", request.meter.tier, tally.numbers, "The answer");
  request.meter.spend(NUMBER_STEPS * numbers);
}
