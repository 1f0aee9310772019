import { build } from "esbuild";
import { expect, test } from "vitest";
import { loadResources, newResourceCache, resourceKey } from "../shared/answers/request/open.ts";

const ON_DEMAND = [
  "shared/station/sky/lines.ts",
  "shared/solver/revolution/solve.ts",
  "shared/solver/surface/solve.ts",
  "shared/pattern/whole-sphere.ts",
  "shared/full-wave/index.ts",
];

test.each(["site/engine/serve.ts", "site/element/dishloss-chart.ts"])(
  "%s can load the sky's tables and the solvers, but does not start with them",
  async (entry) => {
    const options = {
      bundle: true,
      format: "esm",
      packages: "external",
      external: ["#*"],
      write: false,
    };
    const { inputs } = (await build({ ...options, entryPoints: [entry], metafile: true })).metafile;
    const first = new Set([entry]);
    for (const file of first)
      for (const { path, kind } of inputs[file]?.imports ?? [])
        if (kind === "import-statement") first.add(path);
    expect(Object.keys(inputs)).toEqual(expect.arrayContaining(ON_DEMAND));
    expect([...first]).toContain("shared/units.ts");
    expect(ON_DEMAND.filter((path) => first.has(path))).toEqual([]);
  },
);

test.each([
  { measuredSunDb: 5 },
  { measuredGroundDb: 3 },
  { sky: "clear" },
  { polarization: "lhcp" },
  { feed: "can" },
  { designGHz: 2.4 },
])("%o needs more code, so an embedded chart does not reuse what it has loaded", async (more) => {
  const plain = { feed: "cosHalf", frequencyGHz: 2.4, receiverK: 50 };
  const loaded = async (parameters) =>
    Object.keys(await loadResources(parameters, [], newResourceCache()));
  expect(await loaded({ ...plain, ...more })).not.toEqual(await loaded(plain));
  expect(resourceKey({ ...plain, ...more })).not.toBe(resourceKey(plain));
});
