// The time and the memory of one request. Run as a child process, it measures each URL it is sent.
import { Meter } from "../../shared/limits.ts";
import { faultsOf } from "../support/faults.ts";

export function heldMb() {
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

/** The API's meter, which also calls `look` after every so many steps. */
export class WatchingMeter extends Meter {
  constructor(everySteps, look) {
    super("api");
    Object.assign(this, { everySteps, look, next: everySteps });
  }

  spend(steps) {
    if (this.spent >= this.next) {
      this.next = this.spent + this.everySteps;
      this.look();
    }
    super.spend(steps);
  }
}

/** A request's faults, its processor time, and its memory with the garbage still in it. */
export async function measure(url) {
  const idle = heldMb();
  const run = { url, mb: 0, ms: 0, steps: 0 };
  const meter = new WatchingMeter(5e7, () => {
    run.mb = Math.max(run.mb, heldMb() - idle);
  });
  const start = process.threadCpuUsage();
  const outcome = await faultsOf(url, meter, () => {
    const { user, system } = process.threadCpuUsage(start);
    run.ms = (user + system) / 1e3;
    run.steps = meter.spent;
    meter.look();
  });
  return { ...run, ...outcome };
}

if (import.meta.main) process.on("message", async (url) => process.send(await measure(url)));
