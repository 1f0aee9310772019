import { COST } from "../costs.ts";
import type { Contents, Format } from "../format.ts";
import { eznec } from "../listings/eznec.ts";
import { fekoOut } from "../listings/feko-out.ts";
import { formatOf } from "../listings/listing.ts";
import { mininec } from "../listings/mininec.ts";
import { nsi } from "../listings/nsi.ts";
import { planet } from "../listings/planet.ts";
import { uan } from "../listings/uan.ts";
import type { Source } from "../source.ts";
import { isUtf16, toEightBitText } from "../text/decode.ts";
import { Scanner } from "../text/scanner.ts";
import { checkLastNumber } from "../text/truncation.ts";
import { cstFfs } from "./cst-ffs.ts";
import { cstText } from "./cst-text.ts";
import { fekoFfe } from "./feko-ffe.ts";
import { graspCut } from "./grasp-cut.ts";
import { graspGrid } from "./grasp-grid.ts";
import { hfssFfd } from "./hfss-ffd.ts";
import { necOutput } from "./nec-output.ts";
import { refuseBinary, refuseOtherText } from "./other-files.ts";
import { readTable } from "./table.ts";
import { w1ghzDat } from "./w1ghz-dat.ts";

/**
 * Formats with a signature are tried before those known only by their layout. Any other file is
 * tried as a table.
 */
const FORMATS: readonly Format[] = [
  // MININEC comes first, because its banner contains NEC's.
  formatOf(mininec),
  necOutput,
  fekoFfe,
  cstFfs,
  cstText,
  ...[fekoOut, eznec, nsi, planet, uan].map(formatOf),
  graspGrid,
  hfssFfd,
  graspCut,
  w1ghzDat,
];

/** Opens a file as text, in whatever encoding it has. */
export function scannerOf(source: Source, bytes: Uint8Array): Scanner {
  if (isUtf16(bytes)) source.work(COST.transcode * bytes.length);
  const text = toEightBitText(bytes);
  refuseBinary(source, text);
  return new Scanner(source, text);
}

/** Recognises a file's format from its content, and reads it. */
export function readContents(scanner: Scanner): Contents {
  const format = FORMATS.find(({ recognises }) => recognises(scanner));
  if (!format) refuseOtherText(scanner);
  const contents = format ? format.read(scanner) : readTable(scanner);
  checkLastNumber(scanner);
  return contents;
}
