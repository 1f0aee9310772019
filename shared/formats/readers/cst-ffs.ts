import type { Vector } from "../../pattern/turn/vector.ts";
import { brief } from "../../units.ts";
import type { Block, Contents, Format } from "../format.ts";
import { Samples } from "../samples.ts";
import { MAY_BE_TRUNCATED } from "../text/lines.ts";
import type { Scanner } from "../text/scanner.ts";

const DATA_TYPE = /^(farfield|multipoles?)\b\s*(\/\/.*)?$/im;

function readBlock(scanner: Scanner, frequency: number): Block {
  const [phiCount, thetaCount] = scanner.row(2, "the counts of φ and θ");
  const count = scanner.count(phiCount, "φ values") * scanner.count(thetaCount, "θ values");
  const rows = scanner.rows(count, 6, "φ, θ, Eθ and Eφ");
  const samples = new Samples(scanner.source, false);
  for (let at = 0; at < rows.length; at += 6) {
    samples.add(rows[at + 1], rows[at], rows[at + 2], rows[at + 3], rows[at + 4], rows[at + 5]);
  }
  const cuts = samples.regularCuts(scanner);
  scanner.checkCount("values of φ", phiCount, cuts.length);
  return { frequencyHz: frequency > 0 ? frequency : null, basis: "thetaPhi", hasPhase: true, cuts };
}

/**
 * The header's axes count as the model's own if they differ by less than this, which is rounding.
 */
const AXIS_TOLERANCE = 1e-6;

function read(scanner: Scanner): Contents {
  let type: string | undefined;
  while (!type && scanner.more()) type = DATA_TYPE.exec(scanner.text())?.[1];
  if (!type)
    throw scanner.source.refusal(
      `has no line that says Farfield. ${MAY_BE_TRUNCATED} Export a farfield source of version 3.`,
    );
  if (/^m/i.test(type))
    throw scanner.refusal("the data are multipoles, not a far field. Export the type Farfield.");
  const count = scanner.count(scanner.row(1, "the number of frequencies")[0], "frequencies");
  scanner.source.check("frequencies", count);
  const [position, zAxis, xAxis] = ["position", "z axis", "x axis"].map((what): Vector => {
    const [x, y, z] = scanner.row(3, `the ${what}`);
    return [x, y, z];
  });
  const frequencies = Array.from({ length: count }, () => {
    for (const power of ["radiated", "accepted", "stimulated"])
      scanner.row(1, `the ${power} power`);
    return scanner.row(1, "the frequency")[0];
  });
  const blocks = frequencies.map((frequency) => readBlock(scanner, frequency));
  scanner.finish();
  if (
    Math.hypot(zAxis[0], zAxis[1], xAxis[1], xAxis[2]) > AXIS_TOLERANCE ||
    zAxis[2] < 0 ||
    xAxis[0] < 0
  ) {
    scanner.source.note({ kind: "own-axes", zAxis, xAxis });
  }
  const place = position.map((value) => brief(1e3 * value)).join(", ");
  const origin = position.some((value) => value !== 0)
    ? `; the phase is used unchanged, although the header places the source at (${place}) mm`
    : "";
  return { format: "CST .ffs", readAs: `Eθ and Eφ, real and imaginary${origin}`, blocks };
}

export const cstFfs: Format = {
  recognises: ({ head, shape }) =>
    /^\/\/\s*CST Farfield Source/im.test(head) || (/^t?1t/.test(shape) && DATA_TYPE.test(head)),
  read,
};
