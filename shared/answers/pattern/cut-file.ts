// A feed's far field as a GRASP cut file, for other programs.
import { range } from "d3-array";
import { notCovered } from "../../errors.ts";
import { listGHz } from "../../feed/frequencies.ts";
import { say } from "../../message.ts";
import { setting } from "../../parameters/mention.ts";
import type { Field } from "../../pattern/field.ts";
import { wholeField } from "../../pattern/whole-field.ts";
import { gigahertz, radians } from "../../units.ts";
import { applyChange } from "../request/change.ts";
import { type Request, requestOf } from "../request/request.ts";
import { spendOnAnswer } from "../request/size.ts";

const THETA_STEP_DEG = 1;
const PHI_STEP_DEG = 5;
const THETA_DEG = range(0, 180 + THETA_STEP_DEG, THETA_STEP_DEG);
const PHI_DEG = range(0, 360, PHI_STEP_DEG);

/** Each polar cut joins two opposite meridians. */
const CUTS = PHI_DEG.length / 2;
const ROWS = 2 * THETA_DEG.length - 1;

/** GRASP's ICOMP, ICUT and NCOMP for Ludwig-3 components, a polar cut and a far field. */
const KIND_OF_CUT = "3 1 2";

/** Seven digits keep the field to 0.00001 dB. */
const numberText = (value: number): string =>
  (Math.abs(value) < 1e-30 ? 0 : value).toExponential(6).toUpperCase();

function cutsAt(field: Field): string {
  const samples = wholeField(field, THETA_DEG.map(radians), PHI_DEG.map(radians));
  const lines: string[] = [];
  for (let cut = 0; cut < CUTS; cut++) {
    lines.push(`Field data in cuts from dishloss, frequency ${gigahertz(field.frequencyHz)} GHz`);
    lines.push(`-180 ${THETA_STEP_DEG} ${ROWS} ${PHI_DEG[cut]} ${KIND_OF_CUT}`);
    for (let ring = 1 - THETA_DEG.length; ring < THETA_DEG.length; ring++) {
      const meridian = ring < 0 ? cut + CUTS : cut;
      const at = 4 * (Math.abs(ring) * PHI_DEG.length + meridian);
      lines.push(Array.from(samples.subarray(at, at + 4), numberText).join(" "));
    }
  }
  return `${lines.join("\n")}\n`;
}

/** The file holds the feed in its own axes, wherever the request puts it on a dish. */
function unmoved(request: Request): Request {
  const { parameters, resources, meter } = request;
  if (!parameters.focusAtXMm && !parameters.focusAtYMm) return request;
  const centred = applyChange(parameters, { focusAtXMm: null, focusAtYMm: null });
  return requestOf(centred, resources, meter);
}

/** Polar cuts of the whole sphere at each frequency, scaled so that |E|² is the directivity. */
export function cutFile(request: Request): string {
  const { fields } = unmoved(request).feed();
  const withoutPhase = fields.filter(({ knows }) => !knows.phase);
  if (withoutPhase.length > 0) {
    throw notCovered(
      "format",
      say`${setting("format", "cut")} needs the field's phase, and the pattern has none at
        ${listGHz(withoutPhase.map(({ frequencyHz }) => frequencyHz))}. Export the pattern with
        phase, or set ${setting("format", "csv")} for the levels of its two cuts.`,
    );
  }
  spendOnAnswer(request, 4 * CUTS * ROWS * fields.length);
  return fields.map(cutsAt).join("");
}
