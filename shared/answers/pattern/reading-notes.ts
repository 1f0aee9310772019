import { groups } from "d3-array";
import type { Pattern } from "../../pattern/pattern.ts";

/** How one or more files were read. */
export interface ReadingNote {
  /** As "a.cut", "a.cut and b.cut" or "a.cut and 90 more". */
  names: string;
  format: string;
  readAs: string;
}

/** Files that were read alike share one note. */
export function notesOf(files: Pattern["files"]): ReadingNote[] {
  return groups(files, ({ format, readAs }) => `${format}\n${readAs}`).map(([, alike]) => {
    const [{ name, format, readAs }, second] = alike;
    const others = alike.length > 2 ? `${alike.length - 1} more` : second?.name;
    return { names: second ? `${name} and ${others}` : name, format, readAs };
  });
}
