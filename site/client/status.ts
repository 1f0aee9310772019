import { one } from "./dom.ts";
import type { Engine } from "./engine.ts";

/** Work that ends sooner than this shows no progress bar, which would only flicker. */
const SHOW_AFTER_MS = 250;

export type WithProgress = <Result>(work: Promise<Result>) => Promise<Result>;

/** Returns a function that shows a progress bar with a Cancel button while some work goes on. */
export function progressBar(engine: Pick<Engine, "stop" | "onProgress">): WithProgress {
  const status = one("#status");
  const label = one("span", status);
  const bar = one<HTMLProgressElement>("progress", status);
  one("button", status).addEventListener("click", () =>
    engine.stop("Cancelled. Change any input to calculate again."),
  );
  engine.onProgress = (share, fileName) => {
    label.textContent = fileName ? `Reading ${fileName}` : "Calculating";
    bar.value = share;
  };
  let running = 0;
  return (work) => {
    running += 1;
    label.textContent = "Calculating";
    bar.removeAttribute("value");
    const timer = setTimeout(() => status.removeAttribute("hidden"), SHOW_AFTER_MS);
    return work.finally(() => {
      clearTimeout(timer);
      running -= 1;
      if (running === 0) status.hidden = true;
    });
  };
}
