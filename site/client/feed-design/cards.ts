// Shows the tuned feeds side by side, and the one that is being tuned.
import { create, one } from "../dom.ts";
import {
  currentOrder,
  type Designer,
  type DesignerStore,
  inOrder,
  type Progress,
} from "../state/feed-design.ts";
import { freshValue, isPending } from "../state/results.ts";
import { watch } from "../state/store.ts";

export const isSearching = (page: Designer): boolean =>
  isPending(page.results.search, currentOrder(page));

/** Undefined if there is no search for the inputs as they are now. */
export function shownProgress(page: Designer): Progress | undefined {
  const order = currentOrder(page);
  return order && (freshValue(page.results.search, order) ?? page.progress);
}

function showTuning(tuning: Progress["tuning"], isStopping: boolean): void {
  const doing = isStopping ? "Finishing" : "Tuning";
  one("#tuning h2").textContent = tuning ? `${doing}: ${tuning.title}` : "Ranking the known feeds";
  one("#best").innerHTML = tuning?.best?.html ?? "";
  one<HTMLButtonElement>("#stop").disabled = isStopping;
  const bar = one<HTMLProgressElement>("#tuning progress");
  if (tuning?.best && !isStopping) bar.value = tuning.best.share;
  else bar.removeAttribute("value");
}

export function connectCards(store: DesignerStore): void {
  const tuning = one("#tuning");
  watch(
    store,
    (page) => shownProgress(page)?.cards,
    (cards) => {
      const made = inOrder(cards ?? []).map(({ html }) =>
        create("article", { className: "card tuned", innerHTML: html }),
      );
      one("#cards").replaceChildren(...made);
    },
  );
  watch(
    store,
    (page) => [shownProgress(page)?.tuning, page.isStopping],
    ([current, isStopping]) => showTuning(current, isStopping),
  );
  watch(store, isSearching, (isRunning) => {
    const hadFocus = tuning.contains(document.activeElement);
    tuning.hidden = !isRunning;
    one("#calculator").ariaBusy = String(isRunning);
    if (hadFocus && !isRunning) one("#content").focus({ preventScroll: true });
  });
  watch(
    store,
    (page) => shownProgress(page) !== undefined,
    (hasSearch) => one("#invitation").toggleAttribute("hidden", hasSearch),
  );
}
