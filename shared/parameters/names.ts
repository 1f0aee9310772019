/**
 * The name as a flag or an attribute: `fOverD` is `f-over-d`, `frequencyGHz` is `frequency-ghz`.
 */
export const kebabCase = (name: string): string =>
  name.replace(/GHz|[A-Z]/g, (word) => `-${word.toLowerCase()}`);
