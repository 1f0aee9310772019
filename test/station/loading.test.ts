import { build } from "esbuild";
import { expect, test } from "vitest";

const TABLES = "shared/station/sky/lines.ts";

test.each(["site/engine/worker.ts", "site/element/dishloss-chart.ts"])(
  "%s can load the sky's tables, but does not start with them",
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
    expect(Object.keys(inputs)).toContain(TABLES);
    expect([...first]).toContain("shared/units.ts");
    expect([...first]).not.toContain(TABLES);
  },
);
