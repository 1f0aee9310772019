// Run by .ci/package, where the package is installed.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { losses, readPattern } from "dishloss";

const dish = { diameterM: 3, fOverD: 0.8 };
const pattern = await readPattern([
  new File([gzipSync(readFileSync("../feed.ffd"))], "feed.ffd.gz"),
]);
const answer = losses({ pattern, ...dish });
assert.deepEqual(answer, JSON.parse(readFileSync("answer.json", "utf8")));
assert.ok(
  Math.abs(losses({ feed: "vivaldi", ...dish }).band.meanEfficiency - answer.band.meanEfficiency) <
    1e-4,
);
assert.equal(losses({ feed: "lpda", ...dish }).results.length, 9);
