// The URL holds a calculator's state; its fragment names the file, which it cannot hold.
import { CALCULATORS, type CalculatorName, changed, queryOf, type State } from "../lib/calculators.ts";
import { all } from "./dom.ts";

export interface Address {
  state: State;
  file: string;
}

const CARRIED = "dishloss-carried";

/** What mailers and social sites add to a link. */
const TRACKER = /^(utm_\w+|fbclid|gclid|ref)$/;

export function readAddress(): Address {
  const entries = [...new URLSearchParams(location.search)].filter(([name]) => !TRACKER.test(name));
  return { state: Object.fromEntries(entries), file: new URLSearchParams(location.hash.slice(1)).get("file") ?? "" };
}

const suffixOf = ({ state, file }: Address): string =>
  `?${queryOf(state)}${file && !state.feed ? `#${new URLSearchParams({ file })}` : ""}`;

/** Changes this close together are one step for Back. */
const PAUSE_MS = 700;
/** Browsers refuse to change the URL as often as a slider moves. */
const THROTTLE_MS = 350;

export function addressWriter(): (address: Address) => void {
  let [lastChange, lastWrite, timer] = [Number.NEGATIVE_INFINITY, Number.NEGATIVE_INFINITY, 0];
  addEventListener("popstate", () => {
    clearTimeout(timer);
    lastChange = Number.NEGATIVE_INFINITY;
  });
  return (address) => {
    const suffix = suffixOf(address);
    const now = performance.now();
    clearTimeout(timer);
    if (suffix === location.search + location.hash) return;
    const write = (method: "pushState" | "replaceState"): void => {
      lastWrite = performance.now();
      history[method](null, "", suffix);
    };
    if (now - lastChange > PAUSE_MS) write("pushState");
    else timer = window.setTimeout(() => write("replaceState"), lastWrite + THROTTLE_MS - now);
    lastChange = now;
  };
}

function remembered(address?: Address): Address | null {
  try {
    if (address) sessionStorage.setItem(CARRIED, JSON.stringify(address));
    return address ?? JSON.parse(sessionStorage.getItem(CARRIED) ?? "null");
  } catch {
    // Storage may be forbidden, and then the feed carries from calculator to calculator but not through the manual.
    return address ?? null;
  }
}

/** Points the links to the calculators at this feed and dish, or at the last ones used in this tab. */
export function carry(address?: Address): void {
  const carried = remembered(address);
  if (!carried) return;
  for (const link of all<HTMLAnchorElement>("a[data-calculator]")) {
    const name = link.dataset.calculator as CalculatorName;
    if (name === "paper") continue;
    const calculator = CALCULATORS[name];
    const freed: State = name === "optimum" ? { focusAtMm: "", focusAtGHz: "" } : { objective: "" };
    const state = changed({ ...calculator.needs, ...carried.state }, { plane: "", against: "", ...freed });
    link.href = calculator.path + suffixOf({ ...carried, state });
  }
}
