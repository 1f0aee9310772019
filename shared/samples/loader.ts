import type { SampleName } from "../parameters/feed.ts";
import type { Pattern } from "../pattern/pattern.ts";
import { type Packed, unpack } from "./packing.ts";

const LOADERS: Record<SampleName, () => Promise<{ default: Packed }>> = {
  vivaldi: () => import("./vivaldi.json", { with: { type: "json" } }),
  lpda: () => import("./lpda.json", { with: { type: "json" } }),
};

export type SampleLoader = (name: SampleName) => Promise<Pattern>;

/** Loads each bundled feed when it is first asked for, and keeps it. */
export function sampleLoader(): SampleLoader {
  const kept = new Map<SampleName, Pattern>();
  return async (name) => {
    const pattern = kept.get(name) ?? unpack(name, (await LOADERS[name]()).default);
    kept.set(name, pattern);
    return pattern;
  };
}
