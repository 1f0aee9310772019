import { defineConfig } from "astro/config";
import {
  ALIASES,
  PAGE_CHUNKS,
  WORKER_CHUNKS,
  withoutManualText,
} from "./bin/tasks/browser-scripts.ts";

export default defineConfig({
  srcDir: "site",
  publicDir: "site/public",
  outDir: "dist/site",
  // Pages as files, so that /embed/losses?… is served without a redirect.
  build: { format: "file", inlineStylesheets: "never" },
  compressHTML: true,
  devToolbar: { enabled: false },
  vite: {
    // The content security policy allows nothing inline.
    build: { assetsInlineLimit: 0, chunkSizeWarningLimit: 1100 },
    environments: { client: { build: { rolldownOptions: { output: PAGE_CHUNKS } } } },
    resolve: { alias: ALIASES },
    worker: {
      format: "es",
      plugins: () => [withoutManualText()],
      // No module does anything by being loaded, so a folder's index.ts brings only what is used.
      rolldownOptions: {
        treeshake: { moduleSideEffects: false },
        output: WORKER_CHUNKS,
      },
    },
  },
});
