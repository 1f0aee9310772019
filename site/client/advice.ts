import { one } from "./dom.ts";
import type { Outcome } from "./engine.ts";

/** Advice tries many changes, so it waits until the inputs have rested this long. */
const REST_MS = 200;

/**
 * The card of advice, which follows the answer. Its buttons work only while they are up to date.
 */
export class Advice {
  private readonly card = document.querySelector<HTMLElement>("#advice");
  private timer = 0;
  private turn = 0;

  outdate(): void {
    clearTimeout(this.timer);
    this.turn += 1;
    if (!this.card) return;
    this.card.ariaBusy = "true";
    one("#pieces").inert = true;
  }

  /** For when there is no answer to advise on. */
  clear(): void {
    this.outdate();
    this.card?.querySelector("#pieces")?.replaceChildren();
  }

  follow(ask: () => Promise<Outcome<string>>): void {
    this.outdate();
    const { card, turn } = this;
    if (!card) return;
    this.timer = window.setTimeout(async () => {
      const outcome = await ask();
      if (turn !== this.turn) return;
      const pieces = one("#pieces");
      const open = pieces.querySelector("details")?.open;
      if ("result" in outcome) pieces.innerHTML = outcome.result;
      else pieces.textContent = `No advice could be tried. ${outcome.fault.message}`;
      if (open) pieces.querySelector("details")?.setAttribute("open", "");
      pieces.inert = false;
      card.ariaBusy = "false";
    }, REST_MS);
  }
}
