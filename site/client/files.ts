import { all, one } from "./dom.ts";
import { forgetFiles, keepFiles, recallFiles, signatureOf, titleOf } from "./file-store.ts";

/** The user's pattern files: dropped anywhere, chosen or pasted. They stay in this browser. */
export class Files {
  list: File[] = [];
  signature = "";
  private readonly onChange: (replacing: boolean) => void;

  constructor(onChange: (replacing: boolean) => void) {
    this.onChange = onChange;
    for (const picker of all<HTMLInputElement>("#picker, #adder")) {
      picker.addEventListener("change", () => {
        this.take([...(picker.files ?? [])], picker.id === "adder");
        picker.value = "";
      });
    }
    one("#add").addEventListener("click", () => one("#adder").click());
    const pasted = one<HTMLTextAreaElement>("#pasted");
    pasted.addEventListener("input", () =>
      this.take(
        pasted.value.trim() ? [new File([pasted.value], "pasted text", { lastModified: 0 })] : [],
      ),
    );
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
    one("#forget").addEventListener("click", () => {
      forgetFiles(this.signature);
      this.hold([], "");
      onChange(true);
    });
  }

  /** Finds the files that a URL names. Where this browser lacks them, the list is empty. */
  async recall(signature: string): Promise<void> {
    if (signature === this.signature) return;
    this.hold(await recallFiles(signature), signature);
  }

  /** What to tell a user who has no file yet. */
  wanted(): string {
    if (!this.signature)
      return "Drop a pattern file anywhere on this page, choose one, or paste a table.";
    return `This link was made with “${titleOf(this.signature)}”. A link cannot hold a file: drop it on this page, and the rest is already filled in.`;
  }

  private take(given: File[], adding = false): void {
    if (given.length === 0) return;
    // Pasted text that is edited, or a file that is saved again, is still to be read the same way.
    const replacing = !adding && this.list.length > 0 && this.list[0].name !== given[0].name;
    const files = adding
      ? [...this.list.filter(({ name }) => !given.some((file) => file.name === name)), ...given]
      : given;
    this.hold(files, signatureOf(files));
    keepFiles(this.signature, files).catch(() =>
      one("#held-note").append(
        " This browser could not keep it, so drop it again on the next page.",
      ),
    );
    this.onChange(replacing);
  }

  private hold(files: File[], signature: string): void {
    [this.list, this.signature] = [files, signature];
    one("#held-name").textContent = titleOf(this.signature);
    for (const part of all(".held")) part.hidden = files.length === 0;
  }
}
