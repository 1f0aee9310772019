import { one } from "./dom.ts";
import type { Engine } from "./engine.ts";

/** Work that ends sooner than this shows no progress, which would only flicker. */
const SLOW_MS = 250;

/** Wraps work in a progress bar with a Cancel button. */
export function withProgress(engine: Engine): <Result>(work: Promise<Result>) => Promise<Result> {
  const [status, label, bar] = [
    one("#status"),
    one("#status span"),
    one<HTMLProgressElement>("#status progress"),
  ];
  one("#status button").addEventListener("click", () =>
    engine.stop("Cancelled. Change any input to calculate again."),
  );
  engine.onProgress = (share, name) => {
    label.textContent = `Reading ${name}`;
    bar.value = share;
  };
  let running = 0;
  return async (work) => {
    running += 1;
    label.textContent = "Calculating";
    bar.removeAttribute("value");
    const timer = setTimeout(() => status.removeAttribute("hidden"), SLOW_MS);
    const result = await work;
    clearTimeout(timer);
    running -= 1;
    status.hidden ||= running === 0;
    return result;
  };
}
