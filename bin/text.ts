export const wrap = (text: string, width = 100): string =>
  text.replace(new RegExp(`(.{1,${width}})(?: +|$)`, "g"), "$1\n").trimEnd();

/** A file's name or contents must not steer the terminal. */
export const printable = (text: string): string => text.replace(/[^\n\P{Cc}]/gu, " ");
