import type { Jobs } from "../../engine/protocol.ts";
import { changed } from "../../lib/calculators.ts";
import type { Design } from "../../lib/designs.ts";
import { titleOf } from "../../lib/signature.ts";
import { Engine, type Outcome } from "../engine.ts";
import { keepFiles, recallFiles } from "../file-store.ts";

export type Study = Outcome<Jobs["study"]["result"]>;

/** The frequency shown is the comparison's affair, so moving it works out no design again. */
const withoutView = ({ state, file }: Design): Design => ({
  state: changed(state, { atGHz: "" }),
  file,
});
const keyOf = (design: Design): string => JSON.stringify(withoutView(design));

function lacking({ file }: Design): Outcome<never> {
  const message = file
    ? `This link was made with “${titleOf(file)}”. A link cannot hold a file, and this browser ` +
      "does not have it."
    : "It has no feed yet.";
  return { fault: { message, parameters: ["feed"] } };
}

/** Works out several designs. A worker keeps one set of files, so each set gets a worker. */
export class Studies extends Engine {
  private readonly readers = new Map<string, Engine>();
  private readonly held = new Map<string, File[]>();
  private done = new Map<string, Study>();

  has(signature: string): boolean {
    return this.held.has(signature);
  }

  hold(signature: string, files: File[]): void {
    if (files.length > 0 && !this.held.has(signature)) this.held.set(signature, files);
  }

  /** Puts back in the browser's store any of the designs' files that newer ones pushed out. */
  async keep(designs: readonly Design[]): Promise<void> {
    for (const { file } of designs) {
      const files = this.held.get(file);
      if (files && (await recallFiles(file)).length === 0) await keepFiles(files).catch(() => {});
    }
  }

  async runFor<Kind extends keyof Jobs>(
    kind: Kind,
    order: Jobs[Kind]["order"],
    design: Design,
  ): Promise<Outcome<Jobs[Kind]["result"]>> {
    const { state, file } = design;
    if (!file) return state.feed ? this.run(kind, order, state) : lacking(design);
    if (!this.held.has(file)) this.hold(file, await recallFiles(file));
    if (!this.held.has(file)) return lacking(design);
    return this.readerOf(file).run(kind, order, state, this.held.get(file));
  }

  /** Only those that have changed since the last call are worked out. */
  async study(designs: readonly Design[], order: Jobs["study"]["order"] = {}): Promise<Study[]> {
    for (const [file, reader] of this.readers) {
      if (designs.some((design) => design.file === file)) continue;
      reader.stop("");
      this.readers.delete(file);
    }
    const studies = await Promise.all(
      designs.map((it) => this.done.get(keyOf(it)) ?? this.runFor("study", order, withoutView(it))),
    );
    const keyed = studies.map((study, n) => [keyOf(designs[n]), study] as const);
    this.done = new Map(keyed.filter(([, study]) => "result" in study));
    return studies;
  }

  override stop(message: string): void {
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
