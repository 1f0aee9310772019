// Makes a bundled feed from a solver's output:
// node bin/tasks/pack-sample.ts vivaldi vivaldi-2-12GHz.ffd
import { readFileSync, writeFileSync } from "node:fs";
import { readFiles } from "../../shared/formats/read.ts";
import type { Grid } from "../../shared/pattern/pattern.ts";
import type { Packed } from "../../shared/samples/packing.ts";

const ABOUT: Record<string, string> = {
  vivaldi:
    "A Vivaldi for 2 to 12 GHz, simulated with openEMS; not a measurement. " +
    "z = 0 is where the flare starts.",
  lpda:
    "A log-periodic dipole array for 1 to 3 GHz, simulated with nec2c; " +
    "not a measurement. z = 0 is at its longest element.",
};

/** Samples are 16-bit integers. The largest in each ring becomes this, with room for rounding. */
const FULL_SCALE = 32_000;

function pack({ frequencyHz, theta, phi, field }: Grid): Packed["grids"][number] {
  const length = 4 * phi.length;
  const scales = Array.from(theta, (_, i) => {
    const largest = Math.max(...field.subarray(i * length, (i + 1) * length).map(Math.abs));
    return Number((largest / FULL_SCALE).toPrecision(3));
  });
  const samples = Buffer.alloc(2 * field.length);
  field.forEach(
    (value, p) =>
      void samples.writeInt16LE(Math.round(value / (scales[Math.floor(p / length)] || 1)), 2 * p),
  );
  return { frequencyHz: frequencyHz ?? 0, scales, samples: samples.toString("base64") };
}

const [name, path] = process.argv.slice(2);
const { grids } = await readFiles([{ name: path, bytes: readFileSync(path) }], {});
const [{ theta, phi }] = grids;
const packed: Packed = {
  about: ABOUT[name],
  thetaStepDeg: 180 / (theta.length - 1),
  phiStepDeg: 360 / phi.length,
  grids: grids.map(pack),
};
writeFileSync(
  new URL(`../../shared/samples/${name}.json`, import.meta.url),
  `${JSON.stringify(packed)}\n`,
);
