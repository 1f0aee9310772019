import type { Contents, Format } from "../format.ts";
import { PHI_OF, planeOfName } from "../names.ts";
import { Samples } from "../samples.ts";
import type { Scanner } from "../text/scanner.ts";
import { toField } from "../units.ts";

const COLUMNS = "degrees, dB below the peak";

/**
 * In dB below the peak, a beam starts within 6 dB of its peak, has fallen by 3 dB more somewhere
 * beyond 7°, and is never more than 1 dB above its peak.
 */
const MOST_ON_AXIS_DB = 6;
const LEAST_FALL_DB = 3;
const OFF_AXIS_DEG = 7;
const ROUNDING_DB = 1;

/**
 * The format has no signature. It is recognised by a plane in the file's name, no titles, angles
 * from 0, and levels that rise from about 0.
 */
function recognises(scanner: Scanner): boolean {
  const { source, shape, head } = scanner;
  const { columns, levelUnit, angleUnit, phaseUnit } = source.reading.parameters;
  if (columns ?? levelUnit ?? angleUnit ?? phaseUnit) return false;
  if (!/^(2+|3+)$/.test(shape) || typeof planeOfName(source.name) !== "string") return false;
  const rows = head
    .split("\n")
    .flatMap((line) => (scanner.numbersIn(line) > 1 ? [scanner.values.slice(0, 2)] : []));
  const [[angle, level] = []] = rows;
  const rises = rows.some((row) => row[0] > OFF_AXIS_DEG && row[1] > level + LEAST_FALL_DB);
  return (
    angle === 0 &&
    level < MOST_ON_AXIS_DB &&
    rises &&
    rows.every((row) => row[0] <= 360 && row[1] > -ROUNDING_DB)
  );
}

function read(scanner: Scanner): Contents {
  const width = Number(scanner.shape[0]);
  const hasPhase = width > 2;
  const columns = hasPhase ? `${COLUMNS}, phase in degrees` : COLUMNS;
  const plane = planeOfName(scanner.source.name) as keyof typeof PHI_OF;
  const samples = new Samples(scanner.source);
  do {
    const [angle, below, phase] = scanner.row(width, columns);
    const magnitude = toField(below, { kind: "dBBelow", scale: 1 });
    if (!Number.isFinite(magnitude)) {
      throw scanner.refusal(`${below} is not a possible level in dB below the peak. Correct it.`);
    }
    samples.addPolar(angle, PHI_OF[plane], magnitude, hasPhase ? phase : 0, 0, 0);
  } while (scanner.moreRows());
  return {
    format: "W1GHZ .dat",
    readAs: `The ${plane}-plane, by the file's name: ${columns}`,
    blocks: [{ frequencyHz: null, basis: "planes", hasPhase, cuts: samples.cuts() }],
  };
}

export const w1ghzDat: Format = { recognises, read };
