import { afterAll, expect, test } from "vitest";
import { bor1, ffd, PAPER, query } from "../support/feeds.ts";
import { startServer } from "../support/server.ts";

const { origin, miniflare, stop } = await startServer({ inspectorPort: 0 });
afterAll(stop);

/** The bytes in the Worker's heap and buffers. Taking a snapshot first collects the garbage. */
async function heldBytes() {
  const { host } = await miniflare.getInspectorURL();
  const targets = await (await fetch(`http://${host}/json`)).json();
  const socket = new WebSocket(targets.find(({ id }) => id.includes("user")).webSocketDebuggerUrl, {
    headers: { origin: "http://localhost" },
  });
  await new Promise((resolve) => socket.addEventListener("open", resolve));
  const ask = (id, method) =>
    new Promise((resolve) => {
      socket.addEventListener(
        "message",
        ({ data }) => data.startsWith(`{"id":${id},`) && resolve(JSON.parse(data).result),
      );
      socket.send(JSON.stringify({ id, method }));
    });
  await ask(1, "HeapProfiler.takeHeapSnapshot");
  const { usedSize, backingStorageSize } = await ask(2, "Runtime.getHeapUsage");
  socket.close();
  return usedSize + backingStorageSize;
}

const REQUESTS = [0, 1, 2].flatMap((n) => {
  const dish = { diameterM: 2 + n, fOverD: 0.5 + n / 10 };
  const file = ffd(bor1({ e: 80 + 10 * n }), { ghz: [3 + n, 9] });
  return [
    [
      "losses",
      { ...dish, feed: "vivaldi", polarization: 10 * n, focusAtXMm: n, frequencyGHz: 2 + n },
    ],
    ["charts/losses.svg", { ...dish, ...PAPER, title: `Chart ${n}` }],
    ["losses", dish, file],
    ["losses", dish, file.slice(0, 9000 + n)],
    ["optimum", { ...dish, feed: "lpda", frequencyGHz: 7 + n }],
  ];
});

async function send([route, parameters, body]) {
  const response = await fetch(`${origin}/api/v1/${route}?${query(parameters)}`, {
    method: body ? "POST" : "GET",
    body,
  });
  return `${response.status} ${await response.text()}`;
}

test("under a mixed load no answer leaks into another, and memory stays level", async () => {
  const alone = [];
  for (const request of REQUESTS) alone.push(await send(request));
  expect(new Set(alone.map((answer) => answer.slice(0, 3)))).toEqual(
    new Set(["200", "400", "422"]),
  );
  const load = async () => {
    for (let round = 0; round < 20; round++)
      expect(await Promise.all(REQUESTS.map(send))).toEqual(alone);
    return heldBytes();
  };
  const warm = await load();
  // If the Worker kept the uploads, they alone would add 40 MB.
  expect((await load()) - warm).toBeLessThan(4e6);
});
