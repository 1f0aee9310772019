import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";

const COMMAND_TESTS = ["test/bin/**/*.test.ts"];
const BROWSER_TESTS = ["test/browser/**/*.test.ts"];
const SERVER_TESTS = ["test/worker/**/*.test.ts", "test/site/{chunks,manual}.test.ts"];

const project = (name, settings) => ({
  test: {
    name,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // Node runs the TypeScript itself. Vite's module runner would reach every import through a
    // getter, which slows the numerical loops.
    experimental: { viteModuleRunner: false },
    ...settings,
  },
});

export default defineConfig({
  test: {
    watch: false,
    // Vitest's default leaves one core free, which on two cores is half of the machine.
    maxWorkers: Math.max(2, availableParallelism() - 1),
    projects: [
      project("unit", {
        include: ["test/**/*.test.ts"],
        exclude: [...COMMAND_TESTS, ...SERVER_TESTS, ...BROWSER_TESTS],
        // The core has no mutable module state, so the test files can share one compiled copy.
        isolate: false,
      }),
      project("command", { include: COMMAND_TESTS, globalSetup: "test/support/build-package.ts" }),
      project("server", { include: SERVER_TESTS, globalSetup: "test/support/build-all.ts" }),
      project("browser", {
        include: BROWSER_TESTS,
        globalSetup: "test/support/build-all.ts",
        // Playwright, Miniflare and Wrangler take seconds to import, so the files share them.
        isolate: false,
      }),
    ],
  },
});
