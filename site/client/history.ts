// Writes a page's inputs to its URL, and to session storage so that a reload loses nothing.
import { recall, remember } from "./session.ts";
import type { Edit } from "./state/editor.ts";
import type { Page } from "./state/page.ts";
import { type Store, watch } from "./state/store.ts";

/** Typing with no longer pause than this is one step for the Back button. */
const PAUSE_MS = 700;

/**
 * Safari refuses more than 100 changes of the URL in 30 s, which a slider would exceed. So a burst
 * of changes is written at once, and after it only one in each interval: at most 90 in 30 s.
 */
const BURST = 30;
const INTERVAL_MS = 500;

/** Returns a function that puts a query and fragment in the URL, at once if the limit allows. */
function urlWriter(onWritten: () => void): (suffix: string, edit: Edit) => void {
  let typedAt = Number.NEGATIVE_INFINITY;
  let nextWriteAt = Number.NEGATIVE_INFINITY;
  let startsStep = false;
  let timer = 0;

  function write(suffix: string): void {
    nextWriteAt = Math.max(nextWriteAt, performance.now() - BURST * INTERVAL_MS) + INTERVAL_MS;
    history[startsStep ? "pushState" : "replaceState"](null, "", suffix);
    startsStep = false;
    onWritten();
  }

  return (suffix, edit) => {
    const now = performance.now();
    clearTimeout(timer);
    startsStep ||= edit === "step" || (edit === "typing" && now - typedAt > PAUSE_MS);
    typedAt = edit === "typing" ? now : Number.NEGATIVE_INFINITY;
    if (edit === "none") startsStep = false;
    if (edit === "none" || suffix === location.search + location.hash) return;
    if (nextWriteAt <= now) write(suffix);
    else timer = window.setTimeout(() => write(suffix), nextWriteAt - now);
  };
}

/** The inputs as they were typed, which the URL may lag behind and does not hold in full. */
interface Snapshot<Saved> {
  /** The URL at the time. */
  href: string;
  /** This script's own URL. It changes with the site's code, which may expect other data. */
  build: string;
  saved: Saved;
}

const snapshotKey = (): string => `inputs-${location.pathname}`;

/** What was typed on this page, if the user has reloaded it or has come back to it. */
export function savedInputs<Saved>(): Saved | undefined {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const snapshot = recall<Snapshot<Saved>>(snapshotKey());
  if (snapshot?.build !== import.meta.url) return undefined;
  // A delayed write can change the URL after a reload has begun, so a reload compares no URLs.
  const hasComeBack = navigation?.type === "back_forward" && snapshot.href === location.href;
  return navigation?.type === "reload" || hasComeBack ? snapshot.saved : undefined;
}

export function connectHistory<State extends Page>(
  store: Store<State, never>,
  suffixOf: (state: State) => string,
  savedOf: (state: State) => unknown,
): void {
  function save(): void {
    const state = store.get();
    const snapshot = { href: location.href, build: import.meta.url, saved: savedOf(state) };
    remember(snapshotKey(), state.editor.lastEdit === "none" ? undefined : snapshot);
  }
  const writeUrl = urlWriter(save);
  watch(
    store,
    (state) => (state.editor.lastEdit === "none" ? "" : suffixOf(state)),
    (suffix, { editor }) => writeUrl(suffix, editor.lastEdit),
  );
  watch(store, ({ editor }) => editor, save);
  // A page that Back takes from the browser's cache replaces the snapshot of the page after it.
  addEventListener("pageshow", save);
}
