// node --expose-gc held.ts FILE QUERY: uploads the file to the API in this process, and prints the
// most memory that the request held. Garbage is collected before each look, as an isolate near its
// limit would. Looks are taken as the request counts its work, and as it makes arrays.
import { createReadStream, statSync } from "node:fs";
import { Readable } from "node:stream";
import { Meter } from "../../shared/limits.ts";
import app from "../../worker/index.ts";
import "../../shared/answers/request/read-files.ts";

const STEPS_A_LOOK = 3e7;
const BYTES_A_LOOK = 4e6;

function inUse() {
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

const [path, query] = process.argv.slice(2);
const idle = inUse();
let most = 0;
let sinceLook = 0;

function advance(looks) {
  sinceLook += looks;
  if (sinceLook < 1) return;
  sinceLook = 0;
  most = Math.max(most, inUse() - idle);
}

function made(array) {
  advance(array.byteLength / BYTES_A_LOOK);
  return array;
}

const { spend } = Meter.prototype;
Meter.prototype.spend = function (steps) {
  advance(steps / STEPS_A_LOOK);
  spend.call(this, steps);
};
const { slice } = Float64Array.prototype;
Float64Array.prototype.slice = function (...range) {
  return made(slice.apply(this, range));
};
globalThis.Float64Array = new Proxy(Float64Array, {
  construct: (Kind, given) => made(new Kind(...given)),
});

const response = await app.fetch(
  new Request(`http://localhost/api/v1/losses?${query}`, {
    method: "POST",
    headers: { "content-length": String(statSync(path).size) },
    body: Readable.toWeb(createReadStream(path)),
    duplex: "half",
  }),
  {},
);
console.log(JSON.stringify({ status: response.status, megabytes: most / 1e6 }));
