// The parts of the manual that are made from the code. In a Markdown file, each part stands between
// `<!-- generated: name -->` and `<!-- end -->`. The site fills them in when it is built, and
// `npm run docs` writes them into the Markdown files.

import { loadResources, newResourceCache } from "../../shared/answers/request/open.ts";
import { type Request, requestOf } from "../../shared/answers/request/request.ts";
import { WARNINGS } from "../../shared/answers/warnings/codes.ts";
import { drawChart } from "../../shared/charts/index.ts";
import { CHART_NAMES, CHARTS, type ChartName } from "../../shared/charts/names.ts";
import { LIMITS } from "../../shared/limits.ts";
import { parseParameters } from "../../shared/parameters/index.ts";
import { answerReference } from "./answer-reference.ts";
import { parameterReference, routeReference } from "./api-reference.ts";
import { CALCULATORS, changed, queryOf, type State, WIDE_BAND } from "./calculators.ts";
import { peakTable, taperTable } from "./glossary.ts";
import { raysTable } from "./rays-table.ts";
import { realStationsTable } from "./real-stations.ts";
import { pictureUrl } from "./snippets.ts";
import { markdownTable } from "./tables.ts";
import { paperComparison, validationTable } from "./validation.ts";

type Target = "site" | "repository";

function limitsTable(): string {
  const rows = Object.values(LIMITS).map(({ of, api, local }) => [
    of[0].toUpperCase() + of.slice(1),
    api.toLocaleString("en-US"),
    local.toLocaleString("en-US"),
  ]);
  return markdownTable(["Limit", "API", "Page, command and library"], rows);
}

function warningsTable(): string {
  const rows = Object.entries(WARNINGS).map(([code, meaning]) => [`\`${code}\``, meaning]);
  return markdownTable(["Code", "What was noticed"], rows);
}

const CAN_WITH_PROBE: State = {
  feed: "horn",
  frequencyGHz: "1.42",
  hornDiameterMm: "160",
  hornLengthMm: "275",
  probeLengthMm: "46",
  probeDiameterMm: "4",
  probeFromBackMm: "80",
};

const GALLERY: Partial<Record<ChartName, State>> = {
  tradeoff: { feed: "cos", exponent: "2", frequencyGHz: "10" },
  pattern: {
    feed: "cosHalf",
    eBeamwidthDeg: "110",
    hBeamwidthDeg: "140",
    frequencyGHz: "10",
    fOverD: "0.45",
  },
  "design-map": CALCULATORS.optimum.example,
  defocus: CALCULATORS.defocus.example,
  beam: CALCULATORS.defocus.example,
  noise: CALCULATORS.noise.example,
  temperature: CALCULATORS.noise.example,
  "sun-moon": CALCULATORS.noise.example,
  sensitivity: {
    ...WIDE_BAND,
    receiverK: "30",
    sky: "clear",
    elevationDeg: "45",
    quantity: "sefdJy",
  },
  blockage: CALCULATORS.blockage.example,
  shadow: {
    diameterM: "1.5",
    fOverD: "0.4",
    blockageDiameterMm: "120",
    struts: "3",
    strutWidthMm: "20",
  },
  feed: { diameterM: "7", fOverD: "0.38", frequencyGHz: "1.296", feed: "superVe4ma" },
  match: CAN_WITH_PROBE,
  feeds: { diameterM: "3", fOverD: "0.4", frequencyGHz: "2.32" },
  "full-wave": {
    feed: "cosHalf",
    edgeTaperDb: "11",
    frequencyGHz: "1.42",
    diameterM: "2.4",
    fOverD: "0.4",
  },
  beamwidth: changed(WIDE_BAND, { diameterM: "", fOverD: "" }),
};

export const galleryState = (name: ChartName): State => GALLERY[name] ?? WIDE_BAND;

async function galleryRequest(name: ChartName): Promise<Request> {
  const parameters = parseParameters(Object.entries({ ...galleryState(name), width: 560 }));
  return requestOf(parameters, await loadResources(parameters, [], newResourceCache()));
}

const GALLERY_REQUESTS = await Promise.all(CHART_NAMES.map(galleryRequest));

function gallery(target: Target): string {
  const entries = CHART_NAMES.map((name, n) => {
    const state = galleryState(name);
    const { summary, page } = CHARTS[name];
    const url = pictureUrl("https://your-site.example", name, state);
    const snippet = `\`\`\`md\n![${summary}](${url})\n\`\`\``;
    if (target === "repository") return `### \`${name}\`\n\n${snippet}`;
    const { svg } = drawChart(name, GALLERY_REQUESTS[n]);
    const links =
      `[In a frame](/embed/${name}?${queryOf(state)}) · [In its ` +
      `calculator](${page}?${queryOf(state)})`;
    const card = `<div class="card">${svg.replaceAll("\n", "")}</div>`;
    return `### \`${name}\`\n\n${card}\n\n${snippet}\n\n${links}`;
  });
  return entries.join("\n\n");
}

const BLOCKS: Record<string, (target: Target) => string> = {
  limits: limitsTable,
  warnings: warningsTable,
  routes: routeReference,
  parameters: parameterReference,
  answers: answerReference,
  validation: validationTable,
  stations: realStationsTable,
  rays: raysTable,
  paper: paperComparison,
  gallery,
  peak: peakTable,
  tapers: taperTable,
};

export function fillGenerated(markdown: string, target: Target): string {
  return markdown.replace(
    /<!-- generated: (\w+) -->[\s\S]*?<!-- end -->/g,
    (_, name) => `<!-- generated: ${name} -->\n\n${BLOCKS[name](target)}\n\n<!-- end -->`,
  );
}
