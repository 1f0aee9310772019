// The URL holds a calculator's state; its fragment names the file, which it cannot hold.
import {
  CALCULATORS,
  type CalculatorName,
  changed,
  emptied,
  queryOf,
  type State,
} from "../lib/calculators.ts";
import { compareUrl } from "../lib/designs.ts";
import { all } from "./dom.ts";
import { recall, remember } from "./session.ts";
import { setting } from "./sliders.ts";

export interface Address {
  state: State;
  file: string;
  /** The frequency that its page showed, at which the ranking of feeds takes it up. */
  shownGHz?: number | undefined;
}

/** What mailers and social sites add to a link. */
const TRACKER = /^(utm_\w+|fbclid|gclid|ref)$/;

export function readAddress(): Address {
  const entries = [...new URLSearchParams(location.search)].filter(([name]) => !TRACKER.test(name));
  return {
    state: Object.fromEntries(entries),
    file: new URLSearchParams(location.hash.slice(1)).get("file") ?? "",
  };
}

export function suffixOf({ state, file }: Address): string {
  const fragment = file ? `#${new URLSearchParams({ file })}` : "";
  return `?${queryOf(state)}${fragment}`;
}

/** Changes this close together are one step for Back. */
const PAUSE_MS = 700;
/** Browsers refuse to change the URL as often as a slider moves. */
const THROTTLE_MS = 350;

/** An amendment takes the place of the last step, however long after it comes. */
export function addressWriter(): (suffix: string, isAmendment?: boolean) => void {
  let lastChange = Number.NEGATIVE_INFINITY;
  let lastWrite = Number.NEGATIVE_INFINITY;
  let timer = 0;
  addEventListener("popstate", () => {
    clearTimeout(timer);
    lastChange = Number.NEGATIVE_INFINITY;
  });
  return (suffix, isAmendment = false) => {
    const now = performance.now();
    clearTimeout(timer);
    if (suffix === location.search + location.hash) return;
    const write = (method: "pushState" | "replaceState"): void => {
      lastWrite = performance.now();
      history[method](null, "", suffix);
    };
    if (!isAmendment && now - lastChange > PAUSE_MS) write("pushState");
    else timer = window.setTimeout(() => write("replaceState"), lastWrite + THROTTLE_MS - now);
    lastChange = now;
  };
}

/** What one page sets or leaves out of the state that it gets from another. */
function changesFor(name: CalculatorName, { state, shownGHz }: Address): State {
  if (name === "optimum") return emptied(["focusAtMm", "focusAtGHz"]);
  if (name !== "feeds") return { objective: "" };
  const objective = state.receiverK || state.noiseFigureDb ? "sensitivity" : "";
  return { objective, ...(shownGHz && { atGHz: String(Number(shownGHz.toPrecision(7))) }) };
}

export function linkTo(name: CalculatorName, address: Address): string {
  const { path, needs } = CALCULATORS[name];
  // A noise figure is a receiver too.
  const added = address.state.noiseFigureDb ? {} : needs;
  const changes = { plane: "", against: "", ...changesFor(name, address) };
  return path + suffixOf({ ...address, state: changed({ ...added, ...address.state }, changes) });
}

/**
 * Points the links to the calculators at this feed and dish, or at the last ones used in this tab.
 */
export function carry(address = recall<Address>("carried")): void {
  if (!address) return;
  remember("carried", address);
  // The paper's page is about the paper's feed.
  for (const link of all<HTMLAnchorElement>("a[data-calculator]:not([data-calculator=paper])")) {
    link.href = linkTo(link.dataset.calculator as CalculatorName, address);
  }
  for (const link of all<HTMLAnchorElement>("a[data-compare]")) link.href = compareUrl([address]);
}

/** A link that names no feed and no file is taken as changes to the example. */
export function completed({ state, file }: Address, example: State): State {
  if (state.feed || file) return state;
  const displaced = Object.keys(state).flatMap((name) =>
    name === "rimWidthM" ? ["diameterM", "fOverD"] : name,
  );
  const rivals = displaced.flatMap((name) => Object.keys(setting(name, "")));
  return { ...changed(example, emptied(rivals)), ...state };
}
