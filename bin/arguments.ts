import { parseArgs } from "node:util";
import { badParameter, quote } from "../shared/errors.ts";
import {
  likelyName,
  PARAMETER_NAMES,
  type Parameters,
  parseParameters,
  respell,
} from "../shared/parameters/index.ts";
import { kebabCase } from "../shared/parameters/names.ts";

export interface Arguments {
  words: string[];
  parameters: Parameters;
  output: string | undefined;
  help: boolean;
  version: boolean;
}

export const flagOf = (name: string): string => `--${kebabCase(name)}`;

export const withFlags = (message: string): string => respell(message, flagOf);

export function readArguments(args: string[]): Arguments {
  const names = new Map(PARAMETER_NAMES.map((name) => [kebabCase(name), name]));
  const options = {
    ...Object.fromEntries([...names.keys()].map((flag) => [flag, { type: "string" } as const])),
    output: { type: "string", short: "o" },
    help: { type: "boolean", short: "h" },
    version: { type: "boolean" },
  } as const;
  // Strict parsing would refuse a negative value, as in --focus-at-mm -30.
  const { values, positionals, tokens } = parseArgs({ args, options, strict: false, tokens: true });
  const entries: [string, string][] = [];
  for (const token of values.help ? [] : tokens) {
    if (token.kind !== "option" || token.name === "version") continue;
    const name = names.get(token.name);
    if (!name && token.name !== "output") {
      const likely = likelyName(token.name);
      throw badParameter(
        [],
        `${quote(token.rawName)} is not a flag. ${likely ? `Did you mean ${flagOf(likely)}?` : "dishloss --help lists them."}`,
      );
    }
    if (token.value === undefined || token.value.startsWith("--"))
      throw badParameter([], `${token.rawName} needs a value.`);
    // The command's own default format is the readable table.
    if (name && !(name === "format" && token.value === "table")) entries.push([name, token.value]);
  }
  const output = typeof values.output === "string" ? values.output : undefined;
  return {
    words: positionals,
    parameters: parseParameters(entries),
    output,
    help: Boolean(values.help),
    version: Boolean(values.version),
  };
}
