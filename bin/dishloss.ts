#!/usr/bin/env node
import manifest from "../package.json" with { type: "json" };
import { fullWave } from "../shared/answers/full-wave/calculate.ts";
import {
  type Answers,
  answerCsv,
  CALCULATION_NAMES,
  CALCULATIONS,
  type CalculationName,
} from "../shared/answers/index.ts";
import { loadResources, newResourceCache } from "../shared/answers/request/open.ts";
import { type Request, requestOf, shownIndex } from "../shared/answers/request/request.ts";
import type { Route } from "../shared/answers/route.ts";
import { chartNamed, drawChart } from "../shared/charts/index.ts";
import { badParameter, InputError, quote, type TablePreview } from "../shared/errors.ts";
import type { Parameters } from "../shared/parameters/index.ts";
import { type Arguments, readArguments, withFlags } from "./arguments.ts";
import { openFiles } from "./files.ts";
import { helpText } from "./help.ts";
import { checkOutput, extensionDoubt, type Format, write } from "./output.ts";
import { clearProgress, progressFor, withProgress } from "./progress.ts";
import { reportText } from "./report.ts";
import { printable, wrap } from "./text.ts";

async function open(parameters: Parameters, paths: string[]): Promise<Request> {
  const files = await openFiles(paths, parameters.frequencyGHz !== undefined);
  const settings = { onProgress: progressFor(files) };
  const resources = loadResources(parameters, files, newResourceCache(), settings);
  return requestOf(parameters, await resources.finally(clearProgress));
}

const tell = (text: string): void => console.error(printable(text));

async function deliver(text: string, path: string, format: Format): Promise<void> {
  await write(text, path);
  const doubt = extensionDoubt(path, format);
  if (doubt) tell(`Warning: ${doubt}`);
}

async function chart({ words, parameters, output }: Arguments): Promise<void> {
  const [, typed = "", ...paths] = words;
  const name = chartNamed(typed);
  const path = output ?? `${name}.svg`;
  await checkOutput(path, paths);
  const request = await open(parameters, paths);
  // The chart finds the solution on the request, and so the wait for it can be shown.
  if (name === "full-wave")
    withProgress((onProgress) => fullWave(request, { only: shownIndex(request), onProgress }));
  await deliver(drawChart(name, request).svg, path, "svg");
  if (path !== "-") tell(`Wrote ${path}`);
}

function calculationNamed(typed: string | undefined): CalculationName {
  const name = CALCULATION_NAMES.find((each) => each === typed);
  if (name) return name;
  const came = typed === undefined ? "No command is given" : `${quote(typed)} is not a command`;
  throw badParameter(
    [],
    `${came}. Use ${CALCULATION_NAMES.join(", ")} or chart; dishloss --help has examples.`,
  );
}

async function calculate({ words, parameters, format, output = "-" }: Arguments): Promise<void> {
  const [typed, ...paths] = words;
  const name = calculationNamed(typed);
  await checkOutput(output, paths);
  const request = await open(parameters, paths);
  const route: Route<Answers[CalculationName]> = CALCULATIONS[name];
  const answer = withProgress((onProgress) => route.run(request, onProgress));
  const writers = {
    table: () => printable(reportText(route.report(answer, request))),
    json: () => `${JSON.stringify(answer, null, 2)}\n`,
    csv: () => answerCsv(name, answer),
  };
  await deliver(writers[format](), output, format);
  // JSON holds its warnings itself.
  for (const { code, message } of format === "json" ? [] : answer.warnings) {
    const warning = wrap(`Warning (${code}): ${withFlags(message)}`);
    tell(`\n${warning}`);
  }
}

async function run(args: string[]): Promise<void> {
  const given = readArguments(args);
  const [command] = given.words;
  if (given.version) return write(`${manifest.version}\n`);
  if (given.help || command === "help") return write(helpText());
  return command === "chart" ? chart(given) : calculate(given);
}

const previewText = ({ titles, rows }: TablePreview): string =>
  [...(titles ? [titles] : []), ...rows].map((row) => `\n  ${row.join(" | ")}`).join("");

await run(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  const preview = error.table ? previewText(error.table) : "";
  tell(`dishloss: ${withFlags(error.message)}${preview}`);
  process.exitCode = error.code === "bad-parameter" ? 2 : 1;
});
