import { build } from "esbuild";
import { expect, test } from "vitest";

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
