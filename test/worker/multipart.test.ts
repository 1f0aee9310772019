import * as fc from "fast-check";
import { expect, test } from "vitest";
import { readBody } from "../../worker/body.ts";
import { boundaryOf, partsOf } from "../../worker/multipart.ts";
import { holds } from "../support/checks.ts";

const split = (text, boundary = "b") =>
  [...partsOf(Buffer.from(text, "latin1"), boundary)].map(({ name, filename, bytes }) => [
    name,
    filename,
    Buffer.from(bytes).toString("latin1"),
  ]);

const post = (body, headers = {}) =>
  new Request("http://localhost/", { method: "POST", body, headers, duplex: "half" });

test("whatever the platform's FormData packs comes out byte for byte, and is not copied", () => {
  const awkward = fc.array(fc.constantFrom(10, 13, 45, 0, 255)).map((all) => Uint8Array.from(all));
  const file = fc.tuple(
    fc.constantFrom("a.ffd", "2 GHz/é; name=x.csv"),
    fc.oneof(fc.uint8Array(), awkward),
  );
  return holds(fc.array(file, { minLength: 1 }), async (files) => {
    const form = new FormData();
    for (const [name, bytes] of files) form.append("pattern", new Blob([bytes]), name);
    const request = post(form);
    const body = await readBody(request, 1e6);
    const parts = [...partsOf(body, boundaryOf(request.headers.get("content-type")))];
    expect(parts.map(({ filename, bytes }) => [filename, bytes])).toEqual(files);
    expect(parts.every(({ bytes }) => bytes.buffer === body.buffer)).toBe(true);
  });
});

test("forms are taken as other clients write them", () => {
  const field = 'Content-Disposition: form-data; name="a"';
  expect(split(`--b\n${field}\n\n1\n--b--\n`)).toEqual([["a", undefined, "1"]]);
  expect(split(`preamble\r\n--b \r\n${field}\r\n\r\n\r\n--b--`)).toEqual([["a", undefined, ""]]);
  const dotNet = "content-disposition: form-data; name=p; filename=f.ffd; filename*=utf-8''f.ffd";
  expect(split(`--b\r\nContent-Type: text/plain\r\n${dotNet}\r\n\r\nx\r\n--b--`)).toEqual([
    ["p", "f.ffd", "x"],
  ]);
  const windows = `${field}; filename="2GHz\\p \\"90\xb0\\".csv"`;
  expect(split(`--b\r\n${windows}\r\n\r\nx\r\n--b--`)[0][1]).toBe('2GHz\\p "90\ufffd".csv');
  expect(boundaryOf('Multipart/Form-Data; charset=utf-8; Boundary="a b;c"')).toBe("a b;c");
});

test("a form that is cut short anywhere is refused", () => {
  const whole = '--b\r\nContent-Disposition: form-data; name="a"\r\n\r\n12\r\n--b--';
  for (let length = 0; length < whole.length; length++) {
    expect(() => split(whole.slice(0, length))).toThrow(/is incomplete/);
  }
  expect(() => split(whole.replace("name", "nom"))).toThrow(/not the multipart/);
});

test("endless empty parts are refused by the limit on parameters", () => {
  const part = '--b\r\nContent-Disposition: form-data; name="pattern"\r\n\r\n\r\n';
  expect(() => split(`${part.repeat(30_000)}--b--`)).toThrow(/bytes of parameters/);
});

test("a body takes the memory of what came, whatever length it announces", async () => {
  const bytes = Uint8Array.from({ length: 700_000 }, (_, n) => n % 251);
  const pieces = () =>
    ReadableStream.from(Array.from({ length: 70 }, (_, n) => bytes.slice(1e4 * n, 1e4 * (n + 1))));
  for (const [announced, mostHeld] of [
    [700_000, 700_000],
    [30e6, 8 * 700_000],
    [10, 8 * 700_000],
  ]) {
    const body = await readBody(post(pieces(), { "content-length": announced }), 30e6);
    expect(Buffer.compare(body, bytes)).toBe(0);
    expect(body.buffer.byteLength).toBeLessThanOrEqual(mostHeld);
  }
  await expect(readBody(post(pieces()), 699_999)).rejects.toThrow(/exceeds the limit/);
  const broken = new ReadableStream({ pull: (stream) => stream.error(new Error("reset")) });
  await expect(readBody(post(broken), 1e6)).rejects.toThrow(/ended before it was complete/);
});
