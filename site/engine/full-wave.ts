// The full-wave check at the frequency shown. It imports the solver, so it loads only when needed.
import { html } from "hono/html";
import { fullWave, fullWaveWork } from "../../shared/answers/full-wave/calculate.ts";
import { fullWaveColumns } from "../../shared/answers/full-wave/words.ts";
import { losses } from "../../shared/answers/losses/calculate.ts";
import { toCsv } from "../../shared/answers/output/csv.ts";
import { inGHz } from "../../shared/answers/output/format.ts";
import { frequenciesGHz } from "../../shared/answers/request/given.ts";
import { shownIndex } from "../../shared/answers/request/request.ts";
import { brief } from "../../shared/units.ts";
import { type Inputs, requestFor } from "./inputs.ts";
import { warningsHtml } from "./notices.ts";
import { drawn } from "./pictures.ts";
import type { Jobs } from "./protocol.ts";
import { tableHtml } from "./tables.ts";

function durationText(seconds: number): string {
  if (seconds < 1.5) return "about a second";
  const digits = seconds < 10 ? 1 : 2;
  if (seconds < 100) return `about ${brief(seconds, digits)} seconds`;
  return `about ${Math.round(seconds / 60)} minutes`;
}

/** Says how long the check would take, without running it. It throws the check's own refusals. */
export function expectedText(inputs: Inputs): string {
  const request = requestFor(inputs);
  const shown = shownIndex(request);
  const { seconds } = fullWaveWork(request, shown);
  const where = inGHz(frequenciesGHz(request)[shown]);
  return `At ${where} the check takes ${durationText(seconds)} on a laptop.`;
}

export async function check(
  inputs: Inputs,
  { chart, download }: Jobs["fullWave"]["order"],
): Promise<Jobs["fullWave"]["result"]> {
  const request = requestFor(inputs);
  const settings = { only: shownIndex(request), onProgress: inputs.onProgress };
  const { results, warnings } = fullWave(request, settings);
  const known = losses(request).warnings.map(({ message }) => message);
  const newWarnings = warningsHtml(warnings.filter(({ message }) => !known.includes(message)));
  const table = tableHtml(
    "Full wave against geometrical optics",
    results,
    fullWaveColumns(results),
  );
  const { picture } = await drawn(inputs, request, chart);
  const alone = await drawn(inputs, request, download);
  return {
    text: `${html`<p class="verdict">${results[0].summary}</p>`}${newWarnings}${table}`,
    picture,
    download: { ...alone.picture, csv: toCsv(alone.figure.rows) },
  };
}
