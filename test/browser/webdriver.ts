// Drives Firefox and WebKit by the W3C's protocols, since Playwright drives only its own builds of
// them. Firefox speaks WebDriver BiDi, and WebKitGTK speaks classic WebDriver. Each driver has:
// goto(url), evaluate(expression), perform(actions), chooseFile(selector, path) and stop().
import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { vi } from "vitest";

const WINDOW = { width: 1360, height: 900 };
const START_TIMEOUT_MS = 90_000;

/** Resolves with the first group of `pattern`, once a program has written it to `stream`. */
function announced(program, stream, pattern) {
  let written = "";
  return new Promise((resolve, reject) => {
    stream.on("data", (data) => {
      written += data;
      const match = pattern.exec(written);
      if (match) resolve(match[1]);
    });
    program.on("error", reject);
    program.on("exit", () => reject(new Error(`${program.spawnfile} ended early: ${written}`)));
  });
}

async function end(program) {
  if (program.exitCode !== null || program.signalCode !== null) return;
  program.kill();
  await once(program, "exit");
}

const temporaryFolder = () => mkdtempSync(join(tmpdir(), "dishloss-browser-"));
const remove = (folder) => rmSync(folder, { recursive: true, force: true, maxRetries: 10 });

/** Keeps Firefox from starting spare processes and from calling any service of its own. */
const FIREFOX_PREFERENCES = {
  "dom.ipc.processPrelaunch.enabled": false,
  "fission.autostart": false,
  "network.proxy.type": 0,
  "network.dns.disabled": true,
  "network.captive-portal-service.enabled": false,
  "network.connectivity-service.enabled": false,
};

export async function startFirefox(path) {
  const profile = temporaryFolder();
  const preferences = Object.entries(FIREFOX_PREFERENCES).map(
    ([name, value]) => `user_pref("${name}", ${value});`,
  );
  writeFileSync(join(profile, "user.js"), preferences.join("\n"));
  const flags = ["--headless", "--no-remote", "--remote-debugging-port=0", "--profile", profile];
  const firefox = spawn(path, flags, { stdio: ["ignore", "ignore", "pipe"] });
  const address = await announced(firefox, firefox.stderr, /listening on (ws:\S+)\s/);
  const socket = new WebSocket(`${address}/session`);
  await once(socket, "open");

  const waiting = new Map();
  socket.addEventListener("message", ({ data }) => {
    const reply = JSON.parse(data);
    waiting.get(reply.id)?.(reply);
  });
  async function send(method, params) {
    const id = waiting.size;
    const replied = new Promise((resolve) => waiting.set(id, resolve));
    socket.send(JSON.stringify({ id, method, params }));
    const { error, message, result } = await replied;
    if (error) throw new Error(`${method}: ${error}: ${message}`);
    return result;
  }

  await send("session.new", { capabilities: {} });
  const { context } = await send("browsingContext.create", { type: "tab" });
  await send("browsingContext.setViewport", { context, viewport: WINDOW });
  async function run(expression) {
    const asked = { expression, target: { context }, awaitPromise: true };
    const { result, exceptionDetails } = await send("script.evaluate", asked);
    if (exceptionDetails) throw new Error(exceptionDetails.text);
    return result;
  }
  return {
    goto: (url) => send("browsingContext.navigate", { context, url, wait: "complete" }),
    evaluate: async (expression) => (await run(expression)).value,
    perform: (actions) => send("input.performActions", { context, actions }),
    async chooseFile(selector, file) {
      const { sharedId } = await run(`document.querySelector(${JSON.stringify(selector)})`);
      await send("input.setFiles", { context, element: { sharedId }, files: [file] });
    },
    async stop() {
      socket.close();
      await end(firefox);
      remove(profile);
    },
  };
}

async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export async function startWebKit(path) {
  const screen = ["-screen", "0", `${WINDOW.width}x${WINDOW.height}x24`];
  const xvfb = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp", ...screen], {
    stdio: ["ignore", "pipe", "ignore"],
  });
  const display = await announced(xvfb, xvfb.stdout, /(\d+)\n/);
  const home = temporaryFolder();
  const env = {
    ...process.env,
    DISPLAY: `:${display}`,
    GDK_BACKEND: "x11",
    XDG_CACHE_HOME: home,
    XDG_DATA_HOME: home,
    NO_AT_BRIDGE: "1",
    WEBKIT_DISABLE_COMPOSITING_MODE: "1",
  };
  const port = await freePort();
  const driver = spawn(path, [`--port=${port}`], { env, stdio: "ignore" });

  async function send(method, route, parameters) {
    const body = parameters && JSON.stringify(parameters);
    const response = await fetch(`http://127.0.0.1:${port}${route}`, { method, body });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`${route}: ${value.error}: ${value.message}`);
    return value;
  }
  async function release() {
    await end(driver);
    await end(xvfb);
    remove(home);
  }
  async function openSession() {
    await vi.waitFor(() => send("GET", "/status"), { timeout: START_TIMEOUT_MS });
    return send("POST", "/session", { capabilities: {} });
  }

  const { sessionId } = await openSession().catch(async (error) => {
    await release();
    throw error;
  });
  const post = (route, parameters) => send("POST", `/session/${sessionId}${route}`, parameters);
  return {
    goto: (url) => post("/url", { url }),
    evaluate: (expression) => post("/execute/sync", { script: `return ${expression}`, args: [] }),
    perform: (actions) => post("/actions", { actions }),
    async chooseFile(selector, file) {
      const found = await post("/element", { using: "css selector", value: selector });
      await post(`/element/${Object.values(found)[0]}/value`, { text: file });
    },
    stop: () => send("DELETE", `/session/${sessionId}`).finally(release),
  };
}
