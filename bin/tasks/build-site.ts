// Builds the site into dist/site, with the chart element and the headers of its static files.
import { createHash } from "node:crypto";
import { writeFileSync } from "node:fs";
import { build } from "rolldown";
import { AUTO_STYLE } from "../../shared/charts/draw/theme.ts";
import { apartFromEntry } from "./chunks.ts";
import { run } from "./run.ts";

run("astro build --silent");

const ELEMENT = "site/element/dishloss-chart.ts";

// Rolldown, since esbuild would put all that a folder's index.ts reaches into the first chunk.
await build({
  input: ELEMENT,
  platform: "browser",
  // No module that it imports does anything by being loaded.
  treeshake: { moduleSideEffects: false },
  transform: { target: "es2022" },
  output: { dir: "dist/site/element", format: "esm", minify: true, ...apartFromEntry(ELEMENT) },
});

// The one inline style is the charts' dark theme, allowed by its hash.
const policy = [
  "default-src 'none'",
  "script-src 'self'",
  `style-src 'self' 'sha256-${createHash("sha256").update(AUTO_STYLE).digest("base64")}'`,
  "img-src 'self' blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "worker-src 'self'",
  "base-uri 'none'",
  "form-action 'self'",
  "object-src 'none'",
].join("; ");

writeFileSync(
  "dist/site/_headers",
  `/*
  Content-Security-Policy: ${policy}; frame-ancestors 'self'
  X-Content-Type-Options: nosniff
  Referrer-Policy: no-referrer

/embed/*
  ! Content-Security-Policy
  Content-Security-Policy: ${policy}

/element/*
  Access-Control-Allow-Origin: *
  Cross-Origin-Resource-Policy: cross-origin

/_astro/*
  Cache-Control: public, max-age=31536000, immutable
`,
);
