// Calculates several designs. A worker keeps only one set of files, so each set gets a worker.
import type { Jobs, Outcome } from "../../engine/protocol.ts";
import { changed } from "../../lib/calculators.ts";
import type { Design } from "../../lib/designs.ts";
import { titleOf } from "../../lib/signature.ts";
import { Engine } from "../engine.ts";
import { type Library, matchesIn } from "../state/files.ts";

export type Study = Outcome<Jobs["study"]["result"]>;

export interface Context {
  library: Library;
  signal: AbortSignal;
}

/** The frequency shown is applied by the comparison, so changing it recalculates no design. */
const withoutFrequencyShown = ({ state, file }: Design): Design => ({
  state: changed(state, { atGHz: "" }),
  file,
});
const keyOf = (design: Design): string => JSON.stringify(withoutFrequencyShown(design));

function missingFeed({ file }: Design): Outcome<never> {
  const message = file
    ? `This link was made with “${titleOf(file)}”. A link cannot hold a file, and this browser ` +
      "does not have that file."
    : "No feed has been given yet.";
  return { fault: { message, parameters: ["feed"] } };
}

export class Studies extends Engine {
  /** An engine for each set of files, by its signature. */
  private readonly readers = new Map<string, Engine>();
  private cache = new Map<string, Study>();

  async runFor<Kind extends keyof Jobs>(
    kind: Kind,
    order: Jobs[Kind]["order"],
    design: Design,
    { library, signal }: Context,
  ): Promise<Outcome<Jobs[Kind]["result"]>> {
    const { state, file } = design;
    if (!file) return state.feed ? this.run(kind, order, { state, signal }) : missingFeed(design);
    const held = library.get(file) ?? [];
    if (held.length === 0) return missingFeed(design);
    const files = state.feed ? matchesIn(held) : held;
    return this.readerOf(file).run(kind, order, { state, files, signal });
  }

  /** Only the designs that have changed since the last call are calculated. */
  async study(
    designs: readonly Design[],
    order: Jobs["study"]["order"],
    context: Context,
  ): Promise<Study[]> {
    for (const [file, reader] of this.readers) {
      if (designs.some((design) => design.file === file)) continue;
      reader.stop();
      this.readers.delete(file);
    }
    const studyOf = (design: Design): Study | Promise<Study> =>
      this.cache.get(keyOf(design)) ??
      this.runFor("study", order, withoutFrequencyShown(design), context);
    const studies = await Promise.all(designs.map(studyOf));
    const keyed = studies.map((study, n) => [keyOf(designs[n]), study] as const);
    this.cache = new Map(keyed.filter(([, study]) => "result" in study));
    return studies;
  }

  override stop(message?: string): void {
    super.stop(message);
    for (const reader of this.readers.values()) reader.stop(message);
  }

  private readerOf(file: string): Engine {
    const reader = this.readers.get(file) ?? new Engine();
    reader.onProgress = this.onProgress;
    this.readers.set(file, reader);
    return reader;
  }
}
