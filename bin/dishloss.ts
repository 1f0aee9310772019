#!/usr/bin/env node
import manifest from "../package.json" with { type: "json" };
import { answerCsv, CALCULATION_NAMES, CALCULATIONS } from "../shared/answers/index.ts";
import { loadSupplies, sampleShelf } from "../shared/answers/open.ts";
import { type Request, requestOf } from "../shared/answers/request.ts";
import { chartNamed, drawChart } from "../shared/charts/index.ts";
import { badParameter, InputError, quote, type TablePreview } from "../shared/errors.ts";
import type { Parameters } from "../shared/parameters/index.ts";
import { readArguments, withFlags } from "./arguments.ts";
import { openFile, progressFor, write } from "./files.ts";
import { helpText } from "./help.ts";
import { report } from "./report.ts";
import { printable, wrap } from "./text.ts";

async function open(parameters: Parameters, paths: string[]): Promise<Request> {
  const files = await Promise.all(paths.map(openFile));
  return requestOf(
    parameters,
    await loadSupplies(parameters, files, sampleShelf(), { onProgress: progressFor(files) }),
  );
}

async function run(args: string[]): Promise<void> {
  const { words, parameters, output, help, version } = readArguments(args);
  const [command, ...rest] = words;
  if (version) return write(`${manifest.version}\n`);
  if (help || command === "help") return write(helpText());
  if (command === "chart") {
    const name = chartNamed(rest[0] ?? "");
    const path = output ?? `${name}.svg`;
    await write(drawChart(name, await open(parameters, rest.slice(1))).svg, path);
    if (path !== "-") console.error(printable(`Wrote ${path}`));
    return;
  }
  const name = CALCULATION_NAMES.find((each) => each === command);
  if (!name) {
    const came =
      command === undefined ? "No command is given" : `${quote(command)} is not a command`;
    throw badParameter(
      [],
      `${came}. Use ${CALCULATION_NAMES.join(", ")} or chart; dishloss --help has examples.`,
    );
  }
  const answer = CALCULATIONS[name].run(await open(parameters, rest));
  if (parameters.format === "json") return write(`${JSON.stringify(answer, null, 2)}\n`, output);
  await write(
    parameters.format === "csv"
      ? answerCsv(name, answer)
      : printable(report(name, answer, parameters.atGHz)),
    output,
  );
  for (const { code, message } of answer.warnings)
    console.error(printable(`\n${wrap(`Warning (${code}): ${withFlags(message)}`)}`));
}

const previewText = ({ titles, rows }: TablePreview): string =>
  [...(titles ? [titles] : []), ...rows].map((row) => `\n  ${row.join(" | ")}`).join("");

// A reader that stops early, as `head` does, is no fault.
process.stdout.on("error", (error: NodeJS.ErrnoException) =>
  process.exit(error.code === "EPIPE" ? 0 : 1),
);

await run(process.argv.slice(2)).catch((error: unknown) => {
  if (!(error instanceof InputError)) throw error;
  console.error(
    printable(
      `dishloss: ${withFlags(error.message)}${error.table ? previewText(error.table) : ""}`,
    ),
  );
  process.exitCode = error.code === "bad-parameter" ? 2 : 1;
});
