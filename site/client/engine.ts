import type { Fault, FromWorker, Jobs } from "../engine/protocol.ts";
import type { State } from "../lib/calculators.ts";

export type Outcome<Result> = { result: Result } | { fault: Fault };

/** Past this, starting the worker again costs less than waiting for it. */
const PATIENCE_MS = 300;

/** Runs jobs in a Web Worker. */
export class Engine {
  onProgress: (share: number, name: string) => void = () => {};
  private worker: Worker | undefined;
  private sent: File[] | undefined;
  private lastId = 0;
  private readonly waiting = new Map<number, (outcome: Outcome<never>) => void>();

  run<Kind extends keyof Jobs>(
    kind: Kind,
    order: Jobs[Kind]["order"],
    state: State,
    files?: File[],
  ): Promise<Outcome<Jobs[Kind]["result"]>> {
    this.worker ??= this.start();
    const id = ++this.lastId;
    this.worker.postMessage({
      id,
      kind,
      order,
      state,
      files: files === this.sent ? undefined : files,
    });
    this.sent = files;
    return new Promise((resolve) => this.waiting.set(id, resolve));
  }

  /** A calculation cannot be interrupted, so its worker is ended. The next job starts another. */
  stop(message: string): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.sent = undefined;
    for (const resolve of this.waiting.values()) resolve({ fault: { message, parameters: [] } });
    this.waiting.clear();
  }

  /** The jobs under way are outdated. Any that goes on for long is ended, and `resume` runs. */
  outdate(resume: () => void): void {
    const outdated = [...this.waiting.keys()];
    if (outdated.length === 0) return;
    setTimeout(() => {
      if (!outdated.some((id) => this.waiting.has(id))) return;
      this.stop("");
      resume();
    }, PATIENCE_MS);
  }

  private start(): Worker {
    const worker = new Worker(new URL("../engine/worker.ts", import.meta.url), { type: "module" });
    worker.addEventListener("error", () =>
      this.stop("The calculator could not start. Check the connection, and reload the page."),
    );
    worker.addEventListener("message", ({ data }: MessageEvent<FromWorker>) => {
      if ("progress" in data) return this.onProgress(data.progress.share, data.progress.name);
      this.waiting.get(data.id)?.(data as Outcome<never>);
      this.waiting.delete(data.id);
    });
    return worker;
  }
}

/**
 * Runs `work` now or, if it is running, once more when it ends: the newest input wins and none
 * queues up.
 */
export function latest(work: () => Promise<void>, onBusy?: (running: boolean) => void): () => void {
  let running = false;
  let again = false;
  return async () => {
    again = true;
    if (running) return;
    running = true;
    onBusy?.(true);
    try {
      while (again) {
        again = false;
        await work();
      }
    } finally {
      running = false;
      onBusy?.(false);
    }
  };
}
