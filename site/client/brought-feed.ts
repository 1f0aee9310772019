import { changed, emptied, type State } from "../lib/calculators.ts";
import type { Address } from "./address.ts";

/**
 * The ranking has no use for a feed that the user brings from another page. It is set aside, so
 * that the other pages still have it afterward.
 */
export class BroughtFeed {
  private readonly names: string[];
  private own: Address | undefined;
  private frequencyGHz = "";

  /** `names` are the parameters that describe a feed. */
  constructor(names: string[]) {
    this.names = names;
  }

  /** The address without its feed, at the frequency that the feed was cut for or shown at. */
  setAside(address: Address): Address {
    const { state, file } = address;
    this.own = undefined;
    // A file alone may be a match, chosen on this page. One that was brought names its frequency.
    if (!state.feed && !state.atGHz) return address;
    const own = Object.entries(state).filter(([name]) => this.names.includes(name));
    this.own = { state: Object.fromEntries(own), file };
    this.frequencyGHz = state.designGHz ?? state.atGHz ?? state.frequencyGHz?.split(",")[0] ?? "";
    const hand = /hcp$/.test(state.polarization ?? "") ? state.polarization : "";
    const kept = { frequencyGHz: this.frequencyGHz, polarization: hand };
    return { state: changed(state, { ...emptied(this.names), ...kept }), file: "" };
  }

  /** That feed on the dish of `state`, unless the user has moved to another frequency. */
  on(state: State): Address | undefined {
    if (!this.own || state.frequencyGHz !== this.frequencyGHz) return undefined;
    return { ...this.own, state: { ...changed(state, emptied(this.names)), ...this.own.state } };
  }
}
