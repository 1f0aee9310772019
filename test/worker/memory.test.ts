// The memory that an upload holds after garbage collection, sampled as its work goes on. The app
// runs in this process, on the same engine, because a Worker cannot be inspected as it calculates.
import { setFlagsFromString } from "node:v8";
import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { CALCULATIONS } from "../../shared/answers/index.ts";
import { LIMITS, Meter } from "../../shared/limits.ts";
import app from "../../worker/index.ts";
import { rad } from "../support/feeds.ts";

setFlagsFromString("--expose-gc");
setFlagsFromString("--no-concurrent-array-buffer-sweeping");
const collect = runInNewContext("gc");

function heldBytes() {
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** A form with five full-sphere patterns in 1° steps. It is streamed, to keep it out of memory. */
function* form() {
  yield '--b\r\nContent-Disposition: form-data; name="pattern"; filename="report.csv"\r\n\r\n';
  yield "Freq [GHz],Phi [deg],Theta [deg],re(rETheta),im(rETheta),re(rEPhi),im(rEPhi)\n";
  for (let phi = 0; phi < 360; phi++) {
    const parts = [Math.cos(rad(phi)), -Math.sin(rad(phi))].flatMap((part) => [part, part / 10]);
    const cut = Array.from({ length: 181 }, (_, theta) => {
      const cells = parts.map((part) => (part * Math.exp(-((theta / 60) ** 2))).toExponential(14));
      return `${phi},${theta},${cells}\n`;
    });
    for (let ghz = 1; ghz <= 5; ghz++) yield cut.map((row) => `${ghz},${row}`).join("");
  }
  yield "\r\n--b--\r\n";
}

const STEPS_BETWEEN_LOOKS = 50e6;

async function upload() {
  const held = [];
  const { spend } = Meter.prototype;
  let nextLook = 0;
  Meter.prototype.spend = function (steps) {
    spend.call(this, steps);
    if (this.spent < nextLook) return;
    nextLook = this.spent + STEPS_BETWEEN_LOOKS;
    held.push(heldBytes() - idle);
  };
  let onceRead = Number.NaN;
  const { run } = CALCULATIONS.losses;
  CALCULATIONS.losses.run = (request) => {
    onceRead = heldBytes() - idle;
    return run(request);
  };
  let sent = 0;
  const body = ReadableStream.from(form()).pipeThrough(
    new TransformStream({
      transform(text, stream) {
        sent += text.length;
        stream.enqueue(Buffer.from(text));
      },
    }),
  );
  const headers = { "content-type": "multipart/form-data; boundary=b" };
  const init = { method: "POST", headers, body, duplex: "half" };
  const idle = heldBytes();
  const response = await app.request("/api/v1/losses?diameterM=3&fOverD=0.4", init);
  expect(response.status, await response.text()).toBe(200);
  return { sent, held, onceRead };
}

test("a table that fills the limit holds under 100 MB as multipart, and is let go once read", async () => {
  const { sent, held, onceRead } = await upload();
  expect(sent).toBeGreaterThan(0.95 * LIMITS.bytes.api);
  const peak = Math.max(...held);
  expect(peak).toBeGreaterThan(sent);
  expect(peak).toBeLessThan(100e6);
  expect(onceRead).toBeLessThan(sent);
});
