// The glossary's figures, which are calculated by the core when the site is built.
import { fixed, percent } from "../../shared/answers/output/format.ts";
import { losses, tradeoff } from "../../shared/index.ts";
import { markdownTable } from "./tables.ts";

const BEAM = { feed: "cosHalf", frequencyGHz: 10, diameterM: 1 } as const;
const PEAK_F_OVER_D = 0.6;

function peakRow(edgeTaperDb: number): string[] {
  const { efficiency } = losses({ ...BEAM, fOverD: PEAK_F_OVER_D, edgeTaperDb }).results[0];
  const { spillover, taper, aperture } = efficiency;
  return [`${edgeTaperDb} dB`, ...[spillover, taper, aperture].map(percent)];
}

/** A series of narrower and narrower beams on one dish. The site adds a link to try it. */
export function peakTable(target: "site" | "repository"): string {
  const titles = ["Edge taper", "Meets the dish", "Evenness", "Product"];
  const table = markdownTable(titles, [3, 6, 10, 15, 25].map(peakRow));
  const { peak } = tradeoff({ ...BEAM, fOverD: PEAK_F_OVER_D, edgeTaperDb: 10 }).results[0];
  const caption =
    `For a smooth beam on a dish of f/D ${PEAK_F_OVER_D}, the peak is about ` +
    `${percent(peak.product)}:`;
  if (target === "repository") return `${caption}\n\n${table}`;
  return `${caption}\n\n${table}\n\n[Move the slider](/why-efficiency-peaks) to see it happen.`;
}

function taperRow(fOverD: number): string[] {
  const { dish, results } = losses({ ...BEAM, fOverD, edgeTaperDb: 10 });
  const { e, spaceLoss } = results[0].edgeTaperDb;
  const levels = [Number(e), spaceLoss, Number(e) + spaceLoss].map((db) => `${fixed(db, 1)} dB`);
  return [String(fOverD), `${fixed(dish.halfAngleDeg, 0)}°`, ...levels];
}

export function taperTable(): string {
  const titles = ["f/D", "Rim angle", "The feed's own", "Space loss", "Both"];
  return markdownTable(titles, [0.25, 0.4, 0.6, 1].map(taperRow));
}
