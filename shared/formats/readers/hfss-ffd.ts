import { spanAngles } from "../fold/angles.ts";
import type { Block, Contents, Format } from "../format.ts";
import { inHertz } from "../frequency.ts";
import { latticeCuts } from "../lattice.ts";
import type { Scanner } from "../text/scanner.ts";

const KEYWORD = /^[\s"]*(freq[a-z]*)[\s,;:="]*([-+\d.,e]+)[\s"]*([kmgt]?hz)?/i;

/**
 * Reads the next line if it is like `Frequency 2e9` and `accepts` its keyword and value. Returns
 * the value, or null.
 */
function keywordValue(
  scanner: Scanner,
  accepts: (word: string, value: number) => boolean,
): number | null {
  const [, word, text, unit = "Hz"] = (scanner.more() && KEYWORD.exec(scanner.peek())) || [];
  if (!word || !text || scanner.numbersIn(text) !== 1 || !accepts(word, scanner.values[0]))
    return null;
  scanner.skip();
  return inHertz(scanner.values[0], unit);
}

/**
 * Some writers shorten both "Frequencies" and "Frequency" to "Freq". A value below this is then a
 * count, and not a frequency in hertz.
 */
const LARGEST_COUNT = 1e5;

function read(scanner: Scanner): Contents {
  while (
    scanner.more() &&
    scanner.numbersIn(scanner.peek()) < 0 &&
    !/^\s*[-+\d\u2212]/.test(scanner.peek())
  )
    scanner.skip();
  const [firstTheta, lastTheta, thetaCount] = scanner.row(
    3,
    "the first θ, the last, and their count",
  );
  scanner.source.check("angles", scanner.count(thetaCount, "θ values"));
  const [firstPhi, lastPhi, phiCount] = scanner.row(3, "the first φ, the last, and their count");
  scanner.source.check("angles", scanner.count(phiCount, "φ values"));
  const theta = spanAngles(firstTheta, lastTheta, thetaCount);
  const phi = spanAngles(firstPhi, lastPhi, phiCount);
  const announced = keywordValue(
    scanner,
    (word, value) => /ies$/i.test(word) || (!/y$/i.test(word) && value < LARGEST_COUNT),
  );
  if (announced !== null)
    scanner.source.check("frequencies", scanner.count(announced, "frequencies"));
  const blocks: Block[] = [];
  for (;;) {
    const frequencyHz = keywordValue(scanner, () => true);
    if (frequencyHz === null && blocks.length > 0) break;
    scanner.source.check("frequencies", blocks.length + 1);
    const field = scanner.rows(thetaCount * phiCount, 4, "Eθ and Eφ, real and imaginary");
    blocks.push({
      frequencyHz,
      basis: "thetaPhi",
      hasPhase: true,
      cuts: latticeCuts(scanner.source, theta, phi, field, 4),
    });
  }
  scanner.finish();
  if (announced !== null) scanner.checkCount("frequencies", announced, blocks.length);
  return {
    format: "HFSS .ffd",
    readAs: "Eθ and Eφ, real and imaginary, with φ varying fastest",
    blocks,
  };
}

export const hfssFfd: Format = {
  recognises: ({ shape, head }) =>
    /^t{0,3}334/.test(shape) ||
    (/^33t*$/.test(shape) && /^.*\s\d+\n/.test(head)) ||
    (/^t{0,3}33t/.test(shape) && /^freq/im.test(head)),
  read,
};
