/** Splits a command line into its words as a shell would. Quotes keep spaces within a word. */
export const wordsOf = (line) =>
  [...line.replaceAll("\\\n", " ").matchAll(/'([^']*)'|"([^"]*)"|\S+/g)].map(
    ([word, singleQuoted, doubleQuoted]) => singleQuoted ?? doubleQuoted ?? word,
  );
