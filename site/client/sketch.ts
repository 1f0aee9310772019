// The drawing beside a feed's dimensions. It needs no solve, so it is ready before the answer.
import { BUILT_FEEDS } from "../../shared/parameters/feed-names.ts";
import type { State } from "../lib/calculators.ts";
import { one } from "./dom.ts";
import type { Engine } from "./engine.ts";

/** A slip in any other field must not take the drawing away. */
const DRAWN = [
  "feed",
  "frequencyGHz",
  "designGHz",
  ...Object.values(BUILT_FEEDS).flatMap(({ dimensions }) => dimensions),
];

export async function showSketch(engine: Engine, state: State, files?: File[]): Promise<void> {
  const host = document.querySelector("#sketch");
  if (!host?.clientWidth) return;
  const drawn = Object.entries(state).filter(([name]) => DRAWN.includes(name));
  const order = { width: host.clientWidth };
  const outcome = await engine.run("sketch", order, Object.fromEntries(drawn), files);
  const sketch = "result" in outcome ? outcome.result : undefined;
  // The place is kept while a field is empty, so that those under it do not jump.
  host.toggleAttribute("inert", !sketch);
  if (sketch) host.innerHTML = sketch.svg;
  const button = one<HTMLButtonElement>("#own-dimensions");
  button.disabled = !sketch;
  button.dataset.change = JSON.stringify({ ...sketch?.dimensions, designGHz: "" });
}
