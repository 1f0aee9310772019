#!/usr/bin/env node
import manifest from "../package.json" with { type: "json" };
import { fullWave } from "../shared/answers/full-wave/calculate.ts";
import {
  type Answers,
  answerCsv,
  answerCut,
  CALCULATION_NAMES,
  CALCULATIONS,
  type CalculationName,
} from "../shared/answers/index.ts";
import { patternOutline } from "../shared/answers/pattern/calculate.ts";
import { loadResources, newResourceCache } from "../shared/answers/request/open.ts";
import { type Request, requestOf, shownIndex } from "../shared/answers/request/request.ts";
import type { Route } from "../shared/answers/route.ts";
import type { Warning } from "../shared/answers/warnings/codes.ts";
import { chartNamed, drawChart } from "../shared/charts/index.ts";
import { badParameter, InputError, quote, type TablePreview } from "../shared/errors.ts";
import type { Parameters } from "../shared/parameters/index.ts";
import { type Arguments, readArguments } from "./arguments.ts";
import { openFiles } from "./files.ts";
import { calculationHelp, chartHelp, chartList, overview } from "./help.ts";
import { checkOutput, extensionWarning, type Format, write } from "./output.ts";
import { clearProgress, feedProgress, progressFor, withProgress } from "./progress.ts";
import { reportText } from "./report.ts";
import { withBestSoFar } from "./search.ts";
import { withFlags } from "./spelling.ts";
import { printable, WIDTH, wrap } from "./text.ts";

async function openRequest(parameters: Parameters, paths: string[]): Promise<Request> {
  const files = await openFiles(paths, parameters.frequencyGHz !== undefined);
  const settings = {
    onProgress: progressFor(files),
    onSolveProgress: feedProgress(),
    maySearch: true,
  };
  const resources = loadResources(parameters, files, newResourceCache(), settings);
  return requestOf(parameters, await resources.finally(clearProgress));
}

const printNotice = (text: string): void => console.error(printable(text));

async function writeAnswer(text: string, path: string, format: Format): Promise<void> {
  await write(text, path);
  const warning = extensionWarning(path, format);
  if (warning) printNotice(wrap(`Warning: ${withFlags(warning)}`));
}

async function chart({ words, parameters, output }: Arguments): Promise<void> {
  const [, typed, ...paths] = words;
  if (typed === undefined) {
    if (Object.keys(parameters).length === 0) return write(printable(chartList()));
    throw badParameter([], "No chart is named. dishloss chart lists the charts.");
  }
  const name = chartNamed(typed);
  const path = output ?? `${name}.svg`;
  await checkOutput(path, paths);
  const request = await openRequest(parameters, paths);
  // Solving here lets the progress be shown. The chart then finds the solution in the request.
  if (name === "full-wave")
    withProgress((onProgress) => fullWave(request, { only: shownIndex(request), onProgress }));
  await writeAnswer(drawChart(name, request).svg, path, "svg");
  if (path !== "-") printNotice(`Wrote ${path}`);
}

function calculationNamed(typed: string | undefined): CalculationName {
  const name = CALCULATION_NAMES.find((each) => each === typed);
  if (name) return name;
  const cause = typed === undefined ? "No command is given" : `${quote(typed)} is not a command`;
  throw badParameter(
    [],
    `${cause}. Use ${CALCULATION_NAMES.join(", ")} or chart; dishloss --help has examples.`,
  );
}

function printWarnings(warnings: readonly Warning[]): void {
  for (const warning of warnings) {
    const text = wrap(`Warning (${warning.code}): ${withFlags(warning)}`);
    printNotice(`\n${text}`);
  }
}

async function calculate({ words, parameters, format, output = "-" }: Arguments): Promise<void> {
  const [typed, ...paths] = words;
  const name = calculationNamed(typed);
  await checkOutput(output, paths);
  const request = await openRequest(parameters, paths);
  if (format === "cut") {
    await writeAnswer(answerCut(name, request), output, format);
    return printWarnings(patternOutline(request).warnings);
  }
  const route: Route<Answers[CalculationName]> = CALCULATIONS[name];
  const answer = route.search
    ? await withBestSoFar(route.search(request))
    : withProgress((onProgress) => route.run(request, onProgress));
  const writers = {
    table: () => printable(reportText(route.report(answer, request))),
    json: () => `${JSON.stringify(answer, null, 2)}\n`,
    csv: () => answerCsv(name, answer),
  };
  await writeAnswer(writers[format](), output, format);
  // An answer in JSON already contains its warnings.
  if (format !== "json") printWarnings(answer.warnings);
}

function helpFor(command: string | undefined): string {
  if (command === undefined || command === "help") return overview();
  return command === "chart" ? chartHelp() : calculationHelp(calculationNamed(command));
}

async function run(args: string[]): Promise<void> {
  const given = readArguments(args);
  const [command, topic] = given.words;
  if (given.version) return write(`${manifest.version}\n`);
  if (command === "help") return write(printable(helpFor(topic)));
  if (given.help) return write(printable(helpFor(command)));
  return command === "chart" ? chart(given) : calculate(given);
}

/** The first rows of a file that an error asks about, each cut off at the terminal's width. */
function previewLines({ titles, rows }: TablePreview): string[] {
  const lines = [...(titles ? [titles] : []), ...rows].map((row) => `  ${row.join(" | ")}`);
  return lines.map((line) => (line.length > WIDTH ? `${line.slice(0, WIDTH - 1)}…` : line));
}

await run(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  const preview = error.table ? previewLines(error.table) : [];
  printNotice([`dishloss: ${withFlags(error)}`, ...preview].join("\n"));
  process.exitCode = error.code === "bad-parameter" ? 2 : 1;
});
