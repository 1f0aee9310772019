// Plain text for a terminal.

/** The most columns that a line of a table, of a paragraph or of the help may take. */
export const WIDTH = 100;

/** A space at which `wrap` does not break a line. `printable` turns it into an ordinary space. */
export const NO_BREAK_SPACE = "\u00a0";

/** Breaks a paragraph at its spaces. A word that is longer than `width` gets a line to itself. */
export function wrappedLines(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && longer.length <= width) lines[lines.length - 1] = longer;
    else lines.push(word);
  }
  return lines;
}

/** A paragraph that fits the terminal, with every line indented by `indent` spaces. */
export function wrap(text: string, indent = 0): string {
  const lines = text.split("\n").flatMap((line) => wrappedLines(line, WIDTH - indent));
  return lines.map((line) => " ".repeat(indent) + line).join("\n");
}

/** A command or its flags, broken over several lines in the way that a shell understands. */
export function wrapCommand(command: string, indent: number): string {
  const hanging = "  ";
  const continuation = " \\";
  const lines = wrappedLines(command, WIDTH - indent - hanging.length - continuation.length);
  return lines.map((line) => " ".repeat(indent) + line).join(`${continuation}\n${hanging}`);
}

/** Names in one column, and what they mean in another. */
export function definitionList(entries: readonly [name: string, meaning: string][]): string {
  const indent = Math.max(...entries.map(([name]) => name.length)) + 4;
  const entryText = ([name, meaning]: [string, string]): string =>
    `  ${name}`.padEnd(indent) + wrap(meaning, indent).slice(indent);
  return entries.map(entryText).join("\n");
}

/** Removes control characters, with which a file's name or contents could control the terminal. */
export const printable = (text: string): string =>
  text.replace(/[^\n\P{Cc}]/gu, " ").replaceAll(NO_BREAK_SPACE, " ");
