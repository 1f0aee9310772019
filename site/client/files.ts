import { signatureOf, titleOf } from "../lib/signature.ts";
import { all, one } from "./dom.ts";
import { forgetFiles, keepFiles, recallFiles } from "./file-store.ts";

/** An analyser's file gives the match of any feed, and is no feed itself. */
const isMatch = ({ name }: File): boolean => /\.(s\d+p|ts)$/i.test(name);

/** What came: a match alone, more of the same feed, or a feed in place of the last one. */
export type Arrival = "match" | "pattern" | "other pattern";

/** The user's files: dropped anywhere, chosen or pasted. They stay in this browser. */
export class Files {
  all: File[] = [];
  patterns: File[] = [];
  matches: File[] = [];
  signature = "";
  /** The patterns before and of the last "Add more", which may be two feeds to compare. */
  added: [File[], File[]] | undefined;
  private readonly onChange: (arrival: Arrival) => void;

  constructor(onChange: (arrival: Arrival) => void) {
    this.onChange = onChange;
    for (const picker of all<HTMLInputElement>("input[type=file]")) {
      picker.addEventListener("change", () => {
        this.take([...(picker.files ?? [])], picker.id === "adder");
        picker.value = "";
      });
    }
    for (const button of all("[data-picks]"))
      button.addEventListener("click", () => one(`#${button.dataset.picks}`).click());
    const pasted = document.querySelector<HTMLTextAreaElement>("#pasted");
    pasted?.addEventListener("input", () => {
      const file = new File([pasted.value], "pasted text", { lastModified: 0 });
      this.take(pasted.value.trim() ? [file] : []);
    });
    addEventListener("paste", ({ clipboardData }) => {
      // A spreadsheet puts a picture of its cells on the clipboard too.
      if (clipboardData && !clipboardData.types.includes("text/plain"))
        this.take([...clipboardData.files]);
    });
    for (const type of ["dragover", "dragleave", "drop"] as const) {
      addEventListener(type, (event) => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        document.body.classList.toggle("dropping", type === "dragover");
        if (type === "drop") this.take([...event.dataTransfer.files]);
      });
    }
    document
      .querySelector("#forget")
      ?.addEventListener("click", () => this.remove(this.matches, "other pattern"));
    one("#forget-match").addEventListener("click", () => this.remove(this.patterns, "match"));
  }

  /** Whether the link names files that this browser lacks. */
  get missing(): boolean {
    return this.signature !== "" && this.all.length === 0;
  }

  /** Finds the files that a URL names. `ofMatch` says that its feed is no file. */
  async recall(signature: string, ofMatch: boolean): Promise<void> {
    if (signature !== this.signature) this.hold(await recallFiles(signature), signature);
    if (!this.missing || !ofMatch) return;
    one("#match-name").textContent = titleOf(signature);
    one("#match").hidden = false;
  }

  /** The user has chosen another feed, so the link's missing file is no longer waited for. */
  giveUp(): void {
    if (this.missing) this.hold([], "");
  }

  /** What to tell a user who has no file yet. */
  wanted(): string {
    if (!this.missing)
      return "Drop a pattern file anywhere on this page, choose one, or paste a table.";
    return (
      `This link was made with “${titleOf(this.signature)}”. A link cannot hold a file: ` +
      "drop it on this page, and the rest is already filled in."
    );
  }

  private take(given: File[], adding = false): void {
    if (given.length === 0) return;
    const fresh = given.filter((file) => !isMatch(file));
    // Pasted text that is edited, or a file that is saved again, is still to be read the same way.
    const other = !adding && [fresh, this.patterns].every((files) => files.length > 0);
    const replacing = other && this.patterns[0].name !== fresh[0].name;
    const staying = adding || fresh.length === 0 ? this.patterns : [];
    const older = staying.filter(({ name }) => !fresh.some((file) => file.name === name));
    const matches = replacing || given.some(isMatch) ? given.filter(isMatch) : this.matches;
    this.store([...older, ...fresh, ...matches]);
    if (older.length > 0 && fresh.length > 0) this.added = [older, fresh];
    if (fresh.length === 0) this.onChange("match");
    else this.onChange(replacing ? "other pattern" : "pattern");
  }

  private remove(left: File[], arrival: Arrival): void {
    forgetFiles(this.signature);
    this.store(left);
    this.onChange(arrival);
  }

  private store(files: File[]): void {
    this.hold(files, files.length > 0 ? signatureOf(files) : "");
    if (files.length === 0) return;
    keepFiles(files).catch(() => document.querySelector("#unkept")?.removeAttribute("hidden"));
  }

  private hold(files: File[], signature: string): void {
    this.all = files;
    this.patterns = files.filter((file) => !isMatch(file));
    this.matches = files.filter(isMatch);
    this.signature = signature;
    this.added = undefined;
    const title = (some: File[]): string => (some.length > 0 ? titleOf(signatureOf(some)) : "");
    for (const held of all("#held")) {
      one("#held-name", held).textContent = title(this.patterns);
      held.hidden = this.patterns.length === 0;
    }
    one("#match-name").textContent = title(this.matches);
    one("#match").hidden = this.matches.length === 0;
    if (this.matches.length > 0) one("#match").closest("details")?.setAttribute("open", "");
  }
}
