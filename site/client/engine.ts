// Runs the page's calculations in a Web Worker, one at a time.
import type { BestSoFar } from "../engine/feed-design/orders.ts";
import type { FromWorker, Jobs, Outcome, ToWorker } from "../engine/protocol.ts";
import type { State } from "../lib/calculators.ts";

/** An aborted job always gets this long to finish, since a new worker also starts out slow. */
const LEAST_GRACE_MS = 300;

export interface JobInputs {
  state: State;
  files?: File[] | undefined;
  /** If it aborts, the job is dropped and its promise rejected, unless it finishes very soon. */
  signal?: AbortSignal | undefined;
}

interface Queued {
  message: ToWorker;
  signal: AbortSignal | undefined;
  resolve: (outcome: Outcome<never>) => void;
  reject: (reason: unknown) => void;
}

export class Engine {
  /** Takes the share of a long job that is done, and the name of the file being read, if any. */
  onProgress: (share: number, fileName: string) => void = () => {};
  /** Takes the best design of a search so far. */
  onBest: (best: BestSoFar) => void = () => {};
  private worker: Worker | undefined;
  /** The first job is the one that the worker has. */
  private queue: Queued[] = [];
  private sentAt = 0;
  /** The longest that this worker took to load its code and files, which a new one would repeat. */
  private loadingMs = 0;

  run<Kind extends keyof Jobs>(
    kind: Kind,
    order: Jobs[Kind]["order"],
    { state, files = [], signal }: JobInputs,
  ): Promise<Outcome<Jobs[Kind]["result"]>> {
    const message = { kind, order, state, files } as ToWorker;
    return new Promise((resolve, reject) => {
      this.queue.push({ message, signal, resolve, reject });
      if (this.queue.length === 1) this.sendNext();
    });
  }

  /** Ends the worker and frees its memory. Every waiting job gets a fault with this message. */
  stop(message = ""): void {
    this.endWorker();
    for (const { resolve } of this.queue.splice(0)) resolve({ fault: { message, parameters: [] } });
  }

  /** Ends the running job at once if it was aborted, even while it is still reading its files. */
  endOutdated(): void {
    if (!this.queue[0]?.signal?.aborted) return;
    this.endWorker();
    this.sendNext();
  }

  private endWorker(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.loadingMs = 0;
  }

  private sendNext(): void {
    while (this.queue[0]?.signal?.aborted) this.dropFirst();
    if (this.queue.length === 0) return;
    this.sentAt = performance.now();
    this.worker ??= this.startWorker();
    this.worker.postMessage(this.queue[0].message);
  }

  private dropFirst(): void {
    const job = this.queue.shift();
    job?.reject(job.signal?.reason);
  }

  /**
   * A calculation cannot be interrupted, except by ending its worker. So an aborted one may go on
   * for as long as it would take to start a new worker, and is ended only then.
   */
  private endWhenAborted(job: Queued): void {
    const end = (): void => {
      if (this.queue[0] !== job) return;
      this.endWorker();
      this.sendNext();
    };
    const endSoon = (): unknown => setTimeout(end, Math.max(LEAST_GRACE_MS, this.loadingMs));
    if (job.signal?.aborted) endSoon();
    else job.signal?.addEventListener("abort", endSoon);
  }

  private receive(reply: FromWorker): void {
    if ("progress" in reply) {
      this.onProgress(reply.progress.share, reply.progress.fileName);
    } else if ("best" in reply) {
      this.onBest(reply.best);
    } else if ("isLoaded" in reply) {
      this.loadingMs = Math.max(this.loadingMs, performance.now() - this.sentAt);
      this.endWhenAborted(this.queue[0]);
    } else {
      this.queue.shift()?.resolve(reply as Outcome<never>);
      this.sendNext();
    }
  }

  private startWorker(): Worker {
    const worker = new Worker(new URL("../engine/worker.ts", import.meta.url), { type: "module" });
    // A worker that was ended may have left events behind.
    worker.addEventListener("message", ({ data }) => worker === this.worker && this.receive(data));
    worker.addEventListener("error", () => {
      if (worker !== this.worker) return;
      this.stop("The calculator could not start. Check your connection, and reload the page.");
    });
    return worker;
  }
}
