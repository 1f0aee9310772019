import { parseArgs } from "node:util";
import { badParameter, type InputError, quote } from "../shared/errors.ts";
import { say } from "../shared/message.ts";
import {
  likelyName,
  PARAMETER_NAMES,
  type Parameters,
  parseParameters,
} from "../shared/parameters/index.ts";
import { nameOf } from "../shared/parameters/mention.ts";
import { kebabCase } from "../shared/parameters/names.ts";
import { flagOf } from "./spelling.ts";

/** The command's default is a table for people to read. The other formats are the API's. */
const FORMATS = ["table", "json", "csv", "cut"] as const;

export interface Arguments {
  /** The arguments that are not flags: the command, a chart's name, and the files. */
  words: string[];
  parameters: Parameters;
  format: (typeof FORMATS)[number];
  output: string | undefined;
  help: boolean;
  version: boolean;
}

const NAME_BY_FLAG = new Map(PARAMETER_NAMES.map((name) => [kebabCase(name), name]));

const OPTIONS = {
  ...Object.fromEntries(
    [...NAME_BY_FLAG.keys()].map((flag) => [flag, { type: "string" } as const]),
  ),
  output: { type: "string", short: "o" },
  help: { type: "boolean", short: "h" },
  version: { type: "boolean" },
} as const;

function unknownFlag(typed: string): InputError {
  const likely = likelyName(typed);
  const advice = likely
    ? `Did you mean ${flagOf(likely)}?`
    : "dishloss COMMAND --help lists the flags.";
  return badParameter([], `${quote(typed)} is not a flag. ${advice}`);
}

function formatOf(typed: string): Arguments["format"] {
  const format = FORMATS.find((each) => each === typed.trim().toLowerCase());
  if (format) return format;
  throw badParameter(
    "format",
    say`${nameOf("format")} is ${quote(typed)}, but must be table, json, csv or cut.`,
  );
}

export function readArguments(args: string[]): Arguments {
  // Strict parsing would refuse a negative value, as in --focus-at-mm -30.
  const parsed = parseArgs({ args, options: OPTIONS, strict: false, tokens: true });
  const { help, version } = parsed.values;
  const entries: [string, string][] = [];
  let format: Arguments["format"] = "table";
  let output: string | undefined;
  for (const token of help ? [] : parsed.tokens) {
    if (token.kind !== "option" || token.name === "version") continue;
    const name = token.name === "output" ? "output" : NAME_BY_FLAG.get(token.name);
    if (!name) throw unknownFlag(token.rawName);
    const { value } = token;
    if (value === undefined || value.startsWith("--") || (name === "output" && value === "")) {
      throw badParameter([], `${token.rawName} needs a value.`);
    }
    if (name === "output") output = value;
    else if (name === "format") format = formatOf(value);
    else entries.push([name, value]);
  }
  return {
    words: parsed.positionals,
    parameters: parseParameters(entries),
    format,
    output,
    help: Boolean(help),
    version: Boolean(version),
  };
}
