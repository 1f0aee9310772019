import { quote } from "../../errors.ts";
import type { Block, Contents, Format } from "../format.ts";
import { Samples } from "../samples.ts";
import { EXPORT_AGAIN } from "../text/lines.ts";
import type { Scanner } from "../text/scanner.ts";

const COLUMNS = ["theta", "phi", "re(etheta)", "im(etheta)", "re(ephi)", "im(ephi)"];
const EXPORT_SPHERICAL = "Request a far field in spherical coordinates, and export that.";

interface Header {
  /** The header's values, by their names in lower case. */
  keys: Map<string, string>;
  titles: string[];
}

function readHeader(scanner: Scanner): Header {
  const header: Header = { keys: new Map(), titles: [] };
  while (scanner.more() && !/^[\s",;]*[-+.\d]/.test(scanner.peek())) {
    const text = scanner.text().slice(0, 4000).toLowerCase();
    const [, key, value] = /^#+\s*([^:"]+):[\s,;]*(.*)/.exec(text) ?? [];
    if (key) header.keys.set(key.trim(), value);
    else if (text.startsWith("#") && text.includes("theta") && header.titles.length === 0) {
      // Quoted titles may have no space between them, so the quotes are used as separators.
      header.titles = text
        .slice(1)
        .split(text.includes('"') ? '"' : /[\s,;]/)
        .map((title) => title.replace(/[\s,;']/g, ""))
        .filter(Boolean);
    }
  }
  return header;
}

function checkKind(scanner: Scanner, { keys }: Header): void {
  const expected = {
    "file type": /far\s*field/,
    "coordinate system": /spherical/,
    "result type": /^(?!rcs)/,
  };
  for (const [key, form] of Object.entries(expected)) {
    const value = keys.get(key);
    if (value !== undefined && !form.test(value))
      throw scanner.refusal(`the ${key} is ${quote(value)}. ${EXPORT_SPHERICAL}`);
  }
}

function readBlock(scanner: Scanner, { keys, titles }: Header): Block {
  const numberOf = (key: string): number => {
    if (scanner.numbersIn(keys.get(key) ?? "") === 1) return scanner.values[0];
    if (scanner.ended) throw scanner.unexpected("the rows");
    throw scanner.refusal(`the header above has no number for ${quote(key)}. ${EXPORT_AGAIN}`);
  };
  const frequencyHz = numberOf("frequency");
  const countOf = (what: string): number => scanner.count(numberOf(`no. of ${what}`), what);
  const count = countOf("theta samples") * countOf("phi samples");
  const [theta, phi, re1, im1, re2, im2] = COLUMNS.map((title) => {
    if (titles.includes(title)) return titles.indexOf(title);
    if (scanner.ended) throw scanner.unexpected("the rows");
    throw scanner.refusal(`the header above has no column ${quote(title)}. ${EXPORT_SPHERICAL}`);
  });
  const rows = scanner.rows(count, titles.length, "a row under the titles");
  const samples = new Samples(scanner.source, false);
  for (let at = 0; at < rows.length; at += titles.length) {
    samples.add(
      rows[at + theta],
      rows[at + phi],
      rows[at + re1],
      rows[at + im1],
      rows[at + re2],
      rows[at + im2],
    );
  }
  return { frequencyHz, basis: "thetaPhi", hasPhase: true, cuts: samples.regularCuts(scanner) };
}

function read(scanner: Scanner): Contents {
  const blocks: Block[] = [];
  let origin = "";
  do {
    const header = readHeader(scanner);
    if (header.keys.size === 0 && blocks.length > 0) break;
    checkKind(scanner, header);
    scanner.source.check("frequencies", blocks.push(readBlock(scanner, header)));
    const place = header.keys.get("origin") ?? "";
    if (/[1-9]/.test(place))
      origin = `; positions are from the request's origin, ${quote(place)} m`;
  } while (scanner.more());
  scanner.finish();
  return { format: "FEKO .ffe", readAs: `Eθ and Eφ, real and imaginary${origin}`, blocks };
}

export const fekoFfe: Format = {
  recognises: ({ head }) => /^(##\s*file type|#\s*no\. of theta samples)\s*:/im.test(head),
  read,
};
