import { spanAngles } from "../fold/angles.ts";
import type { Block, Contents, Format } from "../format.ts";
import type { Scanner } from "../text/scanner.ts";

function read(scanner: Scanner): Contents {
  const [t0, t1, nTheta] = scanner.row(3, "first θ, last θ and their count");
  const [p0, p1, nPhi] = scanner.row(3, "first φ, last φ and their count");
  const theta = spanAngles(t0, t1, nTheta);
  const blocks: Block[] = [];
  while (scanner.more()) {
    let frequencyHz: number | null = null;
    while (/^freq/i.test(scanner.peek())) frequencyHz = Number(scanner.text().split(/\s+/)[1]);
    const field = scanner.fieldRows(nTheta * nPhi, 4, "Re and Im of Eθ and Eφ");
    const cuts = Array.from(spanAngles(p0, p1, nPhi), (phi, j) => ({
      phi,
      theta,
      field: field.subarray(4 * j),
      stride: 4 * nPhi,
    }));
    blocks.push({ frequencyHz, basis: "thetaPhi", hasPhase: true, cuts });
  }
  return { format: "HFSS .ffd", readAs: "Eθ and Eφ, real and imaginary", blocks };
}

export const hfssFfd: Format = { recognises: () => true, read };
